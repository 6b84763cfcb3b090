/* The fast path keeps its place in the input in locals, and publishes it in the PCB wherever the user's code might look. */
//? if chunked
/* What the steps have read from the chunk and not yet passed is still there. */
#define AG_POINTER ((PCB).ag_next - (PCB).ag_count)
  //? if scanned
#define AG_SET_POINTER(ag_to) \
  ((PCB).ag_offset += (AG_SIZE) ((ag_to) - AG_POINTER), (PCB).ag_next = (ag_to), (PCB).ag_first = (PCB).ag_count = 0)
  //? elif countsUnits
#define AG_SET_POINTER(ag_to) ((PCB).ag_offset += (AG_SIZE) ((ag_to) - AG_POINTER), (PCB).ag_next = (ag_to), (PCB).ag_count = 0)
  //? else
#define AG_SET_POINTER(ag_to) ((PCB).ag_next = (ag_to), (PCB).ag_count = 0)
  //? end
#define AG_PUBLISH_POINTER AG_SET_POINTER
#define AG_UNIT(ag_offset) ((int) ag_p[ag_offset])
//? else
#define AG_POINTER (PCB).pointer
#define AG_SET_POINTER(ag_to) ((PCB).pointer = (ag_to))
#define AG_PUBLISH_POINTER(ag_to) ((PCB).la_ptr = (PCB).pointer = (ag_to))
#define AG_UNIT(ag_offset) ((int) (INPUT_CODE(ag_p[ag_offset])))
//? end
//? if lines
/* The PCB holds the position of an earlier place, since which each unit has added one to the column. */
#define AG_PUBLISH_AT(ag_to) ((PCB).column = ag_advanced((PCB).column, (unsigned long) ((ag_to) - AG_POINTER)), AG_PUBLISH_POINTER(ag_to))
#define AG_PASS_LINE_END ((PCB).line = ag_advanced((PCB).line, 1), (PCB).column = 1, ag_p++, AG_SET_POINTER(ag_p))
  //? if passesControl

/* Passes a tab, a line end or a form feed, and returns the place after it. */
static AG_NOINLINE $passControl
{
  if (AG_UNIT(0) == 10) return AG_PASS_LINE_END, ag_p;
  AG_PUBLISH_AT(ag_p);
  if (AG_UNIT(0) == 9) (PCB).column = AG_NEXT_TAB_STOP((PCB).column);
  ag_p++;
  AG_SET_POINTER(ag_p);
  return ag_p;
}

  //? end
#define AG_PASS_CONTROL_HERE (AG_UNIT(0) == 10 ? (void) AG_PASS_LINE_END : (void) (ag_p = ag_pass_control($pcb, ag_p)))
//? else
#define AG_PUBLISH_AT AG_PUBLISH_POINTER
//? end

