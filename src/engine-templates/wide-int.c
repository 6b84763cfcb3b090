#ifdef __INT_MAX__
#define AG_TESTABLE_INT_MAX __INT_MAX__
#else
#include <limits.h>
#define AG_TESTABLE_INT_MAX INT_MAX
#endif
#if AG_TESTABLE_INT_MAX <= 32767
#error "This parser needs an int of more than 16 bits, for its character codes, its tables or its stack size."
#endif
