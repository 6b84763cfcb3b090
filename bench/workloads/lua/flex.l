/* Lua 5.4 scanner, included by bison.y. */
%option 8bit noyywrap nounput noinput nodefault never-interactive
%{
#include "file-head.h"
#define YY_DECL static int scan(void)
static int bracket_length, in_comment;
%}
%x LONG

BLANK       [ \t\v\f\r\n]
HEX         [0-9a-fA-F]
FIGURES     [0-9]+(\.[0-9]*)?|\.[0-9]+
HEX_FIGURES 0[xX]({HEX}+(\.{HEX}*)?|\.{HEX}+)
NUMBER      {FIGURES}([eE][+-]?[0-9]+)?|{HEX_FIGURES}([pP][+-]?[0-9]+)?
CODE        x{HEX}{2}|u\{0*[0-7]?{HEX}{1,7}\}|[01][0-9]{2}|2[0-4][0-9]|25[0-5]
ESCAPE      \\([abfnrtv\\"']|\n\r?|\r\n?|z{BLANK}*|{CODE})
SHORT       \\[0-9]{1,2}
DOUBLE      \"([^"\\\r\n]|{ESCAPE}|{SHORT}+([^"\\\r\n0-9]|{ESCAPE}))*{SHORT}*
SINGLE      '([^'\\\r\n]|{ESCAPE}|{SHORT}+([^'\\\r\n0-9]|{ESCAPE}))*{SHORT}*

%%
{BLANK}+          ;
"--"([^[\r\n][^\r\n]*|"["=*([^=[\r\n][^\r\n]*)?)?  ;
"--["=*"["        bracket_length = yyleng - 2; in_comment = 1; BEGIN(LONG);
"["=*"["          bracket_length = yyleng; in_comment = 0; BEGIN(LONG);
<LONG>[^\]]+      |
<LONG>"]"=*       ;
<LONG>"]"=*"]"    {
                      if (yyleng != bracket_length) {
                          yyless(yyleng - 1);
                      } else {
                          BEGIN(INITIAL);
                          if (!in_comment) return counts.strings++, STRING;
                      }
                  }
<LONG><<EOF>>     return BAD;
"and"             return K_AND;
"break"           return K_BREAK;
"do"              return K_DO;
"else"            return K_ELSE;
"elseif"          return K_ELSEIF;
"end"             return K_END;
"false"           return K_FALSE;
"for"             return K_FOR;
"function"        return K_FUNCTION;
"goto"            return K_GOTO;
"if"              return K_IF;
"in"              return K_IN;
"local"           return K_LOCAL;
"nil"             return K_NIL;
"not"             return K_NOT;
"or"              return K_OR;
"repeat"          return K_REPEAT;
"return"          return K_RETURN;
"then"            return K_THEN;
"true"            return K_TRUE;
"until"           return K_UNTIL;
"while"           return K_WHILE;
"+"               return PLUS;
"-"               return MINUS;
"*"               return STAR;
"/"               return SLASH;
"//"              return SLASHES;
"%"               return PERCENT;
"^"               return CARET;
"#"               return HASH;
"&"               return AMPERSAND;
"~"               return TILDE;
"|"               return BAR;
"<<"              return LEFT_SHIFT;
">>"              return RIGHT_SHIFT;
"=="              return EQUAL;
"~="              return UNEQUAL;
"<="              return LESS_EQUAL;
">="              return GREATER_EQUAL;
"<"               return LESS;
">"               return GREATER;
"="               return ASSIGN;
"("               return LPAREN;
")"               return RPAREN;
"{"               return LBRACE;
"}"               return RBRACE;
"["               return LBRACKET;
"]"               return RBRACKET;
"::"              return COLONS;
";"               return SEMICOLON;
":"               return COLON;
","               return COMMA;
"."               return DOT;
".."              return CONCAT;
"..."             return ELLIPSIS;

[a-zA-Z_][a-zA-Z_0-9]*                  counts.literals++; return NAME;
{NUMBER}                                counts.numbers++; return NUMERAL;
{DOUBLE}\"|{SINGLE}'                    counts.strings++; return STRING;

    /* Matching every unfinished token frees the scanner from backing up. */
{NUMBER}[a-zA-Z_0-9.]+                  |
({FIGURES}[eE]|{HEX_FIGURES}[pP])[+-]   |
({DOUBLE}|{SINGLE})(\\(x{HEX}?|u(\{{HEX}*)?)?)?  |
"["=+                                   |
.                                       return BAD;
%%

static void scan_begin(const unsigned char *text, size_t length)
{
    size_t head = file_head_length(text);
    yylex_destroy();
    yy_scan_buffer((char *) text + head, length - head + 2);
}
