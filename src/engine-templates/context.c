/* ---- The context of the lookahead ---- */

//? if pointer
static void ag_get_context($PCB)
//? else
static void ag_run_get_context($PCB)
//? end
{
  $usePcb
  GET_CONTEXT;
}
//? if !pointer && scanned

/* The macro is to see the code and context of the lookahead's first unit, though later input has been read. */
static void ag_get_context($PCB)
{
  $contextType ag_latest_context = (PCB).input_context;
  int ag_latest_code = (PCB).input_code;
  if ($hasUnread) {
    (PCB).input_context = (PCB).ag_token_context;
    (PCB).input_code = ag_unit_at($pcb, 0);
  }
  ag_run_get_context($pcb);
  (PCB).input_context = ag_latest_context;
  (PCB).input_code = ag_latest_code;
}
//? elif !pointer

/* The macro is to see the lookahead's code and context, though later input may have been read. */
static void ag_get_context($PCB)
{
  $contextType ag_latest_context = (PCB).input_context;
  int ag_latest_code = (PCB).input_code;
  if ((PCB).ag_count > 1) {
    (PCB).input_context = (PCB).ag_ahead_contexts[(PCB).ag_first];
    (PCB).input_code = (PCB).ag_ahead[(PCB).ag_first];
  }
  ag_run_get_context($pcb);
  if ((PCB).ag_count > 1) {
    (PCB).input_context = ag_latest_context;
    (PCB).input_code = ag_latest_code;
  }
}
//? end
