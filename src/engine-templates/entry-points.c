/* ---- What the program calls ---- */

//? if canOwn
/* ag_running is 0 between parses, and else one of these. */
#define AG_READY 1
#define AG_PARSING 2

/* Frees all that a running parse holds. */
static void ag_abandon($NAME_pcb_type *ag_pcb)
{
  if (!ag_pcb->ag_running) return;
  ag_pcb->ag_running = 0;
  //? if owns
  ag_drop_values(ag_pcb, 0, AG_CAPACITY(*ag_pcb));
  //? end
  //? if owns && scanned
  ag_drop_token_value(ag_pcb);
  //? end
  //? if growable && scanned && !pointer
  ag_free_text(ag_pcb);
  ag_use_first_text(ag_pcb);
  ag_forget_text(ag_pcb);
  //? end
  //? if ownsUnshifted && !pointer
  ag_release_units(ag_pcb, ag_pcb->ag_count, 0);
  //? end
  //? if expected
  ag_pcb->ag_old_ssx = -1;
  //? end
  //? if growable
  ag_free_stack(ag_pcb);
  ag_use_first_stack(ag_pcb);
  //? end
  ag_pcb->sn = ag_pcb->ssx = 0;
  if (ag_pcb->exit_flag == AG_RUNNING_CODE) ag_pcb->exit_flag = AG_SEMANTIC_ERROR_CODE;
}

#ifdef __cplusplus
namespace {
/* Ends the parse if an exception unwinds it. */
struct ag_unwinder {
  $NAME_pcb_type *ag_pcb;
  ~ag_unwinder() { if (ag_pcb) ag_abandon(ag_pcb); }
};
}
#endif

//? end
static void ag_clear_result($NAME_pcb_type *ag_pcb)
{
//? if wrappedResult
  int ag_owner = ag_pcb->ag_result_owner;
  ag_pcb->ag_result_owner = 0;
  ag_dispose(&ag_pcb->ag_result, ag_owner);
//? end
  AG_CLEAR(&ag_pcb->ag_result, sizeof ag_pcb->ag_result);
}

/* The value on top of the stack is the start symbol's, or that of the procedure that declared success. */
static void ag_finish($NAME_pcb_type *ag_pcb)
{
//? if canOwn
  if (!ag_pcb->ag_running) return;
//? end
//? if startValue
  //? if resynch
  if (ag_pcb->exit_flag == AG_SUCCESS_CODE && ag_pcb->ssx > 0 && !ag_pcb->ag_had_error) {
  //? else
  if (ag_pcb->exit_flag == AG_SUCCESS_CODE && ag_pcb->ssx > 0) {
  //? end
    int ag_slot = ag_pcb->ssx - 1;
  //? if ownedResult
    if (ag_pcb->ag_owners[ag_slot] == $resultOwner) {
      ag_relocate(&ag_pcb->ag_result, &ag_pcb->vs[ag_slot], $resultOwner);
      ag_pcb->ag_owners[ag_slot] = 0;
      ag_pcb->ag_result_owner = $resultOwner;
    }
    //? if !wrappedResult
    else if (ag_pcb->ag_owners[ag_slot] == 0) AG_COPY_SLOT(ag_pcb->ag_result, ag_pcb->vs[ag_slot]);
    //? end
  //? else
    AG_COPY_SLOT(ag_pcb->ag_result, ag_pcb->vs[ag_slot]);
  //? end
  }
//? end
//? if canOwn
  ag_abandon(ag_pcb);
//? elif !startValue
  (void) ag_pcb;
//? end
}

void init_$NAME($publicPcb)
{
  $adoptPcb
  ag_clear_result(&(PCB));
//? if canOwn
  /* A stack that is in use belongs to a parse that has copied the PCB away, and will want it back. */
  if ((PCB).ag_running != AG_READY) (PCB).ag_nested = (PCB).ag_running == AG_PARSING;
  (PCB).ag_running = AG_READY;
//? end
//? if growable
  ag_use_first_stack(&(PCB));
//? elif owns
  AG_CLEAR((PCB).ag_owners, sizeof (PCB).ag_owners);
//? end
  (PCB).exit_flag = AG_RUNNING_CODE;
  (PCB).sn = (PCB).ssx = (PCB).ss[0] = 0;
  (PCB).line = (int) (FIRST_LINE);
  (PCB).column = (int) (FIRST_COLUMN);
  (PCB).error_message = "";
  (PCB).token_number = (PCB).reduction_token = (PCB).error_frame_token = ($NAME_token_type) 0;
  (PCB).error_frame_ssx = (PCB).ag_error_count = 0;
  (PCB).ag_phase = AG_FRESH;
  (PCB).ag_eof_shifts = (PCB).ag_eof_depth = 0;
//? if scanned
  (PCB).ag_token = -1;
  //? if owns
  (PCB).ag_token_owner = 0;
  //? end
  //? if growable && !pointer
  ag_use_first_text(&(PCB));
  //? end
//? end
//? if chunked
  (PCB).ag_chunk = (PCB).ag_next = (PCB).ag_limit = 0;
  (PCB).ag_is_finished = 0;
//? end
//? if countsUnits
  (PCB).ag_offset = 0;
//? end
//? if marksOrigin
  (PCB).ag_has_begun = 0;
//? end
//? if scanned && !pointer
  ag_forget_text(&(PCB));
//? elif !pointer
  (PCB).ag_first = (PCB).ag_count = 0;
//? elif ownsUnshifted && !bounded && hasEof
  (PCB).ag_taken_end = 0;
//? end
//? if tracksRule
  (PCB).ag_rule = AG_GOAL_RULE;
//? end
//? if expected
  AG_FORGET_STACK;
//? end
//? if errorToken
  (PCB).ag_recovering = (PCB).ag_stalled = 0;
//? end
//? if deep
  (PCB).ag_repeat_period = (PCB).ag_repeat_low = (PCB).ag_repeat_high = 0;
  (PCB).ag_touched = (PCB).ag_noted_blocks = 0;
//? end
//? if yacc
  (PCB).ag_quiet = (PCB).ag_unmoved = (PCB).ag_gave_up = 0;
//? end
//? if yacc && !yaccInterface
  (PCB).ag_clears = 0;
//? end
//? if holds
  (PCB).ag_held = -1;
//? end
//? if resynch
  (PCB).ag_recovering = (PCB).ag_had_error = (PCB).ag_echoes = (PCB).ag_floor = (PCB).ag_uncovered = 0;
//? end
}

//? if yacc
#define AG_GOES_ON ((PCB).exit_flag == AG_RUNNING_CODE || ag_obey($pcb))
//? else
#define AG_GOES_ON ((PCB).exit_flag == AG_RUNNING_CODE)
//? end

//? if chunked
#define AG_HAS_EVENT ((PCB).exit_flag == AG_RUNNING_CODE && (PCB).ag_limit == 0 && !(PCB).ag_is_finished)

//? elif event
#define AG_HAS_EVENT ((PCB).exit_flag == AG_RUNNING_CODE)

//? end
void $NAME($publicPcb)
{
  $adoptPcb
//? if canOwn
#ifdef __cplusplus
  ag_unwinder ag_guard = { &(PCB) };
#endif
//? end
//? if autoInit
  init_$NAME($publicArgument);
//? end
//? if canOwn
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).ag_running = AG_PARSING;
//? end
//? if coverage && !event
  $NAME_read_counts($publicArgument);
//? end
//? if pointer
  (PCB).la_ptr = (PCB).pointer;
//? end
//? if marksOrigin
  if (!(PCB).ag_has_begun) ag_mark_origin($pcb);
//? end
//? if event
  //? if scanned
  if (AG_HAS_EVENT) ag_queue_input($pcb);
  //? else
  if (AG_HAS_EVENT && (PCB).ag_count < $aheadSize) ag_queue_input($pcb);
  //? end
  (PCB).ag_starved = 0;
  while (AG_GOES_ON && !(PCB).ag_starved) {
//? else
  while (AG_GOES_ON) {
//? end
//? if fast
    if (!ag_go_fast($pcb)) ag_step($pcb);
//? else
    ag_step($pcb);
//? end
  }
//? if chunked
  /* What has only been looked at is given back. */
  if ((PCB).exit_flag != AG_RUNNING_CODE && (PCB).ag_limit != 0) {
    (PCB).ag_next = (PCB).ag_next - (PCB).ag_chunk > (PCB).ag_count ? (PCB).ag_next - (PCB).ag_count : (PCB).ag_chunk;
  }
//? end
//? if event
  if ((PCB).exit_flag != AG_RUNNING_CODE) ag_finish(&(PCB));
  //? if canOwn
  else (PCB).ag_running = AG_READY;
  //? end
//? else
  //? if pointer && ownsUnshifted && !bounded && hasEof
  /* The pointer never passes the last record, so a parse that fails there disposes of it now. */
  if ((PCB).exit_flag != AG_SUCCESS_CODE && AG_IS_EOF(ag_terminal_of(ag_unit_at($pcb, 0)))) ag_drop_record($pcb);
  //? end
  ag_finish(&(PCB));
//? end
//? if coverage && !event
  $NAME_write_counts($publicArgument);
//? end
//? if canOwn
#ifdef __cplusplus
  ag_guard.ag_pcb = 0;
#endif
//? end
}
//? if chunked

size_t $NAME_feed($publicPcb, const void *ag_bytes, size_t ag_length)
{
  $adoptPcb
  if ((PCB).exit_flag != AG_RUNNING_CODE || ag_length == 0) return 0;
  (PCB).ag_chunk = (PCB).ag_next = (const unsigned char *) ag_bytes;
  (PCB).ag_limit = (PCB).ag_next + ag_length;
  $NAME($publicArgument);
  ag_length = (size_t) ((PCB).ag_next - (PCB).ag_chunk);
  (PCB).ag_chunk = (PCB).ag_next = (PCB).ag_limit = 0;
  return ag_length;
}

void $NAME_finish($publicPcb)
{
  $adoptPcb
  if ((PCB).exit_flag != AG_RUNNING_CODE) return;
  (PCB).ag_is_finished = 1;
  $NAME($publicArgument);
}
//? end
//? if startValue

$valueFunction
{
  $adoptPcb
  //? if wrappedResult
  typedef $resultType ag_type;
  if ((PCB).ag_result_owner == 0) return ag_default<ag_type>(ag_has_default<ag_type>::ag_answer());
  /* The PCB of a nested parse is about to be overwritten, and must not be left holding anything. */
  if ((PCB).ag_nested) {
    ag_type ag_value(AG_MOVE(ag_type, $resultValue));
    ag_clear_result(&(PCB));
    return ag_value;
  }
  return ag_share($resultValue);
  //? else
  return $resultValue;
  //? end
}
//? end
//? if canOwn

void $NAME_release($publicPcb)
{
  $adoptPcb
  ag_abandon(&(PCB));
  ag_clear_result(&(PCB));
}
//? end
//? if main

int main(void)
{
  //? if reentrant
  static $NAME_pcb_type ag_own_pcb;
  $NAME_pcb_type *ag_pcb = &ag_own_pcb;
  //? else
  $NAME_pcb_type *ag_pcb = &(PCB);
  //? end
  //? if !autoInit
  init_$NAME($publicArgument);
  //? end
  $NAME($publicArgument);
  //? if resynch
  return ag_pcb->exit_flag == AG_SUCCESS_CODE && ag_pcb->ag_error_count == 0 ? 0 : 1;
  //? else
  return ag_pcb->exit_flag == AG_SUCCESS_CODE ? 0 : 1;
  //? end
}
//? end
