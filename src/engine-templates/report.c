/* ---- Reporting a syntax error ---- */

//? if diagnose
/* Like sprintf with one %s, but it cannot overrun the buffer, whatever format the user defines. */
static void ag_format_message($PCB, const char *ag_format, const char *ag_name)
{
  char *ag_to = (PCB).ag_message, *ag_last = ag_to + sizeof (PCB).ag_message - 1;
  for (; *ag_format != '\0' && ag_to < ag_last; ag_format++) {
    const char *ag_end = ag_format + 1;
    while (*ag_format == '%' && (*ag_end == '-' || *ag_end == '.' || (*ag_end >= '0' && *ag_end <= '9'))) ag_end++;
    if (*ag_format == '%' && *ag_end == 's') {
      while (*ag_name != '\0' && ag_to < ag_last) *ag_to++ = *ag_name++;
      ag_format = ag_end;
    } else {
      *ag_to++ = *ag_format;
      if (ag_format[0] == '%' && ag_format[1] == '%') ag_format++;
    }
  }
  *ag_to = '\0';
  (PCB).error_message = (PCB).ag_message;
}

  //? if scanned
static void ag_diagnose($PCB, int ag_terminal, int ag_code)
{
  char ag_room[$nameSize + 1 + AG_QUOTED_SIZE];
  if (ag_terminal != 0 || (PCB).ag_unfinished == 0) {
    ag_format_message($pcb, UNEXPECTED_FORMAT, ag_describe_token($pcb, ag_terminal, ag_code, ag_room));
    //? if delimited
  } else if ((PCB).ag_unfinished >= AG_OPENER) {
    ag_format_message($pcb, UNFINISHED_FORMAT, ag_delimited_names[(PCB).ag_unfinished - AG_OPENER]);
    //? end
  } else {
    ag_format_message($pcb, UNFINISHED_FORMAT, $displays[(PCB).ag_unfinished]);
  }
    //? if expected
  ag_append_expected($pcb);
    //? end
}
  //? else
static void ag_diagnose($PCB, int ag_terminal, int ag_code)
{
  //? if tokenNumbers
  (void) ag_code;
  //? else
  char ag_quoted[4];
  ag_quoted[0] = ag_quoted[2] = '\'';
  ag_quoted[1] = (char) (ag_code & 0x7F);
  ag_quoted[3] = '\0';
  //? end
  //? if aliases
  if (ag_missing[(PCB).sn] >= $tokenCount) {
    ag_format_message($pcb, MISSING_FORMAT, ag_alias_names[ag_missing[(PCB).sn] - $tokenCount]);
    return;
  }
  //? end
  if (ag_missing[(PCB).sn] != 0) {
    ag_format_message($pcb, MISSING_FORMAT, $NAME_token_names[ag_missing[(PCB).sn]]);
  } else if (ag_is_named[ag_terminal]) {
    ag_format_message($pcb, UNEXPECTED_FORMAT, $NAME_token_names[ag_terminal]);
  //? if !tokenNumbers
  } else if (ag_code >= 0x20 && ag_code < 0x7F && ag_code != 0x5C) {
    ag_format_message($pcb, UNEXPECTED_FORMAT, ag_quoted);
  //? end
  } else {
    ag_format_message($pcb, UNEXPECTED_FORMAT, UNNAMED_TOKEN);
  }
}
  //? end

//? end
//? if frame
static void ag_find_error_frame($PCB)
{
  int ag_slot = (PCB).ssx, ag_token = ag_find_frame($pcb, &ag_slot, (PCB).sn);
  (PCB).error_frame_token = ($NAME_token_type) (ag_token != 0 ? ag_token : $startToken);
  (PCB).error_frame_ssx = ag_slot;
}

//? end
//? if errorTrace
static void ag_write_error_trace($PCB, int ag_terminal, int ag_code)
{
  FILE *ag_file = ag_open($errorTraceFile, "w");
  int ag_slot;
  if (ag_file == NULL) return;
  fprintf(ag_file, "agcl error trace 1\ngrammar $fingerprint\n");
  //? if lines
  fprintf(ag_file, "position %d %d\n", (PCB).line, (PCB).column);
  //? else
  fprintf(ag_file, "position 0 0\n");
  //? end
  fprintf(ag_file, "lookahead %d %d\nstates", ag_terminal, ag_code);
  for (ag_slot = 0; ag_slot < (PCB).ssx; ag_slot++) fprintf(ag_file, " %d", (PCB).ss[ag_slot]);
  fprintf(ag_file, " %d\nend\n", (PCB).sn);
  fclose(ag_file);
}

//? end
static void ag_run_syntax_error($PCB)
{
  $usePcb
  SYNTAX_ERROR;
}

static void ag_report($PCB, int ag_terminal, int ag_exit_flag)
{
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width), ag_latest_code = (PCB).input_code;
  (PCB).exit_flag = ag_exit_flag;
//? if resynch
  //? if expected
  if ((PCB).ag_echoes) AG_FORGET_STACK;
  //? end
  if ((PCB).ag_echoes) return;
//? end
  if ((PCB).ag_error_count < AG_INT_MAX) (PCB).ag_error_count++;
  (PCB).token_number = ($NAME_token_type) ag_terminal;
//? if diagnose
  ag_diagnose($pcb, ag_terminal, ag_code);
//? else
  (PCB).error_message = "Syntax Error";
//? end
//? if frame
  ag_find_error_frame($pcb);
  //? if context
  /* A frame that begins at the lookahead has no context yet. */
  if ((PCB).error_frame_ssx == (PCB).ssx) ag_get_context($pcb);
  //? end
//? end
//? if errorTrace
  ag_write_error_trace($pcb, ag_terminal, ag_code);
//? end
//? if debug
  ag_tell_here($pcb, "error ", (PCB).error_message, 0);
//? end
//? if scanned && spanType
  ag_span_token($pcb);
//? end
  (PCB).input_code = ag_code;
  ag_run_syntax_error($pcb);
//? if expected
  AG_FORGET_STACK;
//? end
//? if pointer
  (void) ag_latest_code;
//? else
  (PCB).input_code = ag_latest_code;
//? end
}
