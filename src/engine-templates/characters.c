/* ---- Characters and keywords ---- */

//? if utf8
/* Decodes a sequence of two to four bytes. A malformed one is a single byte that is in no set. */
static int ag_decode($PCB, int ag_offset, int ag_lead, int *ag_width)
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
static AG_INLINE int ag_code_at($PCB, int ag_offset, int *ag_width)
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
//? if guards

static int ag_is_guarded(int ag_keyword, int ag_code)
{
  int ag_index;
  for (ag_index = ag_guard_of[ag_keyword]; ag_guards[ag_index] <= ag_guards[ag_index + 1]; ag_index += 2) {
    if (ag_code >= ag_guards[ag_index] && ag_code <= ag_guards[ag_index + 1]) return 1;
  }
  return 0;
}
//? end
//? if keywords

  //? if wideFolds
/* Finishes what CONVERT_CASE begins. */
static int ag_fold(int ag_code)
{
  int ag_low = 0, ag_high = (int) (sizeof ag_fold_code / sizeof *ag_fold_code);
  while (ag_code >= 0x80 && ag_low < ag_high) {
    int ag_middle = (ag_low + ag_high) / 2;
    if (ag_code < ag_fold_code[ag_middle]) ag_high = ag_middle;
    else if (ag_code > ag_fold_code[ag_middle]) ag_low = ag_middle + 1;
    else return ag_fold_capital[ag_middle];
  }
  return ag_code;
}

  //? end
/* The node of the keyword tries that the code leads to, or 0. */
static AG_INLINE int ag_trie_child(int ag_node, int ag_code)
{
  int ag_low = ag_trie_edges[ag_node], ag_high = ag_trie_edges[ag_node + 1];
  //? if wideFolds
  ag_code = ag_fold(ag_code);
  //? end
  while (ag_low < ag_high) {
    int ag_middle = (ag_low + ag_high) / 2;
    if (ag_code < ag_edge_code[ag_middle]) ag_high = ag_middle;
    else if (ag_code > ag_edge_code[ag_middle]) ag_low = ag_middle + 1;
    else return ag_edge_node[ag_middle];
  }
  return 0;
}
//? end

/* The longest of the state's keywords that matches, or else the next character's class. Reads no more than it must. */
static AG_INLINE int ag_lookahead($PCB, int ag_state)
{
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width), ag_terminal = ag_terminal_of(ag_code);
//? if keywords
  int ag_node = ag_shape_keywords[ag_state_shape[ag_state]], ag_offset = 0;
  while (ag_node != 0 && !AG_INTERRUPTED && (ag_node = ag_trie_child(ag_node, (int) (CONVERT_CASE(ag_code)))) != 0) {
    int ag_keyword = ag_trie_keyword[ag_node];
  //? if guards
    if (ag_trie_edges[ag_node] == ag_trie_edges[ag_node + 1] && ag_guard_of[ag_keyword] == 0) return ag_keyword;
  //? else
    if (ag_trie_edges[ag_node] == ag_trie_edges[ag_node + 1]) return ag_keyword;
  //? end
    ag_offset += ag_width;
    ag_code = ag_code_at($pcb, ag_offset, &ag_width);
  //? if guards
    if (ag_keyword != 0 && !ag_is_guarded(ag_keyword, ag_code)) ag_terminal = ag_keyword;
  //? else
    if (ag_keyword != 0) ag_terminal = ag_keyword;
  //? end
  }
//? else
  (void) ag_state;
//? end
  return ag_terminal;
}

//? if lines
/* A line or column stops at the largest int. */
static AG_INLINE int ag_advanced(int ag_position, unsigned long ag_distance)
{
  return ag_distance > (unsigned) AG_INT_MAX - (unsigned) ag_position ? AG_INT_MAX : ag_position + (int) ag_distance;
}

#define AG_NEXT_TAB_STOP(ag_column) ag_advanced(ag_column, (unsigned long) ((int) (TAB_SPACING) - ((ag_column) - 1) % (int) (TAB_SPACING)))

//? end
/* Moves past the next character, which has been read. */
//? if ownsUnshifted
static void ag_consume($PCB, int ag_value_is_taken)
//? else
static AG_INLINE void ag_consume($PCB)
//? end
{
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width);
//? if lines
  if (ag_code == AG_NEWLINE) {
    (PCB).line = ag_advanced((PCB).line, 1);
    (PCB).column = 1;
  } else if (ag_code == AG_TABCHAR) {
    (PCB).column = AG_NEXT_TAB_STOP((PCB).column);
  } else if (ag_code != AG_RETURN && ag_code != AG_FORMFEED) {
    (PCB).column = ag_advanced((PCB).column, 1);
  }
//? elif !resynch
  (void) ag_code;
//? end
//? if resynch
  if (ag_code == AG_NEWLINE) (PCB).ag_line_ended = 1;
//? end
//? if ownsUnshifted && pointer
  if (!ag_value_is_taken) ag_drop_record($pcb);
  //? if utf8
  for (; ag_width > 1; ag_width--) {
    ag_pass_units($pcb, 1);
    ag_drop_record($pcb);
  }
  //? end
  ag_pass_units($pcb, ag_width);
//? elif ownsUnshifted
  ag_release_units(&(PCB), ag_width, ag_value_is_taken);
//? else
  ag_pass_units($pcb, ag_width);
//? end
}

/* Puts the value of the lookahead, which is about to be shifted, in a slot. */
static AG_INLINE void ag_store_input($PCB, long ag_index, int ag_terminal)
{
  $NAME_vs_type *ag_slot = &(PCB).vs[ag_index];
//? if !inputValues
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width);
  $storeCode
//? elif pointer && ownsUnshifted
  (PCB).ag_owners[ag_index] = ag_take_record($pcb, ag_slot);
//? elif pointer
  ag_take_input_value($pcb, ag_slot);
  //? if ownsInput
  (PCB).ag_owners[ag_index] = ag_input_owner[ag_terminal];
  //? end
//? elif ownsInput
  ag_relocate(ag_slot, &(PCB).ag_ahead_values[(PCB).ag_first], ag_input_owner[ag_terminal]);
  (PCB).ag_owners[ag_index] = ag_input_owner[ag_terminal];
//? else
  AG_COPY_SLOT(*ag_slot, (PCB).ag_ahead_values[(PCB).ag_first]);
//? end
  (void) ag_terminal;
}
