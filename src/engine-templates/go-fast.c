/* Runs the fast path if the parse is in a settled state and a node matches the top of its stack. Says whether it did. */
static AG_INLINE int ag_go_fast($PCB)
{
  int ag_entry_index;
//? if event
  if ((PCB).ag_phase == AG_PAUSED) {
    (PCB).ag_phase = AG_EXAMINED;
    ag_run_fast($pcb, -1, (PCB).ag_paused_top);
    return 1;
  }
//? end
  if (!AG_USUAL_MACROS || (PCB).ag_phase != AG_FRESH || (PCB).ag_eof_shifts != 0) return 0;
//? if errorToken
  if ((PCB).ag_recovering || (PCB).ag_stalled) return 0;
//? elif resynch
  if ((PCB).ag_had_error) return 0;
//? end
  for (ag_entry_index = ag_entries_of[(PCB).sn]; ag_entries[ag_entry_index] != 0; ag_entry_index++) {
    int ag_node = ag_entries[ag_entry_index] - 1, ag_top = (PCB).ssx;
    int ag_first = ag_node_start[ag_node], ag_index = ag_node_start[ag_node + 1] - 1;
    while (ag_index > ag_first && ag_top > 0 && (PCB).ss[ag_top - 1] == ag_node_states[ag_index - 1]) {
      ag_index--;
      ag_top--;
    }
    if (ag_index == ag_first && AG_HAS_ROOM(ag_top)) {
      (PCB).ag_phase = AG_EXAMINED;
      ag_run_fast($pcb, ag_node, ag_top);
      return 1;
    }
  }
  return 0;
}
