/* ---- Delimited patterns ---- */

/* The open pattern's entry in a table by delimited pattern. */
#define AG_OPEN(ag_table) ag_table[ag_scan->ag_open.ag_match - AG_OPENER]
#define AG_EOF_CLASSES 1
//? if boundClosers

/* Whether the automaton matches from the state over all the text from ag_at to ag_end. */
static int ag_matches_all($PCB, int ag_state, long ag_at, long ag_end)
{
  int ag_width;
  for (; ag_at < ag_end && ag_state != 0; ag_at += ag_width) ag_state = ag_scan_next(ag_state, ag_class_at($pcb, ag_at, &ag_width));
  return ag_scan_matches_of[ag_state] != 0;
}

/* The place in the opener where one automaton stops matching and another begins. Their states are in ag_cuts. */
static long ag_find_cut($PCB, const $scanType *ag_scan, int ag_index)
{
  int ag_state = ag_cuts[ag_index], ag_width;
  long ag_at = ag_scan->ag_tail == 0 ? 0 : ag_scan->ag_tail_start, ag_end = ag_scan->ag_open.ag_end;
  for (; ag_at < ag_end && ag_state != 0; ag_at += ag_width) {
    if (ag_scan_matches_of[ag_state] != 0 && ag_matches_all($pcb, ag_cuts[ag_index + 1], ag_at, ag_end)) break;
    ag_state = ag_scan_next(ag_state, ag_class_at($pcb, ag_at, &ag_width));
  }
  return ag_at;
}

/* Finds the text of each name that the opener binds. */
static void ag_bind_names($PCB, $scanType *ag_scan)
{
  int ag_index = AG_OPEN(ag_cuts_of), ag_name;
  //? if !pointer
  long ag_kept = 0;
  //? end
  for (ag_name = 0; ag_cuts[ag_index] != 0; ag_name++, ag_index += 4) {
    long ag_start = ag_find_cut($pcb, ag_scan, ag_index), ag_end = ag_find_cut($pcb, ag_scan, ag_index + 2);
  //? if pointer
    ag_scan->ag_bound_start[ag_name] = ag_start;
    ag_scan->ag_bound_end[ag_name] = ag_end;
  //? else
    /* The buffer may lose the opener before the closer comes. */
    ag_scan->ag_bound_start[ag_name] = ag_kept;
    for (; ag_start < ag_end && ag_kept < $boundSize; ag_start++) ag_scan->ag_bound[ag_kept++] = ($unitType) ag_unit_at($pcb, ag_start);
    ag_scan->ag_bound_end[ag_name] = ag_kept;
    if (ag_start < ag_end) ag_lack_text($pcb);
  //? end
  }
}

/* Compares a closer with the text at *ag_at, which it moves past all that agrees. A part of a closer is a set of
   classes, or minus the number of a bound name, from 1. */
static int ag_is_bound_closer($PCB, const $scanType *ag_scan, long *ag_at)
{
  int ag_index, ag_part, ag_width;
  for (ag_index = AG_OPEN(ag_closer_of); (ag_part = ag_closers[ag_index]) != 0; ag_index++) {
    long ag_unit;
    if (ag_part > 0) {
      if (!ag_has_class(ag_part, ag_class_at($pcb, *ag_at, &ag_width))) return 0;
      *ag_at += ag_width;
      continue;
    }
    for (ag_unit = ag_scan->ag_bound_start[-ag_part - 1]; ag_unit < ag_scan->ag_bound_end[-ag_part - 1]; ag_unit++, ++*ag_at) {
  //? if pointer
      if (ag_unit_at($pcb, *ag_at) != ag_unit_at($pcb, ag_unit)) return 0;
  //? else
      if (ag_unit_at($pcb, *ag_at) != ag_scan->ag_bound[ag_unit]) return 0;
  //? end
    }
  }
  return 1;
}

/* The closer is compared before a step's items are, since the buffer may lose the start of a long one. */
static void ag_compare_closer($PCB, $scanType *ag_scan)
{
  $markType *ag_closer = &ag_scan->ag_closer;
  ag_closer->ag_match = 0;
  ag_closer->ag_end = ag_scan->ag_at;
  if (AG_OPEN(ag_closer_of) != 0 && (ag_scan->ag_at > ag_scan->ag_open.ag_end || AG_OPEN(ag_may_close_first))) {
    if (ag_is_bound_closer($pcb, ag_scan, &ag_closer->ag_end)) ag_closer->ag_match = AG_CLOSER;
  }
  ag_scan->ag_closer_is_due = AG_INTERRUPTED;
}
//? end

/* A segment is a stretch that one run of the automaton reads: from the token's start or from a closer, up to its end or
   to an opener. */
static void ag_begin_segment($scanType *ag_scan)
{
  ag_scan->ag_open.ag_match = 0;
  if (ag_scan->ag_tail == 0) ag_begin_run(ag_scan, $scannerStart, 0);
  else ag_begin_run(ag_scan, ag_scan->ag_tail, ag_scan->ag_tail_start);
}

static void ag_begin_step($scanType *ag_scan, int ag_state, long ag_at)
{
  ag_begin_run(ag_scan, ag_state, ag_at);
//? if boundClosers
  ag_scan->ag_closer_is_due = 1;
//? end
}

/* Goes on after a segment, into a body if an opener has matched. Returns 0 once the token is settled. */
static int ag_end_segment($PCB, $scanType *ag_scan)
{
  $markType ag_opener = ag_scan->ag_openers[0];
//? if contextual
  if (ag_scan->ag_openers[1].ag_match != 0 && !ag_scan->ag_barred) {
    if (ag_opener.ag_match == 0 || ag_is_worse(ag_opener.ag_match, ag_opener.ag_end, &ag_scan->ag_openers[1])) ag_opener = ag_scan->ag_openers[1];
  }
//? end
  $usePcb
  if (ag_opener.ag_match != 0) {
    ag_scan->ag_open = ag_opener;
    ag_scan->ag_unopened = ag_scan->ag_longest;
    ag_scan->ag_depth = 0;
//? if boundClosers
    ag_bind_names($pcb, ag_scan);
//? end
    ag_begin_step(ag_scan, AG_OPEN(ag_first_step), ag_opener.ag_end);
    return 1;
  }
  if (ag_scan->ag_longest.ag_match != 0 || ag_scan->ag_tail == 0) return 0;
  ag_scan->ag_longest = ag_scan->ag_earlier;
  if (ag_scan->ag_longest.ag_match != 0) return 0;
  /* Nothing fits after the closer, so the first opener drops out. */
  ag_scan->ag_tail = 0;
  ag_begin_segment(ag_scan);
  return 1;
}

/* Goes on after a step through a body. Returns 0 if the input has ended there. */
static int ag_end_step($PCB, $scanType *ag_scan)
{
  int ag_match = ag_scan->ag_longest.ag_match, ag_width, ag_is_unfinished = 0;
  long ag_end = ag_match != 0 ? ag_scan->ag_longest.ag_end : ag_scan->ag_at;
//? if boundClosers
  $markType ag_closer = ag_scan->ag_closer;
  if (ag_closer.ag_match != 0 ? ag_match == 0 || ag_closer.ag_end >= ag_end : ag_match == 0 && ag_closer.ag_end > ag_end) {
    ag_match = ag_closer.ag_match;
    ag_end = ag_closer.ag_end;
  }
//? end
  if (ag_match == AG_ITEM) {
    ag_begin_step(ag_scan, AG_OPEN(ag_body), ag_end);
    return 1;
  }
  if (ag_match == AG_NESTED || (ag_match == AG_CLOSER && ag_scan->ag_depth > 0)) {
    ag_scan->ag_depth += ag_match == AG_NESTED ? 1 : -1;
    ag_begin_step(ag_scan, ag_match == AG_NESTED ? AG_OPEN(ag_first_step) : AG_OPEN(ag_after_nested), ag_end);
    return 1;
  }

  if (ag_match == 0) ag_is_unfinished = ag_has_class(AG_EOF_CLASSES, ag_class_at($pcb, ag_end, &ag_width));
  if (AG_INTERRUPTED) return 1;
//? if diagnose
  if (ag_is_unfinished || ag_end >= ag_scan->ag_furthest) {
    (PCB).ag_unfinished = ag_scan->ag_open.ag_match;
    ag_scan->ag_furthest = ag_end;
  }
//? end
  if (ag_is_unfinished) return 0;
  /* If its segment is run again, it is without this opener. */
  ag_scan->ag_dropped[ag_scan->ag_tail != 0][AG_TRACK_OF(ag_scan->ag_open.ag_match)] = ag_scan->ag_open;
  if (ag_match == AG_CLOSER) {
    if (ag_scan->ag_tail == 0) ag_scan->ag_earlier.ag_match = 0;
    else if (ag_scan->ag_unopened.ag_match != 0) ag_scan->ag_earlier = ag_scan->ag_unopened;
    ag_scan->ag_tail = AG_OPEN(ag_tail_state);
    ag_scan->ag_tail_start = ag_end;
    ag_scan->ag_dropped[1][AG_TRACK_OF(ag_scan->ag_open.ag_match)].ag_match = 0;
  }
  ag_begin_segment(ag_scan);
  return 1;
}

/* Like ag_run_scanner, but through all of a token's segments and bodies. */
static int ag_match_token($PCB, $scanType *ag_scan)
{
  do {
//? if boundClosers
    if (ag_scan->ag_closer_is_due) ag_compare_closer($pcb, ag_scan);
    if (ag_scan->ag_closer_is_due) return 0;
//? end
    if (!ag_run_scanner($pcb, ag_scan)) return 0;
    if (!(ag_scan->ag_open.ag_match == 0 ? ag_end_segment($pcb, ag_scan) : ag_end_step($pcb, ag_scan))) return 1;
  } while (!AG_INTERRUPTED);
  return 0;
}
