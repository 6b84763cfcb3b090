/* ---- Spans ---- */

/* Makes an empty span at the current place. */
static AG_INLINE void ag_span_here($PCB, $NAME_span_type *ag_span)
{
//? if pointer
  ag_span->offset = (PCB).pointer == (PCB).ag_origin ? 0 : (AG_SIZE) ((PCB).pointer - (PCB).ag_origin);
  ag_span->text = (const char *) (const void *) (PCB).pointer;
//? else
  ag_span->offset = (PCB).ag_offset;
  ag_span->text = 0;
//? end
  ag_span->length = 0;
//? if lines
  ag_span->line = ag_span->end_line = (PCB).line;
  ag_span->column = ag_span->end_column = (PCB).column;
//? end
}
//? if marksOrigin

/* The program may set the pointer and the position after init_$NAME, so the input begins where it is first parsed. */
static void ag_mark_origin($PCB)
{
  (PCB).ag_has_begun = 1;
  //? if pointer
  (PCB).ag_origin = (PCB).pointer;
  //? end
  //? if spans
  ag_span_here($pcb, &(PCB).ag_start_span);
  //? end
}
//? end
//? if spans

  //? if resynch
/* After an error no procedure runs, so nothing reads a span. */
#define AG_KEEPS_SPANS (!(PCB).ag_had_error)

  //? end
/* Makes an empty span for a slot: at the end of what lies beneath, which never ends in disregarded text. */
static void ag_span_beneath($PCB, long ag_slot, $NAME_span_type *ag_span)
{
  *ag_span = ag_slot > 0 ? (PCB).ag_spans[ag_slot - 1] : (PCB).ag_start_span;
  //? if pointer
  if (ag_span->length > 0) ag_span->text += ag_span->length * sizeof *(PCB).pointer;
  //? end
  ag_span->offset += ag_span->length;
  ag_span->length = 0;
  //? if lines
  ag_span->line = ag_span->end_line;
  ag_span->column = ag_span->end_column;
  //? end
}

/* Makes a span reach to the end of a later one. An empty one counts for nothing. */
static AG_INLINE void ag_extend_span($NAME_span_type *ag_span, const $NAME_span_type *ag_later)
{
  if (ag_later->length == 0) return;
  /* After a jump backwards there is no text from the one to the other. */
  if (ag_span->length == 0 || ag_later->offset < ag_span->offset) {
    *ag_span = *ag_later;
    return;
  }
  ag_span->length = ag_later->offset + ag_later->length - ag_span->offset;
  //? if lines
  ag_span->end_line = ag_later->end_line;
  ag_span->end_column = ag_later->end_column;
  //? end
}

/* Sets RULE_SPAN from the spans of ag_count slots. */
static void ag_join_spans($PCB, long ag_slot, long ag_count)
{
  long ag_last = ag_slot + ag_count - 1, ag_first = ag_slot;
  while (ag_first <= ag_last && (PCB).ag_spans[ag_first].length == 0) ag_first++;
  if (ag_first > ag_last) {
    ag_span_beneath($pcb, ag_slot, &(PCB).ag_span);
    return;
  }
  while ((PCB).ag_spans[ag_last].length == 0) ag_last--;
  (PCB).ag_span = (PCB).ag_spans[ag_first];
  ag_extend_span(&(PCB).ag_span, &(PCB).ag_spans[ag_last]);
}

/* Makes a span that began at the lookahead end here, once that has been passed. */
static AG_INLINE void ag_end_span_here($PCB, $NAME_span_type *ag_span)
{
  $NAME_span_type ag_end;
  ag_span_here($pcb, &ag_end);
  ag_span->length = ag_end.offset - ag_span->offset;
  //? if lines
  ag_span->end_line = ag_end.line;
  ag_span->end_column = ag_end.column;
  //? end
}

/* The same for the span in the top slot, whose token has just been passed. The end of input takes no room. */
static AG_INLINE void ag_end_shifted_span($PCB, int ag_terminal)
{
  $NAME_span_type *ag_span = &(PCB).ag_spans[(PCB).ssx];
  (void) ag_terminal;
  ag_end_span_here($pcb, ag_span);
  if (ag_span->length == 0 || AG_IS_EOF(ag_terminal)) ag_span_beneath($pcb, (PCB).ssx, ag_span);
}
//? end
