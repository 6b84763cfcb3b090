/* ---- Shifting and reducing, one step at a time ---- */

/* Runs the rule's procedure, or does what else its values need. They begin at slot ag_top. */
static void ag_apply($PCB, int ag_rule, long ag_top)
{
  $usePcb
  (void) ag_top;
  switch (ag_rule) {
  $reductionCases
  default:
    break;
  }
}

/* A procedure has moved the stack: to its bottom for a jump, or to a place that it saved for a return. */
static int ag_follow_move($PCB, int ag_slot)
{
  int ag_jumps = (PCB).sn == 0 && (PCB).ssx == 0;
//? if expected
  AG_FORGET_STACK;
//? end
//? if owns
  if (ag_jumps) ag_drop_values(&(PCB), 0, ag_slot + 1);
//? end
  if (ag_jumps) return 0;
  if ((PCB).sn < 0 || AG_UNCOVERED((PCB).sn) >= $stateCount || (PCB).ssx < 0 || (PCB).ssx >= AG_CAPACITY(PCB)) {
    (PCB).sn = (PCB).ssx = 0;
    ag_reduction_error($pcb);
    return 0;
  }
  if ((PCB).ssx == ag_slot) return 1;
//? if owns
  ag_drop_value(&(PCB), (PCB).ssx);
  ag_relocate(&(PCB).vs[(PCB).ssx], &(PCB).vs[ag_slot], (PCB).ag_owners[ag_slot]);
  (PCB).ag_owners[(PCB).ssx] = (PCB).ag_owners[ag_slot];
  (PCB).ag_owners[ag_slot] = 0;
  ag_drop_values(&(PCB), (PCB).ssx + 1, ag_slot);
//? else
  AG_COPY_SLOT((PCB).vs[(PCB).ssx], (PCB).vs[ag_slot]);
//? end
  return 1;
}

/* Runs a rule's procedure. Returns the token that the rule yields, or 0 if no transition is to follow. */
static AG_INLINE int ag_call($PCB, int ag_rule, int ag_left)
{
  int ag_slot = (PCB).ssx, ag_state = AG_SHOWN((PCB).sn);
//? if holds && pointer
  $pointerBefore = (PCB).pointer;
//? end
//? if expected
  /* The fast path, which waits for a fresh phase, would shift without forgetting the remembered stack. */
  (PCB).ag_phase = (PCB).ag_old_ssx < 0 ? AG_FRESH : AG_EXAMINED;
//? else
  (PCB).ag_phase = AG_FRESH;
//? end
  (PCB).sn = ag_state;
  (PCB).reduction_token = ($NAME_token_type) ag_left;
//? if tracksRule
  (PCB).ag_rule = ag_rule;
//? end
  ag_apply($pcb, ag_rule, ag_slot);
//? if holds && pointer
  if ((PCB).pointer != ag_before) (PCB).ag_held = -1;
//? end
//? if pointer
  (PCB).la_ptr = (PCB).pointer;
//? end
  if (((PCB).sn != ag_state || (PCB).ssx != ag_slot) && !ag_follow_move($pcb, ag_slot)) return 0;
  (PCB).sn = AG_UNCOVERED((PCB).sn);
//? if choices
  if (ag_rule_left[ag_rule] < 0) {
    int ag_chosen = ag_take_choice($pcb, ag_rule, ag_left);
  //? if expected
    if (ag_chosen != ag_left) AG_FORGET_STACK;
  //? end
    return ag_chosen;
  }
//? end
  return ag_left;
}

/* The same for any rule. */
static AG_INLINE int ag_make_value($PCB, int ag_rule, int ag_left)
{
  if (ag_rule_has_procedure[ag_rule]) return ag_call($pcb, ag_rule, ag_left);
  ag_apply($pcb, ag_rule, (PCB).ssx);
  return ag_left;
}

static AG_INLINE void ag_reduce($PCB, int ag_rule)
{
  int ag_length = ag_rule_length[ag_rule], ag_left;
  if (ag_rule == AG_GOAL_RULE) {
    (PCB).exit_flag = AG_SUCCESS_CODE;
    return;
  }
  if (ag_length > (PCB).ssx) {
    /* Only a procedure that moves the stack wrongly can bring this about. */
    ag_reduction_error($pcb);
    return;
  }
  if (ag_length > 0) {
    (PCB).ssx -= ag_length;
    (PCB).sn = (PCB).ss[(PCB).ssx];
  } else {
    if (!ag_make_room($pcb)) return;
//? if expected
    ag_remember_slot($pcb);
//? end
//? if context
    if (ag_rule != $impliedSkipRule) ag_get_context($pcb);
//? end
  }
  ag_left = ag_left_of(ag_rule, (PCB).sn);
//? if spans && resynch
  if (AG_KEEPS_SPANS) ag_join_spans($pcb, (PCB).ssx, $spannedLength);
//? elif spans
  ag_join_spans($pcb, (PCB).ssx, $spannedLength);
//? end
//? if coverage
  if (ag_rule < $firstImpliedRule) (PCB).ag_counts[ag_rule]++;
//? end
//? if resynch
  if ((PCB).ssx < (PCB).ag_uncovered) (PCB).ag_uncovered = (PCB).ssx;
  if (!(PCB).ag_had_error && (ag_left = ag_make_value($pcb, ag_rule, ag_left)) == 0) return;
//? else
  if ((ag_left = ag_make_value($pcb, ag_rule, ag_left)) == 0) return;
//? end
//? if spans
  (PCB).ag_spans[(PCB).ssx] = (PCB).ag_span;
//? end
  ag_push($pcb, ag_entry((PCB).sn, ag_left));
//? if debug
  ag_tell_here($pcb, "reduce ", ag_rule_texts[ag_rule], 1);
//? end
}

/* Counts the shifts of the end of input, and says when a repetition is taking it in for ever. */
static AG_INLINE int ag_repeats_eof($PCB, int ag_terminal)
{
  (void) ag_terminal;
  if (!($atEnd)) {
    (PCB).ag_eof_shifts = 0;
    return 0;
  }
  if ((PCB).ag_eof_shifts == 0 || (PCB).ssx < (PCB).ag_eof_depth) {
    (PCB).ag_eof_depth = (PCB).ssx;
    (PCB).ag_eof_shifts = 0;
  }
  return ++(PCB).ag_eof_shifts > $eofShiftLimit;
}

static AG_INLINE void ag_shift($PCB, int ag_terminal, int ag_target)
{
//? if keywords
  int ag_length;
//? end
//? if debug
  char ag_detail[AG_DETAIL_SIZE];
//? end
  if (ag_repeats_eof($pcb, ag_terminal)) {
    ag_report($pcb, ag_terminal, AG_SYNTAX_ERROR_CODE);
    if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
    return;
  }
  if (!ag_make_room($pcb)) return;
//? if context
  ag_get_context($pcb);
//? end
//? if debug
  ag_note_shift($pcb, ag_terminal, ag_target, ag_detail);
//? end
//? if spans
  ag_span_here($pcb, &(PCB).ag_spans[(PCB).ssx]);
//? end
  ag_store_input($pcb, (PCB).ssx, ag_terminal);
  ag_consume($consumeTaken);
//? if keywords
  for (ag_length = ag_terminal_length[ag_terminal]; ag_length > 1; ag_length--) ag_consume($consumeUntaken);
//? end
//? if resynch
  //? if owns
  if ((PCB).ag_had_error) ag_drop_value(&(PCB), (PCB).ssx);
  //? end
  if ((PCB).ag_uncovered < (PCB).ag_floor) (PCB).ag_echoes = 0;
//? end
//? if spans && resynch
  if (AG_KEEPS_SPANS) ag_end_shifted_span($pcb, ag_terminal);
//? elif spans
  ag_end_shifted_span($pcb, ag_terminal);
//? end
  ag_push($pcb, ag_target);
//? if debug
  if ((PCB).debug) ag_tell($pcb, "shift ", ag_state_names[ag_target], ag_detail, 1);
//? end
//? if expected
  AG_FORGET_STACK;
//? end
  (PCB).ag_phase = AG_FRESH;
//? if errorToken
  (PCB).ag_stalled = 0;
//? elif yacc
  if ((PCB).ag_quiet > 0) (PCB).ag_quiet--;
  (PCB).ag_unmoved = 0;
//? end
}

static AG_INLINE void ag_step($PCB)
{
  int ag_terminal = 0, ag_next = AG_REDUCE + ag_state_rule[(PCB).sn];
  if (AG_REDUCES((PCB).sn) != AG_AT_ONCE) {
//? if recovers
    if ((PCB).ag_recovering) {
      ag_recover($pcb);
      return;
    }
//? end
//? if holds
    ag_terminal = (PCB).ag_held >= 0 ? (PCB).ag_held : ag_lookahead($pcb, (PCB).sn);
//? else
    ag_terminal = ag_lookahead($pcb, (PCB).sn);
//? end
    if (AG_INTERRUPTED) return;
    ag_next = ag_action((PCB).sn, ag_terminal);
    if ((PCB).ag_phase == AG_FRESH) (PCB).ag_phase = AG_EXAMINED;
//? if backtrack
    if (ag_next >= AG_REDUCE && ag_would_backtrack($pcb, ag_terminal)) ag_next = 0;
    if (AG_INTERRUPTED) return;
//? end
//? if expected
    if (ag_next >= AG_REDUCE) ag_remember_stack($pcb);
//? end
//? if holds
    (PCB).ag_held = -1;
//? end
  }
  if (ag_next >= AG_REDUCE) ag_reduce($pcb, ag_next - AG_REDUCE);
  else if (ag_next != 0) ag_shift($pcb, ag_terminal, ag_next);
  else ag_fail($pcb, ag_terminal);
}
