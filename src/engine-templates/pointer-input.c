/* ---- Input, from PCB.pointer ---- */

//? if scanned
/* A token's procedure may stop the parse. */
#define AG_INTERRUPTED ((PCB).exit_flag != AG_RUNNING_CODE)
//? else
#define AG_INTERRUPTED 0
//? end

static AG_INLINE int ag_unit_at($PCB, $offsetType ag_offset)
{
//? if bounded
  if ((PCB).end - (PCB).pointer <= ag_offset) return AG_END_CODE;
//? elif ownsUnshifted && hasEof
  /* The last record may have been freed by now. */
  if ((PCB).pointer == (PCB).ag_taken_end) return (PCB).ag_taken_end_code;
//? end
  return (int) (INPUT_CODE((PCB).pointer[ag_offset]));
}

static AG_INLINE void ag_pass_units($PCB, $offsetType ag_count)
{
//? if bounded
  /* An empty block may lie at a null pointer, to which not even 0 may be added. */
  if (ag_count == 0) return;
//? end
  (PCB).pointer += ag_count;
  (PCB).la_ptr = (PCB).pointer;
}
//? if inputValues

static void ag_take_input_value($PCB, $NAME_vs_type *ag_slot)
{
  $takeInputValue
}
//? end
//? if ownsUnshifted

/* Puts the next record in a slot, and returns its owner. The end of input is read again and again, but owned only once. */
static $ownerType ag_take_record($PCB, $NAME_vs_type *ag_slot)
{
  int ag_code = ag_unit_at($pcb, 0);
  //? if bounded
  ag_take_input_value($pcb, ag_slot);
  if ((PCB).pointer >= (PCB).end) return 0;
  //? elif hasEof
  if ((PCB).pointer == (PCB).ag_taken_end) {
    AG_CLEAR(ag_slot, sizeof *ag_slot);
    return 0;
  }
  ag_take_input_value($pcb, ag_slot);
  if ($isEofCode) {
    (PCB).ag_taken_end = (PCB).pointer;
    (PCB).ag_taken_end_code = ag_code;
  }
  //? else
  ag_take_input_value($pcb, ag_slot);
  //? end
  return ag_input_owner[ag_terminal_of(ag_code)];
}

static void ag_drop_record($PCB)
{
  $NAME_vs_type ag_slot;
  int ag_owner;
  AG_CLEAR(&ag_slot, sizeof ag_slot);
  ag_owner = ag_take_record($pcb, &ag_slot);
  ag_dispose(&ag_slot, ag_owner);
}
//? end
