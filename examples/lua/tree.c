/* Nothing here recurses, since a long chain of operators or calls makes a deep tree. */
#include "tree.h"

#include <stdio.h>
#include <stdlib.h>

Node *make_node(const char *kind, lua_span_type span, Node *a, Node *b, Node *c) {
  Node *node = calloc(1, sizeof *node);
  if (!node) {
    fputs("Out of memory\n", stderr);
    exit(2);
  }
  node->kind = kind;
  append_child(node, a, span);
  append_child(node, b, span);
  return append_child(node, c, span);
}

Node *append_child(Node *parent, Node *child, lua_span_type span) {
  parent->span = span;
  if (!child) return parent;
  child->parent = parent;
  if (parent->last) parent->last->next = child;
  else parent->first = child;
  parent->last = child;
  return parent;
}

void free_tree(Node *root) {
  while (root) {
    Node *rest = root->next;
    if (root->first) {
      root->last->next = rest;
      rest = root->first;
    }
    free(root);
    root = rest;
  }
}

/* One line for each node. A leaf shows its text. */
void print_tree(const Node *node) {
  int depth = 0;
  while (node) {
    const lua_span_type *span = &node->span;
    printf("%*s%s %d:%d-%d:%d", 2 * depth, "", node->kind, span->line, span->column, span->end_line, span->end_column);
    if (!node->first && span->length > 0) {
      putchar(' ');
      fwrite(span->text, 1, span->length, stdout);
    }
    putchar('\n');
    if (node->first) {
      node = node->first;
      depth++;
      continue;
    }
    for (; node && !node->next; node = node->parent) depth--;
    if (node) node = node->next;
  }
}
