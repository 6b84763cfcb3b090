/* ---- The fast path ---- */

/* A node stands for several states at the top of the stack, which are known there and so never stored. The first of
   them belongs in slot ag_top. The node after the latest shift or procedure is the mark. On an error, at the end of
   input and wherever else it is not sure, the fast path leaves, and the steps above go on from the mark. */

$nodeTables

/* Hides a value from the optimiser, which would otherwise join the tests before and after into a jump table. */
#if defined(__GNUC__) && !defined(AG_PORTABLE)
#define AG_KEEP_TESTING(ag_variable) __asm__("" : "+r"(ag_variable))
#else
#define AG_KEEP_TESTING(ag_variable) (void) 0
#endif

//? if usesTables
/* A state by itself, as the table loop has it, counts as a node too. */
#define AG_NODE_OF(ag_state) ($nodeCount + (ag_state))

//? end
//? if logs || expected
/* What has been overwritten beneath a mark. */
#define AG_LOG_SIZE 32
struct ag_log {
  int ag_slots[AG_LOG_SIZE], ag_states[AG_LOG_SIZE];
  //? if logsValues
  $NAME_vs_type ag_values[AG_LOG_SIZE];
  //? end
  //? if logsValues && spans
  $NAME_span_type ag_spans[AG_LOG_SIZE];
  //? end
};

//? end
//? if logs
#define AG_MARK(ag_n) do { ag_node = (ag_n); ag_marked_top = ag_top; ag_logged = 0; } while (0)
#define AG_LOG_VALUE(ag_slot) \
  if (AG_RARELY(ag_logged == AG_LOG_SIZE)) goto ag_leave; \
  ag_log_slot($pcb, &ag_undo, ag_logged, ag_slot); \
  ag_logged = ag_logged + 1
#define AG_LOG(ag_slot) if ((ag_slot) < ag_marked_top) { AG_LOG_VALUE(ag_slot); } (void) 0

static AG_INLINE void ag_log_slot($PCB, struct ag_log *ag_undo, int ag_index, long ag_slot)
{
  ag_undo->ag_slots[ag_index] = (int) ag_slot;
  ag_undo->ag_states[ag_index] = (PCB).ss[ag_slot];
  //? if logsValues
  AG_COPY_SLOT(ag_undo->ag_values[ag_index], (PCB).vs[ag_slot]);
  //? end
  //? if logsValues && spans
  ag_undo->ag_spans[ag_index] = (PCB).ag_spans[ag_slot];
  //? end
}

static AG_NOINLINE void ag_restore($PCB, const struct ag_log *ag_undo, int ag_count)
{
  while (ag_count-- > 0) {
    int ag_slot = ag_undo->ag_slots[ag_count];
  //? if deep
    AG_TOUCH(ag_slot);
  //? end
    (PCB).ss[ag_slot] = ag_undo->ag_states[ag_count];
  //? if logsValues
    AG_COPY_SLOT((PCB).vs[ag_slot], ag_undo->ag_values[ag_count]);
  //? end
  //? if logsValues && spans
    (PCB).ag_spans[ag_slot] = ag_undo->ag_spans[ag_count];
  //? end
  }
}

//? else
#define AG_MARK(ag_n) do { ag_node = (ag_n); ag_marked_top = ag_top; } while (0)
//? end
//? if expected
/* A list of expected tokens starts from the stack after the latest shift, whatever procedures have run since. */
#define AG_MARK_SHIFT(ag_n) do { AG_MARK(ag_n); ag_old_node = (ag_n); ag_old_top = ag_top; ag_old_logged = 0; } while (0)
#define AG_FORGET (ag_old_logged = AG_LOG_SIZE + 1)
#define AG_REMEMBER(ag_slot) \
  if ((ag_slot) < ag_old_top) ag_old_logged = ag_remember($pcb, &ag_old, ag_old_logged, (int) (ag_slot))

static int ag_remember($PCB, struct ag_log *ag_old, int ag_count, int ag_slot)
{
  if (ag_count >= AG_LOG_SIZE) return AG_LOG_SIZE + 1;
  ag_old->ag_slots[ag_count] = ag_slot;
  ag_old->ag_states[ag_count] = (PCB).ss[ag_slot];
  return ag_count + 1;
}

/* Leaves that stack where the steps would have remembered it, unless it is too long ago. */
static AG_NOINLINE void ag_recall($PCB, struct ag_log *ag_old, int ag_count, int ag_node, long ag_top)
{
  int ag_index = 0, ag_last = 0;
  //? if usesTables
  if (ag_node < AG_NODE_OF(0)) {
    ag_index = ag_node_states_start[ag_node];
    ag_last = ag_node_states_start[ag_node + 1] - 1;
  }
  //? else
  ag_index = ag_node_states_start[ag_node];
  ag_last = ag_node_states_start[ag_node + 1] - 1;
  //? end
  if (ag_count + ag_last - ag_index > AG_LOG_SIZE) return;
  for ((PCB).ag_old_count = 0; (PCB).ag_old_count < ag_count; (PCB).ag_old_count++) {
    (PCB).ag_old_slots[(PCB).ag_old_count] = ag_old->ag_slots[(PCB).ag_old_count];
    (PCB).ag_old_states[(PCB).ag_old_count] = ag_old->ag_states[(PCB).ag_old_count];
  }
  for (; ag_index < ag_last; ag_index++) {
    (PCB).ag_old_slots[(PCB).ag_old_count] = (int) ag_top++;
    (PCB).ag_old_states[(PCB).ag_old_count++] = ag_node_states[ag_index];
  }
  (PCB).ag_old_ssx = (int) ag_top;
  //? if usesTables
  (PCB).ag_old_sn = ag_node < AG_NODE_OF(0) ? ag_node_states[ag_last] : ag_node - AG_NODE_OF(0);
  //? else
  (PCB).ag_old_sn = ag_node_states[ag_last];
  //? end
  (PCB).ag_phase = AG_EXAMINED;
}

//? else
#define AG_MARK_SHIFT AG_MARK
//? end
#define AG_HAS_ROOM(ag_slot) ((ag_slot) + $reach < AG_CAPACITY(PCB))
#define AG_CHECK_ROOM(ag_slot) if (AG_RARELY((ag_slot) >= ag_room)) goto ag_leave
//? if deep
/* A long descent is left to the steps, which do not repeat it for each error. */
#define AG_CHECK_DESCENT if (AG_RARELY(ag_marked_top - ag_top > 32)) goto ag_leave
//? end

/* The user's code sees the PCB up to date, but for the stack. It may stop the parse, or move the position. */
//? if context
#define AG_SHOW_SLOT(ag_slot) (PCB).ssx = (int) (ag_slot)
  //? if chunked && !scanned || chunked && scansFast
#define AG_SHOW_CODE if ((PCB).ag_next != (PCB).ag_limit) (PCB).input_code = *(PCB).ag_next
  //? else
#define AG_SHOW_CODE (void) 0
  //? end
#define AG_GET_CONTEXT(ag_slot) AG_PUBLISH; AG_SHOW_SLOT(ag_slot); AG_SHOW_CODE; ag_get_context($pcb); AG_FETCH
//? else
#define AG_SHOW_SLOT(ag_slot) (void) 0
//? end
//? if tracksRule
#define AG_SHOW_RULE(ag_number) (PCB).ag_rule = (ag_number)
//? else
#define AG_SHOW_RULE(ag_number) (void) 0
//? end
#define AG_BEFORE_CALL(ag_slot, ag_number, ag_token) \
  AG_PUBLISH; AG_SHOW_SLOT(ag_slot); AG_SHOW_RULE(ag_number); (PCB).reduction_token = ($NAME_token_type) (ag_token)
#define AG_CHECK(ag_number) if (AG_RARELY((PCB).exit_flag != AG_RUNNING_CODE || AG_HAS_MOVED)) { ag_node = (ag_number); goto ag_stop; } AG_FETCH

//? if spans && !scansFast
#define AG_BEGIN_SPAN(ag_slot) AG_PUBLISH; ag_span_here($pcb, &(PCB).ag_spans[ag_slot])
#define AG_END_SPAN(ag_slot) AG_PUBLISH; (PCB).ssx = (int) (ag_slot); ag_end_shifted_span($pcb, 0)

//? end
//? if spans && calls
static void ag_join_rule($PCB, long ag_slot, int ag_rule)
{
  int ag_left = ag_rule_left[ag_rule], ag_length = ag_rule_length[ag_rule];
  (void) ag_left;
  ag_join_spans($pcb, ag_slot, $spannedLength);
}

//? end
/* Puts a node's states where the steps expect them. */
static AG_NOINLINE void ag_unfold($PCB, int ag_node, long ag_top)
{
  int ag_index;
  (PCB).ssx = (int) ag_top;
//? if usesTables
  (PCB).sn = ag_node - AG_NODE_OF(0);
  if ((PCB).sn >= 0) return;
//? end
  ag_index = ag_node_states_start[ag_node];
  (PCB).sn = ag_node_states[ag_index];
  while (++ag_index < ag_node_states_start[ag_node + 1]) ag_push($pcb, ag_node_states[ag_index]);
}
//? if stops

/* Finishes the shift or reduction in which the parse was stopped, so that it can be resumed. */
static AG_NOINLINE void ag_finish_stop($PCB, int ag_stop, long ag_top)
{
  int ag_index = ag_stops_start[ag_stop], ag_end = ag_stops_start[ag_stop + 1], ag_symbol = ag_stops[ag_index + 1];
  (PCB).ssx = (int) ag_top + ag_stops[ag_index] + 1 - (ag_end - ag_index - 2);
  for (ag_index += 2; ag_index < ag_end; ag_index++) {
    (PCB).sn = ag_stops[ag_index];
  //? if expected
    ag_remember_slot($pcb);
  //? end
    ag_push($pcb, 0);
  }
  (PCB).sn = (PCB).ss[--(PCB).ssx];
  ag_push($pcb, ag_entry((PCB).sn, ag_symbol));
}
//? end
//? if calls

/* Has the steps call a procedure, which then sees the true stack. Returns the token that the rule yields, negated if the
   procedure has stopped the parse or moved the stack. */
static AG_INLINE int ag_call_at($PCB, long ag_slot, int ag_rule)
{
  int ag_state = (PCB).ss[ag_slot], ag_left;
  (PCB).ssx = (int) ag_slot;
  (PCB).sn = ag_state;
  //? if spans
  ag_join_rule($pcb, ag_slot, ag_rule);
  //? end
  ag_left = ag_call($pcb, ag_rule, ag_left_of(ag_rule, ag_state));
  //? if spans
  if (ag_left != 0) (PCB).ag_spans[(PCB).ssx] = (PCB).ag_span;
  //? end
  return (PCB).ssx != ag_slot || (PCB).sn != ag_state || (PCB).exit_flag != AG_RUNNING_CODE ? -ag_left : ag_left;
}

#define AG_CALL(ag_slot, ag_number) \
  AG_PUBLISH; ag_left = ag_call_at($pcb, ag_slot, ag_number); if (AG_RARELY(ag_left <= 0 || AG_HAS_MOVED)) goto ag_called; AG_FETCH
//? end

