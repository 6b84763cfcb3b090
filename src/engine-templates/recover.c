/* ---- After a syntax error ---- */

static int ag_is_at_end($PCB)
{
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width);
  return ag_width == 0 || ($isEofCode);
}

/* Drops the next character and returns 1, unless it is the end of input. */
static int ag_drop_input($PCB)
{
//? if scanned
  int ag_width;
//? end
  if (ag_is_at_end($pcb)) return 0;
//? if debug && recovers || debug && yacc
  ag_tell_drop($pcb);
//? end
//? if scanned
  /* A token that its procedure has left empty would be found again. */
  (void) ag_code_at($pcb, 0, &ag_width);
  if ((PCB).ag_token_length == 0) (PCB).ag_token_length = ag_width;
//? end
  ag_consume($consumeUntaken);
  return 1;
}

//? if errorToken
/* Pops states until one can shift the error token, and shifts it. */
static void ag_fail($PCB, int ag_terminal)
{
  int ag_slot, ag_state, ag_target;
  //? if debug
  int ag_pops;
  //? end
  ag_report($pcb, ag_terminal, AG_RUNNING_CODE);
  if ((PCB).exit_flag != AG_RUNNING_CODE) return;
  ag_slot = (PCB).ssx;
  ag_state = (PCB).sn;
  while ((ag_target = ag_entry(ag_state, $errorTerminal)) == 0 || ag_target >= AG_REDUCE) {
    if (ag_slot == 0) {
      (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
      return;
    }
    ag_state = (PCB).ss[--ag_slot];
  }
  //? if owns
  ag_drop_values(&(PCB), ag_slot, (PCB).ssx);
  //? end
  //? if debug
  ag_pops = ag_slot < (PCB).ssx;
  //? end
  //? if spans
  ag_join_spans($pcb, ag_slot, (PCB).ssx - ag_slot);
  //? end
  (PCB).ssx = ag_slot;
  (PCB).sn = ag_state;
  //? if debug
  if (ag_pops) ag_tell_here($pcb, "pop ", "to a state that takes `error`", 0);
  //? end
  if (!ag_make_room($pcb)) return;
  AG_CLEAR(&(PCB).vs[ag_slot], sizeof (PCB).vs[0]);
  //? if spans
  (PCB).ag_spans[ag_slot] = (PCB).ag_span;
  //? end
  //? if context
  ag_get_context($pcb);
  //? end
  ag_push($pcb, ag_target);
  //? if debug
  ag_tell_here($pcb, "shift ", ag_state_names[ag_target], 1);
  //? end
  //? if holds
  (PCB).ag_held = ag_terminal;
  //? end
  //? if pointer
  (PCB).la_ptr = (PCB).pointer;
  //? end
  (PCB).ag_recovering = 1;
}

/* Drops one character or token, or ends the recovery if the lookahead is wanted. A parse that has stalled must drop one. */
static void ag_recover($PCB)
{
  //? if holds
  int ag_terminal = (PCB).ag_held >= 0 ? (PCB).ag_held : ag_lookahead($pcb, (PCB).sn);
  //? else
  int ag_terminal = ag_lookahead($pcb, (PCB).sn);
  //? end
  if (AG_INTERRUPTED) return;
  if (!(PCB).ag_stalled && ag_has_explicit_action((PCB).sn, ag_terminal)) {
  //? if holds
    (PCB).ag_held = ag_terminal;
  //? end
    (PCB).ag_recovering = 0;
    (PCB).ag_stalled = 1;
    (PCB).ag_phase = AG_EXAMINED;
  } else {
  //? if holds
    (PCB).ag_held = -1;
  //? elif spans
    /* What is dropped counts as part of `error`. */
    ag_span_token($pcb);
    if ((PCB).ssx > 0) ag_extend_span(&(PCB).ag_spans[(PCB).ssx - 1], &(PCB).ag_span);
  //? end
    (PCB).ag_stalled = 0;
    if (!ag_drop_input($pcb)) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
  }
}
//? elif !resynch && !yacc
static void ag_fail($PCB, int ag_terminal)
{
  ag_report($pcb, ag_terminal, AG_SYNTAX_ERROR_CODE);
  if (ag_drop_input($pcb)) return;
  ag_consume($consumeUntaken);
  /* SYNTAX_ERROR may have cleared the flag in order to go on, but there is no more input. */
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
}
//? end
