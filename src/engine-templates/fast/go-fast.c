/* Runs the fast path if the parse is in a settled state that it has a place for. Says whether it did. */
static AG_INLINE int ag_go_fast($PCB)
{
//? if !usesTables
  int ag_entry_index;
  //? if pauses
  if ((PCB).ag_phase == AG_PAUSED) {
    ag_run_fast($pcb, (PCB).ag_paused_node, (PCB).ssx);
    return 1;
  }
  //? end
//? end
  if (!AG_USUAL_MACROS || (PCB).ag_phase != AG_FRESH || (PCB).ag_eof_shifts != 0) return 0;
//? if errorToken
  if ((PCB).ag_recovering || (PCB).ag_stalled) return 0;
//? elif yacc
  if ((PCB).ag_quiet != 0 || (PCB).ag_unmoved) return 0;
//? elif resynch
  if ((PCB).ag_had_error) return 0;
//? end
//? if scansFast
  if ((PCB).ag_token >= 0) return 0;
//? end
//? if chunked
  /* What the steps have read ahead must all be in this chunk. */
  if ((PCB).ag_next == (PCB).ag_limit || (PCB).ag_next - (PCB).ag_chunk < (PCB).ag_count) return 0;
  //? if scanned
  if ((PCB).ag_scan.ag_state != 0) return 0;
  //? else
  if ((PCB).ag_limit - (PCB).ag_next <= $aheadSize) return 0;
  //? end
//? end
//? if usesTables
  if (!AG_HAS_ROOM((PCB).ssx)) return 0;
  ag_run_fast($pcb, AG_NODE_OF((PCB).sn), (PCB).ssx);
  return 1;
//? else
  for (ag_entry_index = ag_entries_of[(PCB).sn]; ag_entries[ag_entry_index] != 0; ag_entry_index++) {
    int ag_node = ag_entries[ag_entry_index] - 1, ag_top = (PCB).ssx;
    int ag_first = ag_node_states_start[ag_node], ag_index = ag_node_states_start[ag_node + 1] - 1;
    while (ag_index > ag_first && ag_top > 0 && (PCB).ss[ag_top - 1] == ag_node_states[ag_index - 1]) {
      ag_index--;
      ag_top--;
    }
    if (ag_index == ag_first && AG_HAS_ROOM(ag_top)) {
      ag_run_fast($pcb, ag_node, ag_top);
      return 1;
    }
  }
  return 0;
//? end
}
