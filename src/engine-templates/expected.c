/* ---- Expected tokens ---- */

/* Procedures may run on a lookahead that then proves wrong, and their reductions rule out tokens that were acceptable.
   So the stack is remembered as it was before the first reduction that the lookahead caused. */
#define AG_FORGET_STACK ((PCB).ag_old_ssx = -1)

static AG_INLINE void ag_remember_stack($PCB)
{
  if ((PCB).ag_old_ssx >= 0) return;
  (PCB).ag_old_ssx = (PCB).ssx;
  (PCB).ag_old_sn = (PCB).sn;
  (PCB).ag_old_count = 0;
}

/* Only an empty rule overwrites a state of the remembered stack. If too many do, a later stack must serve. */
static void ag_remember_slot($PCB)
{
  if ((PCB).ssx >= (PCB).ag_old_ssx || (PCB).ss[(PCB).ssx] == (PCB).sn) return;
  if ((PCB).ag_old_count == (int) (sizeof (PCB).ag_old_slots / sizeof (PCB).ag_old_slots[0])) {
    AG_FORGET_STACK;
    return;
  }
  (PCB).ag_old_slots[(PCB).ag_old_count] = (PCB).ssx;
  (PCB).ag_old_states[(PCB).ag_old_count++] = (PCB).ss[(PCB).ssx];
}

static void ag_swap_old_state($PCB, int ag_index)
{
  int ag_slot = (PCB).ag_old_slots[ag_index], ag_state = (PCB).ss[ag_slot];
//? if deep
  AG_TOUCH(ag_slot);
//? end
  (PCB).ss[ag_slot] = (PCB).ag_old_states[ag_index];
  (PCB).ag_old_states[ag_index] = ag_state;
}

/* The token that a rule spells for the terminal, if the remembered stack would come to shift it, or else 0. */
static int ag_expected_token($PCB, int ag_terminal)
{
  int ag_state = (PCB).ag_old_sn, ag_index;
  if (ag_rehearse($pcb, (PCB).ag_old_ssx, &ag_state, ag_terminal, AG_FOR_LISTING) != AG_WOULD_SHIFT) return 0;
  for (ag_index = ag_expected_of[ag_state]; ag_expected[ag_index] != 0; ag_index += 2) {
    if (ag_expected[ag_index] == ag_terminal) return ag_expected[ag_index + 1];
  }
  return 0;
}

/* Writes at most ag_capacity of the tokens that were acceptable, and returns how many it wrote. */
int $NAME_expected($publicPcb, int *ag_out, int ag_capacity)
{
  $adoptPcb
  int ag_old_ssx = (PCB).ag_old_ssx, ag_terminal, ag_index, ag_count = 0;
  ag_remember_stack($pcb);
  for (ag_index = (PCB).ag_old_count; ag_index-- > 0;) ag_swap_old_state($pcb, ag_index);
  for (ag_terminal = 1; ag_terminal < $terminalCount && ag_count < ag_capacity; ag_terminal++) {
    int ag_token = ag_expected_token($pcb, ag_terminal), ag_seen = 0;
    while (ag_seen < ag_count && ag_out[ag_seen] != ag_token) ag_seen++;
    if (ag_token != 0 && ag_seen == ag_count) ag_out[ag_count++] = ag_token;
  }
  for (ag_index = 0; ag_index < (PCB).ag_old_count; ag_index++) ag_swap_old_state($pcb, ag_index);
  (PCB).ag_old_ssx = ag_old_ssx;
  return ag_count;
}
