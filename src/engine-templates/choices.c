/* ---- Choosing among the names on a rule's left ---- */

/* Whether the rule being reduced may yield the token here. */
static int ag_is_valid_choice($PCB, int ag_token)
{
  int ag_left = ag_rule_left[(PCB).ag_rule];
//? if choices
  if (ag_left < 0) {
    int ag_index = -ag_left;
    while (ag_choices[ag_index] != 0 && ag_choices[ag_index] != ag_token) ag_index++;
  //? if tokenRules
    /* A token may take any of its names, whatever the parser expects. */
    if ((PCB).ag_rule >= $ruleCount) return ag_choices[ag_index] != 0;
  //? end
    return ag_choices[ag_index] != 0 && ag_entry(AG_UNCOVERED((PCB).sn), ag_token) != 0;
  }
//? end
  return ag_token == ag_left;
}

//? if choices
/* Read as bytes, since C++ lets an enum hold only the values that it declares. */
static AG_INLINE int ag_chosen_token($PCB)
{
  int ag_chosen = (int) (PCB).reduction_token;
  if (sizeof ag_chosen == sizeof (PCB).reduction_token) AG_COPY(&ag_chosen, &(PCB).reduction_token, sizeof ag_chosen);
  return ag_chosen;
}

/* The token that a rule's procedure has chosen. If that is not valid: 0 after an error, or ag_usual if the parse has
   stopped already. */
static int ag_take_choice($PCB, int ag_rule, int ag_usual)
{
  int ag_chosen = ag_chosen_token($pcb);
  (PCB).ag_rule = ag_rule;
  if (ag_is_valid_choice($pcb, ag_chosen)) return ag_chosen;
  if ((PCB).exit_flag != AG_RUNNING_CODE) return ag_usual;
  ag_reduction_error($pcb);
  return 0;
}

//? end
int $NAME_change_reduction($publicPcb, int ag_token)
{
  $adoptPcb
  if (!ag_is_valid_choice($pcb, ag_token)) return 0;
  (PCB).reduction_token = ($NAME_token_type) ag_token;
  return 1;
}
//? if listsChoices

int $NAME_reduction_choices($publicPcb, int *ag_out)
{
  $adoptPcb
  int ag_left = ag_rule_left[(PCB).ag_rule], ag_count = 0;
  if (ag_left > 0) ag_out[ag_count++] = ag_left;
  //? if choices
  for (; ag_left < 0 && ag_choices[-ag_left] != 0; ag_left--) {
    if (ag_is_valid_choice($pcb, ag_choices[-ag_left])) ag_out[ag_count++] = ag_choices[-ag_left];
  }
  //? end
  return ag_count;
}
//? end
