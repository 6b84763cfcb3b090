/* ---- Input, through a queue that holds what keywords look ahead at ---- */

#define AG_AHEAD_INDEX(ag_pcb, ag_offset) (((ag_pcb).ag_first + (ag_offset)) & ($aheadSize - 1))

static AG_INLINE void ag_queue_input($PCB)
{
  int ag_index = AG_AHEAD_INDEX(PCB, (PCB).ag_count);
//? if inputValues
  $NAME_vs_type *ag_slot = &(PCB).ag_ahead_values[ag_index];
  $takeInputValue
//? end
//? if context
  (PCB).ag_ahead_contexts[ag_index] = (PCB).input_context;
//? end
  (PCB).ag_ahead[ag_index] = (PCB).input_code;
  (PCB).ag_count++;
}

//? if event
/* The step under way needs input that the caller has yet to give. It changes nothing, and is tried again then. */
#define AG_INTERRUPTED ((PCB).ag_starved)

static AG_INLINE int ag_unit_at($PCB, int ag_offset)
{
  if (ag_offset < (PCB).ag_count) return (PCB).ag_ahead[AG_AHEAD_INDEX(PCB, ag_offset)];
  //? if chunked
  /* The fast path has looked at the units before this one where they lie. */
  while (ag_take_byte($pcb)) {
    ag_queue_input($pcb);
    if (ag_offset < (PCB).ag_count) return (PCB).input_code;
  }
  //? end
  (PCB).ag_starved = 1;
  return $noCode;
}
//? else
/* GET_INPUT may stop the parse. */
#define AG_INTERRUPTED ((PCB).exit_flag != AG_RUNNING_CODE)

static AG_INLINE void ag_get_input($PCB)
{
  $usePcb
  GET_INPUT;
}

/* Reads one more unit and returns it. */
static AG_NOINLINE int ag_read($PCB)
{
  if (AG_INTERRUPTED) return $noCode;
  ag_get_input($pcb);
  if (AG_INTERRUPTED) return $noCode;
  ag_queue_input($pcb);
  return (PCB).input_code;
}

/* Units are asked for in order, so at most one is missing. */
static AG_INLINE int ag_unit_at($PCB, int ag_offset)
{
  return ag_offset < (PCB).ag_count ? (PCB).ag_ahead[AG_AHEAD_INDEX(PCB, ag_offset)] : ag_read($pcb);
}
//? end

//? if ownsInput
/* Takes units off the queue. The first one's value is disposed of too, unless a shift has taken it. */
static void ag_release_units($NAME_pcb_type *ag_pcb, int ag_count, int ag_first_is_taken)
{
  for (; ag_count > 0; ag_count--, ag_first_is_taken = 0) {
    int ag_index = ag_pcb->ag_first;
    ag_pcb->ag_first = AG_AHEAD_INDEX(*ag_pcb, 1);
    ag_pcb->ag_count--;
    if (ag_first_is_taken) continue;
    ag_dispose(&ag_pcb->ag_ahead_values[ag_index], ag_input_owner[ag_terminal_of(ag_pcb->ag_ahead[ag_index])]);
  }
}
//? else
static AG_INLINE void ag_pass_units($PCB, int ag_count)
{
  (PCB).ag_first = AG_AHEAD_INDEX(PCB, ag_count);
  (PCB).ag_count -= ag_count;
}
//? end
