/* ---- The fast path ---- */

/* A node stands for several states at the top of the stack, which are known there and so never stored. The first of
   them belongs in slot ag_top. The node after the latest shift or procedure is the mark. On an error, at the end of
   input and wherever else it is not sure, the fast path leaves, and the steps above go on from the mark. */

$nodeTables

#define AG_MARK(ag_n) do { ag_node = (ag_n); ag_marked_top = ag_top; } while (0)
#define AG_HAS_ROOM(ag_slot) ((ag_slot) + $reach < AG_CAPACITY(PCB))
#define AG_CHECK_ROOM(ag_slot) if (AG_RARELY(!AG_HAS_ROOM(ag_slot))) goto ag_leave
//? if deep
/* A long descent is left to the steps, which do not repeat it for each error. */
#define AG_CHECK_DESCENT if (AG_RARELY(ag_marked_top - ag_top > 32)) goto ag_leave
//? end
#define AG_IS_FAR(ag_code) ((ag_code) < $lowUnit || (ag_code) > $highLaneCode)
#define AG_CHECK_RANGE if (AG_RARELY(ag_c < $lowUnit || ag_c > $highUnit)) goto ag_leave

//? if pointer
/* The position is kept in locals, and published in the PCB wherever the user's code might look. */
#define AG_UNIT(ag_offset) ((int) (INPUT_CODE(ag_p[ag_offset])))
  //? if bounded
#define AG_AHEAD(ag_offset) (ag_end - ag_p > (ag_offset) ? AG_UNIT(ag_offset) : AG_END_CODE)
#define AG_READ if (AG_RARELY(ag_p >= ag_end)) goto ag_leave; ag_c = AG_UNIT(0)
#define AG_FETCH_POINTER (ag_p = (PCB).pointer, ag_end = (PCB).end)
  //? else
#define AG_AHEAD(ag_offset) AG_UNIT(ag_offset)
#define AG_READ ag_c = AG_UNIT(0)
#define AG_FETCH_POINTER (ag_p = (PCB).pointer)
  //? end
  //? if bytes
#define AG_LOOK AG_READ
  //? else
#define AG_LOOK AG_READ; AG_CHECK_RANGE
  //? end
#define AG_PASS(ag_count) (ag_p += (ag_count))
  //? if lines
/* The column is that of ag_line_start, plus the distance from there. */
#define AG_COLUMN ag_advanced(ag_column, (unsigned long) (ag_p - ag_line_start))
#define AG_PUBLISH ((PCB).la_ptr = (PCB).pointer = ag_p, (PCB).column = AG_COLUMN)
#define AG_FETCH (AG_FETCH_POINTER, ag_line_start = ag_p, ag_column = (PCB).column)
#define AG_PASS_CONTROL \
  (ag_column = AG_UNIT(0) == 10 ? ((PCB).line = ag_advanced((PCB).line, 1), 1) : ag_column_after($pcb, AG_UNIT(0), AG_COLUMN), ag_line_start = ++ag_p)
#define AG_PASS_WIDE (ag_line_start += ag_width - 1, ag_p += ag_width)
  //? else
#define AG_PUBLISH ((PCB).la_ptr = (PCB).pointer = ag_p)
#define AG_FETCH AG_FETCH_POINTER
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
#define AG_PASS_UNITS(ag_count) ag_release_units(&(PCB), ag_count, 1)
  //? else
#define AG_PASS_UNITS(ag_count) ag_pass_units($pcb, ag_count)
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

/* The user's code may stop the parse, or move the position. */
#define AG_AFTER_CALL(ag_slot) \
  if (AG_RARELY((PCB).exit_flag != AG_RUNNING_CODE)) { (PCB).ssx = (int) (ag_slot) + 1; goto ag_stop; } \
  AG_FETCH
//? if context
#define AG_BEFORE_CALL(ag_slot) (AG_PUBLISH, (PCB).ssx = (int) (ag_slot))
#define AG_GET_CONTEXT(ag_slot) AG_BEFORE_CALL(ag_slot); ag_get_context($pcb); AG_AFTER_CALL(ag_slot)
//? else
#define AG_BEFORE_CALL(ag_slot) AG_PUBLISH
//? end

//? if passesControl
/* For a tab, a carriage return or a form feed. */
static AG_NOINLINE int ag_column_after($PCB, int ag_code, int ag_column)
{
  $usePcb
  return ag_code == 9 ? AG_NEXT_TAB_STOP(ag_column) : ag_column;
}

//? end
/* Puts a node's states where the steps expect them. */
static AG_NOINLINE void ag_unfold($PCB, int ag_node, long ag_top)
{
  int ag_index = ag_node_start[ag_node];
  (PCB).ssx = (int) ag_top;
  (PCB).sn = ag_node_states[ag_index];
  while (++ag_index < ag_node_start[ag_node + 1]) ag_push($pcb, ag_node_states[ag_index]);
}
