/* ---- What a procedure may do, as in yacc ---- */

/* While exit_flag has one of these values, the parse waits for ag_obey. */
#define AG_RAISED_CODE 6
#define AG_CLEARING_CODE 7
#define AG_REFUSED_CODE 8
/* With this one it has ended, with the result in ag_returned. */
#define AG_RETURNED_CODE 9

/* How many tokens must be shifted after an error before the next is reported. */
#define AG_QUIET_TOKENS 3

#define AG_GIVE_UP(ag_code) do { (PCB).exit_flag = (ag_code); (PCB).ag_gave_up = 1; goto ag_done; } while (0)
#define YYACCEPT AG_GIVE_UP(AG_SUCCESS_CODE)
#define YYABORT AG_GIVE_UP(AG_SYNTAX_ERROR_CODE)
#define YYNOMEM AG_GIVE_UP(AG_STACK_ERROR_CODE)
#define YYERROR AG_GIVE_UP(AG_RAISED_CODE)
#define YYRECOVERING() ((PCB).ag_quiet != 0)
#define yyerrok ((PCB).ag_quiet = 0)
#define VALUE_BENEATH(ag_type, ag_depth) (*(ag_type *) (void *) &(PCB).vs[ag_top - (ag_depth)])
//? if spans || locations
#define SPAN_BENEATH(ag_depth) (*(ag_top < (ag_depth) ? &(PCB).ag_start_span : &(PCB).ag_spans[ag_top - (ag_depth)]))
//? end
#ifndef PROCEDURE_LOCALS
#define PROCEDURE_LOCALS
#endif
//? if !yaccInterface
#define yyclearin ((PCB).ag_clears = 1, (PCB).exit_flag = (PCB).exit_flag ? (PCB).exit_flag : AG_CLEARING_CODE)
//? else
#define AG_NO_TOKEN (-2)
#define yyclearin (yychar = AG_NO_TOKEN)
#define YYRETURN(ag_result) do { (PCB).ag_returned = (ag_result); AG_GIVE_UP(AG_RETURNED_CODE); } while (0)
#define YYERRCODE $errorCode

/* ---- The interface of yacc ---- */

  //? if locations
#if defined(YYLTYPE_IS_TRIVIAL) && YYLTYPE_IS_TRIVIAL
#define AG_FIRST_LOCATION = {1, 1, 1, 1}
#else
#define AG_FIRST_LOCATION
#endif
  //? end
#ifndef YYPURE
#define YYPURE 0
#endif
#if YYPURE
#undef yychar
#undef yynerrs
#undef yylval
#define yychar ((PCB).ag_char)
#define yynerrs ((PCB).ag_nerrs)
#define yylval ((PCB).input_value)
  //? if locations
#undef yylloc
#define yylloc ((PCB).ag_location)
  //? end
#else
int yychar, yynerrs;
YYSTYPE yylval;
  //? if locations
YYLTYPE yylloc AG_FIRST_LOCATION;
  //? end
#endif
  //? if debug
int yydebug;
  //? else
#if defined(YYDEBUG) && YYDEBUG
int yydebug;
#endif
  //? end

#ifndef CALL_YYLEX
#define CALL_YYLEX yylex()
#endif
#ifndef CALL_YYERROR
#define CALL_YYERROR(ag_text) yyerror(ag_text)
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH $depthLimit
#endif
#if defined(YYMALLOC) && defined(YYFREE) && !defined(AG_MALLOC)
#define AG_MALLOC(ag_size) YYMALLOC(ag_size)
#define AG_FREE(ag_block) YYFREE(ag_block)
#endif
#ifndef SYNTAX_ERROR
#define SYNTAX_ERROR ag_complain($pcb)
#endif
#ifndef PARSER_STACK_OVERFLOW
#define PARSER_STACK_OVERFLOW (void) 0
#endif
  //? if locations

#ifndef YYRHSLOC
#define YYRHSLOC(ag_locations, ag_index) ((ag_locations)[ag_index])
#endif
/* A rule reaches from its first element's start to its last one's end. An empty one lies where element 0 ends. */
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(ag_to, ag_from, ag_count) \
  do { \
    (ag_to).first_line = (ag_count) ? YYRHSLOC(ag_from, 1).first_line : YYRHSLOC(ag_from, 0).last_line; \
    (ag_to).first_column = (ag_count) ? YYRHSLOC(ag_from, 1).first_column : YYRHSLOC(ag_from, 0).last_column; \
    (ag_to).last_line = YYRHSLOC(ag_from, ag_count).last_line; \
    (ag_to).last_column = YYRHSLOC(ag_from, ag_count).last_column; \
  } while (0)
#endif
  //? end
  //? if printsLocations

#if !defined(YYLOCATION_PRINT) && defined(YYLTYPE_IS_TRIVIAL) && YYLTYPE_IS_TRIVIAL
#define YYLOCATION_PRINT ag_print_location
#define YY_LOCATION_PRINT(ag_file, ag_place) ag_print_location(ag_file, &(ag_place))

/* Writes 1.5, 1.5-9 or 1.5-2.3, where the last column is that of the last character. */
static void ag_print_location(FILE *ag_file, const YYLTYPE *ag_place)
{
  int ag_last = ag_place->last_column > 0 ? ag_place->last_column - 1 : 0;
  fprintf(ag_file, "%d.%d", ag_place->first_line, ag_place->first_column);
  if (ag_place->last_line > ag_place->first_line) fprintf(ag_file, "-%d.%d", ag_place->last_line, ag_last);
  else if (ag_last > ag_place->first_column) fprintf(ag_file, "-%d", ag_last);
}
#elif !defined(YYLOCATION_PRINT) && !defined(YY_LOCATION_PRINT)
#define YYLOCATION_PRINT(ag_file, ag_place) (void) 0
#define YY_LOCATION_PRINT YYLOCATION_PRINT
#endif
  //? end
//? end
