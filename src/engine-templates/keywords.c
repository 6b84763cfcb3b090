/* ---- The lookahead: a keyword or a character ---- */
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
    int ag_keyword = ag_node < (int) (sizeof ag_trie_keyword / sizeof ag_trie_keyword[0]) ? ag_trie_keyword[ag_node] : 0;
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

/* Moves past the next character, which has been read. */
//? if ownsUnshifted
static void ag_consume($PCB, int ag_value_is_taken)
//? else
static AG_INLINE void ag_consume($PCB)
//? end
{
  int ag_width, ag_code = ag_code_at($pcb, 0, &ag_width);
//? if lines
  ag_move_over($pcb, ag_code, &(PCB).line, &(PCB).column);
//? else
  (void) ag_code;
//? end
//? if spans && !pointer
  (PCB).ag_offset += (AG_SIZE) ag_width;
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
