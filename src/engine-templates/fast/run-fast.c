//? if manyNodes
/* The marks are kept in memory: following them through so many nodes can take a compiler minutes. */
#define AG_KEPT volatile
//? else
#define AG_KEPT
//? end
//? if pauses && !usesTables

/* The phase of a parse that waits at its mark for the next event. */
#define AG_PAUSED 3
//? end

/* A node is a state with what is known of the stack beneath it. ag_node_N reads the lookahead; ag_choose_N has it already. */
static AG_NOINLINE void ag_run_fast($PCB, int ag_entry_node, long ag_entry_top)
{
  /* Were these not volatile, a compiler would work out bounds for a small stack, and warn of paths that never run. */
  volatile long ag_first_top = ag_entry_top, ag_room = AG_CAPACITY(PCB) - $reach;
  long ag_top = ag_first_top;
  AG_KEPT int ag_node = ag_entry_node;
  AG_KEPT long ag_marked_top = ag_top;
//? if logs
  AG_KEPT int ag_logged = 0;
  struct ag_log ag_undo;
//? end
//? if expected
  AG_KEPT int ag_old_node = ag_entry_node, ag_old_logged = 0;
  AG_KEPT long ag_old_top = ag_top;
  struct ag_log ag_old;
//? end
  int ag_c = 0, ag_d = 0; /* the lookahead, and a scratch value such as its length */
//? if calls
  int ag_left = 0;
//? end
//? if usesTables
  int ag_state = ag_entry_node - AG_NODE_OF(0), ag_kind, ag_rule, ag_terminal, ag_next, ag_is_committed = 1;
//? end
//? if scansFast
  struct ag_place ag_at;
  ag_at.ag_start = ag_at.ag_end = ag_at.ag_shown = ag_at.ag_safe = AG_POINTER;
  ag_at.ag_is_irregular = 0;
//? elif !scanned
  //? if utf8 || guards
  int ag_width = 1;
  //? end
  //? if cursor
  $cursor;
    //? if chunked
  const unsigned char *ag_end = (PCB).ag_limit - $aheadSize;
    //? elif bounded
  $inputEnd;
    //? end
    //? if words
  $wordStart;
  int ag_word = 0;
    //? end
  AG_FETCH;
    //? if words
  (void) ag_word;
  (void) ag_word_at;
  (void) ag_keyword_at;
    //? end
    //? if hasLimit
  (void) ag_end;
    //? end
  //? end
  //? if utf8 || guards
  (void) ag_width;
  //? end
//? end
  (void) ag_room;
//? if spans && scansFast
  (void) ag_span_slot;
//? end
  (void) ag_c;
  (void) ag_d;
//? if calls
  (void) ag_left;
//? end
//? if expected
  (void) ag_remember;
//? end
//? if usesTables
$tableLoop
//? else
  switch (ag_entry_node) {
  $entryCases
  default: goto ag_leave;
  }
//? end
$nodes

ag_leave:
  AG_HAND_OVER;
//? if logs
  if (ag_logged > 0) ag_restore($pcb, &ag_undo, ag_logged);
//? end
  (PCB).ag_phase = AG_EXAMINED;
//? if pauses && expected
  if ((PCB).ag_starved && ag_old_node == ag_node && ag_old_top == ag_marked_top && ag_old_logged == 0) {
//? elif pauses
  if ((PCB).ag_starved) {
//? end
//? if pauses
  //? if usesTables
    ag_unfold($pcb, ag_node, ag_marked_top);
    (PCB).ag_phase = AG_FRESH;
  //? else
    (PCB).ag_paused_node = ag_node;
    (PCB).ssx = (int) ag_marked_top;
    (PCB).ag_phase = AG_PAUSED;
  //? end
    return;
  }
//? end
  ag_unfold($pcb, ag_node, ag_marked_top);
//? if expected
  ag_recall($pcb, &ag_old, ag_old_logged, ag_old_node, ag_old_top);
//? end
//? if calls
  return;
ag_called:
  AG_HAND_OVER_STOPPED;
  (PCB).ag_phase = AG_FRESH;
  if (ag_left == 0) return;
  ag_push($pcb, ag_entry((PCB).sn, ag_left < 0 ? -ag_left : ag_left));
  //? if expected
  if (ag_left > 0 || (PCB).exit_flag != AG_RUNNING_CODE) ag_recall($pcb, &ag_old, ag_old_logged, ag_old_node, ag_old_top);
  //? end
//? end
//? if stops
  return;
ag_stop:
  AG_HAND_OVER_STOPPED;
  (PCB).ag_phase = AG_FRESH;
  //? if expected
  ag_recall($pcb, &ag_old, ag_old_logged, ag_old_node, ag_old_top);
  //? end
  ag_finish_stop($pcb, ag_node, ag_top);
//? end
}

