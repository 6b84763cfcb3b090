//? if yaccInterface
/* ag_c is the lookahead's code. Where it is 0 or out of range there is none yet, or one that only the steps take. */
#define AG_LOOK if ((unsigned) ag_c - 1 >= $highCode && AG_RARELY((ag_c = ag_read($pcb)) < 0)) goto ag_leave
#define AG_PASS(ag_count) (yyclearin, ag_c = 0)
#define AG_FETCH (ag_c = yychar)
#define AG_STORE_INPUT(ag_slot, ag_terminal) ag_store_input($pcb, ag_slot, ag_terminal)
#define AG_NEXT AG_PASS(1); AG_LOOK
#define AG_PEEK AG_LOOK
#define AG_HAS_MOVED 0
#define AG_PUBLISH (void) 0
#define AG_HAND_OVER (void) 0
#define AG_HAND_OVER_STOPPED (void) 0
//? else
#define AG_IS_FAR(ag_code) ((ag_code) < $lowUnit || (ag_code) > $highGroupCode)
#define AG_CHECK_RANGE if (AG_RARELY(ag_c < $lowUnit || ag_c > $highUnit)) goto ag_leave
#define AG_HAND_OVER AG_PUBLISH
#define AG_HAS_MOVED 0
#define AG_NEXT AG_PASS(1); AG_LOOK
#define AG_PEEK AG_LOOK
#define AG_HAND_OVER_STOPPED (void) 0
#define AG_STORE_INPUT(ag_slot, ag_terminal) AG_PUBLISH; ag_store_input($pcb, ag_slot, ag_terminal)
//? if guards
/* For a character after a keyword that the tables of sets do not cover. */
#define AG_IS_GUARDED(ag_keyword, ag_offset) (AG_PUBLISH, ag_is_guarded(ag_keyword, ag_code_at($pcb, ag_offset, &ag_width)))
//? end

//? if cursor
  //? if bounded
#define AG_FETCH_POINTER (ag_p = AG_POINTER, ag_end = (PCB).end)
  //? else
#define AG_FETCH_POINTER (ag_p = AG_POINTER)
  //? end
  //? if bounded
#define AG_AHEAD(ag_offset) (ag_end - ag_p > (ag_offset) ? AG_UNIT(ag_offset) : AG_END_CODE)
  //? else
#define AG_AHEAD(ag_offset) AG_UNIT(ag_offset)
  //? end
  //? if hasLimit
#define AG_READ if (AG_RARELY(ag_p >= ag_end)) goto ag_leave; ag_c = AG_UNIT(0)
  //? else
#define AG_READ ag_c = AG_UNIT(0)
  //? end
  //? if inMemory
#define AG_LOOK AG_READ
  //? else
#define AG_LOOK AG_READ; AG_CHECK_RANGE
  //? end
  //? if words
/* The keyword that the next word is, or 0. It is looked up once, however many states ask. */
#define AG_WORD (ag_word_at == ag_p ? ag_word : (ag_word_at = ag_p, ag_word = AG_FIND_WORD))
#define AG_FETCH (AG_FETCH_POINTER, ag_word_at = 0)
  //? else
#define AG_FETCH AG_FETCH_POINTER
  //? end
#define AG_PASS(ag_count) (ag_p += (ag_count))
#define AG_PUBLISH AG_PUBLISH_AT(ag_p)
#define AG_PASS_CONTROL AG_PASS_CONTROL_HERE
  //? if lines
#define AG_PASS_WIDE (ag_p++, AG_PUBLISH, ag_p += ag_width - 1, AG_SET_POINTER(ag_p))
  //? else
#define AG_PASS_WIDE (ag_p += ag_width)
  //? end
#define AG_CHECK_INPUT (void) 0
//? else
#define AG_AHEAD(ag_offset) ag_unit_at($pcb, ag_offset)
#define AG_LOOK ag_c = AG_AHEAD(0); AG_CHECK_RANGE
#define AG_CHECK_INPUT if (AG_RARELY(AG_INTERRUPTED)) goto ag_leave
#define AG_PUBLISH (void) 0
#define AG_FETCH (void) 0
  //? if ownsInput
#define AG_DEQUEUE(ag_count) ag_release_units(&(PCB), ag_count, 1)
  //? else
#define AG_DEQUEUE(ag_count) ag_pass_units($pcb, ag_count)
  //? end
  //? if spans
#define AG_PASS_UNITS(ag_count) ((PCB).ag_offset += (AG_SIZE) (ag_count), AG_DEQUEUE(ag_count))
  //? else
#define AG_PASS_UNITS AG_DEQUEUE
  //? end
  //? if lines
#define AG_PASS(ag_count) (AG_PASS_UNITS(ag_count), (PCB).column = ag_advanced((PCB).column, (unsigned long) (ag_count)))
#define AG_PASS_CONTROL ag_consume($consumeTaken)
#define AG_PASS_WIDE (AG_PASS_UNITS(ag_width), (PCB).column = ag_advanced((PCB).column, 1))
  //? else
#define AG_PASS(ag_count) AG_PASS_UNITS(ag_count)
#define AG_PASS_WIDE AG_PASS_UNITS(ag_width)
  //? end
//? end
//? if utf8
#define AG_DECODE AG_PUBLISH; ag_c = ag_decode($pcb, 0, ag_c, &ag_width); AG_CHECK_INPUT
//? end
//? end

