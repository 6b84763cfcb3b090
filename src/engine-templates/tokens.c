/* ---- The lookahead ---- */

//? if pointer
/* A procedure that moves the pointer leaves the lookahead behind. */
#define AG_HAS_TOKEN ((PCB).ag_token >= 0 && (PCB).pointer == (PCB).ag_token_start)
//? else
#define AG_HAS_TOKEN ((PCB).ag_token >= 0)
//? end
//? if spanType

/* Sets RULE_SPAN to the lookahead's. */
static void ag_span_token($PCB)
{
  ag_span_here($pcb, &(PCB).ag_span);
  (PCB).ag_span.length = (AG_SIZE) (PCB).ag_token_length;
  //? if lines
  (PCB).ag_span.end_line = (PCB).ag_end_line;
  (PCB).ag_span.end_column = (PCB).ag_end_column;
  //? end
}
//? end
//? if tokenRules

/* The bits of ag_token_rule_needs. */
#define AG_NEEDS_TEXT 1
#define AG_NEEDS_CONTEXT 2

static void ag_call_token_rule($PCB, int ag_rule)
{
  $usePcb
  switch (ag_rule) {
  $tokenRuleCases
  default:
    break;
  }
}

/* Takes the position from where a token's procedure left it back to the token's start, and returns the terminal picked. */
static int ag_end_token_rule($PCB, int ag_rule, int ag_terminal)
{
  //? if pointer && lines
  long ag_length = (PCB).ag_token_length;
  //? end
  $usePcb
  (void) ag_rule;
  //? if pointer
  (PCB).ag_token_length = (PCB).pointer > (PCB).ag_token_start ? (long) ((PCB).pointer - (PCB).ag_token_start) : 0;
  (PCB).la_ptr = (PCB).pointer = (PCB).ag_token_start;
    //? if lines
  if ((PCB).ag_token_length != ag_length) {
    /* The token has a new end, whose position is counted unless the procedure has set it. */
    int ag_line = (PCB).ag_start_line, ag_column = (PCB).ag_start_column;
    (void) ag_count_position($pcb, 0, (PCB).ag_token_length, &ag_line, &ag_column);
    if ((PCB).line == (PCB).ag_end_line) (PCB).line = ag_line;
    if ((PCB).column == (PCB).ag_end_column) (PCB).column = ag_column;
  }
    //? end
  //? end
  //? if lines
  (PCB).ag_end_line = (PCB).line;
  (PCB).ag_end_column = (PCB).column;
  (PCB).line = (PCB).ag_start_line;
  (PCB).column = (PCB).ag_start_column;
  //? end
  //? if choices
  if (ag_rule_left[$ruleCount + ag_rule] < 0) return ag_take_choice($pcb, $ruleCount + ag_rule, ag_terminal);
  //? end
  return ag_terminal;
}

/* Runs the procedure of a token's rule at the token's end, and returns the terminal that it picks. */
static int ag_run_token_rule($PCB, int ag_rule, int ag_terminal)
{
  long ag_length = (PCB).ag_token_length;
  //? if !pointer
  int ag_next_unit;
  if ((ag_token_rule_needs[ag_rule] & AG_NEEDS_TEXT) && ($isTooLong)) {
    ag_lack_text($pcb);
    return ag_terminal;
  }
  //? end
  //? if context
  if (ag_token_rule_needs[ag_rule] & AG_NEEDS_CONTEXT) ag_get_context($pcb);
  //? end
  //? if spanType
  ag_span_token($pcb);
    //? if !pointer
  if ((PCB).ag_lost == 0) (PCB).ag_span.text = (const char *) (const void *) &(PCB).ag_text[(PCB).ag_first];
    //? end
  //? end
  //? if lines
  (PCB).line = (PCB).ag_end_line;
  (PCB).column = (PCB).ag_end_column;
  //? end
  (PCB).reduction_token = ($NAME_token_type) ag_terminal;
  //? if tracksRule
  (PCB).ag_rule = $ruleCount + ag_rule;
  //? end

  //? if pointer
  ag_pass_units($pcb, ag_length);
  ag_call_token_rule($pcb, ag_rule);
  //? else
  /* The text is a C string while the procedure runs. */
  ag_length += (PCB).ag_first - (PCB).ag_lost;
  ag_next_unit = ag_length < (PCB).ag_first + (PCB).ag_count ? (PCB).ag_text[ag_length] : 0;
  (PCB).ag_text[ag_length] = 0;
  ag_call_token_rule($pcb, ag_rule);
  if (ag_length < (PCB).ag_first + (PCB).ag_count) (PCB).ag_text[ag_length] = ($unitType) ag_next_unit;
  //? end
  return ag_end_token_rule($pcb, ag_rule, ag_terminal);
}
//? end

/* Makes the next ag_length units the lookahead. */
static void ag_take_match($PCB, int ag_match, long ag_length)
{
  int ag_terminal = AG_TERMINAL_OF(ag_match);
  (PCB).ag_token_length = ag_length;
//? if pointer
  (PCB).ag_token_start = (PCB).pointer;
//? end
//? if lines
  (PCB).ag_start_line = (PCB).line;
  (PCB).ag_start_column = (PCB).column;
  //? if pointer
  (PCB).ag_end_line = (PCB).line;
  (PCB).ag_end_column = (PCB).column;
  /* The end of input takes no room, but moves the column. */
  (void) ag_count_position($pcb, 0, ag_length > 0 ? ag_length : 1, &(PCB).ag_end_line, &(PCB).ag_end_column);
  //? else
  ag_count_token($pcb, ag_length);
  //? end
//? end
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) AG_CLEAR(&(PCB).ag_token_value, sizeof (PCB).ag_token_value);
//? if tokenRules && resynch
  if (ag_match >= AG_TOKEN_RULE && !(PCB).ag_had_error) ag_terminal = ag_run_token_rule($pcb, ag_match - AG_TOKEN_RULE, ag_terminal);
//? elif tokenRules
  if (ag_match >= AG_TOKEN_RULE) ag_terminal = ag_run_token_rule($pcb, ag_match - AG_TOKEN_RULE, ag_terminal);
//? end
  (PCB).ag_token = ag_terminal;
}

/* Moves past the lookahead. */
static void ag_consume($PCB)
{
//? if owns
  ag_drop_token_value(&(PCB));
//? end
  if (!AG_HAS_TOKEN) return;
  (PCB).ag_token = -1;
//? if lines
  /* A procedure may have set the position since the token was scanned. */
  if ((PCB).column == (PCB).ag_start_column || (PCB).ag_end_line != (PCB).ag_start_line) (PCB).column = (PCB).ag_end_column;
  else (PCB).column = ag_advanced((PCB).column, (unsigned) (PCB).ag_end_column - (unsigned) (PCB).ag_start_column);
  if ((PCB).line == (PCB).ag_start_line || (PCB).ag_end_line < (PCB).ag_start_line) (PCB).line = (PCB).ag_end_line;
  else (PCB).line = ag_advanced((PCB).line, (unsigned) (PCB).ag_end_line - (unsigned) (PCB).ag_start_line);
//? end
  ag_pass_units($pcb, (PCB).ag_token_length);
}

/* Scans one token, which may be a disregarded one. Text that matches nothing is terminal 0, a character at a time. */
static void ag_scan_token($PCB)
{
//? if pointer
  $scanType ag_own_scan, *ag_scan = &ag_own_scan;
  //? if owns
  ag_drop_token_value(&(PCB));
  //? end
  //? if delimited || contextual
  AG_CLEAR(ag_scan, sizeof *ag_scan);
  //? elif diagnose
  ag_scan->ag_furthest = 0;
  //? end
  //? if diagnose
  (PCB).ag_unfinished = 0;
  //? end
  (PCB).ag_token = -1;
  ag_begin_run(ag_scan, $scannerStart, 0);
//? else
  $scanType *ag_scan = &(PCB).ag_scan;
  if (ag_scan->ag_state == 0) {
  //? if boundClosers
    AG_CLEAR(ag_scan, sizeof *ag_scan - sizeof ag_scan->ag_bound);
  //? else
    AG_CLEAR(ag_scan, sizeof *ag_scan);
  //? end
  //? if diagnose
    (PCB).ag_unfinished = 0;
  //? end
    ag_begin_run(ag_scan, $scannerStart, 0);
  }
//? end
  if (!ag_match_token($pcb, ag_scan)) return;
  if (ag_scan->ag_longest.ag_match == 0) {
    int ag_width;
    (void) ag_code_at($pcb, 0, &ag_width);
    ag_scan->ag_longest.ag_end = ag_width;
//? if !pointer
    if ((PCB).ag_lost > 0) ag_scan->ag_longest.ag_end = (PCB).ag_lost;
//? end
  }
//? if !pointer
  if (ag_scan->ag_longest.ag_end < (PCB).ag_lost) ag_lack_text($pcb);
  if (AG_INTERRUPTED) return;
  ag_scan->ag_state = 0;
//? end
  ag_take_match($pcb, ag_scan->ag_longest.ag_match, ag_scan->ag_longest.ag_end);
}

/* The next token that is not disregarded. It is scanned once, whatever the state. */
static AG_INLINE int ag_lookahead($PCB, int ag_state)
{
  (void) ag_state;
  while (!AG_HAS_TOKEN) {
    if (AG_INTERRUPTED) return 0;
    ag_scan_token($pcb);
    if ((PCB).ag_token > 0 && (ag_terminal_traits[(PCB).ag_token] & AG_DISREGARDED)) ag_consume($pcb);
  }
  return (PCB).ag_token;
}

/* Puts the value of the lookahead, which is about to be shifted, in a slot. */
static AG_INLINE void ag_store_input($PCB, long ag_index, int ag_terminal)
{
  $NAME_vs_type *ag_slot = &(PCB).vs[ag_index];
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) {
//? if owns
    ag_relocate(ag_slot, &(PCB).ag_token_value, (PCB).ag_token_owner);
    (PCB).ag_owners[ag_index] = ($ownerType) (PCB).ag_token_owner;
    (PCB).ag_token_owner = 0;
    $makeTokenValue
//? else
    AG_COPY_SLOT(*ag_slot, (PCB).ag_token_value);
//? end
  } else {
//? if inputValues
    ag_take_input_value($pcb, ag_slot);
  //? if ownsInput
    (PCB).ag_owners[ag_index] = ag_input_owner[ag_terminal];
  //? end
//? else
    int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width);
    $storeCode
//? end
  }
}
