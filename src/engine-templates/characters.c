/* ---- Characters ---- */

//? if utf8
/* Decodes a sequence of two to four bytes. A malformed one is a single byte that is in no set. */
static int ag_decode($PCB, $offsetType ag_offset, int ag_lead, int *ag_width)
{
  int ag_length = ag_lead < 0xE0 ? 2 : ag_lead < 0xF0 ? 3 : 4, ag_index;
  int ag_code = ag_lead & (0x7F >> ag_length);
  int ag_low = ag_lead == 0xE0 ? 0xA0 : ag_lead == 0xF0 ? 0x90 : 0x80;
  int ag_high = ag_lead == 0xED ? 0x9F : ag_lead == 0xF4 ? 0x8F : 0xBF;
  if (ag_lead < 0xC2 || ag_lead > 0xF4) return $noCode;
  for (ag_index = 1; ag_index < ag_length; ag_index++) {
    int ag_unit = ag_unit_at($pcb, ag_offset + ag_index);
  //? if bounded
    if ((PCB).end - (PCB).pointer <= ag_offset + ag_index) return $noCode;
  //? end
    if (ag_unit < ag_low || ag_unit > ag_high) return $noCode;
    ag_code = ag_code << 6 | (ag_unit & 0x3F);
    ag_low = 0x80;
    ag_high = 0xBF;
  }
  *ag_width = ag_length;
  return ag_code;
}

//? end
/* The character that begins ag_offset units ahead, and how many units it takes. */
static AG_INLINE int ag_code_at($PCB, $offsetType ag_offset, int *ag_width)
{
  int ag_code = ag_unit_at($pcb, ag_offset);
  *ag_width = 1;
//? if bounded
  if ((PCB).end - (PCB).pointer <= ag_offset) *ag_width = 0;
//? end
//? if utf8
  if (ag_code >= 0x80 && ag_code <= 0xFF && *ag_width != 0) return ag_decode($pcb, ag_offset, ag_code, ag_width);
//? end
//? if pointer && !bounded && hasEof
  /* Nothing may follow the end of the data, so it is read again in place. */
  if ($isEofCode) *ag_width = 0;
//? end
  return ag_code;
}
//? if lines

/* A line or column stops at the largest int. */
static AG_INLINE int ag_advanced(int ag_position, unsigned long ag_distance)
{
  return ag_distance > (unsigned) AG_INT_MAX - (unsigned) ag_position ? AG_INT_MAX : ag_position + (int) ag_distance;
}

#define AG_NEXT_TAB_STOP(ag_column) ag_advanced(ag_column, (unsigned long) ((int) (TAB_SPACING) - ((ag_column) - 1) % (int) (TAB_SPACING)))

static AG_INLINE void ag_move_over($PCB, int ag_code, int *ag_line, int *ag_column)
{
  $usePcb
  if (ag_code == AG_NEWLINE) {
    *ag_line = ag_advanced(*ag_line, 1);
    *ag_column = 1;
  } else if (ag_code == AG_TABCHAR) {
    *ag_column = AG_NEXT_TAB_STOP(*ag_column);
  } else if (ag_code != AG_RETURN && ag_code != AG_FORMFEED) {
    *ag_column = ag_advanced(*ag_column, 1);
  }
}
//? end
