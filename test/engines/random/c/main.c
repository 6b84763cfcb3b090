/* Each line of standard input asks for a parse: a parser's number, a period, the whims, and the input in hex, or `-`
   for none. Each line of the output is its log. A crash or a hang ends the program in the middle of a line. */
#define _DEFAULT_SOURCE 1
#define _DARWIN_C_SOURCE 1
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>
#include "runtime.h"

#define LONGEST_INPUT 65536
#define FENCED_SIZE (32 * LONGEST_INPUT)
#define MOST_EVENTS 400000
#define MOST_WHIMS 8

extern void (*parsers[])(void);

unsigned char input_bytes[LONGEST_INPUT];
size_t input_length;
int tab_spacing = 5;
jmp_buf way_out;

static char whims[200];
static int period, chances, whims_had, turns;
static unsigned rolls;
static long events, blocks;
static void *fenced;

int whim(const char *name) {
  if (period == 0 || whims_had == MOST_WHIMS || strstr(whims, name) == NULL || ++chances % period != 0) return 0;
  whims_had++;
  begin_event("|whim ");
  fputs(name, stdout);
  return 1;
}

int roll(int limit) {
  rolls = rolls * 1103515245u + 12345u;
  return (int) (rolls >> 16) % limit;
}

int takes_turn(void) { return ++turns % 3 != 1; }

static void die(int cause) {
  fputs(cause == SIGVTALRM ? "\tFAULT the parse does not end" : "\tFAULT the program crashes", stdout);
  fflush(stdout);
  _exit(1);
}

void begin_event(const char *what) {
  if (++events > MOST_EVENTS) die(SIGVTALRM);
  putchar('\t');
  fputs(what, stdout);
}

void log_number(const char *label, long number) { printf("%s%ld", label, number); }

void log_text(const char *text, size_t length) {
  for (; length > 0; length--, text++) printf(*text < ' ' || *text > '}' || *text == '|' || *text == '^' ? "~%02x" : "%c", *text & 255);
}

void log_fault(const char *what) {
  begin_event("FAULT ");
  fputs(what, stdout);
}

void *fenced_block(size_t size) {
#ifdef SANITIZED
  free(fenced);
  fenced = malloc(size + 8);
  return (char *) fenced + 8;
#else
  if (fenced == NULL) {
    fenced = mmap(NULL, 2 * FENCED_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    mprotect((char *) fenced + FENCED_SIZE, FENCED_SIZE, PROT_NONE);
  }
  return (char *) fenced + FENCED_SIZE - size;
#endif
}

void *stack_block(size_t size) {
  if (whim("starve")) return NULL;
  blocks++;
  return memset(malloc(size), 0x5A, size);
}

void free_stack_block(void *block) {
  blocks--;
  free(block);
}

static int digit_of(char hex) { return hex <= '9' ? hex - '0' : hex - 'a' + 10; }

int main(void) {
  static char hex[2 * LONGEST_INPUT + 1];
  static const struct itimerval patience = {{0, 0}, {0, 500000}};
  int parser;
  signal(SIGVTALRM, die);
#ifndef SANITIZED
  signal(SIGSEGV, die);
  signal(SIGBUS, die);
#endif
  signal(SIGILL, die);
  signal(SIGABRT, die);
  while (scanf("%d %d %199s %131072s", &parser, &period, whims, hex) == 4) {
    size_t index;
    input_length = strlen(hex) / 2;
    for (index = 0; index < input_length; index++) {
      input_bytes[index] = (unsigned char) (16 * digit_of(hex[2 * index]) + digit_of(hex[2 * index + 1]));
    }
    events = blocks = chances = whims_had = turns = 0;
    rolls = (unsigned) period;
    setitimer(ITIMER_VIRTUAL, &patience, NULL);
    open_ledger();
    parsers[parser]();
    close_ledger();
    if (blocks != 0) log_fault("a grown stack is not freed exactly once");
    putchar('\n');
    fflush(stdout);
  }
  return 0;
}
