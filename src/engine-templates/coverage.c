/* ---- Rule coverage ---- */

#define AG_COVERAGE_HEADING "agcl rule coverage 1\ngrammar $fingerprint\nrules $ruleCount\n"

/* Says whether the text comes next in the file, whichever way its lines end. */
static int ag_scan_text(FILE *ag_file, const char *ag_text)
{
  int ag_code;
  while (*ag_text != '\0' && ((ag_code = getc(ag_file)) == '\r' || ag_code == *ag_text)) {
    if (ag_code != '\r') ag_text++;
  }
  return *ag_text == '\0';
}

/* Reads a number and the white space after it, and says whether there was one. */
static int ag_scan_number(FILE *ag_file, unsigned long *ag_number)
{
  int ag_code = getc(ag_file), ag_is_number = ag_code >= '0' && ag_code <= '9';
  for (*ag_number = 0; ag_code >= '0' && ag_code <= '9'; ag_code = getc(ag_file)) {
    *ag_number = 10 * *ag_number + (unsigned long) (ag_code - '0');
  }
  while (isspace(ag_code)) ag_code = getc(ag_file);
  (void) ungetc(ag_code, ag_file);
  return ag_is_number;
}

/* Goes through the coverage file, adding its counts to the PCB's if asked, and says whether it is whole and as wanted. */
static int ag_scan_counts($PCB, const char *ag_heading, int ag_rule_count, int ag_adding)
{
  FILE *ag_file = ag_open($coverageFile, "r");
  int ag_rule, ag_sound;
  if (ag_file == NULL) return 0;
  ag_sound = ag_scan_text(ag_file, ag_heading);
  for (ag_rule = 0; ag_sound && ag_rule < ag_rule_count; ag_rule++) {
    unsigned long ag_number, ag_count = 0;
    ag_sound = ag_scan_number(ag_file, &ag_number) && ag_number == (unsigned long) ag_rule && ag_scan_number(ag_file, &ag_count);
    if (ag_sound && ag_adding && ag_rule < $firstImpliedRule) (PCB).ag_counts[ag_rule] += ag_count;
  }
  ag_sound = ag_sound && ag_scan_text(ag_file, "end");
  fclose(ag_file);
  return ag_sound;
}

static void ag_add_counts($PCB, const char *ag_heading, int ag_rule_count)
{
  if (ag_scan_counts($pcb, ag_heading, ag_rule_count, 0)) (void) ag_scan_counts($pcb, ag_heading, ag_rule_count, 1);
}

/* Begins a count. The file's own counts join it when it is written, so that nested parses lose none. */
void $NAME_read_counts($publicPcb)
{
  $adoptPcb
  memset((PCB).ag_counts, 0, sizeof (PCB).ag_counts);
}

/* Adds the count to the file's, and begins another. A stale or damaged file starts again from zero. */
void $NAME_write_counts($publicPcb)
{
  $adoptPcb
  FILE *ag_file;
  int ag_rule;
  ag_add_counts($pcb, AG_COVERAGE_HEADING, $ruleCount);
//? if formerCounts
  /* The parser of agcl 0.1.0 had other rules for skipping white space, but none of those is counted. */
  ag_add_counts($pcb, "agcl rule coverage 1\ngrammar $formerFingerprint\nrules $formerRuleCount\n", $formerRuleCount);
//? end
  ag_file = ag_open($coverageFile, "w");
  if (ag_file != NULL) {
    fputs(AG_COVERAGE_HEADING, ag_file);
    for (ag_rule = 0; ag_rule < $ruleCount; ag_rule++) fprintf(ag_file, "%d %lu\n", ag_rule, (PCB).ag_counts[ag_rule]);
    fputs("end\n", ag_file);
    fclose(ag_file);
  }
  memset((PCB).ag_counts, 0, sizeof (PCB).ag_counts);
}
