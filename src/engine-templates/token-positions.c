//? if lines
/* Moves a position over the characters that begin between two offsets, and returns where the last one ends. */
static long ag_count_position($PCB, long ag_from, long ag_to, int *ag_line, int *ag_column)
{
  while (ag_from < ag_to) {
    int ag_width;
    ag_move_over($pcb, ag_code_at($pcb, ag_from, &ag_width), ag_line, ag_column);
    ag_from += ag_width > 0 ? ag_width : 1;
  }
  return ag_from;
}

//? end
//? if !pointer && lines
/* Brings the token's end position up to an offset, from where the buffer begins. Returns as ag_count_position does. */
static long ag_count_token($PCB, long ag_to)
{
  if ((PCB).ag_lost == 0) {
    (PCB).ag_end_line = (PCB).ag_start_line = (PCB).line;
    (PCB).ag_end_column = (PCB).ag_start_column = (PCB).column;
  }
  return ag_count_position($pcb, (PCB).ag_lost, ag_to, &(PCB).ag_end_line, &(PCB).ag_end_column);
}

//? end
//? if !pointer
/* How many units a full buffer is to lose: half of them, up to the end of a character. */
static long ag_choose_loss($PCB)
{
  //? if lines
  return ag_count_token($pcb, (PCB).ag_lost + (PCB).ag_count / 2) - (PCB).ag_lost;
  //? else
  return (PCB).ag_count / 2;
  //? end
}
//? end
