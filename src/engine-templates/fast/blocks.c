/* Where the end of the input is known, a run is tested a block of bytes at a time. Each test marks the bytes that pass
   it. A range lies wholly below 128 or wholly above. */
#if defined(__GNUC__) && defined(__SSE2__) && !defined(AG_PORTABLE)
#include <emmintrin.h>
#define AG_BLOCK __m128i
#ifdef __LP64__
#define AG_WIDE_WORDS
#endif
#define AG_ALL(ag_code) _mm_set1_epi8((char) ((ag_code) > 127 ? (ag_code) - 256 : (ag_code)))
#define AG_EQUAL(ag_block, ag_code) _mm_cmpeq_epi8(ag_block, AG_ALL(ag_code))
#define AG_BETWEEN(ag_block, ag_low, ag_high) \
  _mm_cmpeq_epi8(_mm_subs_epu8(_mm_sub_epi8(ag_block, AG_ALL(ag_low)), AG_ALL((ag_high) - (ag_low))), _mm_setzero_si128())
#define AG_SMALL(ag_block) _mm_or_si128(ag_block, AG_ALL(32))
#define AG_EITHER(ag_some, ag_others) _mm_or_si128(ag_some, ag_others)
#define AG_NEITHER(ag_marked) _mm_cmpeq_epi8(ag_marked, _mm_setzero_si128())
#define AG_BITS(ag_marked) ((unsigned long) _mm_movemask_epi8(ag_marked))
#define AG_BEFORE_FIRST(ag_bits) __builtin_ctzl(ag_bits)
#elif defined(__GNUC__) && defined(__ARM_NEON) && defined(__AARCH64EL__) && defined(__LP64__) && !defined(AG_PORTABLE)
#include <arm_neon.h>
#define AG_BLOCK uint8x16_t
#define AG_WIDE_WORDS
#define AG_EQUAL(ag_block, ag_code) vceqq_u8(ag_block, vdupq_n_u8(ag_code))
#define AG_BETWEEN(ag_block, ag_low, ag_high) vcleq_u8(vsubq_u8(ag_block, vdupq_n_u8(ag_low)), vdupq_n_u8((ag_high) - (ag_low)))
#define AG_SMALL(ag_block) vorrq_u8(ag_block, vdupq_n_u8(32))
#define AG_EITHER(ag_some, ag_others) vorrq_u8(ag_some, ag_others)
#define AG_NEITHER(ag_marked) vmvnq_u8(ag_marked)
#define AG_BITS(ag_marked) vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(ag_marked), 4)), 0)
#define AG_BEFORE_FIRST(ag_bits) (__builtin_ctzl(ag_bits) / 4)
#else
/* A machine word. Adding to the low seven bits of each byte carries into its top bit and no further. The word that ends
   the run is left to the loop over single bytes, so byte order does not matter. */
#define AG_BLOCK size_t
#define AG_ALL(ag_code) ((size_t) -1 / 255 * (size_t) (ag_code))
#define AG_FROM(ag_block, ag_low) (((ag_block) & AG_ALL(127)) + AG_ALL(128 - (ag_low)))
#define AG_EQUAL(ag_block, ag_code) AG_BETWEEN(ag_block, ag_code, ag_code)
#define AG_BETWEEN(ag_block, ag_low, ag_high) \
  (AG_FROM(ag_block, (ag_low) & 127) & ~AG_FROM(ag_block, ((ag_high) & 127) + 1) & ((ag_block) ^ AG_ALL((ag_low) > 127 ? 0 : 128)))
#define AG_SMALL(ag_block) ((ag_block) | AG_ALL(32))
#define AG_EITHER(ag_some, ag_others) ((ag_some) | (ag_others))
#define AG_NEITHER(ag_marked) (~(ag_marked))
#define AG_BITS(ag_marked) ((ag_marked) & AG_ALL(128))
#define AG_BEFORE_FIRST(ag_bits) 0
#endif

/* The body of a function that returns how many of ag_size bytes surely come before one that ends the run. */
#define AG_SKIP_BLOCKS(ag_ends) \
  long ag_count = 0; \
  for (; ag_size - ag_count >= (long) sizeof(AG_BLOCK); ag_count += (long) sizeof(AG_BLOCK)) { \
    AG_BLOCK ag_bytes; \
    size_t ag_bits; \
    memcpy(&ag_bytes, (const char *) ag_start + ag_count, sizeof ag_bytes); \
    ag_bits = AG_BITS(ag_ends); \
    if (ag_bits != 0) return ag_count + AG_BEFORE_FIRST(ag_bits); \
  } \
  return ag_count

$skippers
