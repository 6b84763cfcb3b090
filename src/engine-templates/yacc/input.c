/* ---- Input, from yylex ---- */

/* The lookahead is yychar, where procedures may see it and change it. Its value stays in yylval until it is shifted. */
#define AG_INTERRUPTED ((PCB).exit_flag != AG_RUNNING_CODE)

/* Reads a token unless there is one. Returns the code of a token that is new and ordinary, and else -1. */
static AG_NOINLINE int ag_read($PCB)
{
  int ag_code;
  PROCEDURE_LOCALS
  $usePcb
  if (AG_RARELY(yychar != AG_NO_TOKEN)) return -1;
  ag_code = (int) (CALL_YYLEX);
  yychar = ag_code;
  if (!AG_RARELY((unsigned) ag_code > $highCode || ag_code == YYERRCODE)) return ag_code;
  if (ag_code < 0) yychar = 0;
  return -1;
}

static int ag_lookahead($PCB, int ag_state)
{
  (void) ag_state;
  (void) ag_read($pcb);
  if (yychar < 0) yychar = 0;
  if (yychar == YYERRCODE) {
    /* The scanner has reported an error of its own. What stays is a token that no rule takes. */
    yychar = $invalidCode;
    (PCB).exit_flag = AG_REFUSED_CODE;
  }
  return ag_terminal_of(yychar);
}

static int ag_code_at($PCB, int ag_offset, int *ag_width)
{
  $usePcb
  (void) ag_offset;
  *ag_width = 1;
  return yychar;
}

static void ag_consume($PCB)
{
  $usePcb
  yyclearin;
}

static AG_INLINE void ag_store_input($PCB, long ag_index, int ag_terminal)
{
  (void) ag_terminal;
  $storeLookahead
//? if locations
  (PCB).ag_spans[ag_index] = yylloc;
//? end
}
//? if locations

/* Sets RULE_SPAN from ag_count locations, which follow the one at ag_before. */
static AG_INLINE void ag_locate_after($PCB, YYLTYPE *ag_before, int ag_count)
{
  PROCEDURE_LOCALS
  (void) ag_before;
  (void) ag_count;
  YYLLOC_DEFAULT(RULE_SPAN, ag_before, ag_count);
}

/* Beneath the first slot lies the location at which the parse began. */
static AG_NOINLINE void ag_locate_first($PCB, int ag_count)
{
  YYLTYPE ag_copies[$longestRule + 2];
  int ag_index;
  ag_copies[0] = ag_copies[1] = (PCB).ag_start_span;
  for (ag_index = 0; ag_index < ag_count; ag_index++) ag_copies[ag_index + 1] = (PCB).ag_spans[ag_index];
  ag_locate_after($pcb, ag_copies, ag_count);
}

static void ag_locate($PCB, long ag_slot, int ag_count)
{
  if (ag_slot == 0) ag_locate_first($pcb, ag_count);
  else ag_locate_after($pcb, &(PCB).ag_spans[ag_slot - 1], ag_count);
}
//? end

static void ag_call_yyerror($PCB, const char *ag_text)
{
  PROCEDURE_LOCALS
  $usePcb
  (void) ag_text;
  /* Programs declare the message with const and without. */
  CALL_YYERROR((char *) (AG_SIZE) ag_text);
}
//? if verbose

/* Copies a text, and returns the place of its closing zero. */
static char *ag_append(char *ag_to, const char *ag_text)
{
  while ((*ag_to = *ag_text++) != '\0') ag_to++;
  return ag_to;
}
//? end

static void ag_complain($PCB)
{
//? if verbose
  char ag_text[$complaintSize], *ag_end = ag_append(ag_text, "syntax error, unexpected ");
  int ag_first = ag_expecting_of[(PCB).sn], ag_index;
  ag_end = ag_append(ag_end, ag_aliases[(PCB).token_number]);
  for (ag_index = ag_first; ag_expecting[ag_index] != 0; ag_index++) {
    ag_end = ag_append(ag_append(ag_end, ag_index == ag_first ? ", expecting " : " or "), ag_aliases[ag_expecting[ag_index]]);
  }
  ag_call_yyerror($pcb, ag_text);
//? else
  ag_call_yyerror($pcb, "syntax error");
//? end
}
