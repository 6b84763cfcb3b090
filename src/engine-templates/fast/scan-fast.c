/* The latest token that the fast path has scanned. */
struct ag_place {
  $tokenStart;
  $tokenEnd;
  $shownPlace; /* Where the user's code was last told that the parse is. */
  $safeEnd; /* The input goes on at least this far. */
  int ag_is_irregular; /* Its text may hold more than one column for each byte. */
};

//? if hasLimit
#define AG_PEEK if (AG_RARELY(ag_p >= ag_end)) goto ag_unsure; ag_c = AG_UNIT(0)
//? else
#define AG_PEEK ag_c = AG_UNIT(0)
//? end
#define AG_NEXT ag_p++; AG_PEEK
//? if chunked
/* A token that the buffer could not hold must fare the same however the input is split. */
#define AG_SETTLE if (AG_RARELY(ag_p - ag_s > $surelyHeld)) goto ag_unsure; ag_at->ag_start = ag_s; ag_at->ag_end = ag_p
//? else
#define AG_SETTLE ag_at->ag_start = ag_s; ag_at->ag_end = ag_p
//? end
#define AG_TAKE(ag_terminal) AG_SETTLE; return (ag_terminal)
#define AG_TAKE_ZEROED(ag_terminal) AG_CLEAR(&(PCB).ag_token_value, sizeof (PCB).ag_token_value); AG_TAKE(ag_terminal)
//? if lines
#define AG_NOTE_IRREGULAR ag_at->ag_is_irregular = 1

/* Moves the PCB's position to the end of an irregular token. */
static AG_NOINLINE void ag_pass_irregular($PCB, struct ag_place *ag_at)
{
  $cursor = ag_at->ag_start;
  $inputEnd = ag_at->ag_end;
  while (ag_p < ag_end) {
    int ag_c = AG_UNIT(0);
    if (ag_c <= 13 && ag_c >= 9 && ag_c != 11) {
      ag_p = ag_pass_control($pcb, ag_p);
  //? if utf8
    } else if ((ag_c & 0xC0) == 0x80) {
      AG_PUBLISH_AT(ag_p);
      ag_p++;
      AG_SET_POINTER(ag_p);
  //? end
    } else {
      ag_p++;
    }
  }
  AG_PUBLISH_AT(ag_p);
}
//? else
#define AG_NOTE_IRREGULAR (void) 0
//? end

/* Makes the token the steps' lookahead. The PCB's position is at its start. */
static AG_NOINLINE void ag_hand_token_over($PCB, const struct ag_place *ag_at, int ag_terminal)
{
//? if !chunked
  (PCB).ag_token_start = ag_at->ag_start;
//? end
  (PCB).ag_token = ag_terminal;
  (PCB).ag_token_length = (long) (ag_at->ag_end - ag_at->ag_start);
//? if chunked
  while ((PCB).ag_lost + (PCB).ag_count < (PCB).ag_token_length && ag_take_byte($pcb)) ag_queue_input($pcb);
//? end
//? if lines
  (PCB).ag_end_line = (PCB).ag_start_line = (PCB).line;
  (PCB).ag_end_column = (PCB).ag_start_column = (PCB).column;
  if (AG_POINTER == ag_at->ag_start) (void) ag_count_position($pcb, 0, (PCB).ag_token_length, &(PCB).ag_end_line, &(PCB).ag_end_column);
//? end
}
//? if decodes

/* The code of the multibyte character at ag_p, or 0 if it is malformed or cut off. */
static int ag_decode_here($PCB, $cursor, int *ag_width)
{
  int ag_lead = AG_UNIT(0), ag_index, ag_code;
  $usePcb
  *ag_width = ag_lead < 0xE0 ? 2 : ag_lead < 0xF0 ? 3 : 4;
  ag_code = ag_lead & (0x7F >> *ag_width);
  //? if hasLimit
  if ($limitField - ag_p < *ag_width) return 0;
  //? end
  for (ag_index = 1; ag_index < *ag_width; ag_index++) {
    if ((AG_UNIT(ag_index) & 0xC0) != 0x80) return 0;
    ag_code = ag_code << 6 | (AG_UNIT(ag_index) & 0x3F);
  }
  if (ag_lead < 0xC2 || ag_lead > 0xF4 || ag_code < (*ag_width == 3 ? 0x800 : *ag_width == 4 ? 0x10000 : 0x80)) return 0;
  return ag_code > 0x10FFFF || (ag_code >= 0xD800 && ag_code <= 0xDFFF) ? 0 : ag_code;
}

#define AG_DECODE_HERE if (AG_RARELY((ag_code = ag_decode_here($pcb, ag_p, &ag_width)) == 0)) goto ag_unsure
//? end
//? if runsRules

/* A token's procedure runs at the token's end. Its start is kept in ag_line and ag_column meanwhile. */
  //? if lines
#define AG_MOVE_TO_END \
  AG_PUBLISH_AT(ag_s); ag_line = (PCB).line; ag_column = (PCB).column; \
  if (AG_RARELY(ag_at->ag_is_irregular)) ag_pass_irregular($pcb, ag_at); else AG_PUBLISH_AT(ag_p); \
  ag_end_line = (PCB).line; ag_end_column = (PCB).column
#define AG_MOVE_TO_START (AG_SET_POINTER(ag_s), (PCB).line = ag_line, (PCB).column = ag_column)
#define AG_SPAN_LINES(ag_span) \
  (ag_span.line = ag_line, ag_span.column = ag_column, ag_span.end_line = ag_end_line, ag_span.end_column = ag_end_column)
#define AG_IS_UNDISTURBED (AG_IS_IN_PLACE && (PCB).line == ag_end_line && (PCB).column == ag_end_column)
#define AG_HAND_BACK(ag_number, ag_terminal) return ag_hand_back($pcb, ag_at, ag_number, ag_terminal, ag_line, ag_column)
  //? else
#define AG_MOVE_TO_END AG_PUBLISH_AT(ag_p)
#define AG_MOVE_TO_START (void) 0
#define AG_SPAN_LINES(ag_span) (void) 0
#define AG_IS_UNDISTURBED AG_IS_IN_PLACE
#define AG_HAND_BACK(ag_number, ag_terminal) return ag_hand_back($pcb, ag_at, ag_number, ag_terminal, 0, 0)
  //? end
#define AG_IS_IN_PLACE ((PCB).exit_flag == AG_RUNNING_CODE && AG_POINTER == ag_p)
#define AG_CHOSEN ag_chosen_token($pcb)
#define AG_TAKE_AFTER_RULE(ag_terminal) AG_MOVE_TO_START; return (ag_terminal)
  //? if !spanType
#define AG_SPAN_TOKEN(ag_needs_text) (void) 0
  //? elif chunked
/* The text is a C string in the buffer, as it is for the steps. */
#define AG_SPAN_TOKEN(ag_needs_text) \
  (PCB).ag_span.length = (AG_SIZE) (ag_p - ag_s); (PCB).ag_span.offset = (PCB).ag_offset - (PCB).ag_span.length; \
  if (ag_needs_text) { AG_COPY((PCB).ag_text, ag_s, (PCB).ag_span.length); (PCB).ag_text[ag_p - ag_s] = 0; } \
  (PCB).ag_span.text = (const char *) (const void *) (PCB).ag_text; AG_SPAN_LINES((PCB).ag_span)
  //? else
#define AG_SPAN_TOKEN(ag_needs_text) \
  (PCB).ag_span.length = (AG_SIZE) (ag_p - ag_s); (PCB).ag_span.offset = (AG_SIZE) (ag_s - (PCB).ag_origin); \
  (PCB).ag_span.text = (const char *) (const void *) ag_s; AG_SPAN_LINES((PCB).ag_span)
  //? end
#define AG_BEFORE_RULE(ag_number, ag_terminal, ag_needs_text) \
  AG_SETTLE; AG_MOVE_TO_END; AG_SPAN_TOKEN(ag_needs_text); AG_CLEAR(&(PCB).ag_token_value, sizeof (PCB).ag_token_value); \
  AG_SHOW_RULE($ruleCount + (ag_number)); (PCB).reduction_token = ($NAME_token_type) (ag_terminal)

/* The procedure has stopped the parse or changed the position, so the steps finish the token. */
static AG_NOINLINE int ag_hand_back($PCB, struct ag_place *ag_at, int ag_rule, int ag_terminal, int ag_line, int ag_column)
{
  //? if pointer
  $cursor = (PCB).pointer;
  //? end
  //? if lines
  int ag_new_line = (PCB).line, ag_new_column = (PCB).column;
  (PCB).line = ag_line;
  (PCB).column = ag_column;
  //? else
  (void) ag_line;
  (void) ag_column;
  //? end
  AG_SET_POINTER(ag_at->ag_start);
  ag_hand_token_over($pcb, ag_at, -1);
  //? if lines
  (PCB).line = ag_new_line;
  (PCB).column = ag_new_column;
  //? end
  //? if pointer
  (PCB).pointer = ag_p;
  //? end
  (PCB).ag_token = ag_end_token_rule($pcb, ag_rule, ag_terminal);
  if ((PCB).ag_token > 0 && (ag_terminal_traits[(PCB).ag_token] & AG_DISREGARDED)) ag_consume($pcb);
  ag_at->ag_end = 0;
  return 0;
}
//? end

/* Scans the token after the latest one. Returns 0 for whatever it is not sure of, which the steps then scan. */
//? if hasCode
static AG_NOINLINE int ag_scan_fast($PCB, struct ag_place *ag_at$waryParameter)
//? else
static AG_INLINE int ag_scan_fast($PCB, struct ag_place *ag_at$waryParameter)
//? end
{
  $cursor = ag_at->ag_end;
  $tokenBegin;
//? if chunked && utf8
  /* The steps wait for the whole of a character that a chunk cuts off. */
  $inputEnd = $limitField - ag_p > 3 ? $limitField - 3 : ag_p;
//? elif hasLimit
  $inputEnd = $limitField;
//? end
//? if backsUp
  $matchedEnd = ag_p;
  int ag_match;
//? end
//? if nests
  long ag_depth = 0;
//? end
//? if decodes
  int ag_code, ag_width;
//? end
//? if runsRules && lines
  int ag_line, ag_column, ag_end_line, ag_end_column;
//? end
//? if words
  unsigned long ag_key;
  unsigned ag_digit;
//? end
  int ag_c;
  $usePcb
//? if lines
  (void) ag_pass_irregular;
//? end
//? if nests
  (void) ag_depth;
//? end
//? if scansAgain
ag_again:
//? end
  for (;;) {
    ag_s = ag_p;
    AG_PEEK;
//? if contextual
    if (ag_is_wary && ($beginsContextual)) goto ag_unsure;
//? end
//? if plainBlanks
    if ($isPlainBlank) {
      ag_p++;
      continue;
    }
//? end
//? if controlBlanks
    if ($isControlBlank) {
      AG_PASS_CONTROL_HERE;
      continue;
    }
//? end
    break;
  }
//? if backsUp
  ag_match = 0;
  (void) ag_match;
  (void) ag_matched;
//? end
  $scanStart
//? if words

ag_word:
  //? if wideWords
#ifdef AG_WIDE_WORDS
    //? if hasLimit
  if (ag_end - ag_s >= 16) {
    //? else
  if (AG_RARELY(ag_at->ag_safe - ag_s < 16)) ag_at->ag_safe = ag_s + ag_count_ahead(ag_s);
  if (ag_at->ag_safe - ag_s >= 16) {
    //? end
    long ag_length = $wordSkipper(ag_s, 16), ag_slot;
    if (!AG_RARELY(ag_length == 16 || ag_length == 0)) {
      ag_p = ag_s + ag_length;
    //? if utf8
      if (AG_RARELY(AG_UNIT(0) > 0x7F)) goto ag_unsure;
    //? end
      if ((ag_slot = ag_find_wide_word(ag_s, ag_length)) < 0) goto ag_name;
      ag_c = ag_wide_keyword[ag_slot];
      goto ag_keyword;
    }
  }
#else
  (void) $wordSkipper;
#endif
  //? end
  for (ag_key = ag_letters[ag_c];; ag_p++) {
    AG_PEEK;
    if ((ag_digit = ag_letters[ag_c]) == 0) break;
    ag_key = AG_ADD_LETTER(ag_key, ag_digit);
  }
  //? if utf8
  if (AG_RARELY(ag_c > 0x7F)) goto ag_unsure;
  //? end
  ag_c = ag_find_word((const unsigned char *) ag_s, (long) (ag_p - ag_s), ag_key);
  if (ag_c == 0) goto ag_name;
  //? if wideWords
#ifdef AG_WIDE_WORDS
ag_keyword:
#endif
  //? end
  AG_TAKE(ag_c);
ag_name:
  $takeName
//? end
$scanStates
//? if goesBack

ag_back_up:
  //? if chunked
  AG_SETTLE;
  //? end
  ag_p = ag_matched;
  switch (ag_match) {
  $backUpCases
  default: goto ag_unsure;
  }
//? end
//? if disregards

ag_disregard:
  //? if lines
  if (ag_at->ag_is_irregular) {
    ag_at->ag_start = ag_s;
    ag_at->ag_end = ag_p;
    ag_pass_irregular($pcb, ag_at);
    ag_at->ag_is_irregular = 0;
  }
  //? end
  goto ag_again;
//? end

ag_unsure:
  ag_at->ag_end = ag_s;
  return 0;
}

