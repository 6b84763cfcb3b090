/* ---- Automatic resynchronization ---- */

/* A point is a stack from which parsing may resume: a state on top of some of the slots. Input is dropped until a
   point takes it. ag_recovering is one of these until then, and until the next terminal has been tried as well. */
#define AG_SEEKING 1
#define AG_HAS_CHOSEN 2

static AG_INLINE void ag_reduce($PCB, int ag_rule);

/* The first point is the stack as it is. Each of the others has finished the frame of the one before. */
static void ag_list_points($PCB)
{
  int *ag_slots = (PCB).ag_point_slots, *ag_states = (PCB).ag_point_states;
  int ag_slot = (PCB).ssx, ag_state = (PCB).sn, ag_count = 1, ag_cut = $pointLimit / 2, ag_token;
  ag_slots[0] = ag_slot;
  ag_states[0] = ag_state;
  while ((ag_token = ag_find_frame($pcb, &ag_slot, ag_state)) != 0) {
    int ag_top = ag_slot + 1, ag_index = ag_count - 1;
    ag_state = ag_walk_down($pcb, AG_TO_DECISION, &ag_top, ag_entry((PCB).ss[ag_slot], ag_token));
    while (ag_index > 0 && ag_slots[ag_index] == ag_top && ag_states[ag_index] != ag_state) ag_index--;
    if (ag_slots[ag_index] == ag_top && ag_states[ag_index] == ag_state) {
      ag_state = (PCB).ss[ag_slot];
    } else if (ag_count < $pointLimit) {
      ag_slots[ag_count] = ag_slot = ag_top;
      ag_states[ag_count++] = ag_state;
    } else {
      /* There are too many. The innermost half stay, and the rest are taken from the bottom of the stack. */
      ag_count = $pointLimit / 2;
      ag_slot = ag_cut = ag_cut / 2 < ag_slots[ag_count - 1] ? ag_cut / 2 : ag_slots[ag_count - 1] - 1;
      ag_state = (PCB).ss[ag_slot];
    }
  }
  (PCB).ag_first_point = 0;
  (PCB).ag_point_count = ag_count;
}

/* Forgets the points whose top is above the floor, or that reductions have undermined. */
static void ag_forget_points($PCB)
{
  int ag_highest = (PCB).ag_uncovered < (PCB).ag_floor ? (PCB).ag_uncovered + 1 : (PCB).ag_floor;
  while ((PCB).ag_first_point < (PCB).ag_point_count && (PCB).ag_point_slots[(PCB).ag_first_point] > ag_highest) {
    (PCB).ag_first_point++;
  }
}

static void ag_fail($PCB, int ag_terminal)
{
  ag_report($pcb, ag_terminal, AG_RUNNING_CODE);
//? if owns
  if (!(PCB).ag_had_error) ag_drop_values(&(PCB), 0, (PCB).ssx);
//? end
  (PCB).ag_had_error = 1;
  if ((PCB).exit_flag != AG_RUNNING_CODE) return;
  if ((PCB).ag_echoes) ag_forget_points($pcb);
  else ag_list_points($pcb);
  (PCB).ag_recovering = AG_SEEKING;
}

/* If one of the points before ag_end takes the lookahead, chooses the first, passes the lookahead and returns 1. */
static int ag_choose_point($PCB, int ag_terminal, int ag_end)
{
  int ag_point, ag_state = 0;
//? if keywords
  int ag_length;
//? end
  if (ag_terminal == 0 || ag_is_at_end($pcb)) return 0;
  for (ag_point = (PCB).ag_first_point; ag_point < ag_end; ag_point++) {
    ag_state = (PCB).ag_point_states[ag_point];
    if (ag_rehearse($pcb, (PCB).ag_point_slots[ag_point], &ag_state, ag_terminal, AG_FOR_TAKING) == AG_WOULD_SHIFT) break;
  }
  if (ag_point == ag_end) return 0;
//? if debug
  if ((PCB).ag_recovering == AG_HAS_CHOSEN) ag_tell_choice($pcb, "drop ", (PCB).ag_chosen_text, "", 0);
  ag_note_choice($pcb, ag_terminal, ag_action(ag_state, ag_terminal));
//? end
//? if context
  ag_get_context($pcb);
//? end
  (PCB).ag_chosen_point = ag_point;
  (PCB).ag_chosen_terminal = ag_terminal;
  (PCB).ag_recovering = AG_HAS_CHOSEN;
  ag_consume($consumeUntaken);
//? if keywords
  for (ag_length = ag_terminal_length[ag_terminal]; ag_length > 1; ag_length--) ag_consume($consumeUntaken);
//? end
  return 1;
}

/* Makes the chosen point the stack, and shifts the chosen terminal, which has been passed already. */
static void ag_take_chosen($PCB)
{
  int ag_top = (PCB).ag_point_slots[(PCB).ag_chosen_point], ag_next = (PCB).ag_point_states[(PCB).ag_chosen_point];
//? if context
  $contextType ag_context = (PCB).cs[(PCB).ssx];
//? end
//? if debug
  int ag_moves = ag_top != (PCB).ssx || ag_next != (PCB).sn, ag_line = (PCB).line, ag_column = (PCB).column;
  (PCB).line = (PCB).ag_chosen_line;
  (PCB).column = (PCB).ag_chosen_column;
//? end
  (PCB).ssx = (PCB).ag_uncovered = ag_top;
  (PCB).sn = ag_next;
//? if debug
  if (ag_moves) ag_tell_here($pcb, "resume after ", ag_state_names[ag_next], 1);
//? end
  while ((ag_next = ag_action((PCB).sn, (PCB).ag_chosen_terminal)) >= AG_REDUCE && (PCB).exit_flag == AG_RUNNING_CODE) {
    ag_reduce($pcb, ag_next - AG_REDUCE);
//? if context
    if (ag_rule_length[ag_next - AG_REDUCE] == 0 && (PCB).ssx > 0) (PCB).cs[(PCB).ssx - 1] = ag_context;
//? end
  }
//? if debug
  (PCB).line = ag_line;
  (PCB).column = ag_column;
//? end
  if ((PCB).exit_flag != AG_RUNNING_CODE || !ag_make_room($pcb)) return;
//? if context
  (PCB).cs[(PCB).ssx] = ag_context;
//? end
  ag_push($pcb, ag_next);
//? if debug
  ag_tell_choice($pcb, "shift ", ag_state_names[ag_next], (PCB).ag_chosen_detail, 1);
//? end
}

/* Goes on from the chosen point. Until the construct that it has resumed in is finished, errors are echoes. */
static void ag_resume($PCB)
{
  ag_take_chosen($pcb);
  while ((PCB).exit_flag == AG_RUNNING_CODE && AG_REDUCES((PCB).sn) == AG_AT_ONCE && ag_rule_length[ag_state_rule[(PCB).sn]] > 0) {
    ag_reduce($pcb, ag_state_rule[(PCB).sn]);
  }
  if (!(PCB).ag_echoes || (PCB).ssx <= (PCB).ag_floor) (PCB).ag_floor = (PCB).ssx - 1;
  (PCB).ag_echoes = (PCB).ag_floor > 0 && (PCB).ag_point_slots[(PCB).ag_chosen_point] >= (PCB).ag_floor;
  ag_forget_points($pcb);
  (PCB).ag_uncovered = (PCB).ag_floor;
  (PCB).ag_recovering = (PCB).ag_eof_shifts = 0;
  (PCB).ag_phase = AG_FRESH;
}

/* Deals with one lookahead. Once a point is chosen, an earlier one gets a chance with the next. */
static void ag_recover($PCB)
{
  int ag_state = !(PCB).ag_echoes ? 0 : (PCB).ag_floor < (PCB).ssx ? (PCB).ss[(PCB).ag_floor] : (PCB).sn;
  int ag_terminal = ag_lookahead($pcb, ag_state);
  if (AG_INTERRUPTED) return;
  if ((PCB).ag_recovering == AG_HAS_CHOSEN) {
    (void) ag_choose_point($pcb, ag_terminal, (PCB).ag_chosen_point);
    ag_resume($pcb);
  } else if (!ag_choose_point($pcb, ag_terminal, (PCB).ag_point_count)) {
    if (!ag_drop_input($pcb)) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
  } else if ((PCB).ag_chosen_point == (PCB).ag_first_point) {
    ag_resume($pcb);
  }
}
