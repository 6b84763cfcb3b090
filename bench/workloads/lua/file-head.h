#include <string.h>

/* A Lua file may begin with a byte order mark and a line such as `#!/bin/lua`. */
static inline size_t file_head_length(const unsigned char *text)
{
    const char *start = (const char *) text;
    size_t mark = strncmp(start, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return start[mark] == '#' ? mark + strcspn(start + mark, "\n") : mark;
}
