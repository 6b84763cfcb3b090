// Lua 5.4 parser, after section 9 of the reference manual. SCANNER names the generated scanner to include.
%include {
#include "workload.h"
#define YYNOERRORRECOVERY 1
#define Parse_ENGINEALWAYSONSTACK 1
static int failed;
}
%token_type {int}
%stack_size 1024
%syntax_error { failed = 1; }
%stack_overflow { failed = 1; }
%token BAD.
%left K_OR.
%left K_AND.
%left LESS GREATER LESS_EQUAL GREATER_EQUAL UNEQUAL EQUAL.
%left BAR.
%left TILDE.
%left AMPERSAND.
%left LEFT_SHIFT RIGHT_SHIFT.
%right CONCAT.
%left PLUS MINUS.
%left STAR SLASH SLASHES PERCENT.
%right UNARY.
%right CARET.
// An operand or a call that `(` follows is called, as the manual says.
%right OPERAND LPAREN.

chunk ::= block.

block ::= statements.
block ::= statements K_RETURN results.
block ::= statements K_RETURN results SEMICOLON.

results ::= .
results ::= expressions.

statements ::= .
statements ::= statements statement.

statement ::= SEMICOLON.
statement ::= variables ASSIGN expressions.                     { counts.statements++; }
statement ::= call. [OPERAND]
statement ::= COLONS NAME COLONS.
statement ::= K_BREAK.
statement ::= K_GOTO NAME.
statement ::= K_DO block K_END.
statement ::= K_WHILE expression K_DO block K_END.
statement ::= K_REPEAT block K_UNTIL expression.
statement ::= K_IF expression K_THEN block otherwise K_END.
statement ::= K_FOR NAME ASSIGN range K_DO block K_END.
statement ::= K_FOR names K_IN expressions K_DO block K_END.
statement ::= K_FUNCTION path body.
statement ::= K_FUNCTION path COLON NAME body.
statement ::= K_LOCAL K_FUNCTION NAME body.
statement ::= K_LOCAL locals.                                   { counts.statements++; }
statement ::= K_LOCAL locals ASSIGN expressions.                { counts.statements++; }

otherwise ::= .
otherwise ::= K_ELSE block.
otherwise ::= K_ELSEIF expression K_THEN block otherwise.

range ::= expression COMMA expression.
range ::= expression COMMA expression COMMA expression.

path ::= NAME.
path ::= path DOT NAME.

names ::= NAME.
names ::= names COMMA NAME.

locals ::= local_name.
locals ::= locals COMMA local_name.

local_name ::= NAME.
local_name ::= NAME LESS NAME GREATER.

variables ::= variable.
variables ::= variables COMMA variable.

variable ::= NAME.
variable ::= prefix LBRACKET expression RBRACKET.
variable ::= prefix DOT NAME.
variable ::= call LBRACKET expression RBRACKET.
variable ::= call DOT NAME.

prefix ::= variable.
prefix ::= LPAREN expression RPAREN.

call ::= prefix arguments.                                      { counts.objects++; }
call ::= prefix COLON NAME arguments.                           { counts.objects++; }
call ::= call arguments.                                        { counts.objects++; }
call ::= call COLON NAME arguments.                             { counts.objects++; }

arguments ::= LPAREN RPAREN.
arguments ::= LPAREN expressions RPAREN.
arguments ::= table.
arguments ::= STRING.

body ::= LPAREN parameters RPAREN block K_END.                  { counts.declarations++; }

parameters ::= .
parameters ::= names.
parameters ::= ELLIPSIS.
parameters ::= names COMMA ELLIPSIS.

expressions ::= expression.
expressions ::= expressions COMMA expression.

expression ::= K_NIL.
expression ::= K_FALSE.
expression ::= K_TRUE.
expression ::= NUMERAL.
expression ::= STRING.
expression ::= ELLIPSIS.
expression ::= table.
expression ::= K_FUNCTION body.
expression ::= prefix. [OPERAND]
expression ::= call. [OPERAND]
expression ::= K_NOT expression. [UNARY]                        { counts.operators++; }
expression ::= HASH expression. [UNARY]                         { counts.operators++; }
expression ::= MINUS expression. [UNARY]                        { counts.operators++; }
expression ::= TILDE expression. [UNARY]                        { counts.operators++; }
expression ::= expression K_OR expression.                      { counts.operators++; }
expression ::= expression K_AND expression.                     { counts.operators++; }
expression ::= expression LESS expression.                      { counts.operators++; }
expression ::= expression GREATER expression.                   { counts.operators++; }
expression ::= expression LESS_EQUAL expression.                { counts.operators++; }
expression ::= expression GREATER_EQUAL expression.             { counts.operators++; }
expression ::= expression UNEQUAL expression.                   { counts.operators++; }
expression ::= expression EQUAL expression.                     { counts.operators++; }
expression ::= expression BAR expression.                       { counts.operators++; }
expression ::= expression TILDE expression.                     { counts.operators++; }
expression ::= expression AMPERSAND expression.                 { counts.operators++; }
expression ::= expression LEFT_SHIFT expression.                { counts.operators++; }
expression ::= expression RIGHT_SHIFT expression.               { counts.operators++; }
expression ::= expression CONCAT expression.                    { counts.operators++; }
expression ::= expression PLUS expression.                      { counts.operators++; }
expression ::= expression MINUS expression.                     { counts.operators++; }
expression ::= expression STAR expression.                      { counts.operators++; }
expression ::= expression SLASH expression.                     { counts.operators++; }
expression ::= expression SLASHES expression.                   { counts.operators++; }
expression ::= expression PERCENT expression.                   { counts.operators++; }
expression ::= expression CARET expression.                     { counts.operators++; }

table ::= LBRACE RBRACE.                                        { counts.arrays++; }
table ::= LBRACE fields RBRACE.                                 { counts.arrays++; }
table ::= LBRACE fields separator RBRACE.                       { counts.arrays++; }

fields ::= field.
fields ::= fields separator field.

separator ::= COMMA.
separator ::= SEMICOLON.

field ::= expression.
field ::= NAME ASSIGN expression.
field ::= LBRACKET expression RBRACKET ASSIGN expression.

%code {
#include SCANNER
int parse_text(const unsigned char *text, size_t length)
{
    yyParser parser;
    int token;
    failed = 0;
    scan_begin(text, length);
    ParseInit(&parser);
    do Parse(&parser, token = scan(), 0); while (token && !failed);
    return !failed;
}
}
