/* A syntax tree whose nodes know where they lie in the text. */
#ifndef TREE_H
#define TREE_H

#include <stddef.h>

#include "lua.h"

typedef struct Node {
  const char *kind;
  lua_span_type span;
  struct Node *parent, *first, *last, *next;
} Node;

/* These two take over the nodes that they are given, and pass over a NULL child. */
Node *make_node(const char *kind, lua_span_type span, Node *a, Node *b, Node *c);
Node *append_child(Node *parent, Node *child, lua_span_type span);

void free_tree(Node *root);
void print_tree(const Node *root);

/* Reports an error and gives NULL if the text is not Lua. The tree points into the text. */
Node *parse_lua(const char *text, size_t length);

#endif
