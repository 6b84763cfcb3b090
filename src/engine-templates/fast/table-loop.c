
/* The table loop, for every state that has no code of its own. The state is in ag_state, and belongs in slot ag_top. */
#define AG_SKIPS 3

#define AG_NO_WORK 0
#define AG_LOGGED_WORK 2
#define AG_FINAL_WORK 3
#define AG_CALLING_WORK 4
#define AG_WORK_OF_THE_STEPS 5
#define AG_RISKY_WORK 6
#define AG_REFUSED_WORK 7
/* Most rules take no work and can lead to one state only, which then need not wait for the stack to be read. */
#define AG_FIRST_TARGET 8

#define AG_BY_WORD 1
#define AG_BY_THE_STEPS 2

#define AG_BLANK 1
#define AG_AFTER_BLANKS 2
#define AG_WRAPPER ag_rule_left[ag_state_rule[ag_entry(ag_state, $skipToken)]]

ag_tables:
  ag_kind = ag_state_kind[ag_state];
  if (ag_kind == AG_AT_ONCE) {
    ag_rule = ag_state_rule[ag_state];
    goto ag_reduce_by_rule;
  }
//? if contextual
  if (ag_c == 0) { AG_SCAN(ag_state_is_wary[ag_state]); }
//? elif scanned
  if (ag_c == 0) { AG_LOOK; }
//? end
//? if skips
  if (ag_kind == AG_SKIPS) {
    AG_LOOK;
    if (ag_skipping[ag_c - ($lowUnit)] == AG_BLANK) {
      ag_left = AG_WRAPPER;
  //? if deep
      AG_TOUCH(ag_top);
  //? end
      (PCB).ss[ag_top++] = ag_state;
      ag_state = $afterBlanks;
      AG_MARK_SHIFT(AG_NODE_OF(ag_state));
      do {
  //? if skipsControls
        if ((unsigned) (ag_c - 9) <= 4 && ag_c != 11) { AG_PASS_CONTROL; } else { AG_PASS(1); }
  //? else
        AG_PASS(1);
  //? end
        AG_LOOK;
      } while (ag_skipping[ag_c - ($lowUnit)] == AG_BLANK);
      if (ag_skipping[ag_c - ($lowUnit)] != AG_AFTER_BLANKS) goto ag_marked;
      ag_top -= 2;
      goto ag_goto;
    }
  }
//? end
//? if hasCode
  if (ag_kind > AG_SKIPS) {
    switch (ag_kind) {
    $entryCases
    default: break;
    }
  }
//? end
  ag_is_committed = 0;
//? if scanned
  ag_terminal = ag_c;
//? else
  AG_LOOK;
  //? if words
  if (ag_matching[ag_c - ($lowUnit)] == AG_BY_WORD && ag_shape_keywords[ag_state_shape[ag_state]] != 0 && (ag_terminal = AG_WORD) != 0) {
    if ((ag_next = ag_entry(ag_state, ag_terminal)) != 0) goto ag_act;
    if (AG_IS_LOOKAHEAD(ag_state, ag_terminal)) goto ag_reduce_by_state_rule;
  }
  //? end
  ag_terminal = ag_terminal_of(ag_c);
  //? if keywords || utf8
  if (ag_matching[ag_c - ($lowUnit)] == AG_BY_THE_STEPS) {
    AG_PUBLISH;
    ag_terminal = ag_lookahead($pcb, ag_state);
    AG_CHECK_INPUT;
  }
  //? end
//? end
  if ((ag_next = ag_entry(ag_state, ag_terminal)) == 0) {
    if (AG_RARELY(ag_kind != AG_BY_DEFAULT && !AG_IS_LOOKAHEAD(ag_state, ag_terminal))) goto ag_leave;
    goto ag_reduce_by_state_rule;
  }
//? if words && !scanned
ag_act:
//? end
  if (ag_next >= AG_REDUCE) {
    if (AG_RARELY(ag_next == AG_FORBIDDEN)) goto ag_leave;
    ag_rule = ag_next - AG_REDUCE;
    goto ag_reduce_by_rule;
  }

  if (AG_RARELY($isEnd)) goto ag_leave;
//? if context
  AG_GET_CONTEXT(ag_top);
//? end
//? if spans
  AG_BEGIN_SPAN(ag_top);
//? end
//? if storesInput
  AG_STORE_INPUT(ag_top, ag_terminal);
//? end
//? if scansFast && lines
  AG_PASS_CONTROL;
//? elif scanned
  AG_PASS(1);
//? else
  //? if keywords
  ag_d = ag_terminal_length[ag_terminal];
  //? else
  ag_d = 1;
  //? end
  //? if hasOddInput
  if (AG_RARELY($isOdd)) {
    AG_PUBLISH;
    for (ag_consume($consumeTaken); ag_d > 1; ag_d--) ag_consume($consumeUntaken);
    AG_FETCH;
  } else {
    AG_PASS(ag_d);
  }
  //? else
  AG_PASS(ag_d);
  //? end
//? end
//? if spans
  AG_END_SPAN(ag_top);
//? end
//? if deep
  AG_TOUCH(ag_top);
//? end
  (PCB).ss[ag_top++] = ag_state;
  ag_state = ag_next;
  AG_MARK_SHIFT(AG_NODE_OF(ag_state));
ag_marked:
  ag_is_committed = 1;
  AG_CHECK_ROOM(ag_top);
//? if context
  if (AG_RARELY((PCB).exit_flag != AG_RUNNING_CODE)) goto ag_leave;
//? end
  goto ag_tables;

ag_reduce_by_state_rule:
//? if skips
  if (ag_kind == AG_SKIPS) {
    ag_left = AG_WRAPPER;
    ag_top--;
    goto ag_goto;
  }
//? end
  ag_rule = ag_state_rule[ag_state];
ag_reduce_by_rule:
  ag_next = ag_rule_work[ag_rule];
  if (AG_RARELY((unsigned) (ag_next - AG_RISKY_WORK) <= 1) && (ag_next == AG_REFUSED_WORK || !ag_is_committed)) goto ag_leave;
  if (ag_rule_length[ag_rule] != 0) {
    ag_top -= ag_rule_length[ag_rule];
  } else {
    AG_CHECK_ROOM(ag_top + 1);
    AG_LOG(ag_top);
//? if expected
    AG_REMEMBER(ag_top);
//? end
//? if deep
    AG_TOUCH(ag_top);
//? end
    (PCB).ss[ag_top] = ag_state;
//? if context
    if (ag_rule != $impliedSkipRule) { AG_GET_CONTEXT(ag_top); }
//? end
  }
  if (ag_next >= AG_FIRST_TARGET) {
    ag_state = ag_next - AG_FIRST_TARGET;
    ag_top++;
//? if deep
    AG_CHECK_DESCENT;
//? end
    goto ag_tables;
  }
  ag_left = ag_rule_left[ag_rule];
  if (ag_next != AG_NO_WORK) {
//? if coverage
    if (ag_rule < $firstImpliedRule) (PCB).ag_counts[ag_rule]++;
//? end
    if (ag_next == AG_WORK_OF_THE_STEPS) {
      AG_CALL(ag_top, ag_rule);
    } else {
      if (ag_next == AG_CALLING_WORK) { AG_BEFORE_CALL(ag_top, ag_rule, ag_left); }
//? if logsValues
      if (ag_next == AG_LOGGED_WORK) { AG_LOG_VALUE(ag_top); }
//? end
//? if spans
      ag_join_rule($pcb, ag_top, ag_rule);
//? end
      ag_apply($pcb, ag_rule, ag_top);
//? if spans
      (PCB).ag_spans[ag_top] = (PCB).ag_span;
//? end
      if (ag_next == AG_CALLING_WORK) {
        if (AG_RARELY((PCB).exit_flag != AG_RUNNING_CODE || AG_HAS_MOVED)) {
          (PCB).ssx = (int) ag_top;
          (PCB).sn = (PCB).ss[ag_top];
          goto ag_called;
        }
        AG_FETCH;
      }
    }
    if (ag_next >= AG_FINAL_WORK) goto ag_goto_and_mark;
  }
//? if goesTo || skips
  goto ag_transit;
ag_goto:
  ag_is_committed = 0;
ag_transit:
//? end
  ag_state = ag_entry((PCB).ss[ag_top++], ag_left);
//? if deep
  AG_CHECK_DESCENT;
//? end
  goto ag_tables;
ag_goto_and_mark:
  ag_state = ag_entry((PCB).ss[ag_top++], ag_left);
  AG_MARK(AG_NODE_OF(ag_state));
  goto ag_marked;
//? if goesToAfterShift
ag_goto_after_shift:
  ag_state = ag_entry((PCB).ss[ag_top++], ag_left);
  AG_MARK_SHIFT(AG_NODE_OF(ag_state));
  goto ag_marked;
//? end
