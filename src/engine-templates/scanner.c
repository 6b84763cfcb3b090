/* ---- The scanner's automaton ---- */

/* A match is a terminal, or one of these plus the index of a token's rule or of a delimited pattern. */
#define AG_TOKEN_RULE $terminalCount
#define AG_OPENER $firstOpener
//? if delimited
/* Or it ends a step through a delimited pattern's body. */
#define AG_ITEM $firstPart
#define AG_NESTED (AG_ITEM + 1)
#define AG_CLOSER (AG_ITEM + 2)
//? end
//? if tokenRules || delimited
#define AG_TERMINAL_OF(ag_match) ((ag_match) < AG_TOKEN_RULE ? (ag_match) : ag_match_terminal[(ag_match) - AG_TOKEN_RULE])
//? else
#define AG_TERMINAL_OF(ag_match) (ag_match)
//? end

/* The bits of ag_terminal_traits. */
#define AG_HAS_PATTERN 1
#define AG_DISREGARDED 2
#define AG_CONTEXTUAL 4

/* A state's entry for an input class is in its own row, or else in the full row that it mostly agrees with. */
static AG_INLINE int ag_scan_next(int ag_state, int ag_class)
{
  long ag_index = (long) ag_scan_row[ag_state] + ag_class;
  if (ag_scan_row_class[ag_index] == ag_class) return ag_scan_row_entry[ag_index];
  return ag_scan_full_rows[(long) ag_scan_full_row[ag_state] * $classCount + ag_class];
}

static AG_INLINE int ag_class_at($PCB, long ag_offset, int *ag_width)
{
  return ag_class_of(ag_code_at($pcb, ag_offset, ag_width));
}
//? if notBefore || delimited

static int ag_has_class(int ag_set, int ag_class)
{
  return ag_class_sets[(long) ag_set * $classSetBytes + (ag_class >> 3)] >> (ag_class & 7) & 1;
}
//? end
//? if contextual

/* Whether the parser could go on to shift a contextual terminal, or another name that its rules may pick. */
static int ag_takes_part($PCB, $scanType *ag_scan, int ag_terminal)
{
  int ag_index;
  if (ag_scan->ag_asked == ag_terminal) return ag_scan->ag_answer;
  ag_scan->ag_asked = ag_terminal;
  ag_scan->ag_answer = 0;
  for (ag_index = ag_names_of[ag_terminal]; ag_names[ag_index] != 0 && !ag_scan->ag_answer; ag_index++) {
    int ag_state = (PCB).sn;
    ag_scan->ag_answer = ag_rehearse($pcb, (PCB).ssx, &ag_state, ag_names[ag_index], AG_FOR_LISTING) == AG_WOULD_SHIFT;
  }
  return ag_scan->ag_answer;
}

/* The first terminal that takes part, of the list at ag_index in ag_terminal_lists; or 0. */
static int ag_first_taking_part($PCB, $scanType *ag_scan, long ag_index)
{
  int ag_terminal;
  while ((ag_terminal = ag_terminal_lists[ag_index++]) != 0) {
    if (!(ag_terminal_traits[ag_terminal] & AG_CONTEXTUAL) || ag_takes_part($pcb, ag_scan, ag_terminal)) break;
  }
  return ag_terminal;
}
//? end
//? if delimited

/* A shorter opener is worse than a longer one, and at one length the later is. Any is worse than none. */
static int ag_is_worse(int ag_opener, long ag_end, const $markType *ag_than)
{
  return ag_than->ag_match == 0 || ag_end < ag_than->ag_end || (ag_end == ag_than->ag_end && ag_opener > ag_than->ag_match);
}

  //? if contextual
/* The openers of disregarded tokens are kept apart, since a contextual token may yet rule them out. */
#define AG_TRACK_OF(ag_opener) (ag_terminal_traits[AG_TERMINAL_OF(ag_opener)] & AG_DISREGARDED ? 1 : 0)
  //? else
#define AG_TRACK_OF(ag_opener) 0
  //? end
//? end

/* Notes the first of the state's matches that holds, and before it the best opener that has not dropped out. */
static AG_INLINE void ag_note_matches($PCB, $scanType *ag_scan)
{
  long ag_index = ag_scan_matches_of[ag_scan->ag_state], ag_at = ag_scan->ag_at;
  $usePcb
  for (; ag_scan_matches[ag_index] != 0; ag_index += $matchSize) {
    int ag_match = ag_scan_matches[ag_index];
    $markType *ag_best = &ag_scan->ag_longest;
//? if contextual && delimited
    int ag_traits = ag_match < AG_ITEM ? ag_terminal_traits[AG_TERMINAL_OF(ag_match)] : 0;
//? elif contextual
    int ag_traits = ag_terminal_traits[AG_TERMINAL_OF(ag_match)];
//? end
//? if delimited
    if (ag_match >= AG_OPENER && ag_match < AG_ITEM) {
      ag_best = &ag_scan->ag_openers[AG_TRACK_OF(ag_match)];
      if (ag_best->ag_match != 0 && ag_best->ag_end == ag_at) continue;
      if (!ag_is_worse(ag_match, ag_at, &ag_scan->ag_dropped[ag_scan->ag_tail != 0][AG_TRACK_OF(ag_match)])) continue;
    }
//? end
//? if contextual
    if ((ag_traits & AG_DISREGARDED) && ag_scan->ag_barred) continue;
    if ((ag_traits & AG_CONTEXTUAL) && !ag_takes_part($pcb, ag_scan, AG_TERMINAL_OF(ag_match))) continue;
//? end
//? if notBefore
    if (ag_scan_matches[ag_index + 1] != 0) {
      int ag_width, ag_class = ag_class_at($pcb, ag_at, &ag_width);
      if (AG_INTERRUPTED) return;
      if (ag_has_class(ag_scan_matches[ag_index + 1], ag_class)) continue;
    }
//? end
//? if contextual
    if (ag_traits & AG_CONTEXTUAL) ag_scan->ag_barred = 1;
//? end
    ag_best->ag_match = ag_match;
    ag_best->ag_end = ag_at;
    if (ag_best == &ag_scan->ag_longest) return;
  }
}

/* Whether something that takes part could still match, and beat what has. */
static AG_INLINE int ag_reads_on($PCB, $scanType *ag_scan)
{
//? if contextual
  int ag_wanted = ag_scan->ag_barred ? AG_TOKEN_AHEAD : AG_TOKEN_AHEAD | AG_DISREGARDED_AHEAD;
  //? if delimited
  if (ag_scan->ag_openers[0].ag_match != 0 || (ag_scan->ag_openers[1].ag_match != 0 && !ag_scan->ag_barred)) ag_wanted = AG_OPENER_AHEAD;
  //? end
  if (ag_scan_ahead[ag_scan->ag_state] & ag_wanted) return 1;
  return ag_first_taking_part($pcb, ag_scan, ag_scan_contextual_ahead[ag_scan->ag_state]) != 0;
//? else
  $usePcb
  //? if delimited
  if (ag_scan->ag_openers[0].ag_match != 0) return ag_scan_ahead[ag_scan->ag_state] & AG_OPENER_AHEAD;
  //? end
  return ag_scan_ahead[ag_scan->ag_state] & (AG_TOKEN_AHEAD | AG_DISREGARDED_AHEAD);
//? end
}

/* Runs the automaton until its match is settled, and returns 1. If it is interrupted, it can go on where it was. */
static int ag_run_scanner($PCB, $scanType *ag_scan)
{
  for (;;) {
    int ag_width, ag_class, ag_next;
    ag_note_matches($pcb, ag_scan);
//? if notBefore
    if (AG_INTERRUPTED) return 0;
//? end
//? if diagnose
  //? if delimited
    if (ag_scan->ag_longest.ag_match == 0 && ag_scan->ag_tail == 0 && ag_scan->ag_at > ag_scan->ag_furthest) {
  //? else
    if (ag_scan->ag_longest.ag_match == 0 && ag_scan->ag_at > ag_scan->ag_furthest) {
  //? end
  //? if contextual
      int ag_terminal = ag_first_taking_part($pcb, ag_scan, ag_scan_unfinished[ag_scan->ag_state]);
  //? else
      int ag_terminal = ag_scan_unfinished[ag_scan->ag_state];
  //? end
      if (ag_terminal != 0) {
        (PCB).ag_unfinished = ag_terminal;
        ag_scan->ag_furthest = ag_scan->ag_at;
      }
    }
//? end
    if (!ag_reads_on($pcb, ag_scan)) return 1;
    ag_class = ag_class_at($pcb, ag_scan->ag_at, &ag_width);
    if (AG_INTERRUPTED) return 0;
    if ((ag_next = ag_scan_next(ag_scan->ag_state, ag_class)) == 0) return 1;
    ag_scan->ag_state = ag_next;
    ag_scan->ag_at += ag_width;
  }
}

static AG_INLINE void ag_begin_run($scanType *ag_scan, int ag_state, long ag_at)
{
  ag_scan->ag_state = ag_state;
  ag_scan->ag_at = ag_scan->ag_longest.ag_end = ag_at;
  ag_scan->ag_longest.ag_match = 0;
//? if contextual
  ag_scan->ag_barred = 0;
//? end
//? if delimited
  ag_scan->ag_openers[0].ag_match = 0;
  //? if contextual
  ag_scan->ag_openers[1].ag_match = 0;
  //? end
//? end
}
//? if !delimited

#define ag_match_token ag_run_scanner
//? end
