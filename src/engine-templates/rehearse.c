/* ---- Looking ahead through reductions ---- */

/* To rehearse is to follow reductions on the states alone, changing nothing and running no procedure. */
#define AG_WOULD_FAIL 0
#define AG_WOULD_SHIFT 1
#define AG_WOULD_STOP 2

/* What a rehearsal is for: backtracking stops at a procedure, and only it reads input. Recovery asks whether a point
   takes a terminal, for which the terminal may call for empty rules alone. */
#define AG_FOR_BACKTRACKING 0
#define AG_FOR_TAKING 1
#define AG_FOR_LISTING 2

//? if deep
/* A right-recursive list fills the stack with a pattern that repeats, and each error would go down all of it again.
   Reductions have just come from ag_period slots higher to the same state. This returns how far down they would go on
   doing so, and remembers the range of slots that repeats. */
static int ag_skip_repeats($PCB, int ag_depth, int ag_period)
{
  int ag_slot;
  for (ag_slot = ag_depth; ag_slot >= 0 && (PCB).ss[ag_slot] == (PCB).ss[ag_slot + ag_period]; ag_slot--) {
    int ag_is_known = ag_period == (PCB).ag_repeat_period && ag_slot + ag_period <= (PCB).ag_repeat_high;
    if (ag_is_known && ag_slot > (PCB).ag_repeat_low) ag_slot = (PCB).ag_repeat_low;
  }
  if (ag_slot == ag_depth) return ag_depth;
  ag_slot++;
  if (ag_depth + ag_period - ag_slot >= (PCB).ag_repeat_high - (PCB).ag_repeat_low) {
    (PCB).ag_repeat_period = ag_period;
    (PCB).ag_repeat_low = ag_slot;
    (PCB).ag_repeat_high = ag_depth + ag_period;
  }
  return ag_slot + (ag_depth - ag_slot) % ag_period;
}

//? end
/* Follows the reductions that the lookahead would cause in *ag_state, on top of ag_depth slots, without making them.
   ag_terminal is the lookahead as that state sees it, or -1. Leaves the last state in *ag_state. */
static int ag_rehearse($PCB, int ag_depth, int *ag_state, int ag_terminal, int ag_purpose)
{
  int ag_pushed[$rehearsalDepth], ag_count = 0, ag_now = *ag_state;
//? if resynch
  int ag_heeds_procedures = ag_purpose == AG_FOR_BACKTRACKING && !(PCB).ag_had_error;
//? else
  int ag_heeds_procedures = ag_purpose == AG_FOR_BACKTRACKING;
//? end
//? if deep
  /* To notice a repetition, the state is compared with one that was noted after 1, 2, 4, ... reductions. */
  int ag_noted_state = 0, ag_noted_depth = 0, ag_descents = 0;
  ag_forget_touched($pcb);
//? end
  for (;;) {
    int ag_rule = ag_state_rule[ag_now], ag_length;
//? if deep
    int ag_depth_before = ag_depth;
//? end
    if (AG_REDUCES(ag_now) != AG_AT_ONCE) {
      int ag_next;
//? if !scanned
      if (ag_terminal < 0) ag_terminal = ag_lookahead($pcb, ag_now);
      if (ag_purpose == AG_FOR_BACKTRACKING && AG_INTERRUPTED) return AG_WOULD_STOP;
//? end
      ag_next = ag_action(ag_now, ag_terminal);
      *ag_state = ag_now;
      if (ag_next < AG_REDUCE) return ag_next == 0 ? AG_WOULD_FAIL : AG_WOULD_SHIFT;
      ag_rule = ag_next - AG_REDUCE;
//? if resynch
      if (ag_purpose == AG_FOR_TAKING && ag_rule_length[ag_rule] > 0) break;
//? end
//? if keywords
      if (ag_purpose == AG_FOR_BACKTRACKING) ag_terminal = -1;
//? end
    }
    if (ag_rule == AG_GOAL_RULE || (ag_heeds_procedures && ag_rule_has_procedure[ag_rule])) break;
    ag_length = ag_rule_length[ag_rule];
    if (ag_length > ag_count + ag_depth || ag_count - ag_length == $rehearsalDepth) break;
    if (ag_length > ag_count) {
      ag_depth -= ag_length - ag_count;
      ag_count = 0;
      ag_now = (PCB).ss[ag_depth];
    } else if (ag_length > 0) {
      ag_count -= ag_length;
      ag_now = ag_pushed[ag_count];
    }
    ag_pushed[ag_count++] = ag_now;
    ag_now = ag_entry(ag_now, ag_left_of(ag_rule, ag_now));
//? if deep
    if (ag_depth == ag_depth_before) continue;
    if (++ag_descents > 8) {
      ag_depth++;
      ag_now = ag_walk_down($pcb, ag_heeds_procedures ? AG_TO_PROCEDURE : AG_TO_DECISION, &ag_depth, ag_now);
      ag_pushed[0] = (PCB).ss[--ag_depth];
    }
    if (ag_now == ag_noted_state) {
      ag_depth = ag_skip_repeats($pcb, ag_depth, ag_noted_depth - ag_depth);
      ag_noted_depth = ag_depth;
    } else if ((ag_descents & (ag_descents - 1)) == 0) {
      ag_noted_state = ag_now;
      ag_noted_depth = ag_depth;
    }
//? end
  }
  return AG_WOULD_STOP;
}
//? if backtrack

/* Backtracking never undoes a reduction: the error is raised before the first one that it would have undone. */
static AG_INLINE int ag_would_backtrack($PCB, int ag_terminal)
{
  int ag_state = (PCB).sn;
  if ((PCB).ag_phase == AG_REHEARSED) return 0;
  if (ag_rehearse($pcb, (PCB).ssx, &ag_state, ag_terminal, AG_FOR_BACKTRACKING) == AG_WOULD_FAIL) {
  //? if errorToken
    if (!ag_has_explicit_action(ag_state, $errorTerminal)) return 1;
  //? else
    return 1;
  //? end
  }
  if (!AG_INTERRUPTED) (PCB).ag_phase = AG_REHEARSED;
  return 0;
}
//? end
