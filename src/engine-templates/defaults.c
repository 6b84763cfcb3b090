/* ---- Defaults for the macros that the grammar leaves undefined ---- */

//? if fast
/* The fast path has the usual meaning of these macros built in, and stands aside if they are changed. */
  //? if keywords && bytes
#if defined(CONVERT_CASE) || defined(INPUT_CODE)
  //? elif keywords
#if defined(CONVERT_CASE)
  //? elif bytes
#if defined(INPUT_CODE)
  //? end
  //? if keywords || bytes
#define AG_USUAL_CODES 0
#else
#define AG_USUAL_CODES 1
#endif
  //? else
#define AG_USUAL_CODES 1
  //? end
  //? if tokenNumbers
#define AG_USUAL_MACROS (AG_USUAL_CODES && AG_NEWLINE < 0 && AG_RETURN < 0 && AG_FORMFEED < 0 && AG_TABCHAR < 0)
  //? else
#define AG_USUAL_MACROS (AG_USUAL_CODES && AG_NEWLINE == 10 && AG_RETURN == 13 && AG_FORMFEED == 12 && AG_TABCHAR == 9)
  //? end

//? end
$lateMacros

#if defined(__GNUC__) && !defined(AG_PORTABLE)
//? if compact
#define AG_INLINE
//? else
#define AG_INLINE __inline__
//? end
#define AG_NOINLINE __attribute__((__noinline__))
#define AG_RARELY(ag_condition) __builtin_expect((ag_condition), 0)
#else
#define AG_INLINE
#define AG_NOINLINE
#define AG_RARELY(ag_condition) (ag_condition)
#endif

//? if aliasesStart
/* sn == 0 after a procedure asks for a jump, so a procedure sees the start state under a second number. */
#define AG_SHOWN(ag_state) ((ag_state) == 0 ? $stateCount : (ag_state))
#define AG_UNCOVERED(ag_state) ((ag_state) == $stateCount ? 0 : (ag_state))
//? else
#define AG_SHOWN(ag_state) (ag_state)
#define AG_UNCOVERED(ag_state) (ag_state)
//? end
