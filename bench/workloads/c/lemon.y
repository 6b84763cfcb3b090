// C11 parser. SCANNER names the generated scanner to include.
%include {
#include "names.h"
#define YYNOERRORRECOVERY 1
#define Parse_ENGINEALWAYSONSTACK 1
static int failed;
}
%token BAD.
%token_type {unsigned}
%default_type {unsigned}
%stack_size 1024
%syntax_error { failed = 1; }
%stack_overflow { failed = 1; }

program ::= unit.

unit ::= .
unit ::= unit external.

external ::= specifiers declarator block.               { counts.declarations++; }
external ::= declaration.
external ::= SEMICOLON.

declaration ::= specifiers SEMICOLON.                   { end_declaration(); }
declaration ::= specifiers init_declarators SEMICOLON.  { end_declaration(); }
declaration ::= assertion.

assertion ::= K_STATIC_ASSERT LPAREN conditional COMMA strings RPAREN SEMICOLON.

specifiers ::= specifier.
specifiers ::= specifiers specifier.

specifier ::= K_TYPEDEF.                                { begin_typedef(); }
specifier ::= K_EXTERN.
specifier ::= K_STATIC.
specifier ::= K_THREAD_LOCAL.
specifier ::= K_AUTO.
specifier ::= K_REGISTER.
specifier ::= K_INLINE.
specifier ::= K_NORETURN.
specifier ::= type_part.

type_part ::= K_VOID.
type_part ::= K_CHAR.
type_part ::= K_SHORT.
type_part ::= K_INT.
type_part ::= K_LONG.
type_part ::= K_FLOAT.
type_part ::= K_DOUBLE.
type_part ::= K_SIGNED.
type_part ::= K_UNSIGNED.
type_part ::= K_BOOL.
type_part ::= K_COMPLEX.
type_part ::= record.
type_part ::= enumeration.
type_part ::= TYPE_NAME.
type_part ::= qualifier.
type_part ::= K_ALIGNAS LPAREN type RPAREN.
type_part ::= K_ALIGNAS LPAREN conditional RPAREN.

type_parts ::= type_part.
type_parts ::= type_parts type_part.

qualifier ::= K_CONST.
qualifier ::= K_RESTRICT.
qualifier ::= K_VOLATILE.
qualifier ::= K_ATOMIC.

init_declarators ::= init_declarator.
init_declarators ::= init_declarators COMMA init_declarator.

init_declarator ::= declarator(H).                      { declare(H); }
init_declarator ::= declarator ASSIGN initializer.

record ::= record_kind LBRACE members RBRACE.
record ::= record_kind any_name LBRACE members RBRACE.
record ::= record_kind any_name.

record_kind ::= K_STRUCT.
record_kind ::= K_UNION.

members ::= member.
members ::= members member.

member ::= type_parts SEMICOLON.
member ::= type_parts fields SEMICOLON.
member ::= assertion.

fields ::= field.
fields ::= fields COMMA field.

field ::= declarator.
field ::= COLON conditional.
field ::= declarator COLON conditional.

enumeration ::= K_ENUM enumerator_block.
enumeration ::= K_ENUM any_name enumerator_block.
enumeration ::= K_ENUM any_name.

enumerator_block ::= LBRACE enumerators RBRACE.
enumerator_block ::= LBRACE enumerators COMMA RBRACE.

enumerators ::= enumerator.
enumerators ::= enumerators COMMA enumerator.

enumerator ::= NAME.
enumerator ::= NAME ASSIGN conditional.

any_name ::= NAME.
any_name ::= TYPE_NAME.

declarator(H) ::= direct_declarator(H).
declarator(R) ::= pointer direct_declarator(H).         { R = H; }

direct_declarator(H) ::= NAME(H).
direct_declarator(R) ::= LPAREN declarator(H) RPAREN.   { R = H; }
direct_declarator(H) ::= direct_declarator(H) suffix.

suffix ::= LBRACKET RBRACKET.
suffix ::= LBRACKET assignment RBRACKET.
suffix ::= LBRACKET qualifiers RBRACKET.
suffix ::= LBRACKET qualifiers assignment RBRACKET.
suffix ::= LBRACKET K_STATIC assignment RBRACKET.
suffix ::= LPAREN RPAREN.
suffix ::= LPAREN parameters RPAREN.
suffix ::= LPAREN parameters COMMA ELLIPSIS RPAREN.

pointer ::= STAR.
pointer ::= STAR qualifiers.
pointer ::= pointer STAR.
pointer ::= pointer STAR qualifiers.

qualifiers ::= qualifier.
qualifiers ::= qualifiers qualifier.

parameters ::= parameter.
parameters ::= parameters COMMA parameter.

parameter ::= specifiers.
parameter ::= specifiers declarator.
parameter ::= specifiers abstract.

type ::= type_parts.
type ::= type_parts abstract.

abstract ::= pointer.
abstract ::= direct_abstract.
abstract ::= pointer direct_abstract.

direct_abstract ::= LPAREN abstract RPAREN.
direct_abstract ::= suffix.
direct_abstract ::= direct_abstract suffix.

initializer ::= assignment.
initializer ::= initializer_block.

initializer_block ::= LBRACE initializers RBRACE.
initializer_block ::= LBRACE initializers COMMA RBRACE.

initializers ::= designated.
initializers ::= initializers COMMA designated.

designated ::= initializer.
designated ::= designators ASSIGN initializer.

designators ::= designator.
designators ::= designators designator.

designator ::= LBRACKET conditional RBRACKET.
designator ::= DOT any_name.

block ::= LBRACE items RBRACE.

items ::= .
items ::= items declaration.
items ::= items statement.                              { counts.statements++; }

statement ::= closed.
statement ::= open.

closed ::= simple.
closed ::= prefix closed.
closed ::= K_IF LPAREN expression RPAREN closed K_ELSE closed.

open ::= prefix open.
open ::= K_IF LPAREN expression RPAREN statement.
open ::= K_IF LPAREN expression RPAREN closed K_ELSE open.

prefix ::= NAME COLON.
prefix ::= K_CASE conditional COLON.
prefix ::= K_DEFAULT COLON.
prefix ::= K_SWITCH LPAREN expression RPAREN.
prefix ::= K_WHILE LPAREN expression RPAREN.
prefix ::= K_FOR LPAREN optional SEMICOLON optional SEMICOLON optional RPAREN.
prefix ::= K_FOR LPAREN declaration optional SEMICOLON optional RPAREN.

simple ::= block.
simple ::= optional SEMICOLON.
simple ::= K_DO statement K_WHILE LPAREN expression RPAREN SEMICOLON.
simple ::= K_GOTO any_name SEMICOLON.
simple ::= K_CONTINUE SEMICOLON.
simple ::= K_BREAK SEMICOLON.
simple ::= K_RETURN optional SEMICOLON.

optional ::= .
optional ::= expression.

expression ::= assignment.
expression ::= expression COMMA assignment.

assignment ::= conditional.
assignment ::= unary assigner assignment.               { counts.operators++; }

assigner ::= ASSIGN.
assigner ::= STAR_ASSIGN.
assigner ::= SLASH_ASSIGN.
assigner ::= PERCENT_ASSIGN.
assigner ::= PLUS_ASSIGN.
assigner ::= MINUS_ASSIGN.
assigner ::= LEFT_ASSIGN.
assigner ::= RIGHT_ASSIGN.
assigner ::= AND_ASSIGN.
assigner ::= CARET_ASSIGN.
assigner ::= BAR_ASSIGN.

conditional ::= logical_or.
conditional ::= logical_or QUESTION expression COLON conditional. { counts.operators++; }

logical_or ::= logical_and.
logical_or ::= logical_or OR logical_and.               { counts.operators++; }

logical_and ::= bit_or.
logical_and ::= logical_and AND bit_or.                 { counts.operators++; }

bit_or ::= bit_xor.
bit_or ::= bit_or BAR bit_xor.                          { counts.operators++; }

bit_xor ::= bit_and.
bit_xor ::= bit_xor CARET bit_and.                      { counts.operators++; }

bit_and ::= equality.
bit_and ::= bit_and AMPERSAND equality.                 { counts.operators++; }

equality ::= relation.
equality ::= equality EQUAL relation.                   { counts.operators++; }
equality ::= equality UNEQUAL relation.                 { counts.operators++; }

relation ::= shift.
relation ::= relation LESS shift.                       { counts.operators++; }
relation ::= relation GREATER shift.                    { counts.operators++; }
relation ::= relation LESS_EQUAL shift.                 { counts.operators++; }
relation ::= relation GREATER_EQUAL shift.              { counts.operators++; }

shift ::= sum.
shift ::= shift LEFT_SHIFT sum.                         { counts.operators++; }
shift ::= shift RIGHT_SHIFT sum.                        { counts.operators++; }

sum ::= product.
sum ::= sum PLUS product.                               { counts.operators++; }
sum ::= sum MINUS product.                              { counts.operators++; }

product ::= cast.
product ::= product STAR cast.                          { counts.operators++; }
product ::= product SLASH cast.                         { counts.operators++; }
product ::= product PERCENT cast.                       { counts.operators++; }

cast ::= unary.
cast ::= LPAREN type RPAREN cast.

unary ::= postfix.
unary ::= INCREMENT unary.
unary ::= DECREMENT unary.
unary ::= unary_operator cast.                          { counts.operators++; }
unary ::= K_SIZEOF unary.
unary ::= K_SIZEOF LPAREN type RPAREN.
unary ::= K_ALIGNOF LPAREN type RPAREN.

unary_operator ::= AMPERSAND.
unary_operator ::= STAR.
unary_operator ::= PLUS.
unary_operator ::= MINUS.
unary_operator ::= TILDE.
unary_operator ::= BANG.

postfix ::= primary.
postfix ::= postfix LBRACKET expression RBRACKET.
postfix ::= postfix LPAREN RPAREN.
postfix ::= postfix LPAREN arguments RPAREN.
postfix ::= postfix DOT any_name.
postfix ::= postfix ARROW any_name.
postfix ::= postfix INCREMENT.
postfix ::= postfix DECREMENT.
postfix ::= LPAREN type RPAREN initializer_block.

arguments ::= assignment.
arguments ::= arguments COMMA assignment.

primary ::= NAME(H).                                    { checksum += H; }
primary ::= NUMBER.                                     { counts.numbers++; }
primary ::= CHARACTER.                                  { counts.literals++; }
primary ::= strings.                                    { counts.strings++; }
primary ::= LPAREN expression RPAREN.
primary ::= K_GENERIC LPAREN assignment COMMA associations RPAREN.

associations ::= association.
associations ::= associations COMMA association.

association ::= type COLON assignment.
association ::= K_DEFAULT COLON assignment.

strings ::= STRING.
strings ::= strings STRING.

%code {
#include SCANNER

int parse_text(const unsigned char *text, size_t length)
{
    yyParser parser;
    unsigned value = 0;
    int token;
    failed = 0;
    forget_types();
    scan_begin(text, length);
    ParseInit(&parser);
    do {
        token = scan(&value);
        Parse(&parser, token, value);
    } while (token && !failed);
    return !failed;
}
}
