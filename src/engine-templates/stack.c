/* ---- The stack ---- */

/* ss[i] is the state beneath the element whose value is vs[i]. The current state is sn, and ssx the first free slot. */
//? if growable
#define AG_CAPACITY(ag_pcb) (ag_pcb).ag_capacity

/* A type's alignment is a power of two that divides its size, so the lowest bit of the size is always enough. */
#define AG_ALIGNMENT_FOR(ag_type) (sizeof(ag_type) & (0 - sizeof(ag_type)))
#define AG_ALIGN(ag_at, ag_type) ((ag_at) + ((0 - (AG_SIZE) (ag_at)) & (AG_ALIGNMENT_FOR(ag_type) - 1)))

#define AG_STACK_LIMIT ((int) ($stackLimit < AG_INT_MAX ? $stackLimit : AG_INT_MAX - 1))

static void ag_use_first_stack($NAME_pcb_type *ag_pcb)
{
  ag_pcb->ss = ag_pcb->ag_first_ss;
  ag_pcb->vs = ag_pcb->ag_first_vs;
  //? if context
  ag_pcb->cs = ag_pcb->ag_first_cs;
  //? end
  //? if owns
  ag_pcb->ag_owners = ag_pcb->ag_first_owners;
  AG_CLEAR(ag_pcb->ag_first_owners, sizeof ag_pcb->ag_first_owners);
  //? end
  //? if spans || locations
  ag_pcb->ag_spans = ag_pcb->ag_first_spans;
  //? end
  //? if deep
  ag_pcb->ag_shortcuts = ag_pcb->ag_first_shortcuts;
  ag_pcb->ag_noted_blocks = 0;
  //? end
  ag_pcb->ag_capacity = $stackSize;
  ag_pcb->ag_block = 0;
}

static void ag_free_stack($NAME_pcb_type *ag_pcb)
{
  $adoptPcb
  $usePcb
  if (ag_pcb->ag_block == 0) return;
  //? if context
#ifdef __cplusplus
  for (int ag_index = 0; ag_index <= ag_pcb->ag_capacity; ag_index++) ag_destroy(ag_pcb->cs[ag_index]);
#endif
  //? end
  AG_FREE(ag_pcb->ag_block);
}

/* Moves the stack to one block of twice the size, and says whether it could. */
static int ag_grow_stack($NAME_pcb_type *ag_pcb)
{
  $adoptPcb
  int ag_used = ag_pcb->ag_capacity, ag_index;
  int ag_wanted = ag_used > AG_STACK_LIMIT / 2 ? AG_STACK_LIMIT : 2 * ag_used;
  AG_SIZE ag_count = (AG_SIZE) ag_wanted, ag_slot_size = sizeof *ag_pcb->vs + sizeof *ag_pcb->ss;
  $NAME_vs_type *ag_values;
  char *ag_block, *ag_next;
  //? if context
  $contextType *ag_contexts;
  ag_slot_size += sizeof *ag_contexts;
  //? end
  //? if owns
  ag_slot_size += sizeof *ag_pcb->ag_owners;
  //? end
  //? if spans || locations
  ag_slot_size += sizeof *ag_pcb->ag_spans;
  //? end
  //? if deep
  ag_slot_size += (sizeof(int) + 1) / 2;
  //? end
  $usePcb
  if (ag_wanted <= ag_used || ag_count > (AG_SIZE) -1 / 2 / ag_slot_size) return 0;
  /* One slot more makes room to align the parts, and another for the context of a full stack. */
  ag_block = (char *) AG_MALLOC((ag_count + 2) * ag_slot_size);
  if (ag_block == 0) return 0;

  ag_next = AG_ALIGN(ag_block, $NAME_vs_type);
  ag_values = ($NAME_vs_type *) (void *) ag_next;
  for (ag_index = 0; ag_index < ag_used; ag_index++) {
  //? if owns
    ag_relocate(&ag_values[ag_index], &ag_pcb->vs[ag_index], ag_pcb->ag_owners[ag_index]);
  //? else
    AG_COPY_SLOT(ag_values[ag_index], ag_pcb->vs[ag_index]);
  //? end
  }
  ag_next += ag_count * sizeof *ag_values;
  //? if context
  ag_next = AG_ALIGN(ag_next, $contextType);
  ag_contexts = ($contextType *) (void *) ag_next;
#ifdef __cplusplus
  for (ag_index = 0; ag_index < ag_used; ag_index++) ag_move_to(&ag_contexts[ag_index], ag_pcb->cs[ag_index]);
  for (; ag_index <= ag_wanted; ag_index++) ag_make<$contextType>(&ag_contexts[ag_index]);
#else
  AG_CLEAR(ag_contexts, (ag_count + 1) * sizeof *ag_contexts);
  AG_COPY(ag_contexts, ag_pcb->cs, (AG_SIZE) ag_used * sizeof *ag_contexts);
#endif
  ag_next += (ag_count + 1) * sizeof *ag_contexts;
  //? end
  //? if spans || locations
  ag_next = AG_ALIGN(ag_next, $spanType);
  ag_pcb->ag_spans = ($spanType *) AG_COPY(ag_next, ag_pcb->ag_spans, (AG_SIZE) ag_used * sizeof *ag_pcb->ag_spans);
  ag_next += ag_count * sizeof *ag_pcb->ag_spans;
  //? end
  ag_next = AG_ALIGN(ag_next, int);
  //? if deep
  ag_pcb->ag_shortcuts = (int *) (void *) ag_next;
  ag_pcb->ag_noted_blocks = 0;
  ag_next += 12 * (ag_count / 32) * sizeof(int);
  //? end
  ag_pcb->ss = (int *) AG_COPY(ag_next, ag_pcb->ss, (AG_SIZE) ag_used * sizeof *ag_pcb->ss);
  //? if owns
  ag_next += ag_count * sizeof *ag_pcb->ss;
  AG_CLEAR(ag_next, ag_count * sizeof *ag_pcb->ag_owners);
  ag_pcb->ag_owners = ($ownerType *) AG_COPY(ag_next, ag_pcb->ag_owners, (AG_SIZE) ag_used * sizeof *ag_pcb->ag_owners);
  //? end

  ag_free_stack(ag_pcb);
  ag_pcb->vs = ag_values;
  //? if context
  ag_pcb->cs = ag_contexts;
  //? end
  ag_pcb->ag_block = ag_block;
  ag_pcb->ag_capacity = ag_wanted;
  return 1;
}
//? else
#define AG_CAPACITY(ag_pcb) $stackSize
//? end

static void ag_overflow($PCB)
{
  (PCB).exit_flag = AG_STACK_ERROR_CODE;
  PARSER_STACK_OVERFLOW;
}

static void ag_reduction_error($PCB)
{
  (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
  REDUCTION_TOKEN_ERROR;
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
}

/* Says whether slot ssx exists. If not, the parse has ended. */
static AG_INLINE int ag_make_room($PCB)
{
  if ((PCB).ssx < AG_CAPACITY(PCB)) return 1;
//? if growable
  if (ag_grow_stack(&(PCB))) return 1;
//? end
  ag_overflow($pcb);
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_STACK_ERROR_CODE;
  return 0;
}

//? if deep
/* A slot is about to change, so what has been noted of the stack holds only beneath it. */
#define AG_TOUCH(ag_slot) if ((ag_slot) < (PCB).ag_touched) (PCB).ag_touched = (int) (ag_slot)

//? end
static AG_INLINE void ag_push($PCB, int ag_state)
{
//? if deep
  AG_TOUCH((PCB).ssx);
//? end
  (PCB).ss[(PCB).ssx] = (PCB).sn;
  (PCB).ssx++;
  (PCB).sn = ag_state;
}
