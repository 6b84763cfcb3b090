/* ---- Looking down the stack ---- */

/* Where a walk ends: at a state with a frame, or where reductions need a lookahead, or also before a procedure. */
#define AG_TO_FRAME 0
#define AG_TO_DECISION 1
#define AG_TO_PROCEDURE 2

//? if deep
/* So that error after error does not go down the whole stack, each block of 32 slots but the first has a shortcut for
   each kind of walk: the slot and state at which one entered the block, and those at which it ended. */
#define AG_SHORTCUT(ag_block, ag_kind) (&(PCB).ag_shortcuts[12 * ((ag_block) - 1) + 4 * (ag_kind)])

/* Forgets what was noted of the slots that have changed since. */
static AG_INLINE void ag_forget_touched($PCB)
{
  AG_TOUCH((PCB).ssx);
  if ((PCB).ag_repeat_high >= (PCB).ag_touched) (PCB).ag_repeat_high = (PCB).ag_touched - 1;
  if ((PCB).ag_noted_blocks > (PCB).ag_touched / 32) (PCB).ag_noted_blocks = (PCB).ag_touched / 32;
  (PCB).ag_touched = AG_INT_MAX;
}

//? end
/* Goes down from ag_state on top of *ag_top slots, changing nothing. Returns the state where it ends, and sets *ag_top. */
static int ag_walk_down($PCB, int ag_kind, int *ag_top, int ag_state)
{
  int ag_slot = *ag_top;
//? if deep
  int ag_block = ag_slot / 32, *ag_shortcut;
  ag_forget_touched($pcb);
  for (; (PCB).ag_noted_blocks < ag_block; (PCB).ag_noted_blocks++) {
    if ((PCB).ag_noted_blocks > 0) AG_CLEAR(AG_SHORTCUT((PCB).ag_noted_blocks, 0), 12 * sizeof(int));
  }
//? end
  while (ag_slot > 0) {
    int ag_rule = ag_state_rule[ag_state], ag_length = ag_rule_length[ag_rule];
    if (ag_kind == AG_TO_FRAME) {
//? if findsFrames
      if (ag_frame_token[ag_state] != 0) break;
//? end
      ag_state = (PCB).ss[--ag_slot];
    } else {
      if (AG_REDUCES(ag_state) != AG_AT_ONCE || ag_rule == AG_GOAL_RULE || ag_length == 0 || ag_length > ag_slot) break;
      if (ag_kind == AG_TO_PROCEDURE && ag_rule_has_procedure[ag_rule]) break;
      ag_slot -= ag_length - 1;
      ag_state = ag_entry((PCB).ss[ag_slot - 1], ag_left_of(ag_rule, (PCB).ss[ag_slot - 1]));
    }
//? if deep
    if (ag_block <= 1 || ag_block == ag_slot / 32) continue;
    ag_shortcut = AG_SHORTCUT(ag_block - 1, ag_kind);
    if (ag_shortcut[0] == ag_slot && ag_shortcut[1] == ag_state) {
      ag_slot = ag_shortcut[2];
      ag_state = ag_shortcut[3];
      break;
    }
    while (ag_block > 1 && ag_block > ag_slot / 32) {
      ag_block--;
      AG_SHORTCUT(ag_block, ag_kind)[0] = ag_slot;
      AG_SHORTCUT(ag_block, ag_kind)[1] = ag_state;
    }
//? end
  }
//? if deep
  for (; ag_block < *ag_top / 32; ag_block++) {
    AG_SHORTCUT(ag_block, ag_kind)[2] = ag_slot;
    AG_SHORTCUT(ag_block, ag_kind)[3] = ag_state;
  }
//? end
  *ag_top = ag_slot;
  return ag_state;
}
//? if findsFrames

/* The frame of the highest state that has one, or 0. Sets *ag_top to the slot where it began. */
static int ag_find_frame($PCB, int *ag_top, int ag_state)
{
  ag_state = ag_walk_down($pcb, AG_TO_FRAME, ag_top, ag_state);
  /* Only a procedure that moves the stack wrongly can leave it too short for a frame. */
  if (*ag_top < ag_frame_depth[ag_state]) return *ag_top = 0;
  *ag_top -= ag_frame_depth[ag_state];
  return ag_frame_token[ag_state];
}
//? end
