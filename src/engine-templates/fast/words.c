/* A word's key is the number that has its letters as digits. Where it does not overflow, it tells the word exactly. */
#define AG_KEY(ag_high, ag_low) ((ag_high) << 16 << 16 | (ag_low))
#define AG_LONGEST_EXACT (sizeof(unsigned long) < 8 ? $longestNarrowKey : $longestWideKey)
#define AG_ADD_LETTER(ag_key, ag_digit) ((ag_key) * $wordBase + (ag_digit))

static $const unsigned long ag_word_key[] = {
  $wordKeys
};

/* The keyword that a word is, or 0. */
static AG_INLINE int ag_find_word(const unsigned char *ag_text, long ag_length, unsigned long ag_key)
{
  unsigned long ag_hash = (ag_key * $wordMultiplier & 0xFFFFFFFFUL) >> $wordHashShift;
  unsigned long ag_slot = (ag_hash ^ ag_word_shifts[ag_hash >> $wordSlotBits]) & $wordSlotMask;
  int ag_keyword = ag_word_keyword[ag_slot] & -((ag_word_key[ag_slot] == ag_key) & (ag_word_length[ag_slot] == ag_length));
  if (AG_RARELY(ag_length > AG_LONGEST_EXACT) && ag_keyword != 0) {
    while (ag_length-- > 0) {
      if (ag_letters[ag_text[ag_length]] != ag_word_letters[ag_word_start[ag_slot] + ag_length]) return 0;
    }
  }
  return ag_keyword;
}
//? if !scanned

/* The same for the word at ag_text, of which ag_room bytes may be read. */
static AG_NOINLINE int ag_keyword_at($PCB, const unsigned char *ag_text, long ag_room)
{
  unsigned long ag_key = 0;
  long ag_length = 0;
  unsigned ag_digit;
  $usePcb
  for (; ag_length < ag_room && (ag_digit = ag_letters[ag_text[ag_length]]) != 0; ag_length++) ag_key = AG_ADD_LETTER(ag_key, ag_digit);
  //? if utf8
  if (ag_length < ag_room && ag_text[ag_length] > 0x7F) {
    int ag_width, ag_keyword = ag_find_word(ag_text, ag_length, ag_key);
    return ag_is_guarded(ag_keyword, ag_code_at($pcb, (int) ag_length, &ag_width)) ? 0 : ag_keyword;
  }
  //? end
  return ag_find_word(ag_text, ag_length, ag_key);
}

  //? if bounded
#define AG_WORD_ROOM (ag_end - ag_p > $longestWord ? $longestWord + 1 : (long) (ag_end - ag_p))
  //? else
#define AG_WORD_ROOM ($longestWord + 1)
  //? end
  //? if utf8
#define AG_FIND_WORD (AG_PUBLISH, ag_keyword_at($pcb, (const unsigned char *) ag_p, AG_WORD_ROOM))
  //? else
#define AG_FIND_WORD ag_keyword_at($pcb, (const unsigned char *) ag_p, AG_WORD_ROOM)
  //? end
//? end

