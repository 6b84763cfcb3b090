/* ---- Input, through a buffer that holds the token being scanned and what has been read beyond it ---- */

/* The buffer holds ag_count units from ag_text[ag_first]. A token that outgrows it loses its first ag_lost units, which
   matters only if they are needed again. Offsets count from the token's start all the same. */
#define AG_HEAD_SIZE ((long) (sizeof (PCB).ag_head / sizeof (PCB).ag_head[0]))
//? if growable
#define AG_TEXT_CAPACITY (PCB).ag_text_capacity
//? else
#define AG_TEXT_CAPACITY $bufferCapacity
//? end
//? if context
#define AG_CONTEXT_AT(ag_distance) (PCB).ag_ahead_contexts[((PCB).ag_offset + (AG_SIZE) (ag_distance)) % $contextCount]
//? end

//? if event
/* The scanner may also need input that the caller has yet to give, and goes on where it was once that has come. */
#define AG_INTERRUPTED ((PCB).ag_starved || (PCB).exit_flag != AG_RUNNING_CODE)
//? else
/* GET_INPUT or a token's procedure may stop the parse. */
#define AG_INTERRUPTED ((PCB).exit_flag != AG_RUNNING_CODE)
//? end

static void ag_forget_text($NAME_pcb_type *ag_pcb)
{
  ag_pcb->ag_token = -1;
  ag_pcb->ag_scan.ag_state = 0;
  ag_pcb->ag_first = ag_pcb->ag_count = ag_pcb->ag_lost = 0;
//? if !wideUnits
  ag_pcb->ag_has_stop = 0;
//? end
}

static void ag_lack_text($PCB)
{
  if ((PCB).exit_flag != AG_RUNNING_CODE) return;
  ag_overflow($pcb);
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_STACK_ERROR_CODE;
}
//? if growable

static void ag_use_first_text($NAME_pcb_type *ag_pcb)
{
  ag_pcb->ag_text = ag_pcb->ag_first_text;
  ag_pcb->ag_text_capacity = $bufferCapacity;
}

static void ag_free_text($NAME_pcb_type *ag_pcb)
{
  $adoptPcb
  $usePcb
  if (ag_pcb->ag_text_capacity > $bufferCapacity) AG_FREE(ag_pcb->ag_text);
}

/* Moves the text to a buffer of twice the size, and says whether it could. A buffer may take as much room as the stack.
   For text that only backing up could need, it stops at a megabyte. */
static int ag_grow_text($PCB)
{
  AG_SIZE ag_used = (AG_SIZE) (PCB).ag_text_capacity, ag_size = ag_used * sizeof ($unitType);
  $unitType *ag_text;
  if (ag_size > (AG_SIZE) -1 / 4 || (PCB).ag_text_capacity > 0x3FFFFFFFL) return 0;
  if (ag_size / (sizeof (PCB).vs[0] + sizeof (PCB).ss[0]) >= (AG_SIZE) AG_STACK_LIMIT) return 0;
  if (ag_size / 1024 >= 1024 && !(ag_scan_ahead[(PCB).ag_scan.ag_state] & AG_READER_AHEAD)) return 0;
  ag_text = ($unitType *) AG_MALLOC(2 * ag_size + sizeof *ag_text);
  if (ag_text == 0) return 0;
  AG_COPY(ag_text, (PCB).ag_text, ag_size);
  ag_free_text(&(PCB));
  (PCB).ag_text = ag_text;
  (PCB).ag_text_capacity *= 2;
  return 1;
}
//? end

static long ag_choose_loss($PCB);

/* Called when the text has reached the buffer's end. */
static AG_NOINLINE void ag_make_text_room($PCB)
{
  long ag_index;
  if ((PCB).ag_first == 0) {
//? if growable
    if ((PCB).ag_lost == 0 && ag_grow_text($pcb)) return;
//? end
    for (ag_index = 0; (PCB).ag_lost == 0 && ag_index < AG_HEAD_SIZE; ag_index++) (PCB).ag_head[ag_index] = (PCB).ag_text[ag_index];
    (PCB).ag_first = ag_choose_loss($pcb);
    (PCB).ag_lost += (PCB).ag_first;
    (PCB).ag_count -= (PCB).ag_first;
  }
  /* Volatile keeps a compiler from calling the library, which a freestanding parser lacks. */
  for (ag_index = 0; ag_index < (PCB).ag_count; ag_index++) {
    ((volatile $unitType *) (PCB).ag_text)[ag_index] = (PCB).ag_text[(PCB).ag_first + ag_index];
  }
  (PCB).ag_first = 0;
}

static AG_INLINE void ag_queue_input($PCB)
{
  int ag_code = (PCB).input_code;
//? if context
  if ((PCB).ag_count == 0) (PCB).ag_token_context = (PCB).input_context;
  AG_CONTEXT_AT((PCB).ag_lost + (PCB).ag_count) = (PCB).input_context;
//? end
//? if !wideUnits
  /* No pattern matches what is not a byte, so nothing is read beyond it until it has been passed. */
  (PCB).ag_has_stop = ag_code < 0 || ag_code > 0xFF;
  if ((PCB).ag_has_stop) {
  //? if utf8
    (PCB).ag_stop_code = ag_code < 0 || ($isEofCode) ? ag_code : $noCode;
  //? else
    (PCB).ag_stop_code = ag_code;
  //? end
    return;
  }
//? end
  if ((PCB).ag_lost > (long) (~0UL >> 2)) ag_lack_text($pcb);
  if ((PCB).ag_first + (PCB).ag_count == AG_TEXT_CAPACITY) ag_make_text_room($pcb);
  (PCB).ag_text[(PCB).ag_first + (PCB).ag_count++] = ($unitType) ag_code;
}
//? if !event

static AG_INLINE void ag_get_input($PCB)
{
  $usePcb
  GET_INPUT;
}
//? end

/* A unit that is not in the buffer. Units are asked for in order, so at most one is yet to be read. */
static AG_NOINLINE int ag_unit_outside($PCB, long ag_offset)
{
  if (ag_offset < (PCB).ag_lost) {
    if (ag_offset < AG_HEAD_SIZE) return (PCB).ag_head[ag_offset];
    ag_lack_text($pcb);
    return $noCode;
  }
//? if !wideUnits
  if ((PCB).ag_has_stop) return (PCB).ag_stop_code;
//? end
//? if event && !chunked
  (PCB).ag_starved = 1;
  return $noCode;
//? else
  //? if chunked
  if (!AG_INTERRUPTED && !ag_take_byte($pcb)) (PCB).ag_starved = 1;
  //? else
  if (!AG_INTERRUPTED) ag_get_input($pcb);
  //? end
  if (AG_INTERRUPTED) return $noCode;
  ag_queue_input($pcb);
  //? if !wideUnits
  if ((PCB).ag_has_stop) return (PCB).ag_stop_code;
  //? end
  return (PCB).input_code;
//? end
}

static AG_INLINE int ag_unit_at($PCB, long ag_offset)
{
  long ag_index = ag_offset - (PCB).ag_lost;
  return ag_index >= 0 && ag_index < (PCB).ag_count ? (PCB).ag_text[(PCB).ag_first + ag_index] : ag_unit_outside($pcb, ag_offset);
}

static void ag_pass_units($PCB, long ag_count)
{
  (PCB).ag_offset += (AG_SIZE) ag_count;
  (PCB).ag_first += ag_count - (PCB).ag_lost;
  (PCB).ag_count -= ag_count - (PCB).ag_lost;
  (PCB).ag_lost = 0;
//? if !wideUnits
  if ((PCB).ag_count < 0) (PCB).ag_has_stop = 0;
//? end
  if ((PCB).ag_count <= 0) (PCB).ag_first = (PCB).ag_count = 0;
//? if context
  /* Only the latest contexts are kept, so after backing up a long way the earliest of those must serve. */
  if ($hasUnread) (PCB).ag_token_context = AG_CONTEXT_AT((PCB).ag_count < $contextCount ? 0 : (PCB).ag_count - $contextCount + 1);
//? end
}
