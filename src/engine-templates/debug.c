/* ---- Telling of each step while PCB.debug is set ---- */

#define AG_MOST_SHOWN 16
#define AG_MOST_SEARCHED 256

/* Writes the text and returns its length. */
static int ag_say($PCB, const char *ag_text)
{
  int ag_length = 0;
  $usePcb
  AG_DEBUG_WRITE(ag_text);
  while (ag_text[ag_length] != '\0') ag_length++;
  return ag_length;
}

static void ag_pad($PCB, int ag_length, int ag_wanted)
{
  while (ag_length < ag_wanted) ag_length += ag_say($pcb, " ");
}

/* Writes a number of at least ag_digits digits and a closing zero, and returns the zero's place. */
static char *ag_spell_number(char *ag_to, int ag_number, unsigned ag_base, int ag_digits)
{
  unsigned ag_rest = (unsigned) ag_number;
  if (ag_number < 0) {
    *ag_to++ = '-';
    ag_rest = 0 - ag_rest;
  }
  if (ag_rest >= ag_base || ag_digits > 1) ag_to = ag_spell_number(ag_to, (int) (ag_rest / ag_base), ag_base, ag_digits - 1);
  *ag_to++ = "0123456789abcdef"[ag_rest % ag_base];
  *ag_to = '\0';
  return ag_to;
}

/* A character as a grammar would write it. */
static void ag_spell_code(char *ag_to, int ag_code)
{
//? if tokenNumbers
  (void) ag_spell_number(ag_to, ag_code, 10, 1);
//? else
  //? if utf8
  if (ag_code < 0 || ag_code > 0x10FFFF) {
  //? else
  if (ag_code < 0 || ag_code > 0xFF) {
  //? end
    (void) ag_spell_number(ag_to, ag_code, 10, 1);
    return;
  }
  *ag_to++ = '\'';
  if (ag_code < 0x20 || ag_code >= 0x7F || ag_code == '\'' || ag_code == '"' || ag_code == '\\') *ag_to++ = '\\';
  if (ag_code >= 7 && ag_code <= 13) *ag_to++ = "abtnvfr"[ag_code - 7];
  else if (ag_code >= 0x20 && ag_code < 0x7F) *ag_to++ = (char) ag_code;
  //? if utf8
  else if (ag_code > 0xFF) {
    *ag_to++ = ag_code > 0xFFFF ? 'U' : 'u';
    ag_to = ag_spell_number(ag_to, ag_code, 16, ag_code > 0xFFFF ? 8 : 4);
  }
  //? end
  else ag_to = ag_spell_number(ag_to, ag_code, 8, 3);
  *ag_to++ = '\'';
  *ag_to = '\0';
//? end
}

/* The state after the element in a slot. */
#define AG_STATE_AFTER(ag_slot) ((ag_slot) + 1 == (PCB).ssx ? (PCB).sn : (PCB).ss[(ag_slot) + 1])

/* Lists the topmost slots, but for those that hold disregarded text, and returns how many there are. The latest is in
   ag_slots[(count - 1) % AG_MOST_SHOWN]. */
static int ag_find_shown_slots($PCB, int *ag_slots)
{
  int ag_slot = (PCB).ssx > AG_MOST_SEARCHED ? (PCB).ssx - AG_MOST_SEARCHED : 0, ag_count = 0, ag_is_skipped = 0;
  for (; ag_slot < (PCB).ssx; ag_slot++) {
//? if hidesSkipping
    int ag_below = (PCB).ss[ag_slot], ag_index = ag_skips_from_of[AG_STATE_AFTER(ag_slot)];
    while (ag_skips_from[ag_index] != 0 && ag_skips_from[ag_index] != ag_below + 1) ag_index++;
    ag_is_skipped = ag_is_skipped ? !ag_ends_skipping[ag_below] : ag_skips_from[ag_index] != 0;
//? end
    if (!ag_is_skipped) ag_slots[ag_count++ % AG_MOST_SHOWN] = ag_slot;
  }
  return ag_count;
}

/* Notes where a step that reads input begins, since it is told of afterwards. */
static void ag_note_place($PCB)
{
  (PCB).ag_debug_line = (PCB).line;
  (PCB).ag_debug_column = (PCB).column;
}

/* Writes one line: the place, the step, and the stack that it leaves. A step that pushes disregarded text has none. */
static void ag_tell($PCB, const char *ag_verb, const char *ag_text, const char *ag_detail, int ag_has_pushed)
{
  int ag_slots[AG_MOST_SHOWN], ag_count = ag_find_shown_slots($pcb, ag_slots), ag_index, ag_length;
//? if lines
  char ag_place[48], *ag_colon = ag_spell_number(ag_place, (PCB).ag_debug_line, 10, 1);
//? end
  if (ag_has_pushed && (ag_count == 0 || ag_slots[(ag_count - 1) % AG_MOST_SHOWN] != (PCB).ssx - 1)) return;
//? if lines
  *ag_colon = ':';
  (void) ag_spell_number(ag_colon + 1, (PCB).ag_debug_column, 10, 1);
  ag_pad($pcb, ag_say($pcb, ag_place), 7);
  (void) ag_say($pcb, " ");
//? end
  ag_length = ag_say($pcb, ag_verb);
  ag_length += ag_say($pcb, ag_text);
  ag_pad($pcb, ag_length + ag_say($pcb, ag_detail), 40);
  (void) ag_say($pcb, ag_count > AG_MOST_SHOWN ? "  [..., " : "  [");
  for (ag_index = ag_count > AG_MOST_SHOWN ? ag_count - AG_MOST_SHOWN : 0; ag_index < ag_count; ag_index++) {
    (void) ag_say($pcb, ag_state_names[AG_STATE_AFTER(ag_slots[ag_index % AG_MOST_SHOWN])]);
    if (ag_index + 1 < ag_count) (void) ag_say($pcb, ", ");
  }
  (void) ag_say($pcb, "]\n");
}

/* For a step that reads no input. */
static void ag_tell_here($PCB, const char *ag_verb, const char *ag_text, int ag_has_pushed)
{
  if (!(PCB).debug || *ag_text == '\0') return;
  ag_note_place($pcb);
  ag_tell($pcb, ag_verb, ag_text, "", ag_has_pushed);
}

//? if scanned
#define AG_MOST_SPELLED 40
#define AG_DETAIL_SIZE (4 * AG_MOST_SPELLED + 8)

/* The start of the lookahead's text, as a C string would hold it. */
static void ag_spell_token($PCB, char *ag_to)
{
  long ag_at;
  *ag_to++ = '"';
  for (ag_at = 0; ag_at < (PCB).ag_token_length && ag_at < AG_MOST_SPELLED; ag_at++) {
    int ag_unit = ag_unit_at($pcb, ag_at);
    if (ag_unit < 0x20 || ag_unit >= 0x7F || ag_unit == '"' || ag_unit == '\\') *ag_to++ = '\\';
    if (ag_unit >= 7 && ag_unit <= 13) *ag_to++ = "abtnvfr"[ag_unit - 7];
    else if (ag_unit >= 0x20 && ag_unit < 0x7F) *ag_to++ = (char) ag_unit;
    else ag_to = ag_spell_number(ag_to, (int) ((unsigned) ag_unit & 0xFF), 8, 3);
  }
  /* An ellipsis in UTF-8 says that there is more. */
  AG_COPY(ag_to, ag_at < (PCB).ag_token_length ? "\"\342\200\246" : "\"\0\0\0", 5);
}
//? else
#define AG_DETAIL_SIZE 32
//? end

/* Notes the place of a shift, and writes the text that is to follow the token's name, unless that says it all. */
static void ag_note_shift($PCB, int ag_terminal, int ag_target, char *ag_detail)
{
  const char *ag_name = ag_state_names[ag_target];
  int ag_same = 0, ag_width;
  (void) ag_terminal;
  ag_detail[0] = '\0';
  if (!(PCB).debug) return;
  ag_note_place($pcb);
//? if scanned
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) {
    ag_detail[0] = ' ';
    ag_spell_token($pcb, ag_detail + 1);
    return;
  }
//? end
  ag_spell_code(ag_detail + 1, ag_code_at($pcb, 0, &ag_width));
  while (ag_name[ag_same] != '\0' && ag_name[ag_same] == ag_detail[ag_same + 1]) ag_same++;
  if (ag_state_has_class[ag_target] && !AG_IS_EOF(ag_terminal) && ag_name[ag_same] != ag_detail[ag_same + 1]) ag_detail[0] = ' ';
}
//? if recovers || yacc

/* What recovery would drop. */
static void ag_spell_input($PCB, char *ag_to)
{
  //? if scanned
  ag_spell_token($pcb, ag_to);
  //? else
  int ag_width;
  ag_spell_code(ag_to, ag_code_at($pcb, 0, &ag_width));
  //? end
}

static void ag_tell_drop($PCB)
{
  char ag_spelling[AG_DETAIL_SIZE];
  if (!(PCB).debug) return;
  ag_spell_input($pcb, ag_spelling);
  ag_note_place($pcb);
  ag_tell($pcb, "drop ", ag_spelling, "", 0);
}
//? end
//? if resynch

/* The terminal that recovery chooses is passed before it is shifted, or dropped after all. */
static void ag_note_choice($PCB, int ag_terminal, int ag_target)
{
  (PCB).ag_chosen_line = (PCB).line;
  (PCB).ag_chosen_column = (PCB).column;
  ag_spell_input($pcb, (PCB).ag_chosen_text);
  ag_note_shift($pcb, ag_terminal, ag_target, (PCB).ag_chosen_detail);
}

static void ag_tell_choice($PCB, const char *ag_verb, const char *ag_text, const char *ag_detail, int ag_has_pushed)
{
  (PCB).ag_debug_line = (PCB).ag_chosen_line;
  (PCB).ag_debug_column = (PCB).ag_chosen_column;
  if ((PCB).debug) ag_tell($pcb, ag_verb, ag_text, ag_detail, ag_has_pushed);
}
//? end
