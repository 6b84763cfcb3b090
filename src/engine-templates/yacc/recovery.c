//? if discards
/* Runs the discard statement, if there is one, that lists the token. */
static void ag_discard($PCB, int ag_token, $NAME_vs_type *ag_slot)
{
  (void) ag_slot;
  switch (ag_token) {
  $discardCases
  default:
    break;
  }
}

static void ag_discard_lookahead($PCB)
{
  $NAME_vs_type ag_slot;
  if (yychar == AG_NO_TOKEN) return;
  $copyLookahead
  //? if locations
  RULE_SPAN = yylloc;
  //? end
  ag_discard($pcb, ag_terminal_of(yychar), &ag_slot);
}

//? end
/* Takes the top element off the stack. One that a procedure gave up on has no value. */
static void ag_pop($PCB)
{
  (PCB).ssx--;
//? if locations
  (PCB).ag_error_start = RULE_SPAN = (PCB).ag_spans[(PCB).ssx];
//? end
//? if discards
  if (!(PCB).ag_gave_up) ag_discard($pcb, ag_state_token[(PCB).sn], &(PCB).vs[(PCB).ssx]);
//? elif owns
  ag_drop_value(&(PCB), (PCB).ssx);
//? end
  (PCB).ag_gave_up = 0;
  (PCB).sn = (PCB).ss[(PCB).ssx];
}

/* Pops states until one can shift the error token, and shifts it. The lookahead stays. */
static void ag_shift_error($PCB)
{
//? if hasErrorToken
  //? if spans || debug
  int ag_height = (PCB).ssx;
  //? end
  //? if locations
  YYLTYPE ag_range[3];
  //? end
  int ag_target;
  if ((PCB).ag_gave_up) ag_pop($pcb);
  (PCB).ag_quiet = AG_QUIET_TOKENS;
  (PCB).ag_unmoved = 1;
  //? if expected
  AG_FORGET_STACK;
  //? end
  while ((ag_target = ag_entry((PCB).sn, $errorTerminal)) == 0 || ag_target >= AG_REDUCE) {
    if ((PCB).ssx == 0) {
      (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
      return;
    }
    ag_pop($pcb);
  }
  //? if debug
  if ((PCB).ssx < ag_height) ag_tell_here($pcb, "pop ", "to a state that takes `error`", 0);
  //? end
  if (!ag_make_room($pcb)) return;
  //? if yaccInterface
  ag_store_input($pcb, (PCB).ssx, $errorTerminal);
  //? else
  AG_CLEAR(&(PCB).vs[(PCB).ssx], sizeof (PCB).vs[0]);
  //? end
  //? if context
  ag_get_context($pcb);
  //? end
  //? if locations
  ag_range[0] = ag_range[1] = (PCB).ag_error_start;
  ag_range[2] = yylloc;
  ag_locate_after($pcb, ag_range, 2);
  //? elif spans
  ag_join_spans($pcb, (PCB).ssx, ag_height - (PCB).ssx);
  //? end
  //? if spans || locations
  (PCB).ag_spans[(PCB).ssx] = (PCB).ag_span;
  //? end
  ag_push($pcb, ag_target);
  //? if debug
  ag_tell_here($pcb, "shift ", ag_state_names[ag_target], 1);
  //? end
//? else
  while ((PCB).ssx > 0) ag_pop($pcb);
  (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
//? end
}

/* An error soon after another is not reported. If nothing has been shifted since that one, the lookahead is dropped. */
static void ag_fail($PCB, int ag_terminal)
{
  if ((PCB).ag_quiet == 0) {
//? if yaccInterface
    yynerrs++;
//? end
    ag_report($pcb, ag_terminal, AG_RUNNING_CODE);
  } else if ((PCB).ag_quiet == AG_QUIET_TOKENS) {
//? if discards
    if (!AG_IS_EOF(ag_terminal)) ag_discard_lookahead($pcb);
//? end
    if (!ag_drop_input($pcb)) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
  }
//? if locations
  (PCB).ag_error_start = yylloc;
//? end
  if ((PCB).exit_flag == AG_RUNNING_CODE) ag_shift_error($pcb);
}

/* Does what a procedure or the scanner has set exit_flag to ask for. Says whether the parse goes on. */
static int ag_obey($PCB)
{
  int ag_code = (PCB).exit_flag;
//? if !yaccInterface
  if (ag_code == AG_CLEARING_CODE) (PCB).exit_flag = AG_RUNNING_CODE;
  //? if scanned
  if ((PCB).ag_clears && (PCB).ag_token >= 0) (void) ag_drop_input($pcb);
  //? else
  if ((PCB).ag_clears && (PCB).ag_unmoved) (void) ag_drop_input($pcb);
  //? end
  if ((PCB).ag_clears) (PCB).ag_clears = (PCB).ag_unmoved = 0;
//? end
  if (ag_code == AG_RAISED_CODE || ag_code == AG_REFUSED_CODE) {
//? if yaccInterface
    if (ag_code == AG_RAISED_CODE) yynerrs++;
//? end
//? if locations
    (PCB).ag_error_start = yylloc;
//? end
    (PCB).exit_flag = AG_RUNNING_CODE;
    ag_shift_error($pcb);
  }
  if ((PCB).exit_flag == AG_RUNNING_CODE) return 1;
//? if yaccInterface
  if ((PCB).exit_flag == AG_STACK_ERROR_CODE) ag_call_yyerror($pcb, "memory exhausted");
//? end
//? if discards
  if ((PCB).exit_flag == AG_RETURNED_CODE) return 0;
  ag_discard_lookahead($pcb);
  while ((PCB).ssx > 0) ag_pop($pcb);
//? end
  (PCB).ag_gave_up = 0;
  return 0;
}
