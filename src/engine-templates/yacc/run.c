/* Parses, and returns what yyparse is to. The PCB needs nothing set but the members that the grammar has added. */
static int $NAME_run($publicPcb)
{
  $adoptPcb
#if YYPURE
//? if locations
  static YYLTYPE ag_first_location AG_FIRST_LOCATION;
  yylloc = ag_first_location;
//? end
  AG_CLEAR((void *) &yylval, sizeof yylval);
  yynerrs = 0;
#endif
  yyclearin;
//? if locations
  (PCB).ag_start_span = RULE_SPAN = yylloc;
//? end
//? if debug
  (PCB).debug = yydebug;
//? end
  (PCB).ag_running = 0;
  (void) ag_complain;
  $NAME($publicArgument);
  if ((PCB).exit_flag == AG_RETURNED_CODE) return (PCB).ag_returned;
  return (PCB).exit_flag == AG_SUCCESS_CODE ? 0 : (PCB).exit_flag == AG_STACK_ERROR_CODE ? 2 : 1;
}

/* What follows may have variables of its own by these names. */
#if YYPURE
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#endif
