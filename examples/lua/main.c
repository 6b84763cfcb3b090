/* Reads Lua from standard input, and prints its tree. With -q it only checks the syntax. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"

int main(int argc, char **argv) {
  char *text = NULL;
  size_t length = 0;
  for (size_t room = 1 << 16; !feof(stdin); room *= 2) {
    char *larger = realloc(text, room);
    if (larger) {
      text = larger;
      length += fread(text + length, 1, room - length, stdin);
    }
    if (!larger || ferror(stdin)) {
      perror("Cannot read the input");
      free(text);
      return 2;
    }
  }

  Node *tree = parse_lua(text, length);
  int status = tree ? 0 : 1;
  if (argc < 2 || strcmp(argv[1], "-q") != 0) print_tree(tree);
  free_tree(tree);
  free(text);
  return status;
}
