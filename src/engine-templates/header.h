$banner

#ifndef $guard
#define $guard $stamp

//? if spanType || countsUnits || chunked
  //? if freestanding
#if defined(__SIZE_TYPE__) && !defined(AG_PORTABLE)
typedef __SIZE_TYPE__ $sizeType;
#else
#include <stddef.h>
typedef size_t $sizeType;
#endif
  //? else
#include <stddef.h>
  //? end

//? end
$headerMacros
//? if userTypes

/* C++ keeps raw storage for a type that may be a class, since a union could not hold it. */
#ifndef AG_STORAGE
#if !defined(__cplusplus)
#define AG_STORAGE(ag_type, ag_name) ag_type ag_name
#elif __cplusplus >= 201103L || defined(_MSVC_LANG)
#define AG_STORAGE(ag_type, ag_name) alignas(ag_type) char ag_name[sizeof(ag_type)]
#elif defined(__GNUC__)
#define AG_STORAGE(ag_type, ag_name) char ag_name[sizeof(ag_type)] __attribute__((__aligned__(__alignof__(ag_type))))
#else
#define AG_STORAGE(ag_type, ag_name) char ag_name[sizeof(ag_type)]; double ag_name##_alignment
#endif
#endif

//? end

//? if spanType
/* Where an element, a rule or a token lies. The offset and the length are in units of input. */
typedef struct $NAME_span_struct {
  $sizeType offset, length;
  //? if lines
  int line, column, end_line, end_column; /* The end is just past the last character. */
  //? end
  const char *text; /* With pointer input, and in a token's own procedure; otherwise null. */
} $NAME_span_type;

//? end
$typedefs

/* One slot of the value stack, with a member for each type and for each token that has a value. */
typedef union ag_$NAME_vs_union {
  $slotMembers
} $NAME_vs_type;

typedef enum ag_$NAME_token_enum {
  $enumerators
} $NAME_token_type;

//? if scanned
/* A match of the scanner's, or 0, and where it ends. */
typedef struct ag_$NAME_mark_struct {
  int ag_match;
  long ag_end;
} $markType;

/* A scan in progress. Offsets are from the token's start. */
typedef struct ag_$NAME_scan_struct {
  int ag_state;
  long ag_at;
  $markType ag_longest;
  //? if diagnose
  long ag_furthest;
  //? end
  //? if contextual
  int ag_asked, ag_answer; /* The last contextual token in question, and whether it takes part. */
  int ag_barred; /* One has matched, so disregarded tokens take no part. */
  //? end
  //? if delimited
  $markType ag_openers[$trackCount], ag_open;
  $markType ag_dropped[2][$trackCount]; /* The last to drop out: before the first closer, and after the latest. */
  $markType ag_unopened, ag_earlier; /* The token without the open pattern, and without the closed ones. */
  int ag_tail; /* The state after the latest closer, or 0. */
  long ag_tail_start, ag_depth;
  //? end
  //? if boundClosers
  $markType ag_closer; /* Whether the closer matches at this step's start, and how far it agrees. */
  int ag_closer_is_due; /* It has yet to be compared. */
  long ag_bound_start[$bindingCount], ag_bound_end[$bindingCount];
    //? if !pointer
  $unitType ag_bound[$boundSize];
    //? end
  //? end
} $scanType;

//? end
/* The parser control block. Members that begin with ag_ are the engine's own. */
typedef struct $NAME_pcb_struct {
  int exit_flag;
  int line, column;
  int input_code;
  $pointerField;
//? if bounded
  $endField;
//? end
  const char *error_message;
  $lookaheadPointerField;
  $NAME_token_type token_number, reduction_token, error_frame_token;
  int error_frame_ssx;
  int ag_error_count; /* For the program to read: the syntax errors reported in this parse. */
  int ssx, sn;
//? if debug
  int debug;
  int ag_debug_line, ag_debug_column;
//? end
//? if context
  $contextType input_context;
//? end
  $NAME_vs_type ag_result;
  $inputValueField;
//? if viewsInput
  char ag_rest_of_input_value[sizeof($NAME_vs_type)];
//? end

  int ag_phase;
  int ag_eof_shifts, ag_eof_depth;
//? if tracksRule
  int ag_rule;
//? end
//? if recovers
  int ag_recovering;
//? end
//? if errorToken
  int ag_stalled; /* Nothing has been shifted since the last recovery. */
//? end
//? if deep
  int ag_repeat_period, ag_repeat_low, ag_repeat_high;
  int ag_touched, ag_noted_blocks;
  //? if growable
  int *ag_shortcuts, ag_first_shortcuts[12 * ($stackSize / 32) + 1];
  //? else
  int ag_shortcuts[12 * ($stackSize / 32) + 1];
  //? end
//? end
//? if holds
  int ag_held; /* The lookahead that recovery keeps as it was matched, or -1. */
//? end
//? if resynch
  int ag_had_error;
  int ag_echoes; /* The next error would only follow from the last, and is not to be reported. */
  int ag_floor, ag_uncovered; /* The slot under the top once the parse had resumed, and the lowest uncovered since. */
  int ag_first_point, ag_point_count, ag_point_slots[$pointLimit], ag_point_states[$pointLimit];
  int ag_chosen_point, ag_chosen_terminal;
  //? if debug
  int ag_chosen_line, ag_chosen_column;
  char ag_chosen_text[168], ag_chosen_detail[168];
  //? end
//? end
//? if expected
  int ag_old_ssx, ag_old_sn, ag_old_count, ag_old_slots[32], ag_old_states[32];
//? end
//? if event
  int ag_starved; /* The parse waits for more input. */
  int ag_paused_node;
//? end
//? if chunked
  const unsigned char *ag_chunk, *ag_next, *ag_limit;
  int ag_is_finished;
//? end
//? if canOwn
  int ag_running, ag_nested, ag_result_owner;
//? end
//? if pointer && ownsUnshifted && !bounded && hasEof
  $takenEndField;
  int ag_taken_end_code;
//? end
//? if spanType
  $NAME_span_type ag_span;
//? end
//? if spans
  $NAME_span_type ag_start_span;
//? end
//? if marksOrigin
  int ag_has_begun;
  //? if pointer
  $originField;
  //? end
//? end
//? if countsUnits
  $sizeType ag_offset;
//? end
//? if scanned
  int ag_token; /* The lookahead, or -1 if none has been scanned. */
  long ag_token_length;
  $NAME_vs_type ag_token_value;
  //? if owns
  int ag_token_owner;
  //? end
  //? if lines
  int ag_start_line, ag_start_column, ag_end_line, ag_end_column;
  //? end
  //? if diagnose
  int ag_unfinished; /* Where nothing matches: the terminal or the opener that got furthest. */
  //? end
  //? if pointer
  $tokenStartField;
  //? else
  $scanType ag_scan;
  long ag_first, ag_count, ag_lost;
    //? if !wideUnits
  int ag_has_stop, ag_stop_code;
    //? end
    //? if growable
  long ag_text_capacity;
  $unitType *ag_text, ag_first_text[$bufferCapacity + 1], ag_head[$headSize];
    //? else
  $unitType ag_text[$bufferCapacity + 1], ag_head[$headSize];
    //? end
    //? if context
  $contextType ag_token_context, ag_ahead_contexts[$contextCount];
    //? end
  //? end
//? elif !pointer
  int ag_first, ag_count;
  int ag_ahead[$aheadSize];
//? end
//? if !pointer && inputValues
  $NAME_vs_type ag_ahead_values[$aheadSize];
//? end
//? if !pointer && context && !scanned
  $contextType ag_ahead_contexts[$aheadSize];
//? end
//? if diagnose
  char ag_message[$messageSize];
//? end
//? if coverage
  unsigned long ag_counts[$ruleCount];
//? end

//? if growable
  int *ss;
  $NAME_vs_type *vs;
  //? if context
  $contextType *cs;
  //? end
  //? if owns
  $ownerType *ag_owners;
  //? end
  //? if spans
  $NAME_span_type *ag_spans, ag_first_spans[$stackSize];
  //? end
  int ag_capacity;
  void *ag_block;
  int ag_first_ss[$stackSize];
  $NAME_vs_type ag_first_vs[$stackSize];
  //? if context
  $contextType ag_first_cs[$stackSize + 1];
  //? end
  //? if owns
  $ownerType ag_first_owners[$stackSize];
  //? end
//? else
  int ss[$stackSize];
  $NAME_vs_type vs[$stackSize];
  //? if context
  $contextType cs[$stackSize + 1]; /* CONTEXT is cs[ssx], also when the stack is full. */
  //? end
  //? if owns
  $ownerType ag_owners[$stackSize];
  //? end
  //? if spans
  $NAME_span_type ag_spans[$stackSize];
  //? end
//? end
  $extensions
} $NAME_pcb_type;

//? if globalPcb
extern $NAME_pcb_type $NAME_pcb;
//? end
//? if tokenNames
extern const char *$const $NAME_token_names[];
//? end

void init_$NAME($publicPcb);
void $NAME($publicPcb);
//? if chunked
size_t $NAME_feed($publicPcb, const void *ag_bytes, size_t ag_length);
void $NAME_finish($publicPcb);
//? end
//? if startValue
$valueFunction;
//? end
//? if canOwn
void $NAME_release($publicPcb);
//? end
//? if tracksRule
int $NAME_change_reduction($publicPcb, int ag_token);
//? end
//? if listsChoices
int $NAME_reduction_choices($publicPcb, int *ag_out);
//? end
//? if expected
int $NAME_expected($publicPcb, int *ag_out, int ag_capacity);
//? end
//? if coverage
void $NAME_read_counts($publicPcb);
void $NAME_write_counts($publicPcb);
//? end

#endif
