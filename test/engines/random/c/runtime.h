/* What all the random parsers in one program share: the request, the log, and the ledger of values. */
#ifndef RUNTIME_H
#define RUNTIME_H

#include <setjmp.h>
#include <stddef.h>

extern unsigned char input_bytes[];
extern size_t input_length;
extern int tab_spacing;
extern jmp_buf way_out;

/* Whether the user's code is to do this now. See WHIMS in setup.ts. */
int whim(const char *name);
/* From 0 to below the limit, and the same in every engine. */
int roll(int limit);
/* Whether a procedure with two names on its left picks the second. */
int takes_turn(void);

/* The log is one line of events. Each has what the interpreter knows too, then after `|` what only a generated parser
   does, then after `^` what only an engine that keeps the stack does. */
void begin_event(const char *what);
void log_number(const char *label, long number);
void log_text(const char *text, size_t length);
void log_fault(const char *what);

/* Memory whose next byte cannot be read. */
void *fenced_block(size_t size);
void *stack_block(size_t size);
void free_stack_block(void *block);

/* A value. The ledger knows it by its id, which is 0 if it owns nothing. */
struct Box {
  unsigned hash;
  int code, id;
  int padding; /* tcc reads a struct that it passes in whole words. */
#ifdef __cplusplus
  const Box *self;
  Box();
  Box(const Box &other);
  Box(Box &&other);
  Box &operator=(Box other);
  ~Box();
#endif
};
typedef struct Box Box;

extern int boxes_are_owned;
extern long boxes_made, boxes_alive;
Box make_box(unsigned hash);
int is_alive(int id);
/* Each gives the value's hash. A procedure takes what it binds, and an immediate action only borrows it. */
#ifdef __cplusplus
unsigned borrow_box(const Box &box);
#define take_box borrow_box
#else
unsigned borrow_box(Box box);
unsigned take_box(Box box);
#endif

void open_ledger(void);
void close_ledger(void);

#endif
