/* Takes the place of the Lua example's tree.h, and counts the nodes that the example builds. */
#include <string.h>
#include "workload.h"

#define SYNTAX_ERROR
#define PARSER_STACK_OVERFLOW

struct Node;

/* Every kind is a literal, so the compiler leaves one increment or none. */
#define IS(kind, name) (strcmp(kind, name) == 0)
#define make_node(kind, span, a, b, c) ( \
    counts.literals += IS(kind, "name"), \
    counts.numbers += IS(kind, "numeral"), \
    counts.strings += IS(kind, "string"), \
    counts.operators += IS(kind, "unary") || IS(kind, "binary"), \
    counts.objects += IS(kind, "call") || IS(kind, "method call"), \
    counts.arrays += IS(kind, "table"), \
    counts.declarations += IS(kind, "body"), \
    counts.statements += IS(kind, "assign") || IS(kind, "local"), \
    (struct Node *) &counts)
#define append_child(list, item, span) (list)

static inline void free_tree(struct Node *tree) { (void) tree; }

struct Node *parse_lua(const char *text, size_t length);

int parse_text(const unsigned char *text, size_t length) { return parse_lua((const char *) text, length) != NULL; }
