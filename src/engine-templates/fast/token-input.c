/* ag_c is the lookahead's terminal, or 0 while there is none. */
//? if scansFast
  //? if contextual
/* A wary state is one where a contextual token might take part. */
#define AG_SCAN(ag_is_wary) if (AG_RARELY((ag_c = ag_scan_fast($pcb, &ag_at, ag_is_wary)) == 0)) goto ag_leave
#define AG_LOOK AG_SCAN(0)
  //? else
#define AG_LOOK if (AG_RARELY((ag_c = ag_scan_fast($pcb, &ag_at)) == 0)) goto ag_leave
  //? end
#define AG_PLACE (ag_c != 0 ? ag_at.ag_start : ag_at.ag_end)
#define AG_PASS(ag_count) (ag_c = 0)
  //? if lines
#define AG_PASS_CONTROL if (ag_at.ag_is_irregular) { ag_pass_irregular($pcb, &ag_at); ag_at.ag_is_irregular = 0; } ag_c = 0
  //? end
  //? if lines && manyNodes
/* A copy at each procedure would make much code. */
static AG_NOINLINE void ag_publish($PCB, struct ag_place *ag_at, int ag_c)
{
  ag_at->ag_shown = ag_c != 0 ? ag_at->ag_start : ag_at->ag_end;
  AG_PUBLISH_AT(ag_at->ag_shown);
}

#define AG_PUBLISH ag_publish($pcb, &ag_at, ag_c)
#define AG_HAS_MOVED (AG_POINTER != ag_at.ag_shown)
  //? else
#define AG_PUBLISH AG_PUBLISH_AT(AG_PLACE)
#define AG_HAS_MOVED (AG_POINTER != AG_PLACE)
  //? end
  //? if spans

/* Gives a slot the span of the token that is being shifted. */
static AG_NOINLINE void ag_span_slot($PCB, const struct ag_place *ag_at, long ag_slot)
{
  $NAME_span_type *ag_span = &(PCB).ag_spans[ag_slot];
  AG_PUBLISH_AT(ag_at->ag_start);
  ag_span_here($pcb, ag_span);
  ag_span->length = (AG_SIZE) (ag_at->ag_end - ag_at->ag_start);
    //? if lines
  if (ag_at->ag_is_irregular) (void) ag_count_position($pcb, 0, (long) ag_span->length, &ag_span->end_line, &ag_span->end_column);
  else ag_span->end_column = ag_advanced(ag_span->column, (unsigned long) ag_span->length);
    //? end
}

#define AG_BEGIN_SPAN(ag_slot) ag_span_slot($pcb, &ag_at, ag_slot)
#define AG_END_SPAN(ag_slot) (void) 0
  //? end
#define AG_HAND_OVER_STOPPED if (ag_c != 0) ag_hand_token_over($pcb, &ag_at, ag_c)
/* After ag_hand_back the steps have all that they need. */
#define AG_HAND_OVER if (ag_at.ag_end != 0) AG_PUBLISH; AG_HAND_OVER_STOPPED
//? else
#define AG_LOOK ag_c = ag_lookahead($pcb, 0); if (AG_RARELY(ag_c == 0 || AG_INTERRUPTED)) goto ag_leave
#define AG_PASS(ag_count) (ag_consume($pcb), ag_c = 0)
#define AG_PUBLISH (void) 0
#define AG_HAS_MOVED (ag_c != 0 && !AG_HAS_TOKEN)
#define AG_HAND_OVER_STOPPED (void) 0
#define AG_HAND_OVER (void) 0
//? end
#define AG_FETCH (void) 0
#define AG_STORE_INPUT(ag_slot, ag_terminal) AG_PUBLISH; ag_store_input($pcb, ag_slot, ag_terminal)

