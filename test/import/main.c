/* Reads lines that hold a parser's number, a count and that many token codes, and prints all that each parse does. */
#include <stdio.h>
#include "parsers.h"
#include "runtime.h"

#define MOST_EVENTS 400

int read_count;
static int codes[64], code_count, event_count;
static unsigned seed;

int read_token(void)
{
  int code = read_count < code_count ? codes[read_count] : -(read_count % 3);
  read_count++;
  tell("read", code, 0, 0);
  return code;
}

int next_random(void)
{
  seed = seed * 1103515245U + 12345U;
  return (int) (seed >> 16 & 0x7FFF);
}

int tell(const char *what, int first, int second, int third)
{
  if (event_count < 2 * MOST_EVENTS) printf("%s %d %d %d|", what, first, second, third);
  return ++event_count > MOST_EVENTS;
}

int main(void)
{
  int parser, index;
  while (scanf("%d %d", &parser, &code_count) == 2) {
    for (index = 0; index < code_count; index++) {
      if (scanf("%d", &codes[index]) != 1) return 1;
    }
    read_count = event_count = 0;
    seed = (unsigned) code_count;
    printf("result %d\n", parsers[parser]());
  }
  return 0;
}
