/* ---- Values that the parser owns ---- */

/* An owner is the number of the value's type, or 0 for a slot that needs nothing done. */
static void ag_dispose($NAME_vs_type *ag_slot, int ag_owner)
{
  switch (ag_owner) {
  $disposeCases
  default:
    break;
  }
}

static void ag_relocate($NAME_vs_type *ag_to, $NAME_vs_type *ag_from, int ag_owner)
{
  switch (ag_owner) {
  $relocateCases
  default:
    AG_COPY_SLOT(*ag_to, *ag_from);
  }
}

static void ag_drop_value($NAME_pcb_type *ag_pcb, long ag_index)
{
  int ag_owner = ag_pcb->ag_owners[ag_index];
  ag_pcb->ag_owners[ag_index] = 0;
  ag_dispose(&ag_pcb->vs[ag_index], ag_owner);
}

//? if scanned
static void ag_drop_token_value($NAME_pcb_type *ag_pcb)
{
  int ag_owner = ag_pcb->ag_token_owner;
  ag_pcb->ag_token_owner = 0;
  ag_dispose(&ag_pcb->ag_token_value, ag_owner);
}

//? end
/* Drops the values in the slots from ag_low up to, but not including, ag_high, topmost first. */
static void ag_drop_values($NAME_pcb_type *ag_pcb, int ag_low, int ag_high)
{
  while (ag_high-- > ag_low) {
    if (ag_pcb->ag_owners[ag_high] != 0) ag_drop_value(ag_pcb, ag_high);
  }
}
