/* A loop over a word's letters mispredicts its end. Where 16 bytes are known to lie within the input, the word is
   measured and looked up as one block instead. */
#ifdef AG_WIDE_WORDS
$wideTables
/* By slot: the keyword's text, padded with zeros, as two little-endian numbers. */
static $const unsigned long ag_wide_text[][2] = {
  $wideTexts
};

/* The slot of the keyword that the block begins with, or -1. */
static AG_INLINE long ag_find_wide_word(const void *ag_block, long ag_length)
{
  static const signed char ag_ones[32] = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};
  unsigned long ag_text[2], ag_mask[2], ag_slot;
  memcpy(ag_text, ag_block, sizeof ag_text);
  memcpy(ag_mask, ag_ones + 16 - ag_length, sizeof ag_mask);
  ag_text[0] = (ag_text[0] | $wideFold) & ag_mask[0];
  ag_text[1] = (ag_text[1] | $wideFold) & ag_mask[1];
  ag_slot = (ag_text[0] * $wideFirst + ag_text[1] * $wideSecond) >> $wideHashShift;
  ag_slot = (ag_slot ^ ag_wide_shifts[ag_slot >> $wideSlotBits]) & $wideSlotMask;
  return ((ag_wide_text[ag_slot][0] ^ ag_text[0]) | (ag_wide_text[ag_slot][1] ^ ag_text[1])) == 0 ? (long) ag_slot : -1;
}
//? if !hasLimit

/* How many bytes from here are sure to be input. memchr reads no further than the byte that it finds. */
static AG_NOINLINE long ag_count_ahead(const void *ag_from)
{
  const char *ag_last = (const char *) memchr(ag_from, 0, 1024);
  return ag_last ? (long) (ag_last - (const char *) ag_from) : 1024;
}
//? end
#endif

