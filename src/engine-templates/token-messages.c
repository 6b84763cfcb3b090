/* ---- Describing a token ---- */

#define AG_MOST_QUOTED 32
#define AG_QUOTED_SIZE (4 * AG_MOST_QUOTED + 3)

/* Writes the start of the lookahead's text between quotes, and a closing zero. What is not printable is escaped. */
static void ag_quote_token($PCB, char *ag_to)
{
  long ag_at;
  *ag_to++ = '\'';
  for (ag_at = 0; ag_at < (PCB).ag_token_length && ag_at < AG_MOST_QUOTED; ag_at++) {
    int ag_unit = ag_unit_at($pcb, ag_at);
//? if utf8
    int ag_width, ag_code = ag_code_at($pcb, ag_at, &ag_width);
    if (ag_width > 1 && ag_code >= 0xA0 && ag_at + ag_width <= (PCB).ag_token_length) {
      if (ag_at + ag_width > AG_MOST_QUOTED) break;
      *ag_to++ = (char) ag_unit;
      while (--ag_width > 0) *ag_to++ = (char) ag_unit_at($pcb, ++ag_at);
      continue;
    }
//? end
    if (ag_unit >= 0x20 && ag_unit < 0x7F) {
      *ag_to++ = (char) ag_unit;
      continue;
    }
    *ag_to++ = '\\';
    *ag_to++ = ag_unit == 9 ? 't' : ag_unit == 10 ? 'n' : ag_unit == 13 ? 'r' : 'x';
    if (ag_to[-1] != 'x') continue;
    *ag_to++ = "0123456789abcdef"[(unsigned) ag_unit >> 4 & 15];
    *ag_to++ = "0123456789abcdef"[(unsigned) ag_unit & 15];
  }
  *ag_to++ = '\'';
  *ag_to = '\0';
}

/* Copies as much of the text as fits before ag_last, and a closing zero, whose place it returns. */
static char *ag_append(char *ag_to, const char *ag_last, const char *ag_text)
{
  while (*ag_text != '\0' && ag_to < ag_last) *ag_to++ = *ag_text++;
  *ag_to = '\0';
  return ag_to;
}

/* The values of ag_naming. */
#define AG_NAMED_IF_UNPRINTABLE 1
#define AG_NAMED 2

/* What a message calls the lookahead. It may be written in ag_room, which takes a name and a quoted text. */
static const char *ag_describe_token($PCB, int ag_terminal, int ag_code, char *ag_room)
{
  int ag_is_printable = ag_code >= 0x20 && ag_code < 0x7F && ag_code != 0x5C;
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) {
    char *ag_to = ag_append(ag_room, ag_room + $nameSize, $displays[ag_terminal]);
    *ag_to = ' ';
    ag_quote_token($pcb, ag_to + 1);
    return ag_room;
  }
  if (AG_IS_EOF(ag_terminal)) return "eof";
  if (ag_naming[ag_terminal] > (ag_is_printable ? AG_NAMED_IF_UNPRINTABLE : 0)) return $displays[ag_terminal];
  if (ag_terminal == 0 ? !ag_is_printable : ag_code <= 0) return UNNAMED_TOKEN;
//? if !utf8
  if (ag_code > 0xFF) return UNNAMED_TOKEN;
//? end
  ag_quote_token($pcb, ag_room);
  return ag_room;
}
//? if expected

/* Adds what could have been shifted to the message. A list that was cut short would mislead, so a long one is left out. */
#define AG_MOST_EXPECTED 4

static void ag_append_expected($PCB)
{
  char *ag_to = (PCB).ag_message, *ag_last = ag_to + sizeof (PCB).ag_message - 1;
  int ag_tokens[AG_MOST_EXPECTED + 1], ag_index, ag_count = $NAME_expected($ownPcb, ag_tokens, AG_MOST_EXPECTED + 1);
  while (*ag_to != '\0') ag_to++;
  for (ag_index = 0; ag_count <= AG_MOST_EXPECTED && ag_index < ag_count; ag_index++) {
    ag_to = ag_append(ag_to, ag_last, ag_index == 0 ? ", expected " : ag_index + 1 < ag_count ? ", " : " or ");
    ag_to = ag_append(ag_to, ag_last, $displays[ag_tokens[ag_index]]);
  }
}
//? end
