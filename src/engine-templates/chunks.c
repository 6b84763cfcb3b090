/* ---- Input in chunks ---- */

/* Takes the chunk's next byte as an event. After the last chunk there is the end of input, as often as it is asked for. */
static int ag_take_byte($PCB)
{
  if ((PCB).ag_next != (PCB).ag_limit) (PCB).input_code = *(PCB).ag_next++;
  else if ((PCB).ag_is_finished) (PCB).input_code = AG_END_CODE;
  else return 0;
  return 1;
}

