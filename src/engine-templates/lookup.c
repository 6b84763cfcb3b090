/* ---- Reading the tables ---- */

/* What has been done about the lookahead since the last shift or procedure. */
#define AG_FRESH 0
#define AG_EXAMINED 1
#define AG_REHEARSED 2

/* How a state comes to reduce by its ag_state_rule. */
#define AG_BY_DEFAULT 1
#define AG_AT_ONCE 2
#define AG_REDUCES(ag_state) ag_shape_reduces[ag_state_shape[ag_state]]

/* An action is 0 for none, a state to shift to, AG_REDUCE plus a rule, or AG_FORBIDDEN. */
#define AG_REDUCE $stateCount
#define AG_FORBIDDEN (AG_REDUCE + $ruleCount)
#define AG_GOAL_RULE ($ruleCount - 1)

#define AG_IS_EOF(ag_terminal) ($isEof)
#define AG_END_CODE ($endCode)

//? if scanned
/* A character's input class, which it shares with those that the scanner treats alike; 0 if nothing matches it. */
static AG_INLINE int ag_class_of(int ag_code)
//? else
/* The terminal that a character is when it begins no keyword; 0 if it is in no set. */
static AG_INLINE int ag_terminal_of(int ag_code)
//? end
{
//? if farCodes
  int ag_low = 0, ag_high = (int) (sizeof ag_range_low / sizeof ag_range_low[0]);
  if (ag_code >= $lowCode && ag_code <= $highCode) return $nearTable[ag_code - ($lowCode)];
  while (ag_low < ag_high) {
    int ag_middle = (ag_low + ag_high) / 2;
    if (ag_code < ag_range_low[ag_middle]) ag_high = ag_middle;
    else if (ag_code > ag_range_high[ag_middle]) ag_low = ag_middle + 1;
    else return $farTable[ag_middle];
  }
  return 0;
//? else
  return ag_code >= $lowCode && ag_code <= $highCode ? $nearTable[ag_code - ($lowCode)] : 0;
//? end
}

/* The entry for a terminal or nonterminal in the state's own row, or else in its shared one. Rows overlap, so each
   entry comes with the symbol that it is for. */
static AG_INLINE int ag_entry(int ag_state, int ag_symbol)
{
  long ag_index = 2 * ((long) ag_state_row[ag_state] + ag_symbol);
  if (ag_rows[ag_index] == ag_symbol) return ag_rows[ag_index + 1];
//? if scanned
  ag_index = 2 * ((long) ag_state_shared_row[ag_state] + ag_symbol);
//? else
  ag_index = 2 * ((long) ag_shape_row[ag_state_shape[ag_state]] + ag_symbol);
//? end
  return ag_rows[ag_index] == ag_symbol ? ag_rows[ag_index + 1] : 0;
}

/* Whether the terminal is among the lookaheads of the state's rule that no row lists. */
#define AG_IS_LOOKAHEAD(ag_state, ag_terminal) \
  (ag_lookahead_bits[ag_shape_lookaheads[ag_state_shape[ag_state]] + ((ag_terminal) >> 3)] >> ((ag_terminal) & 7) & 1)

/* A shift, a reduction, or 0 for a syntax error. */
static AG_INLINE int ag_action(int ag_state, int ag_terminal)
{
  int ag_found = ag_entry(ag_state, ag_terminal);
  if (ag_found != 0) return ag_found == AG_FORBIDDEN ? 0 : ag_found;
  return AG_REDUCES(ag_state) || AG_IS_LOOKAHEAD(ag_state, ag_terminal) ? AG_REDUCE + ag_state_rule[ag_state] : 0;
}
//? if errorToken

static int ag_has_explicit_action(int ag_state, int ag_terminal)
{
  int ag_found = ag_entry(ag_state, ag_terminal);
  return ag_found == 0 ? AG_IS_LOOKAHEAD(ag_state, ag_terminal) : ag_found != AG_FORBIDDEN;
}
//? end

//? if choices
/* The first name on the rule's left that is valid in the state. A rule with several has a list in ag_choices. */
static int ag_left_of(int ag_rule, int ag_state)
{
  int ag_index = -ag_rule_left[ag_rule];
  if (ag_index < 0) return -ag_index;
  while (ag_choices[ag_index] != 0 && ag_entry(ag_state, ag_choices[ag_index]) == 0) ag_index++;
  return ag_choices[ag_index];
}
//? else
#define ag_left_of(ag_rule, ag_state) ag_rule_left[ag_rule]
//? end
