/* What the random grammars call. The test's main.c has the definitions. */
extern int read_count;
int read_token(void);
int next_random(void);
/* Prints an event, and says whether the parse has gone on for too long. */
int tell(const char *what, int first, int second, int third);
#define PLACE(at) tell("at", (at).first_line, (at).last_line, 0)
