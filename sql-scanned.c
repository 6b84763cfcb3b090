/* A parser, with the compact engine, that agcl made from sql-scanned.syn. Edit that file, not this one. */


#include "workload.h"
#define SYNTAX_ERROR
#define PARSER_STACK_OVERFLOW

#ifndef AG_HEADER_sql
#include "sql-scanned.h"
#endif
#if AG_HEADER_sql != 0x4ade33bfUL
#error "The header belongs to another build of this parser. Run agcl again, and compile its two files together."
#endif

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define AG_SIZE size_t
#define AG_COPY memcpy
#define AG_CLEAR(ag_to, ag_size) memset(ag_to, 0, ag_size)

/* A union that holds a const member cannot be assigned. */
#define AG_COPY_SLOT(ag_to, ag_from) AG_COPY(&(ag_to), &(ag_from), sizeof(sql_vs_type))
#define AG_INT_MAX ((int) (~0U >> 1))

sql_pcb_type sql_pcb;

#ifndef PCB
#define PCB sql_pcb
#endif
#ifndef INPUT_VALUE
#define INPUT_VALUE(ag_type) (*(ag_type *) (void *) &(PCB).input_value)
#endif


int parse_sql(const unsigned char *text, size_t length)
{
    (void) length;
    PCB.pointer = (unsigned char *) text;
    sql();
    return PCB.exit_flag == AG_SUCCESS_CODE;
}

/* ---- Defaults for the macros that the grammar leaves undefined ---- */

#ifndef UNFINISHED_FORMAT
#define UNFINISHED_FORMAT "Unfinished %s"
#endif
#ifndef SYNTAX_ERROR
#define SYNTAX_ERROR fprintf(stderr, "%s\n", (PCB).error_message)
#endif
#ifndef PARSER_STACK_OVERFLOW
#define PARSER_STACK_OVERFLOW fprintf(stderr, "\nParser stack overflow\n")
#endif
#ifndef REDUCTION_TOKEN_ERROR
#define REDUCTION_TOKEN_ERROR fprintf(stderr, "\nReduction token error\n")
#endif
#ifndef MISSING_FORMAT
#define MISSING_FORMAT "Missing %s"
#endif
#ifndef UNEXPECTED_FORMAT
#define UNEXPECTED_FORMAT "Unexpected %s"
#endif
#ifndef UNNAMED_TOKEN
#define UNNAMED_TOKEN "input"
#endif
#ifndef FIRST_LINE
#define FIRST_LINE 1
#endif
#ifndef FIRST_COLUMN
#define FIRST_COLUMN 1
#endif
#ifndef TAB_SPACING
#define TAB_SPACING 8
#endif
#ifndef AG_NEWLINE
#define AG_NEWLINE 10
#endif
#ifndef AG_RETURN
#define AG_RETURN 13
#endif
#ifndef AG_FORMFEED
#define AG_FORMFEED 12
#endif
#ifndef AG_TABCHAR
#define AG_TABCHAR 9
#endif
#ifndef CONVERT_CASE
#define CONVERT_CASE(ag_code) (((ag_code) >= 0x61 && (ag_code) <= 0x7A) || ((ag_code) >= 0xE0 && (ag_code) <= 0xFE && (ag_code) != 0xF7) ? (ag_code) - 32 : (ag_code))
#endif
#ifndef INPUT_CODE
#define INPUT_CODE(ag_unit) ((unsigned char) (ag_unit))
#endif

#if defined(__GNUC__) && !defined(AG_PORTABLE)
#define AG_INLINE
#define AG_NOINLINE __attribute__((__noinline__))
#define AG_RARELY(ag_condition) __builtin_expect((ag_condition), 0)
#else
#define AG_INLINE
#define AG_NOINLINE
#define AG_RARELY(ag_condition) (ag_condition)
#endif

/* sn == 0 after a procedure asks for a jump, so a procedure sees the start state under a second number. */
#define AG_SHOWN(ag_state) ((ag_state) == 0 ? 7986 : (ag_state))
#define AG_UNCOVERED(ag_state) ((ag_state) == 7986 ? 0 : (ag_state))

/* ---- Procedures ---- */

/* name -> IDENT */
static AG_INLINE void ag_reduce_name_1(void)
{
  (void) (counts.literals++);
}

/* name -> keyword */
static AG_INLINE void ag_reduce_name_2(void)
{
  (void) (counts.literals++);
}

/* expr -> expr, "RAGAT", expr */
static AG_INLINE void ag_reduce_expr_3(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, "NOVECOBOT", expr */
static AG_INLINE void ag_reduce_expr_4(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '=', expr */
static AG_INLINE void ag_reduce_expr_5(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '<', expr */
static AG_INLINE void ag_reduce_expr_6(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '+', expr */
static AG_INLINE void ag_reduce_expr_7(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '-', expr */
static AG_INLINE void ag_reduce_expr_8(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '*', expr */
static AG_INLINE void ag_reduce_expr_9(void)
{
  (void) (counts.operators++);
}

/* expr -> expr, '/', expr */
static AG_INLINE void ag_reduce_expr_10(void)
{
  (void) (counts.operators++);
}

/* expr -> NUMBER */
static AG_INLINE void ag_reduce_expr_11(void)
{
  (void) (counts.numbers++);
}

/* expr -> TEXT */
static AG_INLINE void ag_reduce_expr_12(void)
{
  (void) (counts.strings++);
}

/* statement -> s0 */
static AG_INLINE void ag_reduce_statement_13(void)
{
  (void) (counts.statements++);
}

/* statement -> s1 */
static AG_INLINE void ag_reduce_statement_14(void)
{
  (void) (counts.statements++);
}

/* statement -> s2 */
static AG_INLINE void ag_reduce_statement_15(void)
{
  (void) (counts.statements++);
}

/* statement -> s3 */
static AG_INLINE void ag_reduce_statement_16(void)
{
  (void) (counts.statements++);
}

/* statement -> s4 */
static AG_INLINE void ag_reduce_statement_17(void)
{
  (void) (counts.statements++);
}

/* statement -> s5 */
static AG_INLINE void ag_reduce_statement_18(void)
{
  (void) (counts.statements++);
}

/* statement -> s6 */
static AG_INLINE void ag_reduce_statement_19(void)
{
  (void) (counts.statements++);
}

/* statement -> s7 */
static AG_INLINE void ag_reduce_statement_20(void)
{
  (void) (counts.statements++);
}

/* statement -> s8 */
static AG_INLINE void ag_reduce_statement_21(void)
{
  (void) (counts.statements++);
}

/* statement -> s9 */
static AG_INLINE void ag_reduce_statement_22(void)
{
  (void) (counts.statements++);
}

/* statement -> s10 */
static AG_INLINE void ag_reduce_statement_23(void)
{
  (void) (counts.statements++);
}

/* statement -> s11 */
static AG_INLINE void ag_reduce_statement_24(void)
{
  (void) (counts.statements++);
}

/* statement -> s12 */
static AG_INLINE void ag_reduce_statement_25(void)
{
  (void) (counts.statements++);
}

/* statement -> s13 */
static AG_INLINE void ag_reduce_statement_26(void)
{
  (void) (counts.statements++);
}

/* statement -> s14 */
static AG_INLINE void ag_reduce_statement_27(void)
{
  (void) (counts.statements++);
}

/* statement -> s15 */
static AG_INLINE void ag_reduce_statement_28(void)
{
  (void) (counts.statements++);
}

/* statement -> s16 */
static AG_INLINE void ag_reduce_statement_29(void)
{
  (void) (counts.statements++);
}

/* statement -> s17 */
static AG_INLINE void ag_reduce_statement_30(void)
{
  (void) (counts.statements++);
}

/* statement -> s18 */
static AG_INLINE void ag_reduce_statement_31(void)
{
  (void) (counts.statements++);
}

/* statement -> s19 */
static AG_INLINE void ag_reduce_statement_32(void)
{
  (void) (counts.statements++);
}

/* statement -> s20 */
static AG_INLINE void ag_reduce_statement_33(void)
{
  (void) (counts.statements++);
}

/* statement -> s21 */
static AG_INLINE void ag_reduce_statement_34(void)
{
  (void) (counts.statements++);
}

/* statement -> s22 */
static AG_INLINE void ag_reduce_statement_35(void)
{
  (void) (counts.statements++);
}

/* statement -> s23 */
static AG_INLINE void ag_reduce_statement_36(void)
{
  (void) (counts.statements++);
}

/* statement -> s24 */
static AG_INLINE void ag_reduce_statement_37(void)
{
  (void) (counts.statements++);
}

/* statement -> s25 */
static AG_INLINE void ag_reduce_statement_38(void)
{
  (void) (counts.statements++);
}

/* statement -> s26 */
static AG_INLINE void ag_reduce_statement_39(void)
{
  (void) (counts.statements++);
}

/* statement -> s27 */
static AG_INLINE void ag_reduce_statement_40(void)
{
  (void) (counts.statements++);
}

/* statement -> s28 */
static AG_INLINE void ag_reduce_statement_41(void)
{
  (void) (counts.statements++);
}

/* statement -> s29 */
static AG_INLINE void ag_reduce_statement_42(void)
{
  (void) (counts.statements++);
}

/* statement -> s30 */
static AG_INLINE void ag_reduce_statement_43(void)
{
  (void) (counts.statements++);
}

/* statement -> s31 */
static AG_INLINE void ag_reduce_statement_44(void)
{
  (void) (counts.statements++);
}

/* statement -> s32 */
static AG_INLINE void ag_reduce_statement_45(void)
{
  (void) (counts.statements++);
}

/* statement -> s33 */
static AG_INLINE void ag_reduce_statement_46(void)
{
  (void) (counts.statements++);
}

/* statement -> s34 */
static AG_INLINE void ag_reduce_statement_47(void)
{
  (void) (counts.statements++);
}

/* statement -> s35 */
static AG_INLINE void ag_reduce_statement_48(void)
{
  (void) (counts.statements++);
}

/* statement -> s36 */
static AG_INLINE void ag_reduce_statement_49(void)
{
  (void) (counts.statements++);
}

/* statement -> s37 */
static AG_INLINE void ag_reduce_statement_50(void)
{
  (void) (counts.statements++);
}

/* statement -> s38 */
static AG_INLINE void ag_reduce_statement_51(void)
{
  (void) (counts.statements++);
}

/* statement -> s39 */
static AG_INLINE void ag_reduce_statement_52(void)
{
  (void) (counts.statements++);
}

/* statement -> s40 */
static AG_INLINE void ag_reduce_statement_53(void)
{
  (void) (counts.statements++);
}

/* statement -> s41 */
static AG_INLINE void ag_reduce_statement_54(void)
{
  (void) (counts.statements++);
}

/* statement -> s42 */
static AG_INLINE void ag_reduce_statement_55(void)
{
  (void) (counts.statements++);
}

/* statement -> s43 */
static AG_INLINE void ag_reduce_statement_56(void)
{
  (void) (counts.statements++);
}

/* statement -> s44 */
static AG_INLINE void ag_reduce_statement_57(void)
{
  (void) (counts.statements++);
}

/* statement -> s45 */
static AG_INLINE void ag_reduce_statement_58(void)
{
  (void) (counts.statements++);
}

/* statement -> s46 */
static AG_INLINE void ag_reduce_statement_59(void)
{
  (void) (counts.statements++);
}

/* statement -> s47 */
static AG_INLINE void ag_reduce_statement_60(void)
{
  (void) (counts.statements++);
}

/* statement -> s48 */
static AG_INLINE void ag_reduce_statement_61(void)
{
  (void) (counts.statements++);
}

/* statement -> s49 */
static AG_INLINE void ag_reduce_statement_62(void)
{
  (void) (counts.statements++);
}

/* statement -> s50 */
static AG_INLINE void ag_reduce_statement_63(void)
{
  (void) (counts.statements++);
}

/* statement -> s51 */
static AG_INLINE void ag_reduce_statement_64(void)
{
  (void) (counts.statements++);
}

/* statement -> s52 */
static AG_INLINE void ag_reduce_statement_65(void)
{
  (void) (counts.statements++);
}

/* statement -> s53 */
static AG_INLINE void ag_reduce_statement_66(void)
{
  (void) (counts.statements++);
}

/* statement -> s54 */
static AG_INLINE void ag_reduce_statement_67(void)
{
  (void) (counts.statements++);
}

/* statement -> s55 */
static AG_INLINE void ag_reduce_statement_68(void)
{
  (void) (counts.statements++);
}

/* statement -> s56 */
static AG_INLINE void ag_reduce_statement_69(void)
{
  (void) (counts.statements++);
}

/* statement -> s57 */
static AG_INLINE void ag_reduce_statement_70(void)
{
  (void) (counts.statements++);
}

/* statement -> s58 */
static AG_INLINE void ag_reduce_statement_71(void)
{
  (void) (counts.statements++);
}

/* statement -> s59 */
static AG_INLINE void ag_reduce_statement_72(void)
{
  (void) (counts.statements++);
}

/* statement -> s60 */
static AG_INLINE void ag_reduce_statement_73(void)
{
  (void) (counts.statements++);
}

/* statement -> s61 */
static AG_INLINE void ag_reduce_statement_74(void)
{
  (void) (counts.statements++);
}

/* statement -> s62 */
static AG_INLINE void ag_reduce_statement_75(void)
{
  (void) (counts.statements++);
}

/* statement -> s63 */
static AG_INLINE void ag_reduce_statement_76(void)
{
  (void) (counts.statements++);
}

/* statement -> s64 */
static AG_INLINE void ag_reduce_statement_77(void)
{
  (void) (counts.statements++);
}

/* statement -> s65 */
static AG_INLINE void ag_reduce_statement_78(void)
{
  (void) (counts.statements++);
}

/* statement -> s66 */
static AG_INLINE void ag_reduce_statement_79(void)
{
  (void) (counts.statements++);
}

/* statement -> s67 */
static AG_INLINE void ag_reduce_statement_80(void)
{
  (void) (counts.statements++);
}

/* statement -> s68 */
static AG_INLINE void ag_reduce_statement_81(void)
{
  (void) (counts.statements++);
}

/* statement -> s69 */
static AG_INLINE void ag_reduce_statement_82(void)
{
  (void) (counts.statements++);
}

/* statement -> s70 */
static AG_INLINE void ag_reduce_statement_83(void)
{
  (void) (counts.statements++);
}

/* statement -> s71 */
static AG_INLINE void ag_reduce_statement_84(void)
{
  (void) (counts.statements++);
}

/* statement -> s72 */
static AG_INLINE void ag_reduce_statement_85(void)
{
  (void) (counts.statements++);
}

/* statement -> s73 */
static AG_INLINE void ag_reduce_statement_86(void)
{
  (void) (counts.statements++);
}

/* statement -> s74 */
static AG_INLINE void ag_reduce_statement_87(void)
{
  (void) (counts.statements++);
}

/* statement -> s75 */
static AG_INLINE void ag_reduce_statement_88(void)
{
  (void) (counts.statements++);
}

/* statement -> s76 */
static AG_INLINE void ag_reduce_statement_89(void)
{
  (void) (counts.statements++);
}

/* statement -> s77 */
static AG_INLINE void ag_reduce_statement_90(void)
{
  (void) (counts.statements++);
}

/* statement -> s78 */
static AG_INLINE void ag_reduce_statement_91(void)
{
  (void) (counts.statements++);
}

/* statement -> s79 */
static AG_INLINE void ag_reduce_statement_92(void)
{
  (void) (counts.statements++);
}

/* statement -> s80 */
static AG_INLINE void ag_reduce_statement_93(void)
{
  (void) (counts.statements++);
}

/* statement -> s81 */
static AG_INLINE void ag_reduce_statement_94(void)
{
  (void) (counts.statements++);
}

/* statement -> s82 */
static AG_INLINE void ag_reduce_statement_95(void)
{
  (void) (counts.statements++);
}

/* statement -> s83 */
static AG_INLINE void ag_reduce_statement_96(void)
{
  (void) (counts.statements++);
}

/* statement -> s84 */
static AG_INLINE void ag_reduce_statement_97(void)
{
  (void) (counts.statements++);
}

/* statement -> s85 */
static AG_INLINE void ag_reduce_statement_98(void)
{
  (void) (counts.statements++);
}

/* statement -> s86 */
static AG_INLINE void ag_reduce_statement_99(void)
{
  (void) (counts.statements++);
}

/* statement -> s87 */
static AG_INLINE void ag_reduce_statement_100(void)
{
  (void) (counts.statements++);
}

/* statement -> s88 */
static AG_INLINE void ag_reduce_statement_101(void)
{
  (void) (counts.statements++);
}

/* statement -> s89 */
static AG_INLINE void ag_reduce_statement_102(void)
{
  (void) (counts.statements++);
}

/* statement -> s90 */
static AG_INLINE void ag_reduce_statement_103(void)
{
  (void) (counts.statements++);
}

/* statement -> s91 */
static AG_INLINE void ag_reduce_statement_104(void)
{
  (void) (counts.statements++);
}

/* statement -> s92 */
static AG_INLINE void ag_reduce_statement_105(void)
{
  (void) (counts.statements++);
}

/* statement -> s93 */
static AG_INLINE void ag_reduce_statement_106(void)
{
  (void) (counts.statements++);
}

/* statement -> s94 */
static AG_INLINE void ag_reduce_statement_107(void)
{
  (void) (counts.statements++);
}

/* statement -> s95 */
static AG_INLINE void ag_reduce_statement_108(void)
{
  (void) (counts.statements++);
}

/* statement -> s96 */
static AG_INLINE void ag_reduce_statement_109(void)
{
  (void) (counts.statements++);
}

/* statement -> s97 */
static AG_INLINE void ag_reduce_statement_110(void)
{
  (void) (counts.statements++);
}

/* statement -> s98 */
static AG_INLINE void ag_reduce_statement_111(void)
{
  (void) (counts.statements++);
}

/* statement -> s99 */
static AG_INLINE void ag_reduce_statement_112(void)
{
  (void) (counts.statements++);
}

/* statement -> s100 */
static AG_INLINE void ag_reduce_statement_113(void)
{
  (void) (counts.statements++);
}

/* statement -> s101 */
static AG_INLINE void ag_reduce_statement_114(void)
{
  (void) (counts.statements++);
}

/* statement -> s102 */
static AG_INLINE void ag_reduce_statement_115(void)
{
  (void) (counts.statements++);
}

/* statement -> s103 */
static AG_INLINE void ag_reduce_statement_116(void)
{
  (void) (counts.statements++);
}

/* statement -> s104 */
static AG_INLINE void ag_reduce_statement_117(void)
{
  (void) (counts.statements++);
}

/* statement -> s105 */
static AG_INLINE void ag_reduce_statement_118(void)
{
  (void) (counts.statements++);
}

/* statement -> s106 */
static AG_INLINE void ag_reduce_statement_119(void)
{
  (void) (counts.statements++);
}

/* statement -> s107 */
static AG_INLINE void ag_reduce_statement_120(void)
{
  (void) (counts.statements++);
}

/* statement -> s108 */
static AG_INLINE void ag_reduce_statement_121(void)
{
  (void) (counts.statements++);
}

/* statement -> s109 */
static AG_INLINE void ag_reduce_statement_122(void)
{
  (void) (counts.statements++);
}

/* statement -> s110 */
static AG_INLINE void ag_reduce_statement_123(void)
{
  (void) (counts.statements++);
}

/* statement -> s111 */
static AG_INLINE void ag_reduce_statement_124(void)
{
  (void) (counts.statements++);
}

/* statement -> s112 */
static AG_INLINE void ag_reduce_statement_125(void)
{
  (void) (counts.statements++);
}

/* statement -> s113 */
static AG_INLINE void ag_reduce_statement_126(void)
{
  (void) (counts.statements++);
}

/* statement -> s114 */
static AG_INLINE void ag_reduce_statement_127(void)
{
  (void) (counts.statements++);
}

/* statement -> s115 */
static AG_INLINE void ag_reduce_statement_128(void)
{
  (void) (counts.statements++);
}

/* statement -> s116 */
static AG_INLINE void ag_reduce_statement_129(void)
{
  (void) (counts.statements++);
}

/* statement -> s117 */
static AG_INLINE void ag_reduce_statement_130(void)
{
  (void) (counts.statements++);
}

/* statement -> s118 */
static AG_INLINE void ag_reduce_statement_131(void)
{
  (void) (counts.statements++);
}

/* statement -> s119 */
static AG_INLINE void ag_reduce_statement_132(void)
{
  (void) (counts.statements++);
}

/* statement -> s120 */
static AG_INLINE void ag_reduce_statement_133(void)
{
  (void) (counts.statements++);
}

/* statement -> s121 */
static AG_INLINE void ag_reduce_statement_134(void)
{
  (void) (counts.statements++);
}

/* statement -> s122 */
static AG_INLINE void ag_reduce_statement_135(void)
{
  (void) (counts.statements++);
}

/* statement -> s123 */
static AG_INLINE void ag_reduce_statement_136(void)
{
  (void) (counts.statements++);
}

/* statement -> s124 */
static AG_INLINE void ag_reduce_statement_137(void)
{
  (void) (counts.statements++);
}

/* statement -> s125 */
static AG_INLINE void ag_reduce_statement_138(void)
{
  (void) (counts.statements++);
}

/* statement -> s126 */
static AG_INLINE void ag_reduce_statement_139(void)
{
  (void) (counts.statements++);
}

/* statement -> s127 */
static AG_INLINE void ag_reduce_statement_140(void)
{
  (void) (counts.statements++);
}

/* statement -> s128 */
static AG_INLINE void ag_reduce_statement_141(void)
{
  (void) (counts.statements++);
}

/* statement -> s129 */
static AG_INLINE void ag_reduce_statement_142(void)
{
  (void) (counts.statements++);
}

/* statement -> s130 */
static AG_INLINE void ag_reduce_statement_143(void)
{
  (void) (counts.statements++);
}

/* statement -> s131 */
static AG_INLINE void ag_reduce_statement_144(void)
{
  (void) (counts.statements++);
}

/* statement -> s132 */
static AG_INLINE void ag_reduce_statement_145(void)
{
  (void) (counts.statements++);
}

/* statement -> s133 */
static AG_INLINE void ag_reduce_statement_146(void)
{
  (void) (counts.statements++);
}

/* statement -> s134 */
static AG_INLINE void ag_reduce_statement_147(void)
{
  (void) (counts.statements++);
}

/* statement -> s135 */
static AG_INLINE void ag_reduce_statement_148(void)
{
  (void) (counts.statements++);
}

/* statement -> s136 */
static AG_INLINE void ag_reduce_statement_149(void)
{
  (void) (counts.statements++);
}

/* statement -> s137 */
static AG_INLINE void ag_reduce_statement_150(void)
{
  (void) (counts.statements++);
}

/* statement -> s138 */
static AG_INLINE void ag_reduce_statement_151(void)
{
  (void) (counts.statements++);
}

/* statement -> s139 */
static AG_INLINE void ag_reduce_statement_152(void)
{
  (void) (counts.statements++);
}

/* statement -> s140 */
static AG_INLINE void ag_reduce_statement_153(void)
{
  (void) (counts.statements++);
}

/* statement -> s141 */
static AG_INLINE void ag_reduce_statement_154(void)
{
  (void) (counts.statements++);
}

/* statement -> s142 */
static AG_INLINE void ag_reduce_statement_155(void)
{
  (void) (counts.statements++);
}

/* statement -> s143 */
static AG_INLINE void ag_reduce_statement_156(void)
{
  (void) (counts.statements++);
}

/* statement -> s144 */
static AG_INLINE void ag_reduce_statement_157(void)
{
  (void) (counts.statements++);
}

/* statement -> s145 */
static AG_INLINE void ag_reduce_statement_158(void)
{
  (void) (counts.statements++);
}

/* statement -> s146 */
static AG_INLINE void ag_reduce_statement_159(void)
{
  (void) (counts.statements++);
}

/* statement -> s147 */
static AG_INLINE void ag_reduce_statement_160(void)
{
  (void) (counts.statements++);
}

/* statement -> s148 */
static AG_INLINE void ag_reduce_statement_161(void)
{
  (void) (counts.statements++);
}

/* statement -> s149 */
static AG_INLINE void ag_reduce_statement_162(void)
{
  (void) (counts.statements++);
}

/* statement -> s150 */
static AG_INLINE void ag_reduce_statement_163(void)
{
  (void) (counts.statements++);
}

/* statement -> s151 */
static AG_INLINE void ag_reduce_statement_164(void)
{
  (void) (counts.statements++);
}

/* statement -> s152 */
static AG_INLINE void ag_reduce_statement_165(void)
{
  (void) (counts.statements++);
}

/* statement -> s153 */
static AG_INLINE void ag_reduce_statement_166(void)
{
  (void) (counts.statements++);
}

/* statement -> s154 */
static AG_INLINE void ag_reduce_statement_167(void)
{
  (void) (counts.statements++);
}

/* statement -> s155 */
static AG_INLINE void ag_reduce_statement_168(void)
{
  (void) (counts.statements++);
}

/* statement -> s156 */
static AG_INLINE void ag_reduce_statement_169(void)
{
  (void) (counts.statements++);
}

/* statement -> s157 */
static AG_INLINE void ag_reduce_statement_170(void)
{
  (void) (counts.statements++);
}

/* statement -> s158 */
static AG_INLINE void ag_reduce_statement_171(void)
{
  (void) (counts.statements++);
}

/* statement -> s159 */
static AG_INLINE void ag_reduce_statement_172(void)
{
  (void) (counts.statements++);
}

/* statement -> s160 */
static AG_INLINE void ag_reduce_statement_173(void)
{
  (void) (counts.statements++);
}

/* statement -> s161 */
static AG_INLINE void ag_reduce_statement_174(void)
{
  (void) (counts.statements++);
}

/* statement -> s162 */
static AG_INLINE void ag_reduce_statement_175(void)
{
  (void) (counts.statements++);
}

/* statement -> s163 */
static AG_INLINE void ag_reduce_statement_176(void)
{
  (void) (counts.statements++);
}

/* statement -> s164 */
static AG_INLINE void ag_reduce_statement_177(void)
{
  (void) (counts.statements++);
}

/* statement -> s165 */
static AG_INLINE void ag_reduce_statement_178(void)
{
  (void) (counts.statements++);
}

/* statement -> s166 */
static AG_INLINE void ag_reduce_statement_179(void)
{
  (void) (counts.statements++);
}

/* statement -> s167 */
static AG_INLINE void ag_reduce_statement_180(void)
{
  (void) (counts.statements++);
}

/* statement -> s168 */
static AG_INLINE void ag_reduce_statement_181(void)
{
  (void) (counts.statements++);
}

/* statement -> s169 */
static AG_INLINE void ag_reduce_statement_182(void)
{
  (void) (counts.statements++);
}

/* statement -> s170 */
static AG_INLINE void ag_reduce_statement_183(void)
{
  (void) (counts.statements++);
}

/* statement -> s171 */
static AG_INLINE void ag_reduce_statement_184(void)
{
  (void) (counts.statements++);
}

/* statement -> s172 */
static AG_INLINE void ag_reduce_statement_185(void)
{
  (void) (counts.statements++);
}

/* statement -> s173 */
static AG_INLINE void ag_reduce_statement_186(void)
{
  (void) (counts.statements++);
}

/* statement -> s174 */
static AG_INLINE void ag_reduce_statement_187(void)
{
  (void) (counts.statements++);
}

/* statement -> s175 */
static AG_INLINE void ag_reduce_statement_188(void)
{
  (void) (counts.statements++);
}

/* statement -> s176 */
static AG_INLINE void ag_reduce_statement_189(void)
{
  (void) (counts.statements++);
}

/* statement -> s177 */
static AG_INLINE void ag_reduce_statement_190(void)
{
  (void) (counts.statements++);
}

/* statement -> s178 */
static AG_INLINE void ag_reduce_statement_191(void)
{
  (void) (counts.statements++);
}

/* statement -> s179 */
static AG_INLINE void ag_reduce_statement_192(void)
{
  (void) (counts.statements++);
}

/* statement -> s180 */
static AG_INLINE void ag_reduce_statement_193(void)
{
  (void) (counts.statements++);
}

/* statement -> s181 */
static AG_INLINE void ag_reduce_statement_194(void)
{
  (void) (counts.statements++);
}

/* statement -> s182 */
static AG_INLINE void ag_reduce_statement_195(void)
{
  (void) (counts.statements++);
}

/* statement -> s183 */
static AG_INLINE void ag_reduce_statement_196(void)
{
  (void) (counts.statements++);
}

/* statement -> s184 */
static AG_INLINE void ag_reduce_statement_197(void)
{
  (void) (counts.statements++);
}

/* statement -> s185 */
static AG_INLINE void ag_reduce_statement_198(void)
{
  (void) (counts.statements++);
}

/* statement -> s186 */
static AG_INLINE void ag_reduce_statement_199(void)
{
  (void) (counts.statements++);
}

/* statement -> s187 */
static AG_INLINE void ag_reduce_statement_200(void)
{
  (void) (counts.statements++);
}

/* statement -> s188 */
static AG_INLINE void ag_reduce_statement_201(void)
{
  (void) (counts.statements++);
}

/* statement -> s189 */
static AG_INLINE void ag_reduce_statement_202(void)
{
  (void) (counts.statements++);
}

/* statement -> s190 */
static AG_INLINE void ag_reduce_statement_203(void)
{
  (void) (counts.statements++);
}

/* statement -> s191 */
static AG_INLINE void ag_reduce_statement_204(void)
{
  (void) (counts.statements++);
}

/* statement -> s192 */
static AG_INLINE void ag_reduce_statement_205(void)
{
  (void) (counts.statements++);
}

/* statement -> s193 */
static AG_INLINE void ag_reduce_statement_206(void)
{
  (void) (counts.statements++);
}

/* statement -> s194 */
static AG_INLINE void ag_reduce_statement_207(void)
{
  (void) (counts.statements++);
}

/* statement -> s195 */
static AG_INLINE void ag_reduce_statement_208(void)
{
  (void) (counts.statements++);
}

/* statement -> s196 */
static AG_INLINE void ag_reduce_statement_209(void)
{
  (void) (counts.statements++);
}

/* statement -> s197 */
static AG_INLINE void ag_reduce_statement_210(void)
{
  (void) (counts.statements++);
}

/* statement -> s198 */
static AG_INLINE void ag_reduce_statement_211(void)
{
  (void) (counts.statements++);
}

/* statement -> s199 */
static AG_INLINE void ag_reduce_statement_212(void)
{
  (void) (counts.statements++);
}

/* statement -> s200 */
static AG_INLINE void ag_reduce_statement_213(void)
{
  (void) (counts.statements++);
}

/* statement -> s201 */
static AG_INLINE void ag_reduce_statement_214(void)
{
  (void) (counts.statements++);
}

/* statement -> s202 */
static AG_INLINE void ag_reduce_statement_215(void)
{
  (void) (counts.statements++);
}

/* statement -> s203 */
static AG_INLINE void ag_reduce_statement_216(void)
{
  (void) (counts.statements++);
}

/* statement -> s204 */
static AG_INLINE void ag_reduce_statement_217(void)
{
  (void) (counts.statements++);
}

/* statement -> s205 */
static AG_INLINE void ag_reduce_statement_218(void)
{
  (void) (counts.statements++);
}

/* statement -> s206 */
static AG_INLINE void ag_reduce_statement_219(void)
{
  (void) (counts.statements++);
}

/* statement -> s207 */
static AG_INLINE void ag_reduce_statement_220(void)
{
  (void) (counts.statements++);
}

/* statement -> s208 */
static AG_INLINE void ag_reduce_statement_221(void)
{
  (void) (counts.statements++);
}

/* statement -> s209 */
static AG_INLINE void ag_reduce_statement_222(void)
{
  (void) (counts.statements++);
}

/* statement -> s210 */
static AG_INLINE void ag_reduce_statement_223(void)
{
  (void) (counts.statements++);
}

/* statement -> s211 */
static AG_INLINE void ag_reduce_statement_224(void)
{
  (void) (counts.statements++);
}

/* statement -> s212 */
static AG_INLINE void ag_reduce_statement_225(void)
{
  (void) (counts.statements++);
}

/* statement -> s213 */
static AG_INLINE void ag_reduce_statement_226(void)
{
  (void) (counts.statements++);
}

/* statement -> s214 */
static AG_INLINE void ag_reduce_statement_227(void)
{
  (void) (counts.statements++);
}

/* statement -> s215 */
static AG_INLINE void ag_reduce_statement_228(void)
{
  (void) (counts.statements++);
}

/* statement -> s216 */
static AG_INLINE void ag_reduce_statement_229(void)
{
  (void) (counts.statements++);
}

/* statement -> s217 */
static AG_INLINE void ag_reduce_statement_230(void)
{
  (void) (counts.statements++);
}

/* statement -> s218 */
static AG_INLINE void ag_reduce_statement_231(void)
{
  (void) (counts.statements++);
}

/* statement -> s219 */
static AG_INLINE void ag_reduce_statement_232(void)
{
  (void) (counts.statements++);
}

/* statement -> s220 */
static AG_INLINE void ag_reduce_statement_233(void)
{
  (void) (counts.statements++);
}

/* statement -> s221 */
static AG_INLINE void ag_reduce_statement_234(void)
{
  (void) (counts.statements++);
}

/* statement -> s222 */
static AG_INLINE void ag_reduce_statement_235(void)
{
  (void) (counts.statements++);
}

/* statement -> s223 */
static AG_INLINE void ag_reduce_statement_236(void)
{
  (void) (counts.statements++);
}

/* statement -> s224 */
static AG_INLINE void ag_reduce_statement_237(void)
{
  (void) (counts.statements++);
}

/* statement -> s225 */
static AG_INLINE void ag_reduce_statement_238(void)
{
  (void) (counts.statements++);
}

/* statement -> s226 */
static AG_INLINE void ag_reduce_statement_239(void)
{
  (void) (counts.statements++);
}

/* statement -> s227 */
static AG_INLINE void ag_reduce_statement_240(void)
{
  (void) (counts.statements++);
}

/* statement -> s228 */
static AG_INLINE void ag_reduce_statement_241(void)
{
  (void) (counts.statements++);
}

/* statement -> s229 */
static AG_INLINE void ag_reduce_statement_242(void)
{
  (void) (counts.statements++);
}

/* statement -> s230 */
static AG_INLINE void ag_reduce_statement_243(void)
{
  (void) (counts.statements++);
}

/* statement -> s231 */
static AG_INLINE void ag_reduce_statement_244(void)
{
  (void) (counts.statements++);
}

/* statement -> s232 */
static AG_INLINE void ag_reduce_statement_245(void)
{
  (void) (counts.statements++);
}

/* statement -> s233 */
static AG_INLINE void ag_reduce_statement_246(void)
{
  (void) (counts.statements++);
}

/* statement -> s234 */
static AG_INLINE void ag_reduce_statement_247(void)
{
  (void) (counts.statements++);
}

/* statement -> s235 */
static AG_INLINE void ag_reduce_statement_248(void)
{
  (void) (counts.statements++);
}

/* statement -> s236 */
static AG_INLINE void ag_reduce_statement_249(void)
{
  (void) (counts.statements++);
}

/* statement -> s237 */
static AG_INLINE void ag_reduce_statement_250(void)
{
  (void) (counts.statements++);
}

/* statement -> s238 */
static AG_INLINE void ag_reduce_statement_251(void)
{
  (void) (counts.statements++);
}

/* statement -> s239 */
static AG_INLINE void ag_reduce_statement_252(void)
{
  (void) (counts.statements++);
}

/* statement -> s240 */
static AG_INLINE void ag_reduce_statement_253(void)
{
  (void) (counts.statements++);
}

/* statement -> s241 */
static AG_INLINE void ag_reduce_statement_254(void)
{
  (void) (counts.statements++);
}

/* statement -> s242 */
static AG_INLINE void ag_reduce_statement_255(void)
{
  (void) (counts.statements++);
}

/* statement -> s243 */
static AG_INLINE void ag_reduce_statement_256(void)
{
  (void) (counts.statements++);
}

/* statement -> s244 */
static AG_INLINE void ag_reduce_statement_257(void)
{
  (void) (counts.statements++);
}

/* statement -> s245 */
static AG_INLINE void ag_reduce_statement_258(void)
{
  (void) (counts.statements++);
}

/* statement -> s246 */
static AG_INLINE void ag_reduce_statement_259(void)
{
  (void) (counts.statements++);
}

/* statement -> s247 */
static AG_INLINE void ag_reduce_statement_260(void)
{
  (void) (counts.statements++);
}

/* statement -> s248 */
static AG_INLINE void ag_reduce_statement_261(void)
{
  (void) (counts.statements++);
}

/* statement -> s249 */
static AG_INLINE void ag_reduce_statement_262(void)
{
  (void) (counts.statements++);
}

/* statement -> s250 */
static AG_INLINE void ag_reduce_statement_263(void)
{
  (void) (counts.statements++);
}

/* statement -> s251 */
static AG_INLINE void ag_reduce_statement_264(void)
{
  (void) (counts.statements++);
}

/* statement -> s252 */
static AG_INLINE void ag_reduce_statement_265(void)
{
  (void) (counts.statements++);
}

/* statement -> s253 */
static AG_INLINE void ag_reduce_statement_266(void)
{
  (void) (counts.statements++);
}

/* statement -> s254 */
static AG_INLINE void ag_reduce_statement_267(void)
{
  (void) (counts.statements++);
}

/* statement -> s255 */
static AG_INLINE void ag_reduce_statement_268(void)
{
  (void) (counts.statements++);
}

/* statement -> s256 */
static AG_INLINE void ag_reduce_statement_269(void)
{
  (void) (counts.statements++);
}

/* statement -> s257 */
static AG_INLINE void ag_reduce_statement_270(void)
{
  (void) (counts.statements++);
}

/* statement -> s258 */
static AG_INLINE void ag_reduce_statement_271(void)
{
  (void) (counts.statements++);
}

/* statement -> s259 */
static AG_INLINE void ag_reduce_statement_272(void)
{
  (void) (counts.statements++);
}

/* statement -> s260 */
static AG_INLINE void ag_reduce_statement_273(void)
{
  (void) (counts.statements++);
}

/* statement -> s261 */
static AG_INLINE void ag_reduce_statement_274(void)
{
  (void) (counts.statements++);
}

/* statement -> s262 */
static AG_INLINE void ag_reduce_statement_275(void)
{
  (void) (counts.statements++);
}

/* statement -> s263 */
static AG_INLINE void ag_reduce_statement_276(void)
{
  (void) (counts.statements++);
}

/* statement -> s264 */
static AG_INLINE void ag_reduce_statement_277(void)
{
  (void) (counts.statements++);
}

/* statement -> s265 */
static AG_INLINE void ag_reduce_statement_278(void)
{
  (void) (counts.statements++);
}

/* statement -> s266 */
static AG_INLINE void ag_reduce_statement_279(void)
{
  (void) (counts.statements++);
}

/* statement -> s267 */
static AG_INLINE void ag_reduce_statement_280(void)
{
  (void) (counts.statements++);
}

/* statement -> s268 */
static AG_INLINE void ag_reduce_statement_281(void)
{
  (void) (counts.statements++);
}

/* statement -> s269 */
static AG_INLINE void ag_reduce_statement_282(void)
{
  (void) (counts.statements++);
}

/* statement -> s270 */
static AG_INLINE void ag_reduce_statement_283(void)
{
  (void) (counts.statements++);
}

/* statement -> s271 */
static AG_INLINE void ag_reduce_statement_284(void)
{
  (void) (counts.statements++);
}

/* statement -> s272 */
static AG_INLINE void ag_reduce_statement_285(void)
{
  (void) (counts.statements++);
}

/* statement -> s273 */
static AG_INLINE void ag_reduce_statement_286(void)
{
  (void) (counts.statements++);
}

/* statement -> s274 */
static AG_INLINE void ag_reduce_statement_287(void)
{
  (void) (counts.statements++);
}

/* statement -> s275 */
static AG_INLINE void ag_reduce_statement_288(void)
{
  (void) (counts.statements++);
}

/* statement -> s276 */
static AG_INLINE void ag_reduce_statement_289(void)
{
  (void) (counts.statements++);
}

/* statement -> s277 */
static AG_INLINE void ag_reduce_statement_290(void)
{
  (void) (counts.statements++);
}

/* statement -> s278 */
static AG_INLINE void ag_reduce_statement_291(void)
{
  (void) (counts.statements++);
}

/* statement -> s279 */
static AG_INLINE void ag_reduce_statement_292(void)
{
  (void) (counts.statements++);
}

/* statement -> s280 */
static AG_INLINE void ag_reduce_statement_293(void)
{
  (void) (counts.statements++);
}

/* statement -> s281 */
static AG_INLINE void ag_reduce_statement_294(void)
{
  (void) (counts.statements++);
}

/* statement -> s282 */
static AG_INLINE void ag_reduce_statement_295(void)
{
  (void) (counts.statements++);
}

/* statement -> s283 */
static AG_INLINE void ag_reduce_statement_296(void)
{
  (void) (counts.statements++);
}

/* statement -> s284 */
static AG_INLINE void ag_reduce_statement_297(void)
{
  (void) (counts.statements++);
}

/* statement -> s285 */
static AG_INLINE void ag_reduce_statement_298(void)
{
  (void) (counts.statements++);
}

/* statement -> s286 */
static AG_INLINE void ag_reduce_statement_299(void)
{
  (void) (counts.statements++);
}

/* statement -> s287 */
static AG_INLINE void ag_reduce_statement_300(void)
{
  (void) (counts.statements++);
}

/* statement -> s288 */
static AG_INLINE void ag_reduce_statement_301(void)
{
  (void) (counts.statements++);
}

/* statement -> s289 */
static AG_INLINE void ag_reduce_statement_302(void)
{
  (void) (counts.statements++);
}

/* statement -> s290 */
static AG_INLINE void ag_reduce_statement_303(void)
{
  (void) (counts.statements++);
}

/* statement -> s291 */
static AG_INLINE void ag_reduce_statement_304(void)
{
  (void) (counts.statements++);
}

/* statement -> s292 */
static AG_INLINE void ag_reduce_statement_305(void)
{
  (void) (counts.statements++);
}

/* statement -> s293 */
static AG_INLINE void ag_reduce_statement_306(void)
{
  (void) (counts.statements++);
}

/* statement -> s294 */
static AG_INLINE void ag_reduce_statement_307(void)
{
  (void) (counts.statements++);
}

/* statement -> s295 */
static AG_INLINE void ag_reduce_statement_308(void)
{
  (void) (counts.statements++);
}

/* statement -> s296 */
static AG_INLINE void ag_reduce_statement_309(void)
{
  (void) (counts.statements++);
}

/* statement -> s297 */
static AG_INLINE void ag_reduce_statement_310(void)
{
  (void) (counts.statements++);
}

/* statement -> s298 */
static AG_INLINE void ag_reduce_statement_311(void)
{
  (void) (counts.statements++);
}

/* statement -> s299 */
static AG_INLINE void ag_reduce_statement_312(void)
{
  (void) (counts.statements++);
}

/* statement -> s300 */
static AG_INLINE void ag_reduce_statement_313(void)
{
  (void) (counts.statements++);
}

/* statement -> s301 */
static AG_INLINE void ag_reduce_statement_314(void)
{
  (void) (counts.statements++);
}

/* statement -> s302 */
static AG_INLINE void ag_reduce_statement_315(void)
{
  (void) (counts.statements++);
}

/* statement -> s303 */
static AG_INLINE void ag_reduce_statement_316(void)
{
  (void) (counts.statements++);
}

/* statement -> s304 */
static AG_INLINE void ag_reduce_statement_317(void)
{
  (void) (counts.statements++);
}

/* statement -> s305 */
static AG_INLINE void ag_reduce_statement_318(void)
{
  (void) (counts.statements++);
}

/* statement -> s306 */
static AG_INLINE void ag_reduce_statement_319(void)
{
  (void) (counts.statements++);
}

/* statement -> s307 */
static AG_INLINE void ag_reduce_statement_320(void)
{
  (void) (counts.statements++);
}

/* statement -> s308 */
static AG_INLINE void ag_reduce_statement_321(void)
{
  (void) (counts.statements++);
}

/* statement -> s309 */
static AG_INLINE void ag_reduce_statement_322(void)
{
  (void) (counts.statements++);
}

/* statement -> s310 */
static AG_INLINE void ag_reduce_statement_323(void)
{
  (void) (counts.statements++);
}

/* statement -> s311 */
static AG_INLINE void ag_reduce_statement_324(void)
{
  (void) (counts.statements++);
}

/* statement -> s312 */
static AG_INLINE void ag_reduce_statement_325(void)
{
  (void) (counts.statements++);
}

/* statement -> s313 */
static AG_INLINE void ag_reduce_statement_326(void)
{
  (void) (counts.statements++);
}

/* statement -> s314 */
static AG_INLINE void ag_reduce_statement_327(void)
{
  (void) (counts.statements++);
}

/* statement -> s315 */
static AG_INLINE void ag_reduce_statement_328(void)
{
  (void) (counts.statements++);
}

/* statement -> s316 */
static AG_INLINE void ag_reduce_statement_329(void)
{
  (void) (counts.statements++);
}

/* statement -> s317 */
static AG_INLINE void ag_reduce_statement_330(void)
{
  (void) (counts.statements++);
}

/* statement -> s318 */
static AG_INLINE void ag_reduce_statement_331(void)
{
  (void) (counts.statements++);
}

/* statement -> s319 */
static AG_INLINE void ag_reduce_statement_332(void)
{
  (void) (counts.statements++);
}

/* statement -> s320 */
static AG_INLINE void ag_reduce_statement_333(void)
{
  (void) (counts.statements++);
}

/* statement -> s321 */
static AG_INLINE void ag_reduce_statement_334(void)
{
  (void) (counts.statements++);
}

/* statement -> s322 */
static AG_INLINE void ag_reduce_statement_335(void)
{
  (void) (counts.statements++);
}

/* statement -> s323 */
static AG_INLINE void ag_reduce_statement_336(void)
{
  (void) (counts.statements++);
}

/* statement -> s324 */
static AG_INLINE void ag_reduce_statement_337(void)
{
  (void) (counts.statements++);
}

/* statement -> s325 */
static AG_INLINE void ag_reduce_statement_338(void)
{
  (void) (counts.statements++);
}

/* statement -> s326 */
static AG_INLINE void ag_reduce_statement_339(void)
{
  (void) (counts.statements++);
}

/* statement -> s327 */
static AG_INLINE void ag_reduce_statement_340(void)
{
  (void) (counts.statements++);
}

/* statement -> s328 */
static AG_INLINE void ag_reduce_statement_341(void)
{
  (void) (counts.statements++);
}

/* statement -> s329 */
static AG_INLINE void ag_reduce_statement_342(void)
{
  (void) (counts.statements++);
}

/* statement -> s330 */
static AG_INLINE void ag_reduce_statement_343(void)
{
  (void) (counts.statements++);
}

/* statement -> s331 */
static AG_INLINE void ag_reduce_statement_344(void)
{
  (void) (counts.statements++);
}

/* statement -> s332 */
static AG_INLINE void ag_reduce_statement_345(void)
{
  (void) (counts.statements++);
}

/* statement -> s333 */
static AG_INLINE void ag_reduce_statement_346(void)
{
  (void) (counts.statements++);
}

/* statement -> s334 */
static AG_INLINE void ag_reduce_statement_347(void)
{
  (void) (counts.statements++);
}

/* statement -> s335 */
static AG_INLINE void ag_reduce_statement_348(void)
{
  (void) (counts.statements++);
}

/* statement -> s336 */
static AG_INLINE void ag_reduce_statement_349(void)
{
  (void) (counts.statements++);
}

/* statement -> s337 */
static AG_INLINE void ag_reduce_statement_350(void)
{
  (void) (counts.statements++);
}

/* statement -> s338 */
static AG_INLINE void ag_reduce_statement_351(void)
{
  (void) (counts.statements++);
}

/* statement -> s339 */
static AG_INLINE void ag_reduce_statement_352(void)
{
  (void) (counts.statements++);
}

/* statement -> s340 */
static AG_INLINE void ag_reduce_statement_353(void)
{
  (void) (counts.statements++);
}

/* statement -> s341 */
static AG_INLINE void ag_reduce_statement_354(void)
{
  (void) (counts.statements++);
}

/* statement -> s342 */
static AG_INLINE void ag_reduce_statement_355(void)
{
  (void) (counts.statements++);
}

/* statement -> s343 */
static AG_INLINE void ag_reduce_statement_356(void)
{
  (void) (counts.statements++);
}

/* statement -> s344 */
static AG_INLINE void ag_reduce_statement_357(void)
{
  (void) (counts.statements++);
}

/* statement -> s345 */
static AG_INLINE void ag_reduce_statement_358(void)
{
  (void) (counts.statements++);
}

/* statement -> s346 */
static AG_INLINE void ag_reduce_statement_359(void)
{
  (void) (counts.statements++);
}

/* statement -> s347 */
static AG_INLINE void ag_reduce_statement_360(void)
{
  (void) (counts.statements++);
}

/* statement -> s348 */
static AG_INLINE void ag_reduce_statement_361(void)
{
  (void) (counts.statements++);
}

/* statement -> s349 */
static AG_INLINE void ag_reduce_statement_362(void)
{
  (void) (counts.statements++);
}

/* statement -> s350 */
static AG_INLINE void ag_reduce_statement_363(void)
{
  (void) (counts.statements++);
}

/* statement -> s351 */
static AG_INLINE void ag_reduce_statement_364(void)
{
  (void) (counts.statements++);
}

/* statement -> s352 */
static AG_INLINE void ag_reduce_statement_365(void)
{
  (void) (counts.statements++);
}

/* statement -> s353 */
static AG_INLINE void ag_reduce_statement_366(void)
{
  (void) (counts.statements++);
}

/* statement -> s354 */
static AG_INLINE void ag_reduce_statement_367(void)
{
  (void) (counts.statements++);
}

/* statement -> s355 */
static AG_INLINE void ag_reduce_statement_368(void)
{
  (void) (counts.statements++);
}

/* statement -> s356 */
static AG_INLINE void ag_reduce_statement_369(void)
{
  (void) (counts.statements++);
}

/* statement -> s357 */
static AG_INLINE void ag_reduce_statement_370(void)
{
  (void) (counts.statements++);
}

/* statement -> s358 */
static AG_INLINE void ag_reduce_statement_371(void)
{
  (void) (counts.statements++);
}

/* statement -> s359 */
static AG_INLINE void ag_reduce_statement_372(void)
{
  (void) (counts.statements++);
}

/* statement -> s360 */
static AG_INLINE void ag_reduce_statement_373(void)
{
  (void) (counts.statements++);
}

/* statement -> s361 */
static AG_INLINE void ag_reduce_statement_374(void)
{
  (void) (counts.statements++);
}

/* statement -> s362 */
static AG_INLINE void ag_reduce_statement_375(void)
{
  (void) (counts.statements++);
}

/* statement -> s363 */
static AG_INLINE void ag_reduce_statement_376(void)
{
  (void) (counts.statements++);
}

/* statement -> s364 */
static AG_INLINE void ag_reduce_statement_377(void)
{
  (void) (counts.statements++);
}

/* statement -> s365 */
static AG_INLINE void ag_reduce_statement_378(void)
{
  (void) (counts.statements++);
}

/* statement -> s366 */
static AG_INLINE void ag_reduce_statement_379(void)
{
  (void) (counts.statements++);
}

/* statement -> s367 */
static AG_INLINE void ag_reduce_statement_380(void)
{
  (void) (counts.statements++);
}

/* statement -> s368 */
static AG_INLINE void ag_reduce_statement_381(void)
{
  (void) (counts.statements++);
}

/* statement -> s369 */
static AG_INLINE void ag_reduce_statement_382(void)
{
  (void) (counts.statements++);
}

/* statement -> s370 */
static AG_INLINE void ag_reduce_statement_383(void)
{
  (void) (counts.statements++);
}

/* statement -> s371 */
static AG_INLINE void ag_reduce_statement_384(void)
{
  (void) (counts.statements++);
}

/* statement -> s372 */
static AG_INLINE void ag_reduce_statement_385(void)
{
  (void) (counts.statements++);
}

/* statement -> s373 */
static AG_INLINE void ag_reduce_statement_386(void)
{
  (void) (counts.statements++);
}

/* statement -> s374 */
static AG_INLINE void ag_reduce_statement_387(void)
{
  (void) (counts.statements++);
}

/* statement -> s375 */
static AG_INLINE void ag_reduce_statement_388(void)
{
  (void) (counts.statements++);
}

/* statement -> s376 */
static AG_INLINE void ag_reduce_statement_389(void)
{
  (void) (counts.statements++);
}

/* statement -> s377 */
static AG_INLINE void ag_reduce_statement_390(void)
{
  (void) (counts.statements++);
}

/* statement -> s378 */
static AG_INLINE void ag_reduce_statement_391(void)
{
  (void) (counts.statements++);
}

/* statement -> s379 */
static AG_INLINE void ag_reduce_statement_392(void)
{
  (void) (counts.statements++);
}

/* ---- Tables ---- */

/* By code, from 0: its input class. */
static const unsigned char ag_classes[] = {
  1,2,2,2,2,2,2,2,2,3,3,2,2,3,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,3,2,2,2,2,2,2,4,
  5,6,7,8,9,10,11,12,13,13,13,13,13,13,13,13,13,13,2,14,
  15,16,2,2,2,17,18,19,20,21,22,23,24,25,24,24,26,27,28,29,
  30,24,31,32,33,34,35,24,24,24,24,2,2,2,2,24,2,17,18,19,
  20,21,22,23,24,25,24,24,26,27,28,29,30,24,31,32,33,34,35,24,
  24,24,24,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
};

/* By state of the scanner: where its own row begins. */
static const short ag_scan_row[] = {
  1,0,1,1,1,1,1,1,1,1,1,1,1,11,1,1,1,1,391,392,
  402,412,413,423,433,434,444,454,455,465,475,1,585,582,261,271,280,600,148,508,
  76,86,483,35,159,295,174,547,181,481,490,293,41,15,301,497,316,322,187,101,
  549,467,502,336,51,112,202,512,555,340,573,601,352,553,207,17,218,67,234,556,
  363,515,524,372,530,591,383,605,246,562,537,570,121,251,578,583,136,8,22,1,
  4,10,25,42,9,62,1,32,65,88,54,71,69,84,1,89,46,92,120,122,
  127,144,147,606,150,169,93,203,206,1,215,239,237,213,1,245,259,252,268,257,
  100,266,284,129,291,289,1,94,324,323,321,334,332,347,343,362,369,140,380,390,
  397,1,367,1,160,388,403,399,139,407,163,1,401,405,422,1,432,453,452,457,
  613,484,487,1,485,488,514,521,518,519,164,616,531,581,539,558,565,593,586,627,
  658,649,660,659,656,1,652,670,667,1,1,655,176,622,669,662,663,661,1,664,
  665,672,671,675,133,668,1,676,674,193,679,1,1,673,684,681,677,1,678,197,
  1,680,691,682,1,685,204,692,693,686,687,696,688,697,698,689,699,700,1,701,
  695,170,694,702,706,704,226,705,703,708,709,718,1,715,720,717,722,711,721,1,
  619,716,723,726,712,233,724,1,727,713,224,719,729,728,730,238,734,731,725,735,
  254,1,732,733,278,736,740,739,1,741,742,1,1,743,744,745,746,737,273,738,
  328,748,749,1,750,747,751,759,1,752,753,760,754,1,755,756,757,288,306,758,
  1,761,762,763,766,764,769,312,621,767,765,1,772,768,348,773,317,775,776,338,
  358,371,781,783,780,778,777,1,784,786,770,774,376,1,785,779,782,787,788,791,
  793,534,792,424,1,798,794,795,797,799,631,800,789,790,801,1,802,803,805,810,
  807,812,804,808,811,809,1,806,814,431,813,815,820,445,1,817,816,819,822,823,
  821,826,818,824,832,825,1,834,443,1,827,468,628,1,828,829,830,1,633,839,
  836,831,833,1,842,837,835,838,848,845,840,847,841,846,850,851,852,860,861,854,
  849,1,853,635,634,632,863,864,1,1,862,855,865,856,859,857,1,866,858,872,
  867,869,868,871,870,873,874,875,880,877,876,878,879,881,883,885,882,884,1,887,
  886,888,889,890,894,891,1,898,1,639,900,1,893,895,901,896,599,1,897,902,
  906,903,904,908,905,907,909,910,911,912,918,913,1,916,915,914,917,919,921,922,
  924,925,1,927,923,926,928,1,929,930,932,933,920,935,937,940,936,934,938,939,
  946,942,950,952,1,954,955,1,943,945,1,947,637,948,944,1,949,956,959,951,
  957,964,1,958,960,953,961,1,966,967,1,962,973,1,974,970,965,963,968,969,
  1,972,971,982,976,977,975,986,978,984,1,979,980,981,988,990,983,985,989,1,
  987,995,991,993,992,994,998,996,1004,997,1001,999,1002,1000,1008,1006,1013,1016,1,1003,
  1,1010,1017,1011,1005,1009,1012,1014,1015,1007,1018,1019,1023,1021,1020,1022,1025,1024,1026,1027,
  1028,1029,1031,1030,1034,1036,1032,1033,1035,1042,1037,1041,1038,640,1040,1039,1044,1043,1045,1046,
  1047,1,1048,1049,1050,1051,1052,1058,1059,1053,1054,1055,1057,1064,1060,1063,1,1061,1069,1067,
  1062,1065,1066,1068,1071,1076,1072,1078,1074,1084,1073,1075,1056,1077,1079,1082,1080,1081,646,1083,
  1086,1087,645,1088,1,1085,1091,1100,1089,1092,1090,1094,1102,1093,1095,1097,1096,1098,1099,1101,
  1112,1104,1108,1109,1111,1103,1110,1118,1106,1,1113,1,1114,1107,1120,1115,1121,1116,1117,1122,
  1123,1119,1126,1128,1129,1124,1133,1125,1131,1127,1132,1135,1134,1130,1141,1136,1137,1138,1139,1140,
  1142,1150,1154,1143,1148,1145,1149,1159,1151,1152,1156,1147,1155,1153,1162,1164,1160,1161,1157,1167,
  1165,1166,1,1173,1163,1168,1171,1169,1177,1175,647,1172,1176,1174,1170,1178,1179,1180,1182,1184,
  1181,1183,1185,1187,1,1188,1190,1191,1192,1189,1193,1195,1186,1200,1194,1206,1204,1,1198,1,
  1197,1208,1199,1211,1201,1202,1203,1207,1205,1213,1209,1212,1216,1219,1214,1221,1215,1218,1217,1224,
  1223,1220,1222,1,1,1233,1236,1234,1239,1240,1229,1238,1241,1242,1231,1227,1243,1,1244,1,
  1,1235,1248,1,1,1245,1,1246,1,1247,1,1,1252,1253,1249,1254,1250,1259,1,1251,
  1,1255,1256,1257,1260,1,1258,1261,1,1,1,1262,1,1263,1264,1,1265,1266,1,1268,
  1,1270,1271,1,1,1267,1,1,1,1,1269,1273,1278,1272,1274,1280,1275,1281,1286,1279,
  1,1284,1276,1282,1287,1292,1283,1,1,1,1293,1285,1,1,1,1288,1294,1295,1289,1290,
  1,1296,1301,1291,1304,1305,1298,1299,1297,1300,1,1312,1307,1306,1,1302,1308,1313,1303,1309,
  1314,1,1319,1324,1325,1315,1322,1311,1316,1317,1329,1,1323,1326,1318,1328,1330,1332,1,1333,
  1,1327,1,1331,1,1340,1334,1335,1341,1,1337,1336,1,1338,1,1,1,1339,1342,1,
  1343,1344,1345,1346,1,1347,1,1,1348,1,1349,1351,1350,1354,1352,1353,1355,1,1356,1,
  1358,1359,1360,1,1,1357,1364,1361,1,1365,1,1368,1371,1,1369,1362,1363,1372,1381,1366,
  1,1378,1380,1,1373,1,1379,1386,1,1,1382,1,1376,1377,1374,1384,1,1389,1383,1,
  1394,1,1385,1392,1387,1388,1390,1,1396,1,1391,1398,648,1397,1395,1393,1404,1,1,1399,
  1406,1400,1,1,1401,1402,1,1403,1,1405,1,1407,1409,1410,1408,1411,1414,1,1,1419,
  1412,1422,1423,1420,1,1426,1,1427,1,1421,1428,1,1430,1418,1429,1424,1415,1438,1435,1440,
  1,1441,1439,1434,1442,1,1432,1433,1436,1443,1,1437,1444,1445,1446,1449,1447,1450,1451,1448,
  1,1452,1453,1454,1455,1456,1457,1458,1460,1459,1461,1464,1465,1462,1472,1474,1463,1471,1473,1475,
  1466,1,1469,1,1476,1478,1477,1479,1,1,1480,1482,1481,1,1470,1488,1,1485,1486,1483,
  1489,1487,1484,1490,1,1494,1,1492,1491,1,1495,1493,1496,1497,1,1500,1502,1499,1,1498,
  1,1503,1501,1504,1505,1506,1510,1508,1509,1511,1513,1512,1516,1514,1515,1507,1,1517,1,1519,
  1525,1520,1521,1518,1528,1,1522,1523,1527,1524,1526,1531,1529,1530,1532,1533,1534,1535,1538,1546,
  1,1536,1541,1537,1549,1540,1539,1543,1547,1556,1544,1545,1558,1548,1,1550,1551,1552,1561,1554,
  1557,1555,1559,1562,1560,1553,1,1563,1570,1,1565,1567,1,1568,1571,1566,1572,1564,1573,1575,
  1574,1576,1578,1577,1,1579,1585,1582,1580,1583,1584,1588,1581,1586,1587,1569,1,1594,1590,1589,
  1,1591,1,1595,1593,1592,1596,1,1597,1598,1602,1600,1603,1605,1,1599,1604,1608,1601,1609,
  1610,1607,1,1613,1611,1612,1616,1614,1615,1617,1618,1619,1,1623,1624,1620,1622,1621,1626,1,
  1,1625,1,1627,1628,1629,1630,1631,1632,1,1636,1634,1633,1641,1635,1637,1638,1639,1640,1643,
  1646,1644,1645,1647,1653,643,1648,1,1649,1658,1651,1650,1659,1652,1662,1665,1663,1666,1668,1661,
  1657,1,1673,1,1660,1664,1669,1670,1671,1,1672,1667,1676,1674,1675,1679,1677,1683,1680,1684,
  1678,1681,1685,1692,1686,1,1695,1682,1687,1688,1690,1693,1696,1689,1697,1694,1,1,1700,1708,
  1709,1,1699,1698,1713,1705,1701,1710,1702,1703,1707,1720,1711,1712,1714,1704,1,1715,1718,1716,
  1,1,1722,1,1719,1724,1721,1723,1725,1717,1732,1,1728,1736,1,1727,1706,1733,1730,1,
  1740,1,1743,1,1731,1734,1735,1748,1,1,1738,1726,1752,1749,1742,1751,1,1739,1,1,
  1745,1754,1755,1750,1,1,1,1756,1,1,1757,1,1,1,1753,1,1,1,1746,1747,
  1758,1766,1,1759,1760,1761,1,1767,1,1,1762,1,1763,1768,1,1,1764,1,1765,1769,
  1770,1,1,1,1,1771,1772,1775,1,1774,1773,1776,1,1778,1779,1,1780,1,1,1786,
  1,1784,1783,1,1785,1792,1,1781,1782,1,1,1796,1797,1798,1,1,1795,1800,1,1788,
  1,1,1787,1,1,1806,1,1799,1801,1,1,1,1,1807,1802,1,1804,1,1,1,
  1,1,1805,1793,1,1,1,1808,1,1,1,1815,1,1809,1,1810,1816,1811,1803,1,
  1,1,1813,1812,1,1817,1814,1,1818,1819,1,1,1,1,1827,1,1,1824,1,1820,
  1821,1822,1828,1829,1,1,1823,1830,1,1,1825,1,1,1833,1831,1,1,1,1826,1836,
  1832,1837,1,1843,1834,1835,1,1838,1844,1,1839,1840,1,1841,1842,1845,1,1846,1848,1847,
  1849,1855,1858,1856,1,1851,1,1850,1862,1852,1,1,1,1859,1861,1866,1,1860,1,1853,
  1,1863,1868,1,1854,1,1857,1869,1864,1,1,1873,1865,1,1,1,1870,1,1,1871,
  1,1867,1872,1877,1874,1,1875,1878,1,1,1,1879,1,1876,1884,1880,1882,1,1883,1887,
  1889,1,1885,1891,1888,1892,1890,1893,1895,1894,1896,1,1898,1897,1,1,1,1899,1,1900,
  1,1904,1905,1906,1902,1908,1907,1909,1910,1911,1912,1,1,1,1913,1914,1,1915,1917,1918,
  1919,1921,1922,1923,1924,1,1925,1927,1,1928,1929,1931,1932,1933,1934,1935,1,1937,1936,1939,
  1,1,1,1938,1940,1943,1941,1944,1,1945,1947,1,1948,1946,1949,1951,1952,1953,1,1,
  1957,1954,1955,1959,1956,1962,1958,1960,1,1961,1963,1964,1965,1966,1967,1968,1969,1970,1,1972,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,
};

/* By state of the scanner: the full row that it shares. */
static const unsigned char ag_scan_full_row[] = {
  0,1,0,0,2,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,0,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,
};

/* The input class that each entry of a row is for, */
static const unsigned char ag_scan_row_class[] = {
  0,1,0,3,4,5,6,7,8,9,10,11,12,13,14,15,16,0,18,19,
  20,17,22,23,13,17,26,27,28,25,30,31,32,33,25,35,19,20,29,22,
  23,26,27,26,34,28,21,30,31,32,33,29,35,18,19,20,34,22,23,17,
  19,20,27,28,23,30,34,32,33,18,19,30,31,32,33,29,35,26,27,28,
  34,30,17,32,33,18,35,25,34,22,23,29,21,26,18,19,20,30,31,32,
  33,17,35,34,28,19,20,31,32,33,21,35,26,25,28,21,30,31,25,33,
  19,35,34,22,23,25,34,34,34,28,18,30,31,32,34,23,35,17,26,27,
  19,20,30,31,32,33,17,26,27,28,17,29,31,32,33,19,29,17,22,23,
  21,17,29,34,28,25,30,31,32,33,22,23,25,34,26,25,28,17,19,20,
  32,33,23,35,21,25,27,28,25,25,31,32,18,17,20,25,22,21,34,29,
  19,20,28,34,23,31,19,33,27,35,23,30,31,26,27,28,35,30,25,32,
  18,19,25,17,21,23,19,34,26,25,28,34,30,26,27,33,18,30,34,32,
  33,17,35,17,29,27,28,34,30,25,32,33,18,35,21,29,22,23,25,21,
  21,27,28,25,18,19,29,33,22,35,25,20,26,27,23,21,17,31,32,28,
  19,29,31,32,33,17,35,26,34,18,17,34,31,32,33,17,35,26,27,28,
  34,30,22,25,33,17,26,34,28,25,30,18,32,33,19,20,25,22,29,26,
  27,28,34,28,23,32,31,26,35,28,35,25,31,32,18,29,35,25,21,23,
  17,29,25,27,22,17,25,31,32,33,28,17,30,31,32,33,20,29,34,23,
  20,29,26,23,28,17,26,29,32,33,30,31,34,33,22,23,29,34,26,21,
  28,18,34,25,32,33,23,25,21,26,18,19,20,30,25,32,25,17,35,27,
  29,25,30,20,32,22,23,17,17,17,34,28,21,21,17,32,25,25,35,17,
  29,29,34,21,21,34,34,25,29,17,17,29,25,21,21,34,34,25,25,34,
  17,29,29,21,21,21,34,34,25,17,17,17,29,29,21,21,25,34,25,25,
  29,17,29,29,21,21,21,34,34,25,17,17,17,29,29,21,21,34,34,25,
  25,29,17,29,29,17,21,20,34,34,25,34,17,26,29,28,21,29,31,34,
  25,20,35,20,29,21,23,26,18,34,27,30,25,32,33,18,26,29,35,34,
  30,31,20,33,27,28,18,19,26,32,33,17,20,31,22,33,28,35,23,21,
  28,33,27,28,32,33,25,23,33,19,35,27,28,34,30,18,25,33,28,25,
  30,31,32,26,27,18,19,18,34,32,33,22,19,34,18,20,23,28,23,21,
  33,32,35,28,28,32,33,32,32,33,28,18,30,20,32,33,26,27,17,34,
  22,19,32,33,26,22,28,21,35,31,28,26,27,30,32,32,33,32,18,18,
  20,30,29,17,33,20,35,28,23,28,17,25,31,33,35,30,17,21,25,17,
  34,25,21,21,25,29,25,34,17,21,29,29,17,34,21,21,25,25,25,19,
  29,34,34,29,29,26,34,30,22,30,33,26,32,25,27,32,33,32,32,21,
  33,21,34,34,25,29,34,17,21,34,21,29,29,21,17,34,25,17,34,34,
  25,25,34,29,25,21,25,34,17,17,25,29,34,25,21,29,29,21,21,21,
  21,0,0,34,29,25,25,21,34,25,25,29,29,25,25,17,21,17,21,17,
  29,25,21,17,21,17,34,34,21,25,21,17,21,34,29,25,21,17,17,17,
  17,25,0,17,17,0,34,34,29,21,21,34,34,29,29,25,17,17,0,25,
  17,29,25,17,29,34,17,34,21,17,34,29,34,29,21,34,21,21,17,34,
  17,21,34,25,34,21,29,21,34,17,25,29,21,34,21,17,17,29,21,25,
  25,34,0,34,34,25,21,17,21,17,29,29,21,25,25,0,0,34,34,25,
  34,21,25,21,21,17,25,34,29,34,34,25,34,21,29,21,17,21,34,17,
  29,34,25,34,34,17,21,34,21,34,29,25,34,21,34,25,25,17,17,25,
  17,17,29,34,28,23,31,28,23,31,33,19,23,20,0,0,26,20,32,0,
  0,33,35,32,30,30,26,28,23,33,23,33,19,32,31,33,19,33,18,33,
  32,32,28,33,33,27,30,32,22,28,26,23,30,28,18,28,33,28,28,28,
  22,28,27,31,27,0,26,33,27,19,28,32,28,28,27,18,33,28,32,19,
  18,33,30,27,31,30,32,28,22,19,18,33,18,28,19,28,33,33,22,20,
  32,32,18,23,31,28,35,26,22,22,32,18,18,23,18,33,27,32,35,31,
  28,30,20,26,18,30,22,28,28,19,32,23,27,18,33,22,27,23,35,28,
  33,23,18,22,22,28,0,35,28,33,22,18,33,27,18,18,33,27,31,28,
  35,18,33,18,32,26,32,32,28,18,23,33,31,19,22,33,28,33,32,30,
  18,31,26,22,20,0,33,18,33,32,31,33,32,28,31,27,18,23,19,28,
  33,35,32,19,32,22,33,32,31,20,19,35,32,32,27,33,30,32,22,27,
  22,33,28,19,31,23,0,27,33,32,0,28,33,32,28,28,28,26,33,19,
  18,28,33,33,32,31,28,31,33,32,18,32,28,32,26,32,27,26,20,33,
  30,27,35,23,23,20,33,32,32,0,27,32,35,27,26,33,23,28,27,35,
  28,26,35,33,23,31,28,30,28,33,20,32,18,31,26,26,33,32,19,27,
  33,30,26,28,22,32,22,27,27,32,23,26,19,22,28,32,19,28,23,23,
  32,0,30,33,30,23,22,27,0,31,18,0,33,32,19,32,30,32,31,19,
  32,31,28,32,35,32,20,23,30,32,22,20,33,32,0,33,33,18,31,26,
  35,32,26,31,23,21,32,25,33,31,17,34,29,17,34,21,17,17,29,21,
  29,34,21,21,29,17,17,0,25,25,25,25,25,21,21,21,17,21,0,29,
  29,21,0,25,21,0,29,17,17,34,25,0,25,29,21,34,34,29,29,21,
  34,21,21,17,25,21,34,0,34,34,34,29,25,21,21,21,21,34,17,34,
  29,25,34,34,34,21,21,29,29,17,17,34,25,25,34,29,34,34,29,25,
  21,17,17,21,29,34,17,21,25,21,34,34,34,21,21,25,29,17,17,21,
  21,25,0,29,29,34,29,21,17,0,17,29,0,17,29,25,29,34,34,25,
  0,21,34,34,29,21,34,29,29,21,25,34,21,21,25,34,34,34,17,21,
  34,21,29,17,25,29,29,25,34,25,21,17,29,21,29,17,29,21,21,29,
  25,17,34,17,0,34,0,34,17,29,29,0,17,34,29,21,34,34,29,29,
  21,34,34,21,21,25,34,21,21,21,29,21,34,29,25,17,21,17,17,25,
  21,29,29,21,0,29,0,17,25,25,21,34,21,17,17,0,29,29,25,34,
  34,17,17,21,29,25,34,29,34,17,29,17,21,34,21,29,21,34,29,21,
  21,25,25,21,34,17,21,21,21,29,29,17,29,21,25,25,21,17,34,17,
  21,25,0,0,0,34,29,34,25,19,22,0,34,20,33,19,32,30,33,33,
  31,22,31,26,19,33,32,32,28,28,22,33,28,18,32,0,33,30,32,28,
  31,28,28,33,32,27,20,26,32,20,31,28,35,33,18,28,32,19,33,18,
  27,33,32,26,32,31,35,32,18,22,22,27,33,33,32,23,33,32,32,28,
  22,28,27,18,35,28,32,19,32,30,28,30,28,33,28,32,22,27,23,26,
  33,19,33,18,33,33,28,31,28,32,22,28,33,20,33,31,20,28,28,32,
  28,18,31,28,20,19,32,0,28,32,28,33,33,32,18,0,28,28,33,26,
  33,30,32,22,18,33,32,23,33,22,33,33,19,33,35,32,18,28,33,28,
  32,22,20,33,32,20,23,19,22,28,33,18,0,0,0,35,32,28,22,19,
  30,0,35,28,33,33,32,28,31,26,26,33,31,28,22,20,19,35,32,23,
  33,31,22,35,35,32,18,33,18,20,31,33,19,28,33,33,33,30,18,35,
  0,35,27,32,32,27,32,21,32,27,33,32,28,32,22,32,28,32,22,32,
  20,28,32,20,33,17,32,29,33,17,21,29,21,34,29,21,21,21,21,29,
  34,34,29,17,17,17,25,25,0,0,25,17,34,34,34,0,0,34,34,29,
  25,17,29,34,17,34,34,29,29,29,34,25,29,21,29,34,34,21,21,21,
  25,21,34,17,17,21,25,34,29,21,25,29,17,17,21,17,0,34,29,29,
  29,29,25,29,17,21,17,17,29,29,29,29,29,25,21,29,25,21,21,34,
  17,17,21,25,29,0,34,21,34,21,25,29,17,34,34,17,25,21,29,17,
  21,34,21,17,34,17,34,34,34,29,21,34,29,29,21,0,0,0,0,34,
  33,0,32,32,32,28,0,33,33,33,32,32,28,33,32,28,33,28,33,28,
  28,33,32,28,0,28,33,33,28,33,32,32,28,28,28,33,28,28,28,0,
  33,28,0,32,32,0,32,0,33,32,0,33,33,32,32,32,0,33,33,32,
  28,33,33,32,28,32,32,28,33,32,32,28,28,33,33,28,28,32,32,0,
  0,28,33,32,32,28,32,28,33,33,28,33,32,0,33,28,33,33,33,33,
  0,33,33,33,32,0,0,0,
};

/* and the state that it leads to. */
static const short ag_scan_row_entry[] = {
  0,2,0,3,4,5,6,7,8,9,10,11,12,13,14,15,16,0,18,19,
  20,473,21,22,13,470,23,24,25,474,26,27,28,29,478,30,342,343,479,344,
  345,220,221,346,475,347,476,348,349,350,351,471,352,155,156,157,472,158,159,477,
  212,213,160,161,214,162,482,163,164,280,281,215,216,217,218,491,219,282,283,284,
  492,285,483,286,287,360,288,480,486,361,362,481,487,363,135,136,137,364,365,366,
  367,489,368,488,138,143,144,139,140,141,490,142,145,484,146,525,147,148,504,149,
  252,150,485,253,254,517,493,505,526,255,289,256,257,258,518,290,259,494,291,292,
  439,440,293,294,295,296,521,441,442,443,606,495,444,445,446,462,496,536,463,464,
  547,497,607,522,465,537,466,467,468,469,124,125,498,548,126,502,127,542,165,166,
  128,129,167,130,550,543,168,169,551,570,170,171,178,592,179,640,180,593,571,641,
  189,190,181,503,191,182,245,183,192,184,246,193,194,247,248,249,195,250,611,251,
  297,298,619,507,506,299,335,612,300,625,301,620,302,336,337,303,353,338,626,339,
  340,671,341,646,508,354,355,511,356,672,357,358,369,359,666,647,370,371,667,677,
  509,372,373,678,419,420,510,374,421,375,512,447,422,423,448,683,513,424,425,449,
  103,514,450,451,452,515,453,104,684,109,699,516,105,106,107,687,108,110,111,112,
  519,113,115,688,114,717,116,700,117,520,118,206,119,120,172,173,523,174,524,207,
  208,209,718,175,222,210,176,223,211,224,177,719,225,226,233,720,227,728,740,234,
  528,729,741,235,239,702,529,236,237,238,240,530,241,242,243,244,274,703,527,275,
  313,531,276,314,277,737,315,744,278,279,316,317,745,318,325,326,532,533,327,746,
  328,380,738,747,329,330,381,534,541,382,396,397,398,383,535,384,748,538,385,399,
  749,759,400,410,401,411,412,539,32,37,760,413,33,38,540,414,34,39,415,42,
  35,40,544,43,545,36,41,44,546,47,52,45,549,48,53,552,46,49,54,553,
  57,50,55,554,58,771,51,56,59,555,62,67,60,772,63,68,797,61,64,69,
  798,72,65,70,816,73,802,66,71,74,556,77,82,75,803,78,83,817,76,79,
  84,557,87,80,85,819,88,264,81,86,89,558,92,265,90,266,93,820,267,91,
  94,196,268,151,95,562,152,197,201,96,153,198,563,199,200,228,202,565,154,564,
  203,204,269,205,229,230,131,132,270,231,232,566,304,271,305,272,133,273,386,568,
  306,134,387,388,307,308,567,391,389,402,390,392,393,569,394,430,575,395,403,768,
  404,405,406,431,432,185,186,260,769,433,434,261,331,577,376,309,332,262,310,578,
  187,263,188,311,377,333,334,312,378,379,426,319,427,320,428,429,435,436,576,579,
  454,100,437,438,455,458,456,581,321,457,101,97,98,459,102,460,461,99,121,322,
  122,407,580,499,408,416,409,900,417,323,559,500,324,123,901,418,659,572,560,594,
  501,573,730,595,660,574,731,561,778,821,732,596,850,661,826,852,779,854,827,1042,
  780,582,822,853,851,893,855,950,1086,894,951,1091,1043,1385,1176,1630,1631,1092,1087,583,
  1177,585,1386,584,586,587,588,589,590,591,597,598,599,603,617,600,604,621,601,602,
  605,609,608,610,613,615,616,614,622,627,624,623,618,632,628,629,630,631,633,634,
  636,0,0,635,639,637,638,644,642,645,648,643,649,650,651,652,653,654,655,656,
  657,662,658,664,663,675,665,670,669,668,674,679,680,673,681,676,682,690,692,693,
  694,689,0,697,707,0,685,686,691,704,705,698,701,695,696,706,709,712,0,713,
  724,710,716,725,714,708,727,711,733,735,715,723,721,726,739,722,742,743,750,734,
  751,752,736,753,757,755,754,756,758,770,761,763,766,762,767,773,777,765,776,774,
  775,764,0,782,783,781,787,788,789,790,784,785,793,792,794,0,0,786,791,796,
  795,801,804,807,808,823,809,799,806,800,805,810,811,813,814,815,828,829,812,832,
  830,818,833,824,825,836,837,831,839,834,840,841,835,844,838,842,843,845,846,847,
  856,857,849,848,861,858,859,862,860,865,863,866,868,872,0,0,871,876,864,0,
  0,869,867,870,873,874,875,879,882,877,885,878,896,880,881,883,902,884,895,886,
  887,888,890,889,891,892,899,897,904,898,906,907,903,908,916,909,905,910,911,912,
  914,915,917,913,919,0,933,918,921,930,922,920,923,924,925,935,926,929,927,936,
  942,928,931,937,932,934,938,940,941,943,944,939,945,948,946,949,947,953,955,956,
  952,954,959,961,962,958,957,963,964,965,960,967,968,969,977,966,973,970,971,972,
  974,975,976,978,980,979,982,983,984,987,981,986,989,992,985,994,990,996,988,993,
  991,997,999,1001,1003,1000,0,995,1004,998,1005,1007,1002,1006,1008,1011,1009,1010,1018,1012,
  1013,1021,1014,1025,1015,1020,1016,1017,1023,1031,1028,1019,1022,1033,1035,1024,1029,1026,1027,1030,
  1038,1032,1034,1040,1046,0,1036,1052,1037,1039,1045,1041,1044,1048,1047,1051,1056,1059,1057,1054,
  1050,1049,1053,1062,1055,1064,1058,1060,1061,1066,1072,1080,1063,1065,1067,1068,1070,1069,1073,1074,
  1075,1071,1076,1077,1078,1083,0,1084,1079,1081,0,1088,1082,1085,1089,1090,1093,1095,1094,1096,
  1101,1102,1097,1099,1098,1100,1106,1105,1103,1104,1109,1107,1110,1108,1111,1114,1112,1113,1116,1117,
  1115,1119,1120,1121,1123,1134,1118,1122,1124,0,1127,1128,1125,1129,1130,1126,1133,1131,1135,1132,
  1137,1138,1136,1140,1141,1139,1144,1143,1146,1142,1148,1145,1149,1147,1151,1153,1150,1152,1154,1156,
  1158,1155,1157,1159,1161,1160,1162,1163,1164,1165,1166,1167,1169,1172,1168,1170,1174,1173,1175,1179,
  1171,0,1178,1181,1180,1185,1186,1184,0,1182,1194,0,1183,1187,1197,1188,1198,1189,1190,1199,
  1191,1192,1200,1193,1195,1196,1201,1202,1203,1204,1205,1207,1206,1208,0,1209,1210,1217,1211,1213,
  1212,1214,1216,1215,1219,1223,1218,1226,1220,1221,1227,1222,1224,1228,1225,1229,1230,1231,1232,1233,
  1236,1237,1234,1235,1240,1241,1247,0,1238,1239,1242,1243,1244,1245,1246,1248,1250,1253,0,1249,
  1251,1255,0,1256,1259,0,1254,1264,1265,1252,1261,0,1266,1260,1268,1257,1258,1263,1267,1269,
  1262,1272,1274,1275,1276,1277,1270,0,1271,1273,1278,1279,1280,1281,1283,1286,1287,1282,1291,1284,
  1292,1290,1285,1288,1289,1293,1294,1295,1296,1299,1304,1297,1300,1303,1298,1301,1302,1305,1306,1307,
  1308,1309,1310,1312,1311,1313,1316,1318,1317,1320,1314,1315,1319,1322,1323,1321,1324,1326,1329,1332,
  1333,1331,0,1327,1328,1325,1330,1338,1342,0,1346,1334,0,1348,1337,1343,1339,1335,1336,1344,
  0,1351,1340,1341,1347,1353,1345,1349,1350,1356,1355,1352,1357,1361,1358,1354,1359,1360,1362,1364,
  1363,1365,1366,1368,1367,1370,1371,1369,1372,1373,1374,1376,1375,1378,1377,1384,1379,1382,1387,1381,
  1388,1390,1380,1392,0,1383,0,1389,1402,1393,1394,0,1417,1391,1397,1403,1395,1396,1399,1400,
  1404,1398,1401,1406,1407,1408,1405,1409,1410,1412,1411,1413,1414,1416,1415,1418,1419,1420,1421,1423,
  1422,1425,1426,1424,0,1427,0,1435,1428,1430,1433,1429,1436,1442,1443,0,1434,1437,1439,1431,
  1432,1448,1449,1450,1441,1445,1438,1444,1440,1451,1447,1452,1454,1446,1455,1457,1456,1453,1458,1460,
  1462,1459,1461,1464,1466,1467,1468,1469,1472,1463,1465,1475,1470,1476,1471,1474,1478,1482,1473,1483,
  1484,1480,0,0,0,1477,1481,1479,1486,1491,1492,0,1485,1495,1487,1497,1488,1500,1489,1490,
  1493,1502,1494,1501,1503,1496,1498,1499,1504,1505,1507,1506,1511,1519,1508,0,1509,1510,1512,1513,
  1514,1517,1518,1515,1516,1520,1521,1523,1522,1525,1527,1528,1524,1526,1530,1529,1531,1533,1532,1538,
  1545,1534,1535,1540,1537,1539,1536,1541,1547,1549,1550,1554,1542,1544,1543,1553,1546,1548,1552,1551,
  1559,1555,1556,1562,1571,1560,1557,1567,1558,1561,1563,1568,1566,1564,1569,1565,1572,1573,1576,1577,
  1570,1582,1574,1585,1575,1578,1581,1579,1583,1580,1588,1584,1586,1593,1589,1587,1596,1590,1591,1592,
  1595,1602,1594,1598,1603,1607,1597,0,1604,1599,1605,1600,1601,1606,1615,0,1610,1611,1608,1617,
  1609,1613,1612,1618,1625,1614,1616,1626,1619,1628,1620,1621,1629,1623,1622,1624,1634,1633,1627,1635,
  1632,1637,1639,1636,1638,1640,1641,1643,1642,1644,1645,1646,0,0,0,1647,1648,1649,1654,1660,
  1650,0,1653,1656,1651,1652,1655,1657,1658,1659,1661,1662,1663,1664,1665,1667,1675,1668,1666,1673,
  1669,1671,1677,1670,1674,1672,1678,1676,1685,1679,1680,1681,1682,1683,1684,1686,1687,1688,1689,1693,
  0,1708,1694,1690,1691,1695,1692,1718,1696,1697,1703,1698,1699,1700,1704,1701,1705,1702,1706,1707,
  1711,1709,1710,1712,1713,1716,1714,1717,1715,1719,1720,1721,1722,1723,1724,1725,1726,1728,1729,1727,
  1731,1732,1730,1734,1738,1741,1737,1739,0,0,1743,1749,1733,1735,1736,0,0,1740,1742,1745,
  1748,1756,1750,1744,1768,1746,1747,1752,1753,1754,1751,1755,1757,1759,1758,1760,1761,1762,1763,1764,
  1765,1766,1767,1769,1772,1774,1771,1776,1770,1777,1775,1773,1778,1781,1784,1788,0,1783,1779,1780,
  1782,1785,1786,1787,1790,1791,1796,1798,1789,1792,1793,1794,1797,1795,1800,1802,1801,1803,1805,1799,
  1806,1810,1813,1809,1808,0,1804,1816,1807,1817,1815,1814,1820,1811,1812,1821,1823,1822,1819,1825,
  1827,1818,1828,1829,1824,1833,1826,1831,1834,1830,1836,1835,1832,1837,1838,0,0,0,0,1839,
  1842,0,1840,1841,1843,1844,0,1845,1846,1849,1847,1848,1850,1851,1852,1854,1853,1855,1856,1857,
  1859,1858,1860,1862,0,1866,1861,1863,1868,1864,1865,1867,1869,1870,1871,1872,1873,1875,1876,0,
  1874,1879,0,1877,1878,0,1880,0,1881,1882,0,1883,1884,1885,1886,1887,0,1888,1889,1890,
  1894,1891,1892,1893,1899,1895,1896,1900,1897,1898,1901,1903,1905,1902,1904,1907,1908,1906,1909,0,
  0,1913,1910,1911,1912,1914,1915,1917,1916,1918,1919,1920,1921,0,1922,1927,1923,1924,1925,1926,
  0,1928,1929,1930,1931,0,0,0,
};

/* Rows with a state for every input class. */
static const unsigned char ag_scan_full_rows[] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,17,0,0,0,17,17,17,17,17,17,17,
  17,17,17,17,17,17,17,17,17,17,17,17,0,0,4,4,31,4,4,4,
  4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,4,
  4,4,4,4,4,4,4,4,
};

/* By state of the scanner: where its list begins in the next table. */
static const short ag_scan_matches_of[] = {
  0,0,1,3,0,5,7,9,11,13,15,17,19,21,23,25,27,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,31,29,33,29,29,29,29,29,35,
  29,37,39,29,29,41,29,43,45,29,29,29,47,29,49,29,51,29,29,29,
  29,29,53,29,29,29,55,57,29,59,29,61,29,63,65,29,29,67,69,29,
  29,71,73,29,75,29,77,29,29,79,29,29,81,29,83,85,29,29,29,87,
  29,29,89,29,29,29,91,93,29,29,29,29,95,29,97,29,29,99,29,29,
  29,29,29,29,29,29,29,29,101,103,29,29,29,29,105,29,29,29,29,29,
  29,29,29,29,29,29,107,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,109,29,111,29,29,29,29,29,113,29,115,29,29,29,117,29,29,29,29,
  29,29,29,119,29,29,29,121,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,123,29,29,29,125,127,29,29,29,29,29,29,29,129,29,
  29,29,29,29,131,29,133,29,29,29,135,137,139,29,29,29,29,141,29,29,
  143,29,29,29,145,29,29,29,29,29,29,147,29,29,29,29,29,29,149,29,
  29,29,29,29,29,29,151,29,29,29,29,29,153,29,29,29,29,29,29,155,
  29,29,29,29,157,29,29,159,29,29,29,29,29,29,29,29,161,29,29,29,
  29,163,29,29,29,29,29,165,167,29,29,169,171,29,29,29,29,29,29,29,
  29,29,29,173,29,29,29,29,175,177,179,29,29,181,183,29,29,29,29,29,
  185,29,29,29,29,29,29,29,29,29,29,187,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,189,29,29,29,29,29,191,193,29,29,29,29,29,
  29,29,29,29,195,29,29,29,197,199,29,29,29,201,29,203,29,29,29,29,
  29,29,29,29,29,29,205,29,207,29,29,29,29,29,209,29,29,29,29,29,
  29,29,29,29,29,211,213,29,215,217,29,29,29,219,29,29,29,221,29,29,
  29,29,29,223,29,29,29,29,29,225,29,227,29,29,29,29,229,29,29,29,
  29,231,29,29,29,29,29,29,233,235,29,29,29,29,29,29,237,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,239,29,
  29,29,29,29,29,29,241,29,243,29,29,245,29,29,29,29,29,247,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,249,29,29,29,29,29,29,29,
  29,29,251,29,29,29,29,253,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,255,29,29,257,29,29,259,29,29,29,29,261,29,29,29,29,
  29,29,263,29,29,29,29,265,29,29,267,29,29,269,29,29,29,29,29,29,
  271,29,29,29,29,29,29,29,29,29,273,29,29,29,29,29,29,29,29,275,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,277,29,
  279,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,281,29,283,29,29,29,29,29,29,29,29,29,29,29,29,285,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,287,29,29,289,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,29,29,291,29,293,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,295,29,29,29,29,
  29,29,297,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,299,29,29,29,29,29,29,29,29,29,29,29,29,301,29,303,
  29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,29,29,305,307,29,29,29,29,29,29,29,29,29,29,29,29,309,29,311,
  313,29,29,315,317,29,319,29,321,29,323,325,29,29,29,29,29,29,327,29,
  329,29,29,29,29,331,29,29,333,335,337,29,339,29,29,341,29,29,343,29,
  345,29,29,347,349,29,351,353,355,357,29,29,29,29,29,29,29,29,29,29,
  359,29,29,29,29,29,29,361,363,365,29,29,367,369,371,29,29,29,29,29,
  373,29,29,29,29,29,29,29,29,29,375,29,29,29,377,29,29,29,29,29,
  29,379,29,29,29,29,29,29,29,29,29,381,29,29,29,29,29,29,383,29,
  385,29,387,29,389,29,29,29,29,391,29,29,393,29,395,397,399,29,29,401,
  29,29,29,29,403,29,405,407,29,409,29,29,29,29,29,29,29,411,29,413,
  29,29,29,415,417,29,29,29,419,29,421,29,29,423,29,29,29,29,29,29,
  425,29,29,427,29,429,29,29,431,433,29,435,29,29,29,29,437,29,29,439,
  29,441,29,29,29,29,29,443,29,445,29,29,29,29,29,29,29,447,449,29,
  29,29,451,453,29,29,455,29,457,29,459,29,29,29,29,29,29,461,463,29,
  29,29,29,29,465,29,467,29,469,29,29,471,29,29,29,29,29,29,29,29,
  473,29,29,29,29,475,29,29,29,29,477,29,29,29,29,29,29,29,29,29,
  479,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  29,481,29,483,29,29,29,29,485,487,29,29,29,489,29,29,491,29,29,29,
  29,29,29,29,493,29,495,29,29,497,29,29,29,29,499,29,29,29,501,29,
  503,29,29,29,29,29,29,29,29,29,29,29,29,29,29,29,505,29,507,29,
  29,29,29,29,29,509,29,29,29,29,29,29,29,29,29,29,29,29,29,29,
  511,29,29,29,29,29,29,29,29,29,29,29,29,29,513,29,29,29,29,29,
  29,29,29,29,29,29,515,29,29,517,29,29,519,29,29,29,29,29,29,29,
  29,29,29,29,521,29,29,29,29,29,29,29,29,29,29,29,523,29,29,29,
  525,29,527,29,29,29,29,529,29,29,29,29,29,29,531,29,29,29,29,29,
  29,29,533,29,29,29,29,29,29,29,29,29,535,29,29,29,29,29,29,537,
  539,29,541,29,29,29,29,29,29,543,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,29,29,545,29,29,29,29,29,29,29,29,29,29,29,29,
  29,547,29,549,29,29,29,29,29,551,29,29,29,29,29,29,29,29,29,29,
  29,29,29,29,29,553,29,29,29,29,29,29,29,29,29,29,555,557,29,29,
  29,559,29,29,29,29,29,29,29,29,29,29,29,29,29,29,561,29,29,29,
  563,565,29,567,29,29,29,29,29,29,29,569,29,29,571,29,29,29,29,573,
  29,575,29,577,29,29,29,29,579,581,29,29,29,29,29,29,583,29,585,587,
  29,29,29,29,589,591,593,29,595,597,29,599,601,603,29,605,607,609,29,29,
  29,29,611,29,29,29,613,29,615,617,29,619,29,29,621,623,29,625,29,29,
  29,627,629,631,633,29,29,29,635,29,29,29,637,29,29,639,29,641,643,29,
  645,29,29,647,29,29,649,29,29,651,653,29,29,29,655,657,29,29,659,29,
  661,663,29,665,667,29,669,29,29,671,673,675,677,29,29,679,29,681,683,685,
  687,689,29,29,691,693,695,29,697,699,701,29,703,29,705,29,29,29,29,707,
  709,711,29,29,713,29,29,715,29,29,717,719,721,723,29,725,727,29,729,29,
  29,29,29,29,731,733,29,29,735,737,29,739,741,29,29,743,745,747,29,29,
  29,29,749,29,29,29,751,29,29,753,29,29,755,29,29,29,757,29,29,29,
  29,29,29,29,759,29,761,29,29,29,763,765,767,29,29,29,769,29,771,29,
  773,29,29,775,29,777,29,29,29,779,781,29,29,783,785,787,29,789,791,29,
  793,29,29,29,29,795,29,29,797,799,801,29,803,29,29,29,29,805,29,29,
  29,807,29,29,29,29,29,29,29,29,29,809,29,29,811,813,815,29,817,29,
  819,29,29,29,29,29,29,29,29,29,29,821,823,825,29,29,827,29,29,29,
  29,29,29,29,29,829,29,29,831,29,29,29,29,29,29,29,833,29,29,29,
  835,837,839,29,29,29,29,29,841,29,29,843,29,29,29,29,29,29,845,847,
  29,29,29,29,29,29,29,29,849,29,29,29,29,29,29,29,29,29,851,29,
  853,855,857,859,861,863,865,867,869,871,873,875,877,879,881,883,885,887,889,891,
  893,895,897,899,901,903,905,907,909,911,913,915,917,919,921,923,925,927,929,931,
  933,935,937,939,941,943,945,947,949,951,953,955,957,959,961,963,965,967,969,971,
  973,975,977,979,981,983,985,987,989,991,993,995,997,999,1001,1003,1005,1007,1009,1011,
  1013,1015,1017,1019,1021,1023,1025,1027,1029,1031,1033,1035,
};

/* What matches in a state, best first. */
static const short ag_scan_matches[] = {
  0,1,0,518,0,2,0,3,0,4,0,5,0,6,0,7,0,8,0,9,
  0,516,0,10,0,11,0,12,0,515,0,517,0,283,0,399,0,105,0,245,
  0,324,0,311,0,411,0,60,0,148,0,74,0,61,0,182,0,216,0,59,
  0,395,0,237,0,163,0,468,0,348,0,266,0,31,0,268,0,15,0,143,
  0,412,0,95,0,429,0,75,0,322,0,65,0,277,0,136,0,514,0,101,
  0,398,0,127,0,410,0,217,0,51,0,196,0,161,0,119,0,186,0,381,
  0,38,0,234,0,198,0,467,0,69,0,470,0,58,0,417,0,36,0,463,
  0,479,0,223,0,441,0,205,0,267,0,464,0,55,0,113,0,154,0,271,
  0,364,0,252,0,32,0,257,0,308,0,333,0,425,0,138,0,472,0,236,
  0,375,0,358,0,420,0,491,0,235,0,332,0,44,0,122,0,57,0,482,
  0,228,0,145,0,99,0,82,0,70,0,81,0,85,0,309,0,280,0,13,
  0,78,0,504,0,165,0,312,0,307,0,473,0,30,0,394,0,496,0,498,
  0,507,0,162,0,401,0,137,0,227,0,180,0,93,0,487,0,384,0,306,
  0,208,0,260,0,380,0,62,0,302,0,164,0,84,0,326,0,156,0,49,
  0,214,0,258,0,133,0,486,0,183,0,87,0,14,0,152,0,40,0,391,
  0,362,0,310,0,39,0,42,0,284,0,194,0,158,0,458,0,134,0,220,
  0,327,0,225,0,510,0,366,0,378,0,400,0,373,0,232,0,243,0,197,
  0,485,0,328,0,77,0,304,0,369,0,56,0,350,0,86,0,80,0,24,
  0,73,0,279,0,377,0,483,0,132,0,79,0,382,0,452,0,33,0,52,
  0,46,0,341,0,419,0,17,0,270,0,503,0,89,0,363,0,445,0,195,
  0,447,0,247,0,131,0,231,0,71,0,387,0,147,0,376,0,97,0,167,
  0,100,0,25,0,47,0,331,0,442,0,457,0,416,0,356,0,109,0,278,
  0,91,0,187,0,88,0,397,0,351,0,173,0,396,0,253,0,443,0,352,
  0,334,0,413,0,286,0,421,0,297,0,124,0,509,0,54,0,129,0,481,
  0,466,0,139,0,21,0,435,0,159,0,281,0,125,0,371,0,408,0,219,
  0,446,0,45,0,230,0,18,0,392,0,144,0,181,0,330,0,207,0,285,
  0,494,0,200,0,201,0,240,0,314,0,151,0,426,0,265,0,141,0,128,
  0,170,0,76,0,459,0,210,0,251,0,424,0,418,0,130,0,35,0,176,
  0,43,0,275,0,64,0,439,0,465,0,264,0,273,0,336,0,72,0,339,
  0,427,0,409,0,149,0,261,0,189,0,202,0,118,0,337,0,146,0,374,
  0,456,0,383,0,22,0,386,0,346,0,114,0,393,0,320,0,318,0,335,
  0,92,0,430,0,68,0,282,0,355,0,102,0,444,0,499,0,67,0,34,
  0,480,0,221,0,190,0,338,0,295,0,406,0,108,0,288,0,241,0,53,
  0,276,0,272,0,317,0,436,0,370,0,488,0,449,0,199,0,28,0,160,
  0,178,0,301,0,437,0,438,0,360,0,453,0,135,0,294,0,321,0,23,
  0,211,0,192,0,359,0,203,0,111,0,385,0,316,0,209,0,323,0,218,
  0,171,0,313,0,489,0,142,0,83,0,342,0,368,0,299,0,484,0,325,
  0,120,0,103,0,121,0,242,0,20,0,112,0,174,0,106,0,353,0,185,
  0,96,0,204,0,153,0,248,0,365,0,19,0,478,0,303,0,415,0,222,
  0,126,0,493,0,340,0,250,0,511,0,495,0,305,0,407,0,274,0,116,
  0,169,0,213,0,461,0,440,0,454,0,474,0,455,0,155,0,448,0,157,
  0,104,0,357,0,66,0,246,0,249,0,50,0,471,0,475,0,433,0,215,
  0,329,0,269,0,94,0,500,0,244,0,229,0,292,0,293,0,347,0,48,
  0,300,0,27,0,166,0,262,0,367,0,206,0,451,0,298,0,63,0,390,
  0,379,0,422,0,238,0,502,0,98,0,345,0,259,0,193,0,403,0,315,
  0,296,0,175,0,508,0,263,0,256,0,506,0,26,0,490,0,224,0,177,
  0,291,0,140,0,179,0,90,0,462,0,388,0,428,0,501,0,405,0,404,
  0,414,0,450,0,434,0,492,0,239,0,402,0,512,0,107,0,432,0,505,
  0,460,0,191,0,172,0,477,0,389,0,233,0,29,0,469,0,287,0,361,
  0,290,0,110,0,289,0,184,0,372,0,319,0,16,0,349,0,117,0,255,
  0,254,0,188,0,115,0,41,0,168,0,497,0,343,0,423,0,344,0,226,
  0,354,0,431,0,476,0,150,0,37,0,123,0,212,0,513,0,
};

/* By state of the scanner: what can still match beyond it. */
static const unsigned char ag_scan_ahead[] = {
  0,3,0,0,1,0,0,0,0,0,0,0,0,1,0,0,0,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,0,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,
};

#define AG_TOKEN_AHEAD 1
#define AG_DISREGARDED_AHEAD 2
#define AG_OPENER_AHEAD 4

/* By terminal: what kind of token it is. */
static const unsigned char ag_terminal_traits[] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,3,
};

/* By rule: its elements. */
static const unsigned char ag_rule_length[] = {
  2,1,3,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,3,1,3,3,3,3,3,3,3,3,3,1,1,1,
  3,4,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,5,5,0,3,3,1,6,0,5,3,0,
  5,3,1,6,0,5,3,0,3,5,1,6,0,3,5,0,3,3,1,6,
  0,5,5,0,5,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,5,1,6,0,5,3,0,
  3,3,1,6,0,3,3,0,3,5,1,6,0,5,3,0,5,3,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  5,5,1,6,0,3,3,0,3,3,1,6,0,5,3,0,3,5,1,6,
  0,3,5,0,3,3,1,6,0,3,5,0,5,5,1,6,0,3,5,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,0,3,5,0,
  3,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,5,3,1,6,
  0,5,5,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,5,3,0,5,3,1,6,0,5,3,0,5,3,1,6,
  0,3,3,0,5,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,5,5,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,5,3,0,3,5,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,5,3,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,5,3,0,5,3,1,6,0,3,3,0,
  5,3,1,6,0,5,3,0,5,3,1,6,0,3,3,0,5,3,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,0,5,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,5,5,0,3,5,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,5,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  5,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,5,3,1,6,0,3,5,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,5,5,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,5,5,0,3,5,1,6,0,3,3,0,
  5,3,1,6,0,5,3,0,3,3,1,6,0,5,5,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,3,3,1,6,0,5,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,5,5,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,3,3,1,6,0,5,5,0,
  3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,5,5,1,6,
  0,3,5,0,3,3,1,6,0,3,3,0,3,5,1,6,0,5,3,0,
  3,5,1,6,0,5,3,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,5,5,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  5,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,3,3,0,5,5,1,6,0,5,3,0,
  5,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,3,5,1,6,
  0,5,5,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  5,5,1,6,0,3,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,5,3,1,6,0,3,5,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,5,1,6,0,3,5,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,
  5,3,1,6,0,3,3,0,3,5,1,6,0,5,3,0,3,5,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,5,5,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,5,5,1,6,0,5,3,0,
  3,5,1,6,0,3,3,0,5,3,1,6,0,3,5,0,3,5,1,6,
  0,3,5,0,5,3,1,6,0,3,5,0,3,3,1,6,0,5,3,0,
  3,3,1,6,0,3,3,0,5,5,1,6,0,3,3,0,5,3,1,6,
  0,3,3,0,3,5,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  5,3,1,6,0,5,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  5,3,1,6,0,3,5,0,5,3,1,6,0,3,5,0,5,3,1,6,
  0,5,3,0,3,5,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,
  0,3,5,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,
  0,3,3,0,3,3,1,6,0,5,3,0,3,5,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,5,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,
  0,5,5,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,5,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,5,3,0,5,5,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,5,3,1,6,0,5,3,0,
  3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,3,5,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,5,3,1,6,0,5,3,0,3,3,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,5,3,0,3,3,1,6,0,3,5,0,3,3,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,5,3,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,3,5,0,3,5,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  5,5,1,6,0,3,5,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,5,3,1,6,0,3,5,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,5,5,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,5,5,0,3,5,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,5,3,0,
  3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,5,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,5,3,1,6,
  0,3,5,0,3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  5,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  5,3,1,6,0,3,3,0,5,5,1,6,0,3,3,0,5,5,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,3,5,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,3,5,1,6,
  0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,3,5,0,3,3,1,6,0,3,5,0,3,5,1,6,
  0,5,3,0,3,3,1,6,0,3,3,0,5,5,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,5,3,0,5,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,
  5,5,1,6,0,3,3,0,3,5,1,6,0,3,5,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,
  3,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,3,5,1,6,0,3,5,0,5,3,1,6,
  0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,0,3,5,0,
  3,3,1,6,0,3,5,0,3,5,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,3,5,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,5,3,0,5,5,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,5,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  5,5,1,6,0,3,3,0,3,3,1,6,0,3,3,0,5,3,1,6,
  0,3,3,0,5,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,5,1,6,0,5,3,0,3,3,1,6,0,3,5,0,
  5,3,1,6,0,3,3,0,3,5,1,6,0,3,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,3,3,0,5,3,1,6,0,3,3,0,
  3,3,1,6,0,3,5,0,5,3,1,6,0,5,3,0,3,3,1,6,
  0,3,3,0,3,3,1,6,0,5,3,0,3,3,1,6,0,3,3,0,
  3,5,1,6,0,3,5,0,3,3,1,6,0,3,3,0,3,3,1,6,
  0,3,5,0,3,3,1,6,0,3,5,0,3,3,1,6,0,3,3,0,
  3,3,1,
};

/* By rule: the token on its left. */
static const short ag_rule_left[] = {
  519,520,520,522,522,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,523,
  523,523,523,523,523,524,524,525,525,526,526,526,526,526,526,526,526,526,526,526,
  526,526,521,527,528,528,528,529,529,529,521,530,531,531,531,532,532,532,521,533,
  534,534,534,535,535,535,521,536,537,537,537,538,538,538,521,539,540,540,540,541,
  541,541,521,542,543,543,543,544,544,544,521,545,546,546,546,547,547,547,521,548,
  549,549,549,550,550,550,521,551,552,552,552,553,553,553,521,554,555,555,555,556,
  556,556,521,557,558,558,558,559,559,559,521,560,561,561,561,562,562,562,521,563,
  564,564,564,565,565,565,521,566,567,567,567,568,568,568,521,569,570,570,570,571,
  571,571,521,572,573,573,573,574,574,574,521,575,576,576,576,577,577,577,521,578,
  579,579,579,580,580,580,521,581,582,582,582,583,583,583,521,584,585,585,585,586,
  586,586,521,587,588,588,588,589,589,589,521,590,591,591,591,592,592,592,521,593,
  594,594,594,595,595,595,521,596,597,597,597,598,598,598,521,599,600,600,600,601,
  601,601,521,602,603,603,603,604,604,604,521,605,606,606,606,607,607,607,521,608,
  609,609,609,610,610,610,521,611,612,612,612,613,613,613,521,614,615,615,615,616,
  616,616,521,617,618,618,618,619,619,619,521,620,621,621,621,622,622,622,521,623,
  624,624,624,625,625,625,521,626,627,627,627,628,628,628,521,629,630,630,630,631,
  631,631,521,632,633,633,633,634,634,634,521,635,636,636,636,637,637,637,521,638,
  639,639,639,640,640,640,521,641,642,642,642,643,643,643,521,644,645,645,645,646,
  646,646,521,647,648,648,648,649,649,649,521,650,651,651,651,652,652,652,521,653,
  654,654,654,655,655,655,521,656,657,657,657,658,658,658,521,659,660,660,660,661,
  661,661,521,662,663,663,663,664,664,664,521,665,666,666,666,667,667,667,521,668,
  669,669,669,670,670,670,521,671,672,672,672,673,673,673,521,674,675,675,675,676,
  676,676,521,677,678,678,678,679,679,679,521,680,681,681,681,682,682,682,521,683,
  684,684,684,685,685,685,521,686,687,687,687,688,688,688,521,689,690,690,690,691,
  691,691,521,692,693,693,693,694,694,694,521,695,696,696,696,697,697,697,521,698,
  699,699,699,700,700,700,521,701,702,702,702,703,703,703,521,704,705,705,705,706,
  706,706,521,707,708,708,708,709,709,709,521,710,711,711,711,712,712,712,521,713,
  714,714,714,715,715,715,521,716,717,717,717,718,718,718,521,719,720,720,720,721,
  721,721,521,722,723,723,723,724,724,724,521,725,726,726,726,727,727,727,521,728,
  729,729,729,730,730,730,521,731,732,732,732,733,733,733,521,734,735,735,735,736,
  736,736,521,737,738,738,738,739,739,739,521,740,741,741,741,742,742,742,521,743,
  744,744,744,745,745,745,521,746,747,747,747,748,748,748,521,749,750,750,750,751,
  751,751,521,752,753,753,753,754,754,754,521,755,756,756,756,757,757,757,521,758,
  759,759,759,760,760,760,521,761,762,762,762,763,763,763,521,764,765,765,765,766,
  766,766,521,767,768,768,768,769,769,769,521,770,771,771,771,772,772,772,521,773,
  774,774,774,775,775,775,521,776,777,777,777,778,778,778,521,779,780,780,780,781,
  781,781,521,782,783,783,783,784,784,784,521,785,786,786,786,787,787,787,521,788,
  789,789,789,790,790,790,521,791,792,792,792,793,793,793,521,794,795,795,795,796,
  796,796,521,797,798,798,798,799,799,799,521,800,801,801,801,802,802,802,521,803,
  804,804,804,805,805,805,521,806,807,807,807,808,808,808,521,809,810,810,810,811,
  811,811,521,812,813,813,813,814,814,814,521,815,816,816,816,817,817,817,521,818,
  819,819,819,820,820,820,521,821,822,822,822,823,823,823,521,824,825,825,825,826,
  826,826,521,827,828,828,828,829,829,829,521,830,831,831,831,832,832,832,521,833,
  834,834,834,835,835,835,521,836,837,837,837,838,838,838,521,839,840,840,840,841,
  841,841,521,842,843,843,843,844,844,844,521,845,846,846,846,847,847,847,521,848,
  849,849,849,850,850,850,521,851,852,852,852,853,853,853,521,854,855,855,855,856,
  856,856,521,857,858,858,858,859,859,859,521,860,861,861,861,862,862,862,521,863,
  864,864,864,865,865,865,521,866,867,867,867,868,868,868,521,869,870,870,870,871,
  871,871,521,872,873,873,873,874,874,874,521,875,876,876,876,877,877,877,521,878,
  879,879,879,880,880,880,521,881,882,882,882,883,883,883,521,884,885,885,885,886,
  886,886,521,887,888,888,888,889,889,889,521,890,891,891,891,892,892,892,521,893,
  894,894,894,895,895,895,521,896,897,897,897,898,898,898,521,899,900,900,900,901,
  901,901,521,902,903,903,903,904,904,904,521,905,906,906,906,907,907,907,521,908,
  909,909,909,910,910,910,521,911,912,912,912,913,913,913,521,914,915,915,915,916,
  916,916,521,917,918,918,918,919,919,919,521,920,921,921,921,922,922,922,521,923,
  924,924,924,925,925,925,521,926,927,927,927,928,928,928,521,929,930,930,930,931,
  931,931,521,932,933,933,933,934,934,934,521,935,936,936,936,937,937,937,521,938,
  939,939,939,940,940,940,521,941,942,942,942,943,943,943,521,944,945,945,945,946,
  946,946,521,947,948,948,948,949,949,949,521,950,951,951,951,952,952,952,521,953,
  954,954,954,955,955,955,521,956,957,957,957,958,958,958,521,959,960,960,960,961,
  961,961,521,962,963,963,963,964,964,964,521,965,966,966,966,967,967,967,521,968,
  969,969,969,970,970,970,521,971,972,972,972,973,973,973,521,974,975,975,975,976,
  976,976,521,977,978,978,978,979,979,979,521,980,981,981,981,982,982,982,521,983,
  984,984,984,985,985,985,521,986,987,987,987,988,988,988,521,989,990,990,990,991,
  991,991,521,992,993,993,993,994,994,994,521,995,996,996,996,997,997,997,521,998,
  999,999,999,1000,1000,1000,521,1001,1002,1002,1002,1003,1003,1003,521,1004,1005,1005,1005,1006,
  1006,1006,521,1007,1008,1008,1008,1009,1009,1009,521,1010,1011,1011,1011,1012,1012,1012,521,1013,
  1014,1014,1014,1015,1015,1015,521,1016,1017,1017,1017,1018,1018,1018,521,1019,1020,1020,1020,1021,
  1021,1021,521,1022,1023,1023,1023,1024,1024,1024,521,1025,1026,1026,1026,1027,1027,1027,521,1028,
  1029,1029,1029,1030,1030,1030,521,1031,1032,1032,1032,1033,1033,1033,521,1034,1035,1035,1035,1036,
  1036,1036,521,1037,1038,1038,1038,1039,1039,1039,521,1040,1041,1041,1041,1042,1042,1042,521,1043,
  1044,1044,1044,1045,1045,1045,521,1046,1047,1047,1047,1048,1048,1048,521,1049,1050,1050,1050,1051,
  1051,1051,521,1052,1053,1053,1053,1054,1054,1054,521,1055,1056,1056,1056,1057,1057,1057,521,1058,
  1059,1059,1059,1060,1060,1060,521,1061,1062,1062,1062,1063,1063,1063,521,1064,1065,1065,1065,1066,
  1066,1066,521,1067,1068,1068,1068,1069,1069,1069,521,1070,1071,1071,1071,1072,1072,1072,521,1073,
  1074,1074,1074,1075,1075,1075,521,1076,1077,1077,1077,1078,1078,1078,521,1079,1080,1080,1080,1081,
  1081,1081,521,1082,1083,1083,1083,1084,1084,1084,521,1085,1086,1086,1086,1087,1087,1087,521,1088,
  1089,1089,1089,1090,1090,1090,521,1091,1092,1092,1092,1093,1093,1093,521,1094,1095,1095,1095,1096,
  1096,1096,521,1097,1098,1098,1098,1099,1099,1099,521,1100,1101,1101,1101,1102,1102,1102,521,1103,
  1104,1104,1104,1105,1105,1105,521,1106,1107,1107,1107,1108,1108,1108,521,1109,1110,1110,1110,1111,
  1111,1111,521,1112,1113,1113,1113,1114,1114,1114,521,1115,1116,1116,1116,1117,1117,1117,521,1118,
  1119,1119,1119,1120,1120,1120,521,1121,1122,1122,1122,1123,1123,1123,521,1124,1125,1125,1125,1126,
  1126,1126,521,1127,1128,1128,1128,1129,1129,1129,521,1130,1131,1131,1131,1132,1132,1132,521,1133,
  1134,1134,1134,1135,1135,1135,521,1136,1137,1137,1137,1138,1138,1138,521,1139,1140,1140,1140,1141,
  1141,1141,521,1142,1143,1143,1143,1144,1144,1144,521,1145,1146,1146,1146,1147,1147,1147,521,1148,
  1149,1149,1149,1150,1150,1150,521,1151,1152,1152,1152,1153,1153,1153,521,1154,1155,1155,1155,1156,
  1156,1156,521,1157,1158,1158,1158,1159,1159,1159,521,1160,1161,1161,1161,1162,1162,1162,521,1163,
  1164,1164,1164,1165,1165,1165,521,1166,1167,1167,1167,1168,1168,1168,521,1169,1170,1170,1170,1171,
  1171,1171,521,1172,1173,1173,1173,1174,1174,1174,521,1175,1176,1176,1176,1177,1177,1177,521,1178,
  1179,1179,1179,1180,1180,1180,521,1181,1182,1182,1182,1183,1183,1183,521,1184,1185,1185,1185,1186,
  1186,1186,521,1187,1188,1188,1188,1189,1189,1189,521,1190,1191,1191,1191,1192,1192,1192,521,1193,
  1194,1194,1194,1195,1195,1195,521,1196,1197,1197,1197,1198,1198,1198,521,1199,1200,1200,1200,1201,
  1201,1201,521,1202,1203,1203,1203,1204,1204,1204,521,1205,1206,1206,1206,1207,1207,1207,521,1208,
  1209,1209,1209,1210,1210,1210,521,1211,1212,1212,1212,1213,1213,1213,521,1214,1215,1215,1215,1216,
  1216,1216,521,1217,1218,1218,1218,1219,1219,1219,521,1220,1221,1221,1221,1222,1222,1222,521,1223,
  1224,1224,1224,1225,1225,1225,521,1226,1227,1227,1227,1228,1228,1228,521,1229,1230,1230,1230,1231,
  1231,1231,521,1232,1233,1233,1233,1234,1234,1234,521,1235,1236,1236,1236,1237,1237,1237,521,1238,
  1239,1239,1239,1240,1240,1240,521,1241,1242,1242,1242,1243,1243,1243,521,1244,1245,1245,1245,1246,
  1246,1246,521,1247,1248,1248,1248,1249,1249,1249,521,1250,1251,1251,1251,1252,1252,1252,521,1253,
  1254,1254,1254,1255,1255,1255,521,1256,1257,1257,1257,1258,1258,1258,521,1259,1260,1260,1260,1261,
  1261,1261,521,1262,1263,1263,1263,1264,1264,1264,521,1265,1266,1266,1266,1267,1267,1267,521,1268,
  1269,1269,1269,1270,1270,1270,521,1271,1272,1272,1272,1273,1273,1273,521,1274,1275,1275,1275,1276,
  1276,1276,521,1277,1278,1278,1278,1279,1279,1279,521,1280,1281,1281,1281,1282,1282,1282,521,1283,
  1284,1284,1284,1285,1285,1285,521,1286,1287,1287,1287,1288,1288,1288,521,1289,1290,1290,1290,1291,
  1291,1291,521,1292,1293,1293,1293,1294,1294,1294,521,1295,1296,1296,1296,1297,1297,1297,521,1298,
  1299,1299,1299,1300,1300,1300,521,1301,1302,1302,1302,1303,1303,1303,521,1304,1305,1305,1305,1306,
  1306,1306,521,1307,1308,1308,1308,1309,1309,1309,521,1310,1311,1311,1311,1312,1312,1312,521,1313,
  1314,1314,1314,1315,1315,1315,521,1316,1317,1317,1317,1318,1318,1318,521,1319,1320,1320,1320,1321,
  1321,1321,521,1322,1323,1323,1323,1324,1324,1324,521,1325,1326,1326,1326,1327,1327,1327,521,1328,
  1329,1329,1329,1330,1330,1330,521,1331,1332,1332,1332,1333,1333,1333,521,1334,1335,1335,1335,1336,
  1336,1336,521,1337,1338,1338,1338,1339,1339,1339,521,1340,1341,1341,1341,1342,1342,1342,521,1343,
  1344,1344,1344,1345,1345,1345,521,1346,1347,1347,1347,1348,1348,1348,521,1349,1350,1350,1350,1351,
  1351,1351,521,1352,1353,1353,1353,1354,1354,1354,521,1355,1356,1356,1356,1357,1357,1357,521,1358,
  1359,1359,1359,1360,1360,1360,521,1361,1362,1362,1362,1363,1363,1363,521,1364,1365,1365,1365,1366,
  1366,1366,521,1367,1368,1368,1368,1369,1369,1369,521,1370,1371,1371,1371,1372,1372,1372,521,1373,
  1374,1374,1374,1375,1375,1375,521,1376,1377,1377,1377,1378,1378,1378,521,1379,1380,1380,1380,1381,
  1381,1381,521,1382,1383,1383,1383,1384,1384,1384,521,1385,1386,1386,1386,1387,1387,1387,521,1388,
  1389,1389,1389,1390,1390,1390,521,1391,1392,1392,1392,1393,1393,1393,521,1394,1395,1395,1395,1396,
  1396,1396,521,1397,1398,1398,1398,1399,1399,1399,521,1400,1401,1401,1401,1402,1402,1402,521,1403,
  1404,1404,1404,1405,1405,1405,521,1406,1407,1407,1407,1408,1408,1408,521,1409,1410,1410,1410,1411,
  1411,1411,521,1412,1413,1413,1413,1414,1414,1414,521,1415,1416,1416,1416,1417,1417,1417,521,1418,
  1419,1419,1419,1420,1420,1420,521,1421,1422,1422,1422,1423,1423,1423,521,1424,1425,1425,1425,1426,
  1426,1426,521,1427,1428,1428,1428,1429,1429,1429,521,1430,1431,1431,1431,1432,1432,1432,521,1433,
  1434,1434,1434,1435,1435,1435,521,1436,1437,1437,1437,1438,1438,1438,521,1439,1440,1440,1440,1441,
  1441,1441,521,1442,1443,1443,1443,1444,1444,1444,521,1445,1446,1446,1446,1447,1447,1447,521,1448,
  1449,1449,1449,1450,1450,1450,521,1451,1452,1452,1452,1453,1453,1453,521,1454,1455,1455,1455,1456,
  1456,1456,521,1457,1458,1458,1458,1459,1459,1459,521,1460,1461,1461,1461,1462,1462,1462,521,1463,
  1464,1464,1464,1465,1465,1465,521,1466,1467,1467,1467,1468,1468,1468,521,1469,1470,1470,1470,1471,
  1471,1471,521,1472,1473,1473,1473,1474,1474,1474,521,1475,1476,1476,1476,1477,1477,1477,521,1478,
  1479,1479,1479,1480,1480,1480,521,1481,1482,1482,1482,1483,1483,1483,521,1484,1485,1485,1485,1486,
  1486,1486,521,1487,1488,1488,1488,1489,1489,1489,521,1490,1491,1491,1491,1492,1492,1492,521,1493,
  1494,1494,1494,1495,1495,1495,521,1496,1497,1497,1497,1498,1498,1498,521,1499,1500,1500,1500,1501,
  1501,1501,521,1502,1503,1503,1503,1504,1504,1504,521,1505,1506,1506,1506,1507,1507,1507,521,1508,
  1509,1509,1509,1510,1510,1510,521,1511,1512,1512,1512,1513,1513,1513,521,1514,1515,1515,1515,1516,
  1516,1516,521,1517,1518,1518,1518,1519,1519,1519,521,1520,1521,1521,1521,1522,1522,1522,521,1523,
  1524,1524,1524,1525,1525,1525,521,1526,1527,1527,1527,1528,1528,1528,521,1529,1530,1530,1530,1531,
  1531,1531,521,1532,1533,1533,1533,1534,1534,1534,521,1535,1536,1536,1536,1537,1537,1537,521,1538,
  1539,1539,1539,1540,1540,1540,521,1541,1542,1542,1542,1543,1543,1543,521,1544,1545,1545,1545,1546,
  1546,1546,521,1547,1548,1548,1548,1549,1549,1549,521,1550,1551,1551,1551,1552,1552,1552,521,1553,
  1554,1554,1554,1555,1555,1555,521,1556,1557,1557,1557,1558,1558,1558,521,1559,1560,1560,1560,1561,
  1561,1561,521,1562,1563,1563,1563,1564,1564,1564,521,1565,1566,1566,1566,1567,1567,1567,521,1568,
  1569,1569,1569,1570,1570,1570,521,1571,1572,1572,1572,1573,1573,1573,521,1574,1575,1575,1575,1576,
  1576,1576,521,1577,1578,1578,1578,1579,1579,1579,521,1580,1581,1581,1581,1582,1582,1582,521,1583,
  1584,1584,1584,1585,1585,1585,521,1586,1587,1587,1587,1588,1588,1588,521,1589,1590,1590,1590,1591,
  1591,1591,521,1592,1593,1593,1593,1594,1594,1594,521,1595,1596,1596,1596,1597,1597,1597,521,1598,
  1599,1599,1599,1600,1600,1600,521,1601,1602,1602,1602,1603,1603,1603,521,1604,1605,1605,1605,1606,
  1606,1606,521,1607,1608,1608,1608,1609,1609,1609,521,1610,1611,1611,1611,1612,1612,1612,521,1613,
  1614,1614,1614,1615,1615,1615,521,1616,1617,1617,1617,1618,1618,1618,521,1619,1620,1620,1620,1621,
  1621,1621,521,1622,1623,1623,1623,1624,1624,1624,521,1625,1626,1626,1626,1627,1627,1627,521,1628,
  1629,1629,1629,1630,1630,1630,521,1631,1632,1632,1632,1633,1633,1633,521,1634,1635,1635,1635,1636,
  1636,1636,521,1637,1638,1638,1638,1639,1639,1639,521,1640,1641,1641,1641,1642,1642,1642,521,1643,
  1644,1644,1644,1645,1645,1645,521,1646,1647,1647,1647,1648,1648,1648,521,1649,1650,1650,1650,1651,
  1651,1651,521,1652,1653,1653,1653,1654,1654,1654,521,1655,1656,1656,1656,1657,1657,1657,521,1658,
  1659,1659,1659,1660,1660,1660,521,1661,1662,1662,1662,1663,1663,1663,521,1664,1665,1665,1665,1666,
  1666,1666,1667,
};

/* By rule: whether it has a procedure. */
static const unsigned char ag_rule_has_procedure[] = {
  0,0,0,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,0,1,1,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,
  0,0,0,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,
  0,0,0,
};

/* By state: the rule that it mostly reduces. */
static const short ag_state_rule[] = {
  0,3462,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,1,422,430,438,446,454,462,
  470,478,486,494,502,510,518,526,534,542,550,558,566,574,582,590,598,606,614,622,
  630,638,646,654,662,670,678,686,694,702,710,718,726,734,742,750,758,766,774,782,
  790,798,806,814,822,830,838,846,854,862,870,878,886,894,902,910,918,926,934,942,
  950,958,966,974,982,990,998,1006,1014,1022,1030,1038,1046,1054,1062,1070,1078,1086,1094,1102,
  1110,1118,1126,1134,1142,1150,1158,1166,1174,1182,1190,1198,1206,1214,1222,1230,1238,1246,1254,1262,
  1270,1278,1286,1294,1302,1310,1318,1326,1334,1342,1350,1358,1366,1374,1382,1390,1398,1406,1414,1422,
  1430,1438,1446,1454,1462,1470,1478,1486,1494,1502,1510,1518,1526,1534,1542,1550,1558,1566,1574,1582,
  1590,1598,1606,1614,1622,1630,1638,1646,1654,1662,1670,1678,1686,1694,1702,1710,1718,1726,1734,1742,
  1750,1758,1766,1774,1782,1790,1798,1806,1814,1822,1830,1838,1846,1854,1862,1870,1878,1886,1894,1902,
  1910,1918,1926,1934,1942,1950,1958,1966,1974,1982,1990,1998,2006,2014,2022,2030,2038,2046,2054,2062,
  2070,2078,2086,2094,2102,2110,2118,2126,2134,2142,2150,2158,2166,2174,2182,2190,2198,2206,2214,2222,
  2230,2238,2246,2254,2262,2270,2278,2286,2294,2302,2310,2318,2326,2334,2342,2350,2358,2366,2374,2382,
  2390,2398,2406,2414,2422,2430,2438,2446,2454,2462,2470,2478,2486,2494,2502,2510,2518,2526,2534,2542,
  2550,2558,2566,2574,2582,2590,2598,2606,2614,2622,2630,2638,2646,2654,2662,2670,2678,2686,2694,2702,
  2710,2718,2726,2734,2742,2750,2758,2766,2774,2782,2790,2798,2806,2814,2822,2830,2838,2846,2854,2862,
  2870,2878,2886,2894,2902,2910,2918,2926,2934,2942,2950,2958,2966,2974,2982,2990,2998,3006,3014,3022,
  3030,3038,3046,3054,3062,3070,3078,3086,3094,3102,3110,3118,3126,3134,3142,3150,3158,3166,3174,3182,
  3190,3198,3206,3214,3222,3230,3238,3246,3254,3262,3270,3278,3286,3294,3302,3310,3318,3326,3334,3342,
  3350,3358,3366,3374,3382,3390,3398,3406,3414,3422,3430,3438,3446,3454,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,2,424,5,6,
  7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,
  27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,
  47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,
  67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,
  87,88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,
  107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,
  127,128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,
  147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,
  167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,
  187,188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,
  207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,
  227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,
  247,248,249,250,251,252,253,254,255,256,257,258,259,260,261,262,263,264,265,266,
  267,268,269,270,271,272,273,274,275,276,277,278,279,280,281,282,283,284,285,286,
  287,288,289,290,291,292,293,294,295,296,297,298,299,300,301,302,303,304,305,306,
  307,308,309,310,311,312,313,314,315,316,317,318,319,320,321,322,323,324,325,326,
  327,328,329,330,331,332,333,334,335,336,337,338,339,340,341,342,343,344,345,346,
  347,348,349,350,351,352,353,354,355,356,357,358,359,360,361,362,363,364,365,366,
  367,368,369,370,371,372,373,374,375,376,377,378,379,380,381,382,383,384,385,386,
  387,388,389,390,391,392,393,394,395,396,397,398,399,400,401,402,403,404,3,405,
  4,824,1224,1624,2024,2424,2824,3224,432,832,1232,1632,2032,2432,2832,3232,440,840,1240,1640,
  2040,2440,2840,3240,448,848,1248,1648,2048,2448,2848,3248,456,856,1256,1656,2056,2456,2856,3256,
  464,864,1264,1664,2064,2464,2864,3264,472,872,1272,1672,2072,2472,2872,3272,480,880,1280,1680,
  2080,2480,2880,3280,488,888,1288,1688,2088,2488,2888,3288,496,896,1296,1696,2096,2496,2896,3296,
  504,904,1304,1704,2104,2504,2904,3304,512,912,1312,1712,2112,2512,2912,3312,520,920,1320,1720,
  2120,2520,2920,3320,528,928,1328,1728,2128,2528,2928,3328,536,936,1336,1736,2136,2536,2936,3336,
  544,944,1344,1744,2144,2544,2944,3344,552,952,1352,1752,2152,2552,2952,3352,560,960,1360,1760,
  2160,2560,2960,3360,568,968,1368,1768,2168,2568,2968,3368,576,976,1376,1776,2176,2576,2976,3376,
  584,984,1384,1784,2184,2584,2984,3384,592,992,1392,1792,2192,2592,2992,3392,600,1000,1400,1800,
  2200,2600,3000,3400,608,1008,1408,1808,2208,2608,3008,3408,616,1016,1416,1816,2216,2616,3016,3416,
  624,1024,1424,1824,2224,2624,3024,3424,632,1032,1432,1832,2232,2632,3032,3432,640,1040,1440,1840,
  2240,2640,3040,3440,648,1048,1448,1848,2248,2648,3048,3448,656,1056,1456,1856,2256,2656,3056,3456,
  664,1064,1464,1864,2264,2664,3064,672,1072,1472,1872,2272,2672,3072,680,1080,1480,1880,2280,2680,
  3080,688,1088,1488,1888,2288,2688,3088,696,1096,1496,1896,2296,2696,3096,704,1104,1504,1904,2304,
  2704,3104,712,1112,1512,1912,2312,2712,3112,720,1120,1520,1920,2320,2720,3120,728,1128,1528,1928,
  2328,2728,3128,736,1136,1536,1936,2336,2736,3136,744,1144,1544,1944,2344,2744,3144,752,1152,1552,
  1952,2352,2752,3152,760,1160,1560,1960,2360,2760,3160,768,1168,1568,1968,2368,2768,3168,776,1176,
  1576,1976,2376,2776,3176,784,1184,1584,1984,2384,2784,3184,792,1192,1592,1992,2392,2792,3192,800,
  1200,1600,2000,2400,2800,3200,808,1208,1608,2008,2408,2808,3208,816,1216,1616,2016,2416,2816,3216,
  0,427,0,0,827,0,0,1227,0,0,1627,0,0,2027,0,0,2427,0,0,2827,
  0,0,3227,0,0,435,0,0,835,0,0,1235,0,0,1635,0,0,2035,0,0,
  2435,0,0,2835,0,0,3235,0,0,443,0,0,843,0,0,1243,0,0,1643,0,
  0,2043,0,0,2443,0,0,2843,0,0,3243,0,0,451,0,0,851,0,0,1251,
  0,0,1651,0,0,2051,0,0,2451,0,0,2851,0,0,3251,0,0,459,0,0,
  859,0,0,1259,0,0,1659,0,0,2059,0,0,2459,0,0,2859,0,0,3259,0,
  0,467,0,0,867,0,0,1267,0,0,1667,0,0,2067,0,0,2467,0,0,2867,
  0,0,3267,0,0,475,0,0,875,0,0,1275,0,0,1675,0,0,2075,0,0,
  2475,0,0,2875,0,0,3275,0,0,483,0,0,883,0,0,1283,0,0,1683,0,
  0,2083,0,0,2483,0,0,2883,0,0,3283,0,0,491,0,0,891,0,0,1291,
  0,0,1691,0,0,2091,0,0,2491,0,0,2891,0,0,3291,0,0,499,0,0,
  899,0,0,1299,0,0,1699,0,0,2099,0,0,2499,0,0,2899,0,0,3299,0,
  0,507,0,0,907,0,0,1307,0,0,1707,0,0,2107,0,0,2507,0,0,2907,
  0,0,3307,0,0,515,0,0,915,0,0,1315,0,0,1715,0,0,2115,0,0,
  2515,0,0,2915,0,0,3315,0,0,523,0,0,923,0,0,1323,0,0,1723,0,
  0,2123,0,0,2523,0,0,2923,0,0,3323,0,0,531,0,0,931,0,0,1331,
  0,0,1731,0,0,2131,0,0,2531,0,0,2931,0,0,3331,0,0,539,0,0,
  939,0,0,1339,0,0,1739,0,0,2139,0,0,2539,0,0,2939,0,0,3339,0,
  0,547,0,0,947,0,0,1347,0,0,1747,0,0,2147,0,0,2547,0,0,2947,
  0,0,3347,0,0,555,0,0,955,0,0,1355,0,0,1755,0,0,2155,0,0,
  2555,0,0,2955,0,0,3355,0,0,563,0,0,963,0,0,1363,0,0,1763,0,
  0,2163,0,0,2563,0,0,2963,0,0,3363,0,0,571,0,0,971,0,0,1371,
  0,0,1771,0,0,2171,0,0,2571,0,0,2971,0,0,3371,0,0,579,0,0,
  979,0,0,1379,0,0,1779,0,0,2179,0,0,2579,0,0,2979,0,0,3379,0,
  0,587,0,0,987,0,0,1387,0,0,1787,0,0,2187,0,0,2587,0,0,2987,
  0,0,3387,0,0,595,0,0,995,0,0,1395,0,0,1795,0,0,2195,0,0,
  2595,0,0,2995,0,0,3395,0,0,603,0,0,1003,0,0,1403,0,0,1803,0,
  0,2203,0,0,2603,0,0,3003,0,0,3403,0,0,611,0,0,1011,0,0,1411,
  0,0,1811,0,0,2211,0,0,2611,0,0,3011,0,0,3411,0,0,619,0,0,
  1019,0,0,1419,0,0,1819,0,0,2219,0,0,2619,0,0,3019,0,0,3419,0,
  0,627,0,0,1027,0,0,1427,0,0,1827,0,0,2227,0,0,2627,0,0,3027,
  0,0,3427,0,0,635,0,0,1035,0,0,1435,0,0,1835,0,0,2235,0,0,
  2635,0,0,3035,0,0,3435,0,0,643,0,0,1043,0,0,1443,0,0,1843,0,
  0,2243,0,0,2643,0,0,3043,0,0,3443,0,0,651,0,0,1051,0,0,1451,
  0,0,1851,0,0,2251,0,0,2651,0,0,3051,0,0,3451,0,0,659,0,0,
  1059,0,0,1459,0,0,1859,0,0,2259,0,0,2659,0,0,3059,0,0,3459,0,
  0,667,0,0,1067,0,0,1467,0,0,1867,0,0,2267,0,0,2667,0,0,3067,
  0,0,675,0,0,1075,0,0,1475,0,0,1875,0,0,2275,0,0,2675,0,0,
  3075,0,0,683,0,0,1083,0,0,1483,0,0,1883,0,0,2283,0,0,2683,0,
  0,3083,0,0,691,0,0,1091,0,0,1491,0,0,1891,0,0,2291,0,0,2691,
  0,0,3091,0,0,699,0,0,1099,0,0,1499,0,0,1899,0,0,2299,0,0,
  2699,0,0,3099,0,0,707,0,0,1107,0,0,1507,0,0,1907,0,0,2307,0,
  0,2707,0,0,3107,0,0,715,0,0,1115,0,0,1515,0,0,1915,0,0,2315,
  0,0,2715,0,0,3115,0,0,723,0,0,1123,0,0,1523,0,0,1923,0,0,
  2323,0,0,2723,0,0,3123,0,0,731,0,0,1131,0,0,1531,0,0,1931,0,
  0,2331,0,0,2731,0,0,3131,0,0,739,0,0,1139,0,0,1539,0,0,1939,
  0,0,2339,0,0,2739,0,0,3139,0,0,747,0,0,1147,0,0,1547,0,0,
  1947,0,0,2347,0,0,2747,0,0,3147,0,0,755,0,0,1155,0,0,1555,0,
  0,1955,0,0,2355,0,0,2755,0,0,3155,0,0,763,0,0,1163,0,0,1563,
  0,0,1963,0,0,2363,0,0,2763,0,0,3163,0,0,771,0,0,1171,0,0,
  1571,0,0,1971,0,0,2371,0,0,2771,0,0,3171,0,0,779,0,0,1179,0,
  0,1579,0,0,1979,0,0,2379,0,0,2779,0,0,3179,0,0,787,0,0,1187,
  0,0,1587,0,0,1987,0,0,2387,0,0,2787,0,0,3187,0,0,795,0,0,
  1195,0,0,1595,0,0,1995,0,0,2395,0,0,2795,0,0,3195,0,0,803,0,
  0,1203,0,0,1603,0,0,2003,0,0,2403,0,0,2803,0,0,3203,0,0,811,
  0,0,1211,0,0,1611,0,0,2011,0,0,2411,0,0,2811,0,0,3211,0,0,
  819,0,0,1219,0,0,1619,0,0,2019,0,0,2419,0,0,2819,0,0,3219,0,
  0,406,423,0,0,0,0,823,0,0,0,0,1223,0,0,0,0,1623,0,0,
  0,0,2023,0,0,0,0,2423,0,0,0,0,2823,0,0,0,0,3223,0,0,
  0,0,431,0,0,0,0,831,0,0,0,0,1231,0,0,0,0,1631,0,0,
  0,0,2031,0,0,0,0,2431,0,0,0,0,2831,0,0,0,0,3231,0,0,
  0,0,439,0,0,0,0,839,0,0,0,0,1239,0,0,0,0,1639,0,0,
  0,0,2039,0,0,0,0,2439,0,0,0,0,2839,0,0,0,0,3239,0,0,
  0,0,447,0,0,0,0,847,0,0,0,0,1247,0,0,0,0,1647,0,0,
  0,0,2047,0,0,0,0,2447,0,0,0,0,2847,0,0,0,0,3247,0,0,
  0,0,455,0,0,0,0,855,0,0,0,0,1255,0,0,0,0,1655,0,0,
  0,0,2055,0,0,0,0,2455,0,0,0,0,2855,0,0,0,0,3255,0,0,
  0,0,463,0,0,0,0,863,0,0,0,0,1263,0,0,0,0,1663,0,0,
  0,0,2063,0,0,0,0,2463,0,0,0,0,2863,0,0,0,0,3263,0,0,
  0,0,471,0,0,0,0,871,0,0,0,0,1271,0,0,0,0,1671,0,0,
  0,0,2071,0,0,0,0,2471,0,0,0,0,2871,0,0,0,0,3271,0,0,
  0,0,479,0,0,0,0,879,0,0,0,0,1279,0,0,0,0,1679,0,0,
  0,0,2079,0,0,0,0,2479,0,0,0,0,2879,0,0,0,0,3279,0,0,
  0,0,487,0,0,0,0,887,0,0,0,0,1287,0,0,0,0,1687,0,0,
  0,0,2087,0,0,0,0,2487,0,0,0,0,2887,0,0,0,0,3287,0,0,
  0,0,495,0,0,0,0,895,0,0,0,0,1295,0,0,0,0,1695,0,0,
  0,0,2095,0,0,0,0,2495,0,0,0,0,2895,0,0,0,0,3295,0,0,
  0,0,503,0,0,0,0,903,0,0,0,0,1303,0,0,0,0,1703,0,0,
  0,0,2103,0,0,0,0,2503,0,0,0,0,2903,0,0,0,0,3303,0,0,
  0,0,511,0,0,0,0,911,0,0,0,0,1311,0,0,0,0,1711,0,0,
  0,0,2111,0,0,0,0,2511,0,0,0,0,2911,0,0,0,0,3311,0,0,
  0,0,519,0,0,0,0,919,0,0,0,0,1319,0,0,0,0,1719,0,0,
  0,0,2119,0,0,0,0,2519,0,0,0,0,2919,0,0,0,0,3319,0,0,
  0,0,527,0,0,0,0,927,0,0,0,0,1327,0,0,0,0,1727,0,0,
  0,0,2127,0,0,0,0,2527,0,0,0,0,2927,0,0,0,0,3327,0,0,
  0,0,535,0,0,0,0,935,0,0,0,0,1335,0,0,0,0,1735,0,0,
  0,0,2135,0,0,0,0,2535,0,0,0,0,2935,0,0,0,0,3335,0,0,
  0,0,543,0,0,0,0,943,0,0,0,0,1343,0,0,0,0,1743,0,0,
  0,0,2143,0,0,0,0,2543,0,0,0,0,2943,0,0,0,0,3343,0,0,
  0,0,551,0,0,0,0,951,0,0,0,0,1351,0,0,0,0,1751,0,0,
  0,0,2151,0,0,0,0,2551,0,0,0,0,2951,0,0,0,0,3351,0,0,
  0,0,559,0,0,0,0,959,0,0,0,0,1359,0,0,0,0,1759,0,0,
  0,0,2159,0,0,0,0,2559,0,0,0,0,2959,0,0,0,0,3359,0,0,
  0,0,567,0,0,0,0,967,0,0,0,0,1367,0,0,0,0,1767,0,0,
  0,0,2167,0,0,0,0,2567,0,0,0,0,2967,0,0,0,0,3367,0,0,
  0,0,575,0,0,0,0,975,0,0,0,0,1375,0,0,0,0,1775,0,0,
  0,0,2175,0,0,0,0,2575,0,0,0,0,2975,0,0,0,0,3375,0,0,
  0,0,583,0,0,0,0,983,0,0,0,0,1383,0,0,0,0,1783,0,0,
  0,0,2183,0,0,0,0,2583,0,0,0,0,2983,0,0,0,0,3383,0,0,
  0,0,591,0,0,0,0,991,0,0,0,0,1391,0,0,0,0,1791,0,0,
  0,0,2191,0,0,0,0,2591,0,0,0,0,2991,0,0,0,0,3391,0,0,
  0,0,599,0,0,0,0,999,0,0,0,0,1399,0,0,0,0,1799,0,0,
  0,0,2199,0,0,0,0,2599,0,0,0,0,2999,0,0,0,0,3399,0,0,
  0,0,607,0,0,0,0,1007,0,0,0,0,1407,0,0,0,0,1807,0,0,
  0,0,2207,0,0,0,0,2607,0,0,0,0,3007,0,0,0,0,3407,0,0,
  0,0,615,0,0,0,0,1015,0,0,0,0,1415,0,0,0,0,1815,0,0,
  0,0,2215,0,0,0,0,2615,0,0,0,0,3015,0,0,0,0,3415,0,0,
  0,0,623,0,0,0,0,1023,0,0,0,0,1423,0,0,0,0,1823,0,0,
  0,0,2223,0,0,0,0,2623,0,0,0,0,3023,0,0,0,0,3423,0,0,
  0,0,631,0,0,0,0,1031,0,0,0,0,1431,0,0,0,0,1831,0,0,
  0,0,2231,0,0,0,0,2631,0,0,0,0,3031,0,0,0,0,3431,0,0,
  0,0,639,0,0,0,0,1039,0,0,0,0,1439,0,0,0,0,1839,0,0,
  0,0,2239,0,0,0,0,2639,0,0,0,0,3039,0,0,0,0,3439,0,0,
  0,0,647,0,0,0,0,1047,0,0,0,0,1447,0,0,0,0,1847,0,0,
  0,0,2247,0,0,0,0,2647,0,0,0,0,3047,0,0,0,0,3447,0,0,
  0,0,655,0,0,0,0,1055,0,0,0,0,1455,0,0,0,0,1855,0,0,
  0,0,2255,0,0,0,0,2655,0,0,0,0,3055,0,0,0,0,3455,0,0,
  0,0,663,0,0,0,0,1063,0,0,0,0,1463,0,0,0,0,1863,0,0,
  0,0,2263,0,0,0,0,2663,0,0,0,0,3063,0,0,0,0,671,0,0,
  0,0,1071,0,0,0,0,1471,0,0,0,0,1871,0,0,0,0,2271,0,0,
  0,0,2671,0,0,0,0,3071,0,0,0,0,679,0,0,0,0,1079,0,0,
  0,0,1479,0,0,0,0,1879,0,0,0,0,2279,0,0,0,0,2679,0,0,
  0,0,3079,0,0,0,0,687,0,0,0,0,1087,0,0,0,0,1487,0,0,
  0,0,1887,0,0,0,0,2287,0,0,0,0,2687,0,0,0,0,3087,0,0,
  0,0,695,0,0,0,0,1095,0,0,0,0,1495,0,0,0,0,1895,0,0,
  0,0,2295,0,0,0,0,2695,0,0,0,0,3095,0,0,0,0,703,0,0,
  0,0,1103,0,0,0,0,1503,0,0,0,0,1903,0,0,0,0,2303,0,0,
  0,0,2703,0,0,0,0,3103,0,0,0,0,711,0,0,0,0,1111,0,0,
  0,0,1511,0,0,0,0,1911,0,0,0,0,2311,0,0,0,0,2711,0,0,
  0,0,3111,0,0,0,0,719,0,0,0,0,1119,0,0,0,0,1519,0,0,
  0,0,1919,0,0,0,0,2319,0,0,0,0,2719,0,0,0,0,3119,0,0,
  0,0,727,0,0,0,0,1127,0,0,0,0,1527,0,0,0,0,1927,0,0,
  0,0,2327,0,0,0,0,2727,0,0,0,0,3127,0,0,0,0,735,0,0,
  0,0,1135,0,0,0,0,1535,0,0,0,0,1935,0,0,0,0,2335,0,0,
  0,0,2735,0,0,0,0,3135,0,0,0,0,743,0,0,0,0,1143,0,0,
  0,0,1543,0,0,0,0,1943,0,0,0,0,2343,0,0,0,0,2743,0,0,
  0,0,3143,0,0,0,0,751,0,0,0,0,1151,0,0,0,0,1551,0,0,
  0,0,1951,0,0,0,0,2351,0,0,0,0,2751,0,0,0,0,3151,0,0,
  0,0,759,0,0,0,0,1159,0,0,0,0,1559,0,0,0,0,1959,0,0,
  0,0,2359,0,0,0,0,2759,0,0,0,0,3159,0,0,0,0,767,0,0,
  0,0,1167,0,0,0,0,1567,0,0,0,0,1967,0,0,0,0,2367,0,0,
  0,0,2767,0,0,0,0,3167,0,0,0,0,775,0,0,0,0,1175,0,0,
  0,0,1575,0,0,0,0,1975,0,0,0,0,2375,0,0,0,0,2775,0,0,
  0,0,3175,0,0,0,0,783,0,0,0,0,1183,0,0,0,0,1583,0,0,
  0,0,1983,0,0,0,0,2383,0,0,0,0,2783,0,0,0,0,3183,0,0,
  0,0,791,0,0,0,0,1191,0,0,0,0,1591,0,0,0,0,1991,0,0,
  0,0,2391,0,0,0,0,2791,0,0,0,0,3191,0,0,0,0,799,0,0,
  0,0,1199,0,0,0,0,1599,0,0,0,0,1999,0,0,0,0,2399,0,0,
  0,0,2799,0,0,0,0,3199,0,0,0,0,807,0,0,0,0,1207,0,0,
  0,0,1607,0,0,0,0,2007,0,0,0,0,2407,0,0,0,0,2807,0,0,
  0,0,3207,0,0,0,0,815,0,0,0,0,1215,0,0,0,0,1615,0,0,
  0,0,2015,0,0,0,0,2415,0,0,0,0,2815,0,0,0,0,3215,0,0,
  0,0,0,0,425,0,418,419,417,426,0,0,825,826,0,0,1226,1225,0,0,
  1625,1626,0,0,2026,2025,0,0,2426,0,0,0,2826,2825,0,0,0,0,0,0,
  433,434,0,0,0,834,0,0,1233,1234,0,0,0,1633,0,0,2033,0,0,0,
  0,2433,0,0,2833,2834,0,0,3234,3233,0,0,441,442,0,0,842,841,0,0,
  1241,1242,0,0,1642,1641,0,0,2042,2041,0,0,0,2442,0,0,2842,2841,0,0,
  0,3241,0,0,0,450,0,0,850,849,0,0,0,1249,0,0,1650,0,0,0,
  2050,2049,0,0,2449,2450,0,0,2849,2850,0,0,0,3249,0,0,457,0,0,0,
  858,0,0,0,0,0,0,0,1658,1657,0,0,2058,2057,0,0,2458,2457,0,0,
  2857,2858,0,0,3257,3258,0,0,465,466,0,0,866,865,0,0,1265,1266,0,0,
  1666,0,0,0,2065,2066,0,0,2466,0,0,0,2866,2865,0,0,3266,3265,0,0,
  474,473,0,0,0,874,0,0,1274,1273,0,0,1674,1673,0,0,0,2074,0,0,
  2474,2473,0,0,2874,2873,0,0,3274,3273,0,0,0,482,0,0,0,881,0,0,
  1282,1281,0,0,1682,0,0,0,2082,0,0,0,0,2481,0,0,2881,2882,0,0,
  3282,3281,0,0,0,0,0,0,0,890,0,0,1289,0,0,0,1689,1690,0,0,
  2090,2089,0,0,0,2490,0,0,0,2889,0,0,0,3290,0,0,0,498,0,0,
  897,898,0,0,1298,1297,0,0,1698,1697,0,0,2097,2098,0,0,0,2497,0,0,
  2897,2898,0,0,3297,3298,0,0,0,506,0,0,906,0,0,0,1306,1305,0,0,
  1706,1705,0,0,2106,2105,0,0,0,2505,0,0,0,2906,0,0,3306,3305,0,0,
  0,513,0,0,913,914,0,0,1313,1314,0,0,0,1714,0,0,2114,2113,0,0,
  2513,2514,0,0,2913,2914,0,0,3314,3313,0,0,0,0,0,0,921,922,0,0,
  0,1321,0,0,1722,1721,0,0,2121,2122,0,0,0,2522,0,0,2921,2922,0,0,
  3321,3322,0,0,530,0,0,0,929,930,0,0,1329,1330,0,0,1729,1730,0,0,
  2130,2129,0,0,2529,2530,0,0,2929,2930,0,0,0,3330,0,0,537,538,0,0,
  0,937,0,0,1338,0,0,0,1738,1737,0,0,2138,2137,0,0,0,2537,0,0,
  2938,2937,0,0,0,3337,0,0,0,546,0,0,945,946,0,0,1346,0,0,0,
  1745,1746,0,0,2146,2145,0,0,2545,0,0,0,2945,0,0,0,3346,3345,0,0,
  554,553,0,0,953,954,0,0,1353,1354,0,0,1754,1753,0,0,2154,2153,0,0,
  2553,2554,0,0,0,2953,0,0,3353,3354,0,0,0,562,0,0,962,961,0,0,
  1361,1362,0,0,1761,1762,0,0,0,0,0,0,2561,0,0,0,0,2962,0,0,
  3362,3361,0,0,569,570,0,0,970,0,0,0,0,0,0,0,1769,1770,0,0,
  2169,2170,0,0,2569,2570,0,0,2969,2970,0,0,3369,3370,0,0,0,578,0,0,
  0,978,0,0,1377,0,0,0,1778,0,0,0,2178,2177,0,0,2577,2578,0,0,
  2978,2977,0,0,3378,3377,0,0,586,585,0,0,0,986,0,0,1385,1386,0,0,
  1785,1786,0,0,2185,2186,0,0,2586,2585,0,0,2985,2986,0,0,3385,0,0,0,
  0,594,0,0,994,993,0,0,1393,1394,0,0,1793,0,0,0,2194,2193,0,0,
  2593,0,0,0,2993,2994,0,0,3394,0,0,0,602,601,0,0,1002,0,0,0,
  0,1402,0,0,1801,0,0,0,2202,0,0,0,2601,2602,0,0,0,3002,0,0,
  3402,3401,0,0,0,609,0,0,1009,1010,0,0,1410,1409,0,0,0,1809,0,0,
  2210,2209,0,0,2609,0,0,0,3010,3009,0,0,3410,0,0,0,617,618,0,0,
  1018,1017,0,0,1417,1418,0,0,1818,0,0,0,2218,2217,0,0,2618,2617,0,0,
  3018,3017,0,0,3418,3417,0,0,625,626,0,0,0,0,0,0,1425,1426,0,0,
  1826,1825,0,0,0,2225,0,0,2626,2625,0,0,3025,3026,0,0,3425,0,0,0,
  634,0,0,0,1034,1033,0,0,1434,1433,0,0,1834,1833,0,0,2233,2234,0,0,
  2633,2634,0,0,3033,0,0,0,3434,3433,0,0,0,641,0,0,0,1042,0,0,
  1441,1442,0,0,1842,1841,0,0,2241,2242,0,0,2641,0,0,0,3042,3041,0,0,
  3441,0,0,0,649,0,0,0,1049,1050,0,0,1449,1450,0,0,0,1849,0,0,
  2249,2250,0,0,0,0,0,0,3049,3050,0,0,0,3449,0,0,0,657,0,0,
  1058,1057,0,0,0,1458,0,0,1857,1858,0,0,2257,0,0,0,2657,2658,0,0,
  3058,3057,0,0,3458,3457,0,0,666,665,0,0,1066,1065,0,0,1466,1465,0,0,
  0,0,0,0,0,2266,0,0,2666,2665,0,0,3065,3066,0,0,673,674,0,0,
  1074,1073,0,0,1473,1474,0,0,1874,1873,0,0,0,2274,0,0,2673,2674,0,0,
  3074,3073,0,0,681,682,0,0,1082,1081,0,0,0,0,0,0,1882,1881,0,0,
  2281,2282,0,0,0,2682,0,0,3082,3081,0,0,689,690,0,0,1089,0,0,0,
  1490,1489,0,0,1890,1889,0,0,0,2289,0,0,2690,2689,0,0,3089,0,0,0,
  697,0,0,0,0,1097,0,0,0,1497,0,0,0,1897,0,0,0,2298,0,0,
  0,2698,0,0,3097,3098,0,0,706,705,0,0,1105,1106,0,0,0,1505,0,0,
  1905,0,0,0,2306,2305,0,0,2705,0,0,0,3105,3106,0,0,713,714,0,0,
  1114,1113,0,0,1514,1513,0,0,0,1913,0,0,2313,2314,0,0,2713,2714,0,0,
  3113,0,0,0,0,0,0,0,1122,1121,0,0,0,1521,0,0,1922,0,0,0,
  2321,2322,0,0,0,2722,0,0,3122,3121,0,0,729,730,0,0,1130,1129,0,0,
  0,1530,0,0,1929,0,0,0,2330,2329,0,0,0,2730,0,0,3130,3129,0,0,
  737,0,0,0,1138,1137,0,0,1537,1538,0,0,1937,1938,0,0,2337,2338,0,0,
  2738,2737,0,0,0,3137,0,0,0,746,0,0,1145,1146,0,0,0,1546,0,0,
  1946,1945,0,0,2345,2346,0,0,2746,0,0,0,0,3145,0,0,0,754,0,0,
  1153,1154,0,0,1554,1553,0,0,0,1954,0,0,2354,2353,0,0,2754,2753,0,0,
  3153,3154,0,0,761,762,0,0,1161,0,0,0,1561,1562,0,0,0,1961,0,0,
  2361,2362,0,0,2761,0,0,0,0,3161,0,0,770,769,0,0,0,0,0,0,
  1569,1570,0,0,1969,1970,0,0,2370,2369,0,0,2770,2769,0,0,0,3169,0,0,
  777,778,0,0,1177,1178,0,0,1577,1578,0,0,1978,1977,0,0,2377,2378,0,0,
  2778,2777,0,0,3178,3177,0,0,785,786,0,0,1186,0,0,0,0,1585,0,0,
  1985,1986,0,0,2385,2386,0,0,2785,2786,0,0,3186,0,0,0,794,793,0,0,
  0,0,0,0,1593,1594,0,0,1994,1993,0,0,0,2394,0,0,2793,2794,0,0,
  3193,3194,0,0,801,802,0,0,1201,1202,0,0,0,1602,0,0,2001,2002,0,0,
  2402,2401,0,0,2801,2802,0,0,3202,3201,0,0,809,810,0,0,1209,0,0,0,
  0,1609,0,0,0,2010,0,0,2410,2409,0,0,2809,2810,0,0,3209,3210,0,0,
  0,0,0,0,1218,0,0,0,1618,1617,0,0,2017,2018,0,0,2417,2418,0,0,
  2818,2817,0,0,3217,3218,428,429,0,0,0,0,0,0,0,0,0,0,829,828,
  1228,1229,0,1628,2028,2029,2429,2428,0,407,2828,2829,3229,3228,0,0,436,437,836,0,
  0,0,0,1636,1637,0,2037,2036,0,2437,2436,0,2836,2837,3236,3237,445,444,845,844,
  1245,1244,1644,1645,2045,2044,2445,2444,0,2844,2845,3245,3244,0,452,453,0,852,853,1253,
  1252,0,1653,1652,0,2053,2052,2453,2452,2853,0,3252,3253,0,460,461,0,860,0,0,
  1260,1261,0,0,0,1660,2061,2060,2461,2460,0,2861,0,0,468,469,868,869,1269,0,
  1669,1668,0,2069,2068,2468,2469,0,0,0,3268,3269,477,476,877,876,0,1276,1277,1677,
  1676,2077,2076,0,2477,2476,0,0,0,3277,484,485,0,884,885,0,1285,1284,1684,1685,
  0,2085,2084,0,2485,2484,0,2885,2884,0,3285,493,492,0,0,0,893,0,1293,0,
  0,0,1692,2092,2093,2492,2493,0,2892,0,0,3292,3293,0,501,0,0,0,901,1300,
  1301,1701,0,2101,2100,2500,2501,0,2900,2901,3300,3301,0,508,0,909,0,0,1308,1309,
  0,1708,2108,2109,0,2508,0,2909,2908,0,0,3309,517,516,0,917,0,0,0,0,
  1716,0,2116,2117,2517,2516,0,2916,3317,3316,525,0,0,0,0,925,1325,1324,0,0,
  1725,2124,0,2525,0,0,0,2925,3324,0,532,533,0,933,932,1332,0,1733,0,2132,
  2133,2532,2533,2932,2933,3333,3332,0,541,540,940,0,0,1340,0,0,1740,0,2140,2141,
  0,0,0,0,2940,3341,0,0,549,548,0,948,949,0,1349,0,1749,1748,0,2148,
  2549,0,0,2949,2948,0,3348,0,557,556,956,957,1356,1357,0,0,2156,2157,2556,2557,
  2956,0,0,3357,3356,564,565,0,964,965,0,1364,1765,1764,2165,0,0,0,2564,2565,
  0,2964,2965,0,3364,3365,0,572,973,972,0,1373,1372,0,0,0,0,2173,2172,2572,
  0,0,0,0,3373,581,580,0,981,980,0,1380,1381,0,0,1780,0,2181,2180,0,
  2580,2981,2980,3381,3380,588,0,988,989,0,0,1389,1789,0,2188,2189,0,2589,2988,2989,
  0,3389,0,597,0,0,996,997,1397,1396,0,1796,0,2196,0,2596,2597,0,2996,2997,
  3396,3397,0,604,605,1004,1005,0,1404,0,0,1805,0,0,2205,2204,0,2604,0,0,
  3005,0,3405,3404,613,612,0,1012,1013,1412,1413,1812,1813,0,2212,2213,2612,2613,0,0,
  3012,3413,3412,0,0,0,1020,1021,1421,0,1820,1821,0,2221,2220,0,2620,0,0,0,
  3420,629,628,0,1028,0,0,1429,0,0,0,2229,0,0,0,0,3028,0,3429,3428,
  0,0,636,0,1036,1037,1437,1436,1837,0,2237,2236,2636,2637,3037,3036,0,3436,3437,644,
  645,0,0,1044,0,1444,0,0,1844,2244,0,2644,2645,0,3044,3045,3444,3445,0,0,
  0,0,1053,0,0,0,1853,1852,0,2252,2253,2652,0,0,0,3052,0,3453,3452,0,
  660,661,0,0,0,1461,0,0,0,1861,2260,2261,0,2661,2660,3060,0,3460,3461,669,
  668,1069,1068,0,1468,1868,1869,0,0,2268,2269,0,2668,2669,3069,3068,0,676,1076,1077,
  1476,0,1877,1876,0,0,0,2676,0,3077,3076,684,685,1085,1084,1485,1484,0,0,0,
  1884,2284,2285,2685,2684,0,3084,3085,692,0,0,1093,0,1492,1493,1892,1893,2293,0,0,
  2693,2692,3093,3092,0,701,700,0,1100,0,0,0,0,0,0,1901,0,2301,2300,0,
  2701,2700,0,3101,3100,708,0,1109,1108,1508,1509,0,0,1909,0,0,2309,2708,2709,0,
  0,3108,0,717,1116,1117,1516,1517,1917,0,0,0,2316,2717,2716,0,3117,0,725,724,
  0,0,1125,1124,1525,1524,0,0,1924,0,2325,2324,2725,0,0,0,3124,732,733,1133,
  1132,1533,1532,0,1933,1932,0,0,2333,2732,2733,0,3133,3132,741,740,0,1140,0,1541,
  1540,1940,1941,2341,2340,2741,2740,3140,3141,0,0,749,0,0,0,1549,1548,0,1948,1949,
  2349,2348,2748,2749,0,0,3148,0,0,757,0,1156,1157,1556,1557,1957,1956,0,2357,2356,
  2757,0,3157,3156,0,0,1165,1164,0,1565,1564,0,1964,0,2365,2364,2765,2764,0,3165,
  3164,0,772,773,0,1172,0,0,0,1573,1973,1972,2372,2373,0,2773,3173,0,0,0,
  780,0,1181,1580,1581,1980,1981,2380,2381,2780,2781,3180,3181,788,789,1188,1189,0,1589,1588,
  0,1989,1988,2389,0,2789,2788,0,0,0,796,797,1197,1196,0,0,1596,1597,0,1996,
  2397,2396,0,2797,2796,3197,3196,805,0,1205,1204,1605,0,0,2004,2005,0,2405,2805,0,
  3205,3204,813,812,1212,1213,0,1613,0,0,0,2012,0,2413,2412,2813,2812,3213,3212,820,
  821,0,0,1221,1220,0,1621,1620,2021,2020,2420,0,0,2821,0,3220,415,413,414,416,
  412,411,409,410,420,0,0,2425,0,3226,3225,0,833,0,0,1634,2034,2434,2441,3242,
  449,1250,1649,0,3250,458,0,857,1257,1258,0,0,0,0,0,1665,2465,0,0,873,
  2073,0,0,0,481,882,1681,2081,2482,0,490,489,0,889,0,1290,0,2489,0,2890,
  3289,0,497,0,0,2498,0,505,0,905,0,0,2506,2905,0,514,0,0,0,0,
  1713,0,0,522,521,0,1322,0,0,0,2521,0,0,529,0,0,3329,0,938,0,
  1337,0,0,0,2538,0,0,3338,545,0,1345,0,0,2546,2946,0,0,0,0,2954,
  561,0,0,2161,2162,2562,2961,0,969,1370,1369,0,0,0,0,0,0,577,977,1378,
  0,1777,0,0,985,0,0,0,0,3386,0,593,0,1794,0,2594,3393,1001,0,1401,
  0,1802,2201,0,0,3001,610,1810,2610,0,3409,0,0,0,1817,0,0,0,0,0,
  1026,1025,0,0,0,0,2226,0,0,0,3426,0,633,0,3034,642,0,1041,0,0,
  0,2642,3442,0,0,650,0,0,0,1850,0,2649,2650,0,3450,658,0,0,0,1457,
  0,2258,0,0,1866,1865,2265,0,0,0,0,2273,0,1482,1481,0,2681,0,0,1090,
  0,2290,3090,698,0,1098,0,0,1498,0,1898,2297,2697,0,1506,0,1906,0,2706,0,
  0,0,1914,0,0,3114,721,722,1522,0,1921,0,2721,0,1529,1930,0,2729,738,0,
  3138,0,745,0,0,1545,2745,0,3146,0,753,1953,0,0,0,1162,0,1962,2762,3162,
  0,1169,1170,0,0,0,3170,0,0,1185,1586,0,0,0,3185,1194,1193,0,2393,0,
  0,1601,0,0,1210,0,1610,0,2009,818,817,1217,0,0,0,421,1629,408,837,1236,
  1237,2852,861,1661,2860,3260,3261,1268,2869,2868,2877,2876,3276,3284,892,1292,1693,2893,500,900,
  1700,509,908,1709,2509,3308,916,1317,1316,1717,2917,524,924,1724,2125,2524,2924,3325,1333,1732,
  941,1341,1741,2541,2540,2941,3340,1348,2149,2548,3349,1756,1757,2957,1365,2164,573,1773,1772,2573,
  2973,2972,3372,1781,2581,589,1388,1788,2588,3388,596,1797,2197,1405,1804,2605,3004,3013,620,621,
  1420,2621,3020,3021,3421,1029,1428,1828,1829,2228,2628,2629,3029,637,1836,1045,1445,1845,2245,653,
  652,1052,1453,1452,2653,3053,1061,1060,1460,1860,3061,1469,677,1477,2277,2276,2677,1885,693,1092,
  2292,1101,1501,1500,1900,709,1908,2308,3109,716,1916,2317,3116,1925,2724,3125,2332,1141,748,1148,
  1149,3149,756,2756,764,765,1965,1173,1572,2772,3172,781,1180,2388,3188,3189,1997,804,1604,2404,
  2804,1612,2013,2421,2820,3221,
};

/* By state: where its own row of entries begins. */
static const short ag_state_row[] = {
  3,5,2063,2071,2079,2087,2095,2103,2111,2119,2127,2135,2143,2163,2171,2179,2187,2195,2203,2211,
  2219,2227,2235,2243,2251,2259,2267,2275,2283,2291,2299,2307,7003,7010,7036,7049,7056,7063,7070,7127,
  7238,7252,7259,7266,7295,7307,7314,7321,7335,7344,7359,7369,1,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,404,434,438,451,453,458,
  464,473,498,502,503,510,516,1446,1451,1452,1454,1457,1458,1460,1461,1463,1464,1466,1467,1469,
  1470,1472,1473,1475,1476,1478,1479,1481,1482,1484,1485,1487,1488,1490,1491,1493,1494,1496,1497,1499,
  1500,1502,1503,1505,1506,1508,1509,1511,1512,1514,1515,1517,1518,1520,1521,1523,1524,1526,1527,1529,
  1530,1532,1533,1535,1536,1538,1539,1541,1542,1544,1545,1547,1548,1550,1551,1553,1554,1556,1557,1559,
  1560,1562,1563,1565,1566,1568,1569,1571,1572,1574,1575,1577,1578,1580,1581,1583,1584,1586,1587,1589,
  1590,1592,1593,1595,1596,1598,1599,1601,1602,1604,1605,1607,1608,1610,1611,1613,1614,1616,1617,1619,
  1620,1622,1623,1625,1626,1628,1629,1631,1632,1634,1635,1637,1638,1640,1641,1643,1644,1646,1647,1649,
  1650,2055,2057,2059,2151,2152,2153,2155,2156,2157,2158,2159,2160,2317,2318,2321,2333,2335,2336,2345,
  2347,2348,2349,2352,2354,2355,2358,2360,2361,2364,2365,2366,2369,2373,2381,2384,2385,2386,2387,2390,
  2392,2398,2399,2401,2404,2406,2409,2412,2413,2421,2425,2428,2429,2431,2436,2437,2442,2444,2445,2450,
  2453,2454,2455,2456,2457,2458,2459,2461,2464,2468,2470,2471,2476,2481,2482,2483,2485,2494,2498,2500,
  2501,2503,2505,2508,2509,2510,2517,2522,2525,2526,2527,2528,2529,2537,2538,2542,2544,2550,2555,2556,
  2561,2563,2564,2569,2572,2573,2574,2575,2576,2577,2581,2582,2584,2585,2587,2589,2590,2592,2593,2596,
  2597,2605,2609,2610,2612,2613,2614,2615,2618,2619,2620,2622,2631,2632,2635,2637,2640,2641,2642,2643,
  2644,2648,2651,2652,2654,2659,2660,2663,2665,2667,2668,2672,2673,2678,2680,2681,2686,2690,2691,2692,
  2693,2699,2702,2704,2705,2707,2708,2709,2710,2712,2713,2714,2715,2719,2721,2722,2735,2738,2740,2741,
  2742,2745,2747,2748,2751,2753,2754,2755,2759,2760,2761,2765,2767,2768,2773,2779,2780,2787,2792,2793,
  2795,2802,2806,2810,2811,2812,2813,2821,2824,2826,2828,2833,2849,2850,2859,2861,2862,2868,2874,2875,
  2884,2890,2897,2900,2902,2908,2914,2916,2920,2922,2924,2932,2942,2945,5,11,2901,2907,2909,2911,
  2918,2921,2923,2926,2928,2930,2935,2937,2938,2939,2941,2943,2944,2947,2948,2949,2950,2951,2955,2957,
  2959,2966,2969,2970,2977,2978,2979,2980,2981,2987,2989,2990,2993,2996,2998,3000,3003,3004,3005,3007,
  3008,3014,3016,3017,3018,3022,3024,3025,3026,3028,3029,3030,3032,3037,3039,3041,3045,3046,3047,3049,
  3050,3053,3056,3061,3062,3065,3068,3069,3077,3080,3081,3083,3084,3085,3090,3105,3111,3114,3116,3117,
  3118,3121,3130,3132,3134,3137,3138,3142,3143,3145,3146,3149,3150,3159,3162,3166,3167,3169,3170,3173,
  3174,3179,3190,3199,3201,3202,3203,3227,3230,3232,3241,3254,3258,3265,3266,3270,3271,3279,3280,3288,
  3292,3293,3294,3301,3302,3305,3307,3310,3311,3314,3318,3322,3324,3327,3328,3330,3331,3332,3336,3341,
  3345,3351,3356,3362,3367,3370,3372,3382,3383,3386,3397,3398,3399,3400,3402,3404,3417,3422,3431,3435,
  3440,3442,3453,3460,3464,3468,3472,3484,3492,3495,3496,3508,3510,3513,3514,3519,3520,3521,3526,3533,
  3538,3540,3541,3545,3546,3548,3549,3557,3559,3562,3564,3565,3568,3580,3582,3583,3585,3587,3588,3595,
  3598,3600,3601,3604,3607,3611,3617,3619,3620,3621,3622,3623,3625,3627,3630,3638,3646,3650,3651,3653,
  3654,3656,3658,3659,3660,3662,3664,3665,3666,3668,3671,3674,3675,3676,3677,3683,3686,3687,3689,3692,
  3695,3696,3698,3699,3702,3704,3708,3711,3712,3715,3721,3724,3730,3731,3739,3740,3742,3743,3745,3746,
  3752,3755,3756,3758,3759,3765,3768,3769,3770,3772,3773,3777,3781,3785,3786,3787,3793,3800,3801,3803,
  3804,3807,3810,3815,3817,3818,3819,3834,3837,3839,3840,3841,3845,3846,3847,3848,3849,3851,3852,3853,
  3854,3855,3858,3859,3860,3862,3864,3866,3869,3873,3875,3877,3878,3879,3880,3881,3882,3884,3885,3888,
  3891,3894,3897,3900,3901,3904,3909,3912,3914,3916,3917,3920,3925,3927,3931,3935,3936,3937,3938,3939,
  3941,3948,3951,3952,3955,3956,3958,3965,3966,3967,3968,3974,3980,3982,3985,3986,3987,3994,3995,3996,
  3997,3999,4000,4002,4006,4007,4009,4010,4012,4013,4021,4030,4031,4032,4036,4038,5,2327,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,2328,2331,2332,2342,2343,2346,2356,2380,2362,2383,2375,2379,2400,2408,2394,2427,2419,2405,2422,
  2423,2435,2438,2452,2472,2451,2478,2477,2446,2492,2496,2491,2518,2507,2535,2502,2524,2519,2536,2546,
  2557,2552,2523,2551,2565,2570,2571,2583,2591,2606,2603,2607,2611,2629,2639,2633,2628,2661,2669,2650,
  2658,2674,2688,2687,2700,2701,2682,2728,2706,2729,2739,2749,2723,2775,2881,2885,2975,2933,3112,3044,
  3157,3180,3172,3185,3198,3188,3223,3208,3226,3234,3239,3247,3252,3253,3267,3264,3281,3284,3289,3304,
  3278,3319,3323,3308,3320,3349,3354,3357,3368,3333,3371,3389,3379,3376,3360,3433,3403,3407,3419,3450,
  3429,3445,3477,3476,3487,3499,3488,3515,3498,3525,3511,3550,3535,3554,3529,3558,3571,3574,3590,3586,
  3629,3589,3615,3610,3642,3679,3645,3791,3812,3763,3957,3942,3981,3989,4005,4067,4048,4089,4083,4093,
  4107,4119,4132,4113,4151,4159,4163,4147,4171,4155,4186,4196,4204,4207,4217,4233,4251,4239,4236,4252,
  4264,4280,4267,4277,4298,4290,4325,4311,4294,4312,4328,4322,4352,4306,4347,4336,4358,4388,4384,4339,
  4344,4406,4421,4442,4422,4438,4446,4463,4477,4473,4476,4487,4493,4492,4507,4542,4595,4560,4611,4660,
  4677,4697,4816,4824,4842,4868,4922,4904,4871,4926,4966,4962,4949,4974,4992,5011,5033,5008,5025,5037,
  5045,5051,5068,5079,5090,5109,5119,5133,5096,5147,5161,5134,5162,5175,5180,5191,5179,5199,5226,5210,
  5220,5216,5247,5253,5282,5252,5264,5230,5297,5267,5303,5263,5340,5325,5344,5300,5330,5354,5326,5366,
  5365,5388,5389,5392,5405,5432,5371,5464,5422,5495,5508,5521,5545,5562,5531,5590,5598,5645,5671,5684,
  5687,5787,5716,5867,5868,5849,5896,5891,5901,5904,5872,5962,5927,5950,5921,5983,5991,5966,5987,5999,
  6010,6013,6032,6027,6028,6050,6054,6079,6053,6092,6120,6130,6089,6135,6119,6136,6149,6131,6167,6155,
  6187,6191,6166,6171,6199,6214,6218,6228,6243,6244,6248,6259,6260,6288,6282,6316,6329,6274,6346,6392,
  6396,6402,6416,6453,6424,6484,6485,6548,6534,6505,6696,6618,6733,6714,6729,6754,6765,6764,6781,6782,
  4043,7354,4023,4049,7391,4200,4125,7394,4254,4238,7393,4180,4323,7395,4392,4329,7396,4460,4402,7397,
  4552,4471,7398,4474,4472,7401,4481,4478,7408,4525,4479,7409,4475,4540,7411,4506,4513,7421,4508,4505,
  7413,4509,4531,7419,4524,4514,7426,4539,4512,7434,4580,4546,7424,4547,4548,7427,4590,4550,7438,4553,
  4543,7437,4565,4576,7440,4549,4554,7444,4555,4544,7442,4545,4551,7461,4556,4563,7454,4557,4561,7455,
  4558,4559,7450,4573,4570,7460,4562,4589,7457,4567,4587,7456,4581,4575,7473,4568,4569,7467,4578,4572,
  7474,4582,4601,7484,4564,4608,7478,4596,4599,7471,4592,4591,7477,4577,4602,7485,4603,4583,7488,4610,
  4585,7489,4579,4644,7490,4618,4662,7492,4689,4656,7504,4657,4655,7500,4675,4678,7502,4659,4654,7503,
  4669,4650,7472,4663,4649,7510,4673,4651,7523,4658,4693,7515,4661,4774,7508,4807,4767,7516,4760,4763,
  7521,4818,4765,7518,4803,4762,7526,4766,4801,7537,4773,4761,7540,4759,4785,7520,4798,4768,7533,4809,
  4770,7522,4885,4822,7536,4839,4828,7550,4825,4831,7552,4837,4823,7551,4836,4830,7558,4826,4833,7539,
  4886,4827,7563,4832,4845,7581,4841,4918,7556,4870,4878,7566,4967,4919,7564,4920,4933,7562,4921,4927,
  7570,4932,4923,7576,4928,4934,7583,4938,4972,7588,4931,4924,7569,4942,4925,7589,4941,4935,7591,4944,
  4930,7593,4929,4940,7595,4946,4976,7620,4936,4975,7601,4943,4937,7599,4965,4948,7596,4939,4945,7612,
  4953,4963,7607,4947,4958,7613,4950,4954,7618,4956,4951,7614,4989,4964,7606,4973,4991,7619,4968,4957,
  7642,4971,4959,7625,4993,4977,7624,4960,4980,7637,4961,4955,7630,4969,4978,7638,4986,4982,7635,4981,
  4979,7640,4999,4988,7636,4970,4984,7666,4987,4983,7648,4996,5016,7650,4985,5002,7665,4990,4995,7683,
  5006,4998,7679,5040,5000,7632,5003,5012,7653,5014,5053,7668,5028,5024,7654,5004,5010,7685,4997,5017,
  7681,5072,5034,7686,5042,5039,7691,5035,5059,7667,5046,5047,7661,5056,5049,7669,5041,5054,7671,5076,
  5065,7684,5061,5036,7696,5048,5050,7707,5066,5043,7714,5055,5077,7706,5038,5067,7717,5069,5078,7713,
  5057,5063,7701,5085,5074,7709,5071,5098,7738,5112,5073,7732,5080,5099,7725,5104,5083,7699,5105,5081,
  7703,5117,5091,7744,5082,5138,7745,5120,5166,7746,5174,5151,7720,5198,5140,7702,5141,5195,7759,5189,
  5142,7757,5145,5139,7764,5144,5178,7765,5146,5295,7752,5280,5272,7760,5221,5217,7781,5227,5219,7770,
  5337,5278,7776,5339,5277,7778,5289,5283,7780,5281,5284,7793,5279,5296,7775,5323,5412,7783,5347,5406,
  7782,5363,5349,7733,5350,5352,7786,5345,5351,7797,5348,5346,7807,5353,5375,7805,5421,5437,7799,5384,
  5387,7815,5385,5383,7800,5390,5397,7801,5394,5426,7813,5386,5395,7826,5391,5396,7855,5402,5398,7827,
  5442,5400,7811,5404,5408,7878,5418,5393,7858,5410,5382,7977,5414,5420,7984,5401,5456,8063,5424,5419,
  8012,5435,5425,8066,5446,5429,8188,5449,5430,8199,5434,5441,8214,5423,5428,8249,5438,5450,8274,5482,
  5455,8278,5431,5445,8281,5487,5515,8289,5481,5469,8288,5457,5471,8291,5475,5523,8301,5490,5499,8306,
  5565,5535,8308,5526,5529,8302,5560,5533,8309,5530,5528,8305,5527,5543,8312,5555,5584,8319,5599,5568,
  8322,5577,5656,8323,5610,5619,8330,5627,5703,8327,5678,5788,8334,5728,5726,8349,5723,5725,8341,5743,
  5727,8351,5760,5757,8337,5742,5729,8354,5745,5735,8364,5722,5746,8353,5732,5724,8357,5731,5751,8370,
  5730,5736,8365,5734,5733,8367,5738,5740,8385,5737,5739,8377,5741,5744,8372,5767,5747,8388,5766,5750,
  8380,5748,5752,8390,5749,5754,8375,5755,5774,8411,5753,5756,8395,5773,5761,8405,5771,5770,8400,5795,
  5772,8393,5803,5783,8398,5762,5763,8425,5759,5758,8444,5780,5775,8424,5765,5781,8426,5822,5764,8427,
  5791,5786,8452,5779,5776,8421,5769,5778,8432,5815,5782,8439,5792,5804,8442,5794,5777,8458,5785,5784,
  8456,5799,5817,8446,5812,5790,8470,5797,5796,8472,5801,5768,8445,5810,5800,8462,5825,5852,8487,5844,
  5798,8473,5820,5864,8480,5916,5876,8483,5882,5905,8477,5883,5875,8498,5884,5909,8503,5871,5873,8501,
  5878,5889,8506,5874,5973,8499,5934,5924,8519,5993,5958,8520,5959,5964,8534,5976,5960,8505,5961,5957,
  8518,5963,5965,8524,5990,5969,8530,5967,5970,8537,6044,6000,8535,6003,6056,8553,6004,6001,8542,6061,
  6012,8540,6011,6005,8557,6007,6016,8563,6002,6015,8560,6006,6018,8555,6008,6036,8584,6020,6009,8567,
  6024,6017,8583,6021,6029,8568,6019,6022,8570,6025,6037,8594,6082,6112,8589,6076,6078,8578,6085,6081,
  8586,6080,6084,8606,6093,6087,8573,6137,6077,8616,6090,6100,8613,6132,6101,8596,6083,6091,8612,6104,
  6094,8620,6103,6108,8627,6086,6095,8633,6102,6096,8591,6141,6111,8638,6154,6115,8641,6116,6110,8614,
  6139,6165,8637,6121,6133,8626,6113,6169,8655,6142,6153,8644,6189,6152,8658,6156,6162,8651,6148,6157,
  8661,6159,6173,8645,6160,6163,8663,6151,6192,8678,6196,6158,8659,6164,6172,8692,6179,6174,8676,6180,
  6170,8681,6150,6175,8695,6200,6188,8688,6161,6168,8712,6185,6190,8731,6178,6198,8700,6202,6186,8693,
  6183,6230,8707,6194,6213,8705,6203,6193,8732,6195,6201,8814,6205,6209,8877,6221,6227,8924,6241,6206,
  8881,6222,6224,8892,6207,6211,8897,6197,6217,8926,6220,6208,8984,6219,6265,8991,6268,6246,8996,6234,
  6229,9033,6348,6289,9055,6293,6296,9041,6287,6290,9088,6295,6291,9107,6299,6292,9101,6298,6373,9153,
  6381,6367,9155,6380,6355,9152,6333,6330,9160,6354,6398,9159,6364,6378,9173,6365,6366,9167,6445,6511,
  9178,6460,6458,9190,6464,6467,9170,6568,6523,9183,6513,6512,9195,6517,6516,9191,6521,6515,9185,6518,
  6514,9201,6520,6563,9207,6524,6519,9205,6527,6525,9219,6522,6526,9209,6529,6528,9230,6532,6574,9208,
  6535,6539,9224,6531,6544,9225,6537,6581,9231,6547,6553,9229,6550,6549,9213,6562,6546,9236,6554,6555,
  9237,6564,6560,9249,6552,6551,9242,6556,6566,9241,6565,6557,9265,6576,6558,9259,6561,6559,9243,6570,
  6567,9264,6569,6575,9276,6588,6572,9286,6573,6571,9284,6611,6583,9287,6579,6580,9288,6578,6598,9303,
  6584,6582,9300,6605,6585,9308,6589,6595,9280,6590,6599,9307,6602,6587,9319,6591,6601,9313,6592,6607,
  9329,6593,6594,9321,6604,6596,9333,6597,6586,9343,6608,6610,9325,6612,6603,9347,6614,6617,9337,6647,
  6619,5,5,6622,6632,6624,6625,5,6613,6643,6626,6615,5,6616,6672,6629,6621,5,6620,6633,
  6630,6639,5,6634,6623,6644,6635,5,6627,6645,6631,6693,5,6666,6660,6652,6654,5,6655,6657,
  6751,6756,5,6702,6715,6701,6704,5,6712,6706,6777,6743,5,6748,6763,6744,6745,5,6739,6740,
  6779,6747,5,6755,6749,6770,6784,5,6758,6752,6802,6766,5,6746,6759,6771,6767,5,6741,6742,
  6772,6768,5,6769,6750,6773,6774,5,6783,6816,6778,6780,5,6829,6801,6788,6791,5,6792,6785,
  6799,6800,5,6787,6793,6825,6826,5,6794,6790,6803,6818,5,6811,6804,6819,6841,5,6830,6795,
  6805,6828,5,6797,6806,6812,6851,5,6814,6846,6852,6876,5,6815,6820,6838,6897,5,6889,6861,
  6901,6863,5,6903,6859,6900,6906,5,6856,6855,6916,6918,5,6883,6858,6920,6937,5,6949,6888,
  6891,6935,5,6938,6907,6943,7013,5,7006,6963,6956,7034,5,7023,7150,7099,7101,5,7188,7132,
  7129,7139,5,7131,7253,7204,7201,5,7216,7192,7207,7208,5,7211,7353,7273,7279,5,7430,7402,
  7356,7373,5,7361,7351,7352,7368,5,7371,7366,7376,7380,5,7355,7511,7436,7466,5,7493,7431,
  7469,7542,5,7498,7512,7501,7486,5,7514,7499,7505,7553,5,7519,7543,7527,7557,5,7567,7532,
  7574,7544,5,7528,7541,7586,7605,5,7582,7627,7602,7628,5,7592,7604,7615,7622,5,7603,7600,
  7670,7673,5,7634,7689,7657,7687,5,7737,7838,7761,7774,5,7798,7954,7862,7860,5,8053,8113,
  8034,8036,5,8041,8043,8244,8142,5,8143,8196,8246,8200,5,8227,8192,8210,8193,5,8198,8202,
  8213,8250,5,8195,8219,8211,8258,5,8242,8231,8265,8225,5,8229,8226,8235,8232,5,8237,8228,
  8230,8238,5,8253,8252,8283,8325,5,8282,8280,8332,8295,5,8275,8284,8279,8339,5,8285,8355,
  8315,8326,5,8317,8324,8316,8344,5,8320,8358,8386,8369,5,8383,8356,8407,8379,5,8376,8350,
  8412,8378,5,8387,8362,8414,8406,5,8360,8392,8384,8396,5,8408,8371,8447,8433,5,8416,8399,
  8450,8451,5,8428,8413,8464,8481,5,8441,8454,8465,8482,5,8434,8436,8443,8485,5,8467,8460,
  8486,8504,5,8468,8489,8484,8509,5,8478,8491,8523,8490,5,8511,8515,8516,8528,5,8493,8539,
  8531,8564,5,8526,8576,8582,8605,5,8604,8575,8574,8590,5,8611,8781,8683,8696,5,8748,8756,
  8717,8722,5,8910,8884,8852,8847,5,8866,9036,8942,8941,5,8943,9034,8987,8988,5,9085,9038,
  9180,9108,5,9146,9121,9111,9116,5,9109,9112,9125,9118,5,9114,9115,9128,9135,5,9110,9117,
  9134,9142,5,9113,9200,9226,9254,5,9193,9194,9197,9203,5,9198,9204,9255,9222,5,9227,9228,
  9235,9223,5,9232,9234,9238,9239,5,9233,9240,9260,9244,5,9245,9247,9248,9253,5,9250,9251,
  9246,9256,5,9269,9252,9257,9266,5,9258,9263,9261,9262,5,9267,9268,9270,9271,5,9272,9273,
  9275,9274,5,9278,9279,9283,9277,5,9282,9285,9281,9289,5,9290,9291,9292,9293,5,9294,9295,
  9326,9298,5,9296,9305,9301,9302,5,9304,9306,9330,9299,5,9297,9310,9309,9334,5,9312,9324,
  9311,9315,5,9317,9318,9314,9320,5,9322,9338,9340,9316,5,9327,9323,9331,9332,5,9335,9336,
  9344,9328,5,9339,9349,9353,9341,5,9345,9346,9342,9351,5,9348,9350,9352,9357,5,9354,9355,
  9356,9359,5,9358,9361,9360,9362,5,9364,9363,9367,9366,5,9368,9365,9369,9371,5,9370,9372,
  9373,9375,5,9394,9377,9376,9374,5,9397,9381,9378,9379,5,9383,9380,9382,9386,5,9384,9387,
  9390,9385,5,9389,9388,9392,9391,5,9398,9393,9395,9396,5,9399,9400,9401,9402,5,9403,9406,
  9405,9404,5,9408,9430,9409,9410,5,9407,9420,9411,9412,5,9446,9452,9413,9414,5,9439,9415,
  9416,9418,5,9424,9422,9425,9426,5,9417,9419,9421,9429,5,9432,9502,9453,9448,5,9450,9472,
  9449,9454,5,9455,9457,9451,9458,5,9463,9456,9461,9467,5,9460,9476,9468,9469,5,9567,9507,
  9509,9510,5,9511,9512,9513,9508,5,9514,9515,9516,9519,5,9517,9522,9521,9524,5,9624,9626,
  9565,9566,5,9625,9683,9814,9719,5,9720,9721,9818,9768,5,9769,9773,9770,9820,5,9771,9786,
  9772,9824,5,9777,9774,9775,9776,5,9787,9778,9780,9779,5,9781,9782,9783,9784,5,9785,9789,
  9788,9790,5,9812,9804,9791,9792,5,9793,9794,9835,9801,5,9802,9803,9805,9806,5,9807,9808,
  9810,9811,5,9813,9809,9816,9815,5,9817,9819,9821,9822,5,9825,9823,9826,9827,5,9828,9829,
  9830,9836,5,9831,9832,9837,9833,5,9834,9838,9839,9841,5,9843,9842,9844,9845,5,9840,9846,
  9847,9851,5,9848,9849,9850,9852,5,9854,9864,9853,9857,5,9855,9858,9856,9859,5,9860,9861,
  9863,9865,5,9862,9866,9867,9868,5,9869,9871,9870,9876,5,9872,9873,9878,9874,5,9875,9881,
  9877,9879,5,9882,9883,9880,9884,5,9887,9886,9885,9888,5,9889,9892,9890,9891,5,9895,9906,
  9893,9894,5,9896,9897,9908,9898,5,9902,9900,9899,9901,5,9904,9903,9905,9907,5,9909,9910,
  9912,9913,5,9914,9911,9915,9916,5,9917,9918,9919,9937,5,9925,9924,9920,9921,5,9928,9923,
  9922,9939,5,9926,9929,9927,9930,5,9931,9933,9932,9934,5,9935,9938,9936,9941,5,9940,9942,
  9943,9949,5,9944,9946,9945,9947,5,9950,9948,9951,9952,5,9955,9954,9953,9956,5,9957,9958,
  9960,9959,5,9962,9961,9963,9964,5,9966,9970,9972,9977,5,9975,9965,9967,9968,5,9971,9973,
  9969,9974,5,9976,9978,9979,9980,5,9981,9982,9983,9984,5,9985,9986,9987,9988,5,9989,9995,
  9990,9991,5,9993,9998,9994,9992,5,9997,9999,9996,10000,5,10002,10001,10003,10004,5,10016,10005,
  10006,10007,5,10008,10010,10009,10011,5,10014,10017,10012,10018,5,10019,10021,10020,10013,5,10015,10022,
  10023,10024,5,10026,10027,10037,10025,5,10030,10033,10042,10028,5,10029,10031,10032,10034,5,10035,10038,
  10036,10039,5,10041,10051,10040,10043,5,10048,10044,10045,10046,5,10050,10052,10047,10049,5,10054,10053,
  10055,10056,5,10060,10057,10058,10059,5,10062,10061,10063,10064,5,10065,10067,10068,10066,5,10069,10070,
  10071,10072,5,10075,10074,10077,10073,5,10076,10079,10078,10081,5,10083,10085,10080,10082,5,10087,10086,
  10088,10084,5,10096,10097,10089,10090,5,10104,10091,10092,10093,5,10094,10095,10098,10099,5,10106,10100,
  10101,10102,5,10120,10103,10105,10115,5,10109,10108,10107,10110,5,10119,10111,10113,10112,5,10114,10116,
  10117,10118,5,10122,10121,10124,10123,5,10125,10127,10126,10128,5,10129,10130,10131,10132,5,10135,10133,
  10148,10149,5,10134,10136,10156,10137,5,10138,10139,10140,10141,5,10142,10145,10143,10144,5,10153,10146,
  10147,10150,5,10151,10152,10154,10155,5,10157,10163,10158,10159,5,10160,10162,10161,10167,5,10164,10191,
  10168,10165,5,10166,10169,10170,10171,5,10173,10172,10174,10175,5,10176,10183,10177,10178,5,10180,10186,
  10179,10181,5,10182,10184,10185,10187,5,10213,10196,10188,10189,5,10202,10192,10193,10194,5,10190,10231,
  10198,10199,5,10195,10197,10200,10203,5,10201,10204,10205,10206,5,10207,10209,10210,10208,5,10212,10259,
  10216,10217,5,10221,10241,10218,10220,5,10222,10224,10225,10219,5,10226,10223,10227,10228,5,10230,10229,
  10232,10236,5,10235,10240,10233,10237,5,10234,10238,10239,10242,5,10244,10245,10243,10246,5,10248,10249,
  10250,10247,5,10252,10254,10251,10255,5,10253,10257,10256,10258,5,10261,10262,10263,10264,5,10296,10260,
  10267,10265,5,10266,10331,10293,10294,5,10295,10299,10369,10332,5,10333,10336,10334,10370,5,10338,10335,
  10337,10339,5,10341,10340,10342,10386,5,10347,10343,10344,10345,5,10349,10353,10350,10346,5,10348,10355,
  10354,10352,5,10356,10357,10358,10359,5,10364,10362,10396,10363,5,10365,10367,10366,10368,5,10371,10372,
  10373,10374,5,10375,10376,10377,10397,5,10378,10382,10400,10408,5,10380,10381,10379,10383,5,10384,10385,
  10410,10387,5,10390,10388,10389,10411,5,10391,10392,10393,10395,5,10394,10398,10413,10399,5,10404,10401,
  10402,10403,5,10405,10414,10406,10407,5,10409,10415,10412,10416,5,10417,10418,10420,10419,5,10421,10423,
  10422,10430,5,10425,10424,10427,10429,5,10426,10428,10433,10431,5,10432,10436,10434,10437,5,10438,10441,
  10439,10445,5,10435,10440,10442,10443,5,10447,10446,10444,10448,5,10449,10451,10452,10450,5,10453,10454,
  10455,10456,5,10458,10459,10460,10457,5,10461,10463,10465,10462,5,10464,10466,10470,10469,5,10467,10468,
  10471,10472,5,10473,10474,10480,10475,5,10476,10477,10478,10479,5,10481,10484,10482,10483,5,10486,10485,
  10489,10487,5,10488,10490,10496,10491,5,10492,10493,10497,10494,5,10498,10502,10495,10499,5,10500,10506,
  10501,10504,5,10505,10508,10509,10507,5,10510,10511,10512,10513,5,10503,10517,10514,10515,5,10516,10518,
  10519,10520,5,10524,10521,10522,10523,5,10532,10535,10525,10536,5,10527,10526,10528,10530,5,10529,10531,
  10537,10534,5,10542,10547,10533,10538,5,10543,10539,10540,10541,5,10545,10544,10549,10546,5,10551,10548,
  10552,10550,5,10555,10553,10560,10573,5,10554,10558,10556,10557,5,10563,10561,10559,10562,5,10564,10565,
  10566,10568,5,10569,10567,10570,10571,5,10574,10572,10585,10575,5,10576,10577,10578,10579,5,10606,10611,
  10580,10582,5,10583,10581,10584,10586,5,10588,10587,10589,10590,5,10591,10593,10592,10594,5,10595,10598,
  10599,10596,5,10597,10600,10601,10602,5,10605,10604,10603,10607,5,10608,10610,10609,10614,5,10613,10615,
  10648,10612,5,10625,10616,10618,10619,5,10620,10621,10617,10622,5,10633,10634,10623,10624,5,10626,10627,
  10628,10649,5,10630,10629,10635,10631,5,10636,10637,10650,10664,5,10654,10646,10632,10638,5,10643,10640,
  10639,10641,5,10653,10644,10667,10642,5,10659,10647,10645,10651,5,10655,10656,10652,10657,5,10658,10666,
  10660,10661,5,10663,10662,10665,10669,5,10668,10672,10670,10671,5,10673,10688,10674,10675,5,10676,10680,
  10677,10678,5,10694,10679,10681,10682,5,10685,10690,10683,10684,5,10693,10689,10686,10687,5,10697,10691,
  10692,10700,5,10698,10708,10730,10695,5,10696,10702,10732,10699,5,10709,10703,10701,10704,5,10705,10706,
  10707,10710,5,10711,10726,10712,10713,5,10717,10718,10735,10736,5,10715,10714,10719,10760,5,10729,10724,
  10725,10727,5,10728,10733,10731,10734,5,10737,10754,10739,10738,5,10740,10745,10741,10742,5,10748,10747,
  10743,10744,10746,10749,6817,10750,5,5,4,6817,10751,10753,6817,5,10755,10756,10764,5,10774,10757,
  6817,5,10752,10758,5,6817,10759,10761,5,10763,10762,10765,6817,5,10766,10767,10768,10769,10773,10771,
  6817,5,10770,10783,10772,5,10785,10786,5,5,10781,10775,10776,5,10787,10778,5,10780,10789,10784,
  10782,10764,10777,10788,5,10764,10790,10791,5,6817,10794,10792,6817,6817,10793,10795,10764,6817,10796,10797,
  5,10764,10798,10799,5,5,10800,10801,5,5,10802,10805,10806,10764,10808,10804,6817,6817,10809,10803,
  10810,5,10818,10812,10813,5,10811,10823,5,10764,10824,10826,10815,5,10827,10828,5,10820,10822,10821,
  10764,10764,10825,10832,10764,10764,10829,10835,6817,5,10833,10834,10830,10764,10836,10838,6817,10831,10837,10841,
  10764,10839,10842,10840,10843,10844,10848,10846,10764,5,10847,10849,5,10764,10850,10845,10764,10764,10852,10855,
  5,5,10853,10879,6817,5,10856,10857,5,10764,10851,10861,10764,10764,10862,10880,10764,6817,10858,10863,
  10764,10854,10859,10860,6817,10764,10865,10868,10764,10864,10882,10887,5,5,10870,10869,5,10764,10872,10874,
  5,10764,10875,10867,10871,5,10876,10878,6817,6817,10873,10881,6817,10764,10877,10883,10884,10764,10885,10886,
  5,6817,10893,10895,5,10764,10896,10888,6817,6817,10889,10890,10892,10764,10891,10894,10897,6817,10899,10900,
  5,5,10898,10902,6817,10901,10903,10904,5,10905,10909,10906,10908,6817,10910,10912,10764,5,10915,10914,
  5,10764,10911,10913,10916,10917,10918,10919,10921,5,10922,10920,5,10923,10925,10924,10764,10764,10927,10928,
  5,10764,10930,10933,10926,5,10929,10942,10931,5,10935,10932,10934,6817,10937,10947,10936,10764,10948,10938,
  5,5,10940,10943,5,5,10945,10954,5,5,10939,10949,5,5,10944,10946,10941,5,10950,10951,
  10764,10764,10953,10955,10764,10764,10956,10952,10957,6817,10958,10959,5,10960,10962,10963,10764,10764,10961,10964,
  10764,6817,10965,10967,10764,10764,10968,10966,10969,5,10970,10971,10972,5,10973,10977,5,6817,10979,10981,
  10974,5,10984,10975,5,10764,10976,10978,10764,6817,10985,10986,10980,5,10988,10989,5,10764,10991,10992,
  5,10764,10990,10993,6817,5,10994,10995,10764,10764,10996,10999,10987,10997,11000,10998,5,5,11001,11002,
  11004,6817,11010,11006,6817,5,11003,11012,5,10764,11005,11014,11007,10764,11019,11009,5,5,11008,11021,
  6817,5,11011,11013,6817,11015,11017,11018,5,6817,11024,11022,6817,6817,11026,11030,5,10764,11020,11028,
  5,10764,11023,11025,6817,10764,11027,11029,5,6817,11031,11032,11033,5,11034,11036,5,5,11037,11040,
  11038,6817,11035,11041,6817,11039,11042,11045,5,5,11043,11044,6817,10764,11046,11050,11047,5,11051,11048,
  5,10764,11049,11053,11052,6817,11054,11058,11055,5,11060,11056,5,10764,11059,11061,5,11062,11057,11063,
  6817,10764,11065,11068,5,5,11064,11067,5,11066,11069,11072,5,11070,11073,11071,5,5,11076,11077,
  5,6817,11074,11075,6817,6817,11079,11078,5,5,11080,11083,5,6817,11081,11082,5,10764,11084,11085,
  6817,10764,11086,11087,11088,5,11090,11092,5,6817,11091,11093,11089,6817,11094,11096,5,5,11097,11095,
  5,10764,11098,11099,10764,5,11103,11100,11101,11102,11104,11105,6817,11107,11108,11106,11110,10764,11112,11109,
  10764,5,11115,11113,5,10764,11120,11111,5,11114,11122,11124,11116,11117,11119,11121,10764,5,11123,11125,
  10764,6817,11118,11128,6817,5,11129,11130,5,5,11135,11126,5,5,11127,11131,11132,5,11133,11134,
  11136,5,11138,11139,5,11140,11137,11141,5,11142,11144,11145,6817,5,11143,11147,5,10764,11149,11146,
  5,6817,11154,11155,5,5,11150,11148,10764,5,11151,11152,11156,10764,11158,11153,5,10764,11157,11159,
  5,5,11160,11163,10764,5,11161,11164,5,10764,11162,11165,5,5,11168,11169,6817,11166,11167,11170,
  11171,10764,11173,11172,10764,5,11174,11175,5,5,11176,11177,5,11179,11178,11180,5,6817,11181,11182,
  5,11184,11183,11185,10764,10764,11186,11190,5,11187,11188,11196,5,10764,11191,11199,5,11192,11193,11194,
  11195,6817,11201,11197,5,11198,11205,11200,5,11202,11204,11203,6817,5,11209,11206,11207,6817,11210,11208,
  6817,10764,11213,11211,11212,6817,11215,11214,5,6817,11217,11218,5,5,11220,11219,11216,5,11221,11222,
  5,6817,11223,11224,5,11226,11227,11229,5,5,11231,11228,5,11230,11232,11233,5,5,11234,11225,
  10764,5,11235,11238,5,5,11236,11237,5,11239,11240,11241,5,5,11242,11243,6817,5,11244,11245,
  5,5,11246,11247,5,6817,11248,11249,10764,6817,11250,11252,11251,11253,11254,11255,10764,5,11256,11257,
  10764,6817,11258,11262,11259,5,11263,11270,6817,5,11260,11271,5,5,11261,11264,10764,11265,11275,11267,
  5,11266,11268,11269,10764,10764,11272,11273,5,6817,11278,11279,5,10764,11280,11276,6817,5,11277,11281,
  5,5,11282,11285,5,11286,11287,11284,5,5,11288,11289,11291,10764,11306,11290,11292,10764,11296,11309,
  5,10764,11311,11297,5,5,11293,11319,10764,10764,11294,11298,6817,11295,11304,11299,5,5,11307,11300,
  6817,11302,11323,11324,6817,11303,11301,11356,6817,6817,11357,11358,10764,5,11316,11317,11318,5,11320,11321,
  5,10764,11322,11359,11325,11326,11327,11363,10764,5,11328,11330,11331,10764,11329,11332,11333,5,11393,11398,
  6817,10764,11354,11400,11360,5,11401,11355,10764,6817,11361,11364,5,11362,11365,11366,5,6817,11367,11402,
  5,6817,11368,11369,5,6817,11371,11370,5,6817,11372,11373,5,6817,11403,11374,10764,10764,11379,11377,
  11378,11380,11382,11383,11384,6817,11386,11387,5,6817,11381,11385,5,5,11406,11391,10764,10764,11388,11397,
  6817,6817,11399,11411,5,5,11390,11392,5,5,11413,11418,11389,10764,11395,11427,6817,5,11404,11407,
  5,5,11394,11396,5,6817,11405,11408,5,5,11409,11410,11412,11414,11432,11416,10764,6817,11419,11417,
  10764,10764,11420,11422,11421,5,11423,11424,10764,5,11425,11436,5,5,11448,11426,5,11428,11429,11430,
  10764,10764,11433,11431,5,5,11435,11461,11434,10764,11438,11437,5,6817,11439,11440,5,11441,11443,11442,
  10764,11444,11446,11470,11445,10764,11471,11472,11447,5,11477,11449,11450,10764,11452,11455,11453,10764,11451,11456,
  11454,10764,11457,11458,5,5,11460,11479,5,10764,11459,11464,5,6817,11465,11469,11462,5,11481,11473,
  6817,11463,11482,11466,6817,6817,11474,11475,5,11468,11484,11478,10764,5,11485,11476,5,6817,11480,11483,
  5,5,11486,11487,5,5,11488,11499,11489,10764,11500,11490,5,10764,11491,11493,5,5,11511,11494,
  6817,11492,11495,11496,11497,11498,11502,11503,5,5,11508,11509,11501,10764,11512,11513,5,11505,11504,11506,
  5,5,11507,11514,11510,5,11516,11517,10764,6817,11519,11515,6817,6817,11520,11518,6817,6817,11521,11522,
  11524,6817,11525,11526,5,11528,11529,11530,5,5,11531,11527,11533,6817,11534,11523,5,5,11539,11532,
  5,11536,11543,11547,10764,6817,11546,11548,5,6817,11549,11542,10764,5,11551,11552,6817,6817,11553,11554,
  10764,6817,11555,11537,11544,10764,11559,11550,11556,5,11560,11563,6817,5,11558,11557,11561,10764,11562,11567,
  6817,6817,11564,11569,6817,5,11565,11566,5,11568,11583,11570,11572,6817,11587,11573,11575,10764,11576,11571,
  10764,5,11574,11577,6817,5,11578,11579,11581,10764,11584,11585,5,5,11591,11592,6817,10764,11586,11588,
  6817,5,11595,11599,5,6817,11594,11596,6817,11590,11600,11601,6817,5,11605,11589,11597,5,11602,11603,
  10764,10764,11604,11598,6817,11606,11608,11607,11609,6817,11610,11611,5,6817,11614,11613,11612,11615,11620,11616,
  10764,5,11617,11618,5,5,11621,11623,5,5,11627,11619,5,10764,11626,11643,11622,5,11644,11628,
  5,10764,11646,11624,5,5,11625,11629,5,6817,11633,11630,10764,6817,11631,11632,5,5,11635,11634,
  5,10764,11637,11638,5,6817,11636,11640,6817,5,11642,11647,10764,11639,11641,11649,11645,10764,11650,11652,
  5,5,11653,11654,6817,5,11648,11656,10764,10764,11657,11658,10764,11651,11655,11660,5,10764,11659,11661,
  11662,11663,11665,11666,6817,10764,11671,11664,5,6817,11667,11669,11668,5,11670,11672,6817,5,11676,11673,
  5,6817,11679,11674,5,10764,11680,11675,10764,5,11682,11685,11677,10764,11678,11683,5,5,11690,11681,
  10764,10764,11686,11691,5,10764,11684,11687,6817,5,11688,11693,10764,5,11689,11692,5,11694,11696,11698,
  11697,10764,11699,11695,11700,5,11701,11706,5,5,11702,11703,6817,5,11708,11704,6817,6817,11711,11707,
  11709,11710,11715,11712,5,11713,11716,11714,6817,6817,11717,11718,10764,6817,11721,11720,5,10764,11722,11723,
  6817,6817,11737,11724,6817,5,5,5,11719,11725,11726,11727,11728,11729,11730,11731,2062,11733,10764,5,
  5,10764,11734,5,6817,10764,6817,6817,7,6817,5,10764,6817,5,413,415,5,10764,6817,11735,
  419,11736,11738,5,10764,420,5,10764,426,5,5,427,6817,10764,6817,6817,10764,5,5,10764,
  6817,6817,5,5,10764,6817,6817,10764,431,10764,6817,10764,5,432,5,10764,436,6817,5,5,
  5,437,5,5,443,10764,6817,10764,5,10764,11739,5,5,449,5,5,450,6817,11740,455,
  10764,5,456,462,11741,10764,10764,6817,6817,5,11742,5,11743,11744,5,5,5,5,5,11745,
  10764,5,467,10764,6817,5,5,476,11746,11747,5,5,5,5,5,10764,487,5,5,10764,
  5,10764,5,531,6817,10764,11748,11749,11750,10764,5,6817,532,5,10764,537,10764,10764,5,5,
  538,10764,5,543,5,6817,544,6817,5,11751,5,10764,10764,549,550,11752,6817,555,5,11753,
  556,11754,5,5,5,5,5,561,10764,11755,562,5,6817,567,5,11756,568,11757,6817,5,
  5,5,11758,5,5,10764,10764,573,5,6817,5,5,11759,10764,574,5,11760,579,5,5,
  11761,6817,10764,10764,11762,6817,580,6817,5,585,11763,5,5,5,586,5,11764,11765,11766,11767,
  5,591,5,5,5,5,11768,5,5,5,10764,11769,592,597,11770,6817,5,6817,598,11771,
  5,10764,11772,5,11773,603,11774,10764,5,11775,6817,6817,604,5,10764,5,11776,5,11777,5,
  5,10764,6817,6817,5,5,10764,609,6817,5,5,11778,610,10764,11779,615,10764,11780,10764,10764,
  11781,11782,616,11783,6817,10764,11784,621,5,5,622,5,6817,11785,5,627,6817,5,11786,5,
  5,11787,628,5,5,633,5,11788,5,5,10764,10764,5,6817,11789,11790,10764,6817,5,6817,
  5,11791,634,5,5,10764,10764,639,10764,5,11792,10764,6817,6817,5,11793,640,645,5,6817,
  646,6817,5,651,5,10764,11794,5,5,6817,652,5,5,657,658,11795,11796,10764,10764,6817,
  11797,11798,11799,11800,5,6817,10764,663,5,5,664,10764,10764,669,11801,5,670,10764,10764,11802,
  5,5,10764,5,5,10764,11803,10764,6817,675,11804,10764,6817,11805,6817,5,11806,5,6817,5,
  11807,5,676,5,11808,681,10764,5,5,10764,11809,6817,682,5,11810,10764,6817,687,10764,6817,
  10764,5,688,6817,5,10764,5,693,6817,11811,694,5,11812,699,5,6817,700,10764,11813,11814,
  10764,705,10764,5,5,10764,706,5,6817,5,10764,5,10764,711,10764,5,10764,6817,712,11815,
  5,5,6817,717,11816,11817,6817,10764,6817,11818,5,5,718,5,6817,11819,5,11820,11821,11822,
  5,10764,10764,11823,5,723,724,5,11824,11825,11826,10764,11827,729,11828,11829,5,11830,10764,5,
  730,11831,5,735,10764,10764,6817,6817,5,11832,5,10764,10764,6817,6817,10764,736,5,6817,6817,
  6817,741,11833,5,742,5,11834,11835,5,6817,11836,10764,10764,747,5,10764,5,6817,748,11837,
  11838,753,10764,11839,11840,11841,6817,5,754,5,5,10764,11842,759,760,6817,11843,6817,5,765,
  6817,5,766,11844,11845,6817,11846,771,11847,10764,5,5,772,5,5,10764,11848,10764,10764,5,
  10764,10764,6817,11849,6817,5,10764,777,778,10764,10764,783,10764,10764,5,5,11850,5,10764,5,
  5,11851,6817,6817,11852,11853,784,10764,11854,5,5,6817,6817,6817,10764,10764,5,789,790,11855,
  10764,5,10764,10764,5,795,6817,10764,6817,11856,11857,5,796,5,10764,5,6817,5,11858,801,
  5,10764,10764,10764,802,10764,5,807,5,11859,808,11860,11861,813,11862,5,814,10764,5,819,
  5,10764,820,6817,6817,5,11863,6817,5,5,5,825,11864,5,826,11865,10764,5,5,831,
  11866,5,11867,10764,10764,6817,6817,6817,5,11868,832,11869,6817,5,5,11870,5,837,6817,10764,
  838,843,5,5,5,5,844,11871,5,849,10764,6817,6817,11872,850,11873,5,5,10764,5,
  10764,6817,6817,855,6817,6817,856,11874,10764,6817,5,861,6817,5,5,10764,862,5,11875,5,
  5,5,10764,5,5,5,5,5,6817,867,11876,6817,868,11877,11878,10764,6817,873,6817,5,
  6817,5,6817,6817,874,11879,6817,879,11880,6817,880,6817,5,10764,10764,6817,6817,885,10764,10764,
  5,11881,5,6817,11882,11883,5,5,886,5,5,11884,10764,891,5,5,5,6817,892,5,
  5,897,6817,5,11885,5,898,903,11886,5,10764,5,5,5,11887,10764,5,11888,904,11889,
  5,11890,10764,10764,5,5,10764,10764,10764,5,6817,10764,10764,5,5,5,5,909,10764,5,
  910,5,5,5,11891,10764,5,11892,11893,915,10764,5,10764,10764,916,921,10764,10764,11894,5,
  10764,5,922,10764,6817,5,10764,5,11895,5,6817,5,11896,927,6817,5,11897,6817,5,11898,
  10764,10764,5,5,6817,10764,928,10764,11899,933,11900,6817,934,5,5,10764,6817,5,6817,5,
  10764,939,940,5,10764,945,5,6817,6817,6817,5,11901,11902,5,11903,10764,6879,6890,6905,6933,
  6952,6966,6977,7002,5,946,951,5,11904,5,5,952,5,957,958,5,5,5,5,5,
  5,5,5,963,5,5,964,5,5,5,969,970,975,976,981,5,5,982,987,5,
  5,988,993,994,5,5,5,5,5,999,5,5,1000,5,1005,5,1006,5,1011,5,
  5,1012,5,1017,1018,5,1023,5,1024,5,1029,1030,5,5,1035,5,1036,1041,1042,1047,
  5,1048,1053,5,5,1054,5,1059,1060,1065,5,1066,1071,5,1072,1077,5,1078,5,1083,
  5,1084,1089,1090,5,1095,1096,5,5,1101,5,1102,1107,5,5,1108,1113,1114,1119,5,
  5,1120,1125,5,5,5,5,1126,5,5,5,1131,1132,1137,1138,1143,1144,5,5,5,
  1149,5,1150,1155,5,1156,1161,1162,1167,5,1168,5,1173,5,1174,5,5,5,1179,5,
  1180,5,5,1185,1186,5,5,5,5,1191,5,1192,1197,1198,5,1203,1204,1209,1210,1215,
  5,5,1216,1221,1222,1227,5,1228,1233,1234,5,1239,5,1240,5,5,1245,5,1246,1251,
  1252,5,5,1257,1258,5,1263,1264,1269,5,1270,5,5,1275,5,5,1276,1281,1282,5,
  1287,5,1288,1293,5,5,5,1294,1299,1300,1305,5,1306,5,5,1311,5,1312,1317,5,
  1318,5,5,5,1323,5,1324,1329,5,1330,5,5,5,1335,5,1336,5,1341,5,1342,
  1347,1348,5,1353,1354,5,5,5,5,1359,5,1360,5,1365,5,5,1366,5,5,1371,
  5,1372,5,1377,1378,5,5,1383,5,1384,5,5,1389,1390,1395,5,1396,5,5,5,
  1401,5,5,1402,1407,1408,5,1413,1414,5,5,1419,1420,1425,5,5,5,1426,5,1431,
  1432,5,1437,1438,5,1443,5,1444,5,5,5,5,1449,1450,1455,5,5,6817,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,5,
  5,5,5,5,5,5,
};

/* By state: its shape, which is what it shares with others. */
static const unsigned char ag_state_shape[] = {
  0,1,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,1,0,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,
  3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,1,2,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  3,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,
  2,1,1,2,2,4,4,1,2,2,4,2,1,2,2,3,2,1,2,2,
  4,2,1,2,2,2,4,1,2,2,2,2,1,2,2,4,2,1,2,2,
  2,2,1,2,2,4,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,3,1,2,2,2,3,1,2,2,
  2,4,1,2,2,4,4,1,2,2,3,4,1,2,2,2,3,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,3,1,2,2,4,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,
  2,2,1,2,2,3,3,1,2,2,3,3,1,2,2,4,2,1,2,2,
  2,3,1,2,2,4,2,1,2,2,3,2,1,2,2,2,2,1,2,2,
  3,2,1,2,2,2,3,1,2,2,3,3,1,2,2,2,2,1,2,2,
  4,2,1,2,2,2,3,1,2,2,3,3,1,2,2,3,4,1,2,2,
  3,2,1,2,2,4,3,1,2,2,3,2,1,2,2,2,2,1,2,2,
  2,3,1,2,2,2,3,1,2,2,2,2,1,2,2,4,4,1,2,2,
  4,3,1,2,2,2,3,1,2,2,2,4,1,2,2,2,3,1,2,2,
  4,4,1,2,2,2,3,1,2,2,2,4,1,2,2,2,2,1,2,2,
  4,2,1,2,2,2,2,1,2,2,2,4,1,2,2,3,2,1,2,2,
  2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  3,3,1,2,2,2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,4,1,2,2,2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,3,3,1,2,2,
  3,3,1,2,2,2,4,1,2,2,2,2,1,2,2,3,3,1,2,2,
  3,4,1,2,2,3,3,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,4,1,2,2,2,2,1,2,2,2,3,1,2,2,3,4,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,3,1,2,2,4,2,1,2,2,
  3,3,1,2,2,2,2,1,2,2,2,2,1,2,2,2,4,1,2,2,
  4,2,1,2,2,2,3,1,2,2,2,3,1,2,2,2,2,1,2,2,
  4,2,1,2,2,4,2,1,2,2,2,4,1,2,2,4,4,1,2,2,
  2,3,1,2,2,2,3,1,2,2,4,3,1,2,2,2,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,4,1,2,2,4,2,1,2,2,
  2,2,1,2,2,4,3,1,2,2,2,2,1,2,2,2,3,1,2,2,
  2,4,1,2,2,2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,
  4,3,1,2,2,2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,4,1,2,2,4,4,1,2,2,2,2,1,2,2,
  2,4,1,2,2,2,3,1,2,2,4,3,1,2,2,2,2,1,2,2,
  2,4,1,2,2,2,4,1,2,2,2,2,1,2,2,2,3,1,2,2,
  3,2,1,2,2,2,2,1,2,2,4,2,1,2,2,2,3,1,2,2,
  3,2,1,2,2,2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,
  3,2,1,2,2,3,4,1,2,2,4,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,4,2,1,2,2,2,3,1,2,2,2,4,1,2,2,
  2,2,1,2,2,3,2,1,2,2,2,3,1,2,2,2,3,1,2,2,
  2,2,1,2,2,3,2,1,2,2,2,3,1,2,2,2,2,1,2,2,
  4,2,1,2,2,2,3,1,2,2,3,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,4,1,2,2,2,2,1,2,2,3,3,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,2,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,4,2,1,2,2,2,4,1,2,2,
  4,3,1,2,2,2,4,1,2,2,2,4,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,4,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,2,1,2,2,3,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,2,1,2,2,4,2,1,2,2,2,2,1,2,2,
  2,4,1,2,2,3,4,1,2,2,2,2,1,2,2,3,2,1,2,2,
  3,4,1,2,2,2,2,1,2,2,4,2,1,2,2,2,2,1,2,2,
  3,2,1,2,2,2,2,1,2,2,3,3,1,2,2,2,4,1,2,2,
  2,3,1,2,2,4,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,3,1,2,2,2,3,1,2,2,
  2,2,1,2,2,3,3,1,2,2,4,2,1,2,2,2,2,1,2,2,
  4,2,1,2,2,4,2,1,2,2,4,4,1,2,2,3,2,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,3,2,1,2,2,
  2,3,1,2,2,2,2,1,2,2,4,3,1,2,2,2,2,1,2,2,
  3,4,1,2,2,2,2,1,2,2,2,4,1,2,2,2,4,1,2,2,
  2,4,1,2,2,2,4,1,2,2,2,4,1,2,2,3,3,1,2,2,
  2,2,1,2,2,2,4,1,2,2,2,4,1,2,2,2,2,1,2,2,
  3,3,1,2,2,4,4,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,3,1,2,2,4,2,1,2,2,2,2,1,2,2,2,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,3,4,1,2,2,3,3,1,2,2,
  2,2,1,2,2,3,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  3,3,1,2,2,2,2,1,2,2,2,3,1,2,2,2,4,1,2,2,
  2,2,1,2,2,3,2,1,2,2,2,3,1,2,2,2,2,1,2,2,
  2,3,1,2,2,2,3,1,2,2,2,3,1,2,2,2,2,1,2,2,
  2,3,1,2,2,2,4,1,2,2,2,2,1,2,2,4,2,1,2,2,
  4,4,1,2,2,2,2,1,2,2,3,2,1,2,2,2,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,3,1,2,2,2,3,1,2,2,
  2,2,1,2,2,4,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,2,2,1,2,2,
  3,4,1,2,2,4,4,1,2,2,4,4,1,2,2,2,4,1,2,2,
  2,2,1,2,2,2,2,1,2,2,2,4,1,2,2,2,2,1,2,2,
  2,2,1,2,2,3,4,1,2,2,2,4,1,2,2,3,2,1,2,2,
  4,4,1,2,2,3,4,1,2,2,2,3,1,2,2,2,2,1,2,2,
  4,2,1,2,2,2,3,1,2,2,4,4,1,2,2,4,2,1,2,2,
  2,2,1,2,2,2,4,1,2,2,2,3,1,2,2,3,2,1,2,2,
  4,2,1,2,2,2,3,1,2,2,2,2,1,2,2,4,3,1,2,2,
  4,2,1,2,2,2,4,1,2,2,4,2,1,2,2,4,2,1,2,2,
  2,2,1,2,2,3,3,1,2,2,4,2,1,2,2,2,4,1,2,2,
  2,4,1,2,2,2,2,1,2,2,3,2,1,2,2,2,2,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,2,3,1,2,2,
  2,2,1,2,2,2,4,1,2,2,3,4,1,2,2,2,2,1,2,2,
  2,3,1,2,2,2,4,1,2,2,4,2,1,2,2,3,2,1,2,2,
  2,3,1,2,2,2,2,1,2,2,4,2,1,2,2,3,3,1,2,2,
  3,2,1,2,2,2,3,1,2,2,2,2,1,2,2,4,3,1,2,2,
  2,4,1,2,2,2,2,1,2,2,4,2,1,2,2,2,4,1,2,2,
  2,3,1,2,2,3,2,1,2,2,2,3,1,2,2,2,2,1,2,2,
  3,3,1,2,2,2,3,1,2,2,4,2,1,2,2,3,2,1,2,2,
  2,2,1,2,2,2,3,1,2,2,2,2,1,2,2,2,2,1,2,2,
  4,2,1,2,2,4,4,1,2,2,2,2,1,2,2,2,2,1,2,2,
  4,4,1,2,2,3,4,1,2,2,2,3,1,2,2,4,4,1,2,2,
  4,2,2,2,5,4,1,1,5,5,3,2,5,1,2,3,5,1,2,2,
  5,1,4,3,1,5,4,4,1,4,2,3,5,1,4,2,4,4,2,3,
  5,1,4,2,4,1,2,2,1,1,2,3,4,1,2,3,1,4,2,2,
  4,5,4,3,1,5,4,4,1,5,3,2,5,5,2,3,5,5,4,4,
  1,5,2,2,1,1,3,4,1,1,4,3,4,5,3,4,5,5,3,2,
  4,1,2,3,4,1,4,2,1,5,2,2,4,1,2,2,1,4,3,4,
  5,5,3,2,5,5,3,2,5,1,2,2,4,5,2,2,5,4,4,2,
  5,4,3,2,4,4,2,3,5,1,3,4,1,5,4,2,5,5,2,2,
  1,1,2,2,5,1,2,2,1,5,2,2,5,5,2,2,5,5,3,2,
  5,4,3,4,5,5,2,2,5,4,2,2,1,1,2,2,1,5,2,2,
  1,5,2,3,4,1,2,2,5,5,3,2,5,5,3,2,4,5,4,3,
  1,5,2,2,1,5,2,3,5,5,2,4,4,5,2,3,4,5,3,3,
  1,1,2,2,5,4,3,2,1,4,2,4,4,5,4,2,5,1,2,2,
  1,5,3,3,4,4,2,4,4,1,2,2,1,4,2,2,5,5,2,2,
  1,5,2,2,4,1,3,2,4,1,2,4,4,5,2,2,4,5,2,4,
  1,1,2,2,1,1,2,2,1,1,2,2,1,1,3,3,4,1,2,4,
  5,5,2,2,5,5,2,3,4,5,2,2,1,4,2,2,5,5,2,4,
  5,5,3,3,5,5,2,4,4,1,4,2,4,1,2,2,1,5,2,2,
  4,1,2,2,1,5,2,2,5,5,2,2,4,1,2,2,1,5,2,2,
  1,5,2,2,5,1,2,2,5,5,3,2,4,4,2,4,1,1,2,4,
  4,5,2,2,5,1,3,2,1,5,2,2,4,5,2,3,1,1,2,2,
  5,1,4,4,5,4,2,3,1,5,2,2,5,5,2,2,1,5,2,2,
  1,5,3,4,5,5,4,2,1,5,2,3,4,1,4,2,1,1,2,2,
  4,5,3,2,5,4,3,2,1,1,3,3,5,5,2,2,4,1,2,4,
  1,5,3,2,4,5,2,2,4,1,2,4,1,5,2,2,1,4,4,2,
  5,5,2,2,1,1,2,2,1,4,2,2,1,4,2,2,1,1,2,2,
  1,5,3,3,5,5,2,4,1,1,2,2,1,5,3,4,1,5,2,4,
  5,5,2,2,4,1,2,2,1,5,3,3,4,5,3,2,1,1,2,3,
  1,5,4,4,5,1,2,2,4,4,2,4,5,4,4,2,4,5,2,3,
  5,1,2,2,1,5,2,4,1,4,2,2,4,4,2,2,5,1,3,3,
  5,5,4,2,5,1,2,2,1,1,2,2,1,1,4,3,4,1,2,2,
  4,1,3,3,1,4,2,2,1,4,3,3,5,1,2,2,1,5,2,3,
  1,5,2,2,1,1,3,2,5,1,3,4,4,5,2,3,1,5,4,2,
  1,1,4,2,5,1,2,2,1,5,4,2,1,1,2,2,5,4,2,2,
  4,5,3,2,5,1,2,3,1,1,2,4,1,4,2,2,1,5,3,4,
  1,4,3,4,5,5,3,2,1,4,4,2,1,5,3,2,1,4,4,2,
  4,5,2,2,1,4,2,4,1,4,3,2,5,1,2,3,4,5,3,2,
  5,5,2,3,4,5,2,4,1,5,2,3,1,1,2,3,4,1,3,2,
  1,5,3,4,1,4,2,2,1,1,2,4,1,4,2,2,1,1,4,3,
  5,1,4,2,1,1,2,2,1,4,2,4,1,1,2,2,5,1,2,2,
  1,1,2,2,1,5,3,3,5,5,2,2,4,4,2,2,5,1,2,2,
  5,5,3,2,4,1,2,2,5,1,2,2,1,1,3,2,5,4,2,2,
  1,4,3,3,5,5,4,4,1,5,2,2,1,5,2,3,5,1,3,4,
  1,1,4,3,1,4,2,4,1,1,4,4,4,5,2,2,4,5,2,2,
  1,5,2,2,1,1,4,2,5,5,3,3,5,4,2,3,1,1,2,4,
  5,4,2,2,5,4,3,2,5,5,2,2,5,1,4,2,4,1,2,2,
  1,5,3,2,4,4,4,2,5,1,4,2,4,5,4,2,4,1,2,2,
  5,5,4,2,4,1,2,3,5,5,2,2,1,4,2,2,1,5,3,2,
  1,5,3,3,1,5,2,3,1,5,3,4,1,5,2,4,5,5,2,3,
  4,4,3,3,4,5,3,3,1,5,2,2,1,1,2,2,5,5,3,2,
  5,5,2,2,1,1,4,4,1,1,2,2,4,5,3,2,5,1,2,2,
  1,1,4,4,1,5,4,3,1,1,3,2,4,4,2,3,5,5,2,3,
  5,5,3,2,4,1,4,3,5,1,4,2,1,1,2,2,1,4,2,3,
  5,5,2,4,1,1,2,2,4,5,2,3,1,5,3,3,1,4,3,2,
  5,4,2,2,4,5,2,2,4,1,2,2,4,5,3,2,4,5,2,3,
  4,5,4,4,1,1,2,2,1,5,4,2,1,5,2,2,4,1,2,2,
  5,4,2,3,5,5,2,2,1,4,2,2,5,1,2,3,1,5,3,4,
  1,1,4,4,1,1,2,2,4,5,2,4,1,5,2,2,1,1,2,2,
  5,4,4,3,4,4,2,2,1,1,2,2,4,5,2,2,1,4,3,4,
  1,1,4,2,4,1,2,2,5,5,2,3,5,5,2,3,5,5,4,4,
  4,5,4,4,1,4,2,3,1,1,4,2,4,5,4,2,1,1,2,3,
  1,4,2,2,5,5,2,2,1,5,2,3,5,1,2,2,5,5,2,2,
  5,5,2,4,4,5,2,4,4,1,2,2,5,1,3,4,4,5,4,2,
  5,5,4,2,5,1,4,4,1,4,2,4,4,5,2,4,4,5,4,2,
  5,1,3,3,5,1,4,4,4,5,3,3,1,1,2,2,5,5,2,4,
  5,1,2,2,1,5,2,2,5,4,2,2,5,1,2,3,4,1,2,2,
  5,5,2,4,5,4,2,2,4,5,4,2,1,5,2,2,4,4,2,2,
  5,1,3,2,1,1,2,2,1,1,2,3,1,5,2,2,4,1,2,2,
  1,5,2,3,1,1,3,2,1,5,2,3,5,5,3,3,1,1,2,4,
  1,5,3,3,1,5,2,2,5,1,2,2,5,4,3,2,4,5,2,2,
  1,1,2,2,5,1,3,2,5,5,2,2,5,4,3,2,1,5,3,3,
  4,4,3,3,5,5,2,2,1,5,3,2,4,1,3,4,5,1,2,3,
  1,5,2,2,1,5,2,4,5,1,2,2,4,5,4,2,1,1,2,4,
  5,5,2,2,1,5,3,3,5,1,2,2,5,1,4,3,1,4,3,2,
  4,5,2,4,4,1,2,2,1,1,3,4,5,1,2,4,5,5,2,3,
  4,4,2,3,1,4,2,4,5,5,4,4,5,5,2,2,1,5,2,2,
  5,5,2,3,5,1,1,1,4,4,4,4,4,4,4,4,2,4,5,1,
  1,5,4,1,5,5,5,5,2,5,1,5,5,1,2,2,1,5,5,4,
  2,4,4,1,5,2,1,5,2,1,1,2,5,5,5,5,5,1,1,5,
  5,5,1,1,5,5,5,5,2,5,5,5,1,2,1,5,2,5,1,1,
  1,2,1,1,2,5,5,5,1,5,4,1,1,2,1,1,2,5,4,2,
  5,1,2,2,4,5,5,5,5,1,4,1,4,4,1,1,1,1,1,4,
  5,1,2,5,5,1,1,2,4,4,1,1,1,1,1,5,2,1,1,5,
  1,5,1,2,5,5,4,4,4,5,1,5,2,1,5,2,5,5,1,1,
  2,5,1,2,1,5,2,5,1,4,1,5,5,2,2,4,5,2,1,4,
  2,4,1,1,1,1,1,2,5,4,2,1,5,2,1,4,2,4,5,1,
  1,1,4,1,1,5,5,2,1,5,1,1,4,5,2,1,4,2,1,1,
  4,5,5,5,4,5,2,5,1,2,4,1,1,1,2,1,4,4,4,4,
  1,2,1,1,1,1,4,1,1,1,5,4,2,2,4,5,1,5,2,4,
  1,5,4,1,4,2,4,5,1,4,5,5,2,1,5,1,4,1,4,1,
  1,5,5,5,1,1,5,2,5,1,1,4,2,5,4,2,5,4,5,5,
  4,4,2,4,5,5,4,2,1,1,2,1,5,4,1,2,5,1,4,1,
  1,4,2,1,1,2,1,4,1,1,5,5,1,5,4,4,5,5,1,5,
  1,4,2,1,1,5,5,2,5,1,4,5,5,5,1,4,2,2,1,5,
  2,5,1,2,1,5,4,1,1,5,2,1,1,2,2,4,4,5,5,5,
  4,4,4,4,1,5,5,2,1,1,2,5,5,2,4,1,2,5,5,4,
  1,1,5,1,1,5,4,5,5,2,4,5,5,4,5,1,4,1,5,1,
  4,1,2,1,4,2,5,1,1,5,4,5,2,1,4,5,5,2,5,5,
  5,1,2,5,1,5,1,2,5,4,2,1,4,2,1,5,2,5,4,4,
  5,2,5,1,1,5,2,1,5,1,5,1,5,2,5,1,5,5,2,4,
  1,1,5,2,4,4,5,5,5,4,1,1,2,1,5,4,1,4,4,4,
  1,5,5,4,1,2,2,1,4,4,4,5,4,2,4,4,1,4,5,1,
  2,4,1,2,5,5,5,5,1,4,1,5,5,5,5,5,2,1,5,5,
  5,2,4,1,2,1,4,4,1,5,4,5,5,2,1,5,1,5,2,4,
  4,2,5,4,4,4,5,1,2,1,1,5,4,2,2,5,4,5,1,2,
  5,1,2,4,4,5,4,2,4,5,1,1,2,1,1,5,4,5,5,1,
  5,5,5,4,5,1,5,2,2,5,5,2,5,5,1,1,4,1,5,1,
  1,4,5,5,4,4,2,5,4,1,1,5,5,5,5,5,1,2,2,4,
  5,1,5,5,1,2,5,5,5,4,4,1,2,1,5,1,5,1,4,2,
  1,5,5,5,2,5,1,2,1,4,2,4,4,2,4,1,2,5,1,2,
  1,5,2,5,5,1,4,5,1,1,1,2,4,1,2,4,5,1,1,2,
  4,1,4,5,5,5,5,5,1,4,2,4,5,1,1,4,1,2,5,5,
  2,2,1,1,1,1,2,4,1,2,5,5,5,4,2,4,1,1,5,1,
  5,5,5,2,5,5,2,4,5,5,1,2,5,1,1,5,2,1,4,1,
  1,1,5,1,1,1,1,1,5,2,4,5,2,4,4,5,5,2,5,1,
  5,1,5,5,2,4,5,2,4,5,2,5,1,5,5,5,5,2,5,5,
  1,4,1,5,4,4,1,1,2,1,1,4,5,2,1,1,1,5,2,1,
  1,2,5,1,4,1,2,2,4,1,5,1,1,1,4,5,1,4,2,4,
  1,4,5,5,1,1,5,5,5,1,5,5,5,1,1,1,1,2,5,1,
  2,1,1,1,4,5,1,4,4,2,5,1,5,5,2,2,5,5,4,1,
  5,1,2,5,5,1,5,1,4,1,5,1,4,2,5,1,4,5,1,4,
  5,5,1,1,5,5,2,5,4,2,4,5,2,1,1,5,5,1,5,1,
  5,2,2,1,5,2,1,5,5,5,1,4,4,1,4,5,1,5,5,1,
  5,5,5,5,1,2,2,1,4,1,1,2,1,2,2,1,1,1,1,1,
  1,1,1,2,1,1,2,1,1,1,2,2,2,2,2,1,1,2,2,1,
  1,2,2,2,1,1,1,1,1,2,1,1,2,1,2,1,2,1,2,1,
  1,2,1,2,2,1,2,1,2,1,2,2,1,1,2,1,2,2,2,2,
  1,2,2,1,1,2,1,2,2,2,1,2,2,1,2,2,1,2,1,2,
  1,2,2,2,1,2,2,1,1,2,1,2,2,1,1,2,2,2,2,1,
  1,2,2,1,1,1,1,2,1,1,1,2,2,2,2,2,2,1,1,1,
  2,1,2,2,1,2,2,2,2,1,2,1,2,1,2,1,1,1,2,1,
  2,1,1,2,2,1,1,1,1,2,1,2,2,2,1,2,2,2,2,2,
  1,1,2,2,2,2,1,2,2,2,1,2,1,2,1,1,2,1,2,2,
  2,1,1,2,2,1,2,2,2,1,2,1,1,2,1,1,2,2,2,1,
  2,1,2,2,1,1,1,2,2,2,2,1,2,1,1,2,1,2,2,1,
  2,1,1,1,2,1,2,2,1,2,1,1,1,2,1,2,1,2,1,2,
  2,2,1,2,2,1,1,1,1,2,1,2,1,2,1,1,2,1,1,2,
  1,2,1,2,2,1,1,2,1,2,1,1,2,2,2,1,2,1,1,1,
  2,1,1,2,2,2,1,2,2,1,1,2,2,2,1,1,1,2,1,2,
  2,1,2,2,1,2,1,2,1,1,1,1,2,2,2,1,1,5,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
  1,1,1,1,1,1,
};

/* By shape: where the shared row of entries begins. */
static const short ag_shape_row[] = {
  0,5,5,1652,2,5,
};

/* By shape: whether the state's rule is reduced at once or by default. */
static const unsigned char ag_shape_reduces[] = {
  0,2,0,0,0,1,
};

/* By shape: where that rule's lookaheads begin in ag_lookahead_bits. */
static const unsigned char ag_shape_lookaheads[] = {
  0,0,0,0,0,0,
};

/* Sets of terminals, eight to a byte. */
static const unsigned char ag_lookahead_bits[] = {
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,
};

/* The symbol that each entry is for. */
static const short ag_row_symbol[] = {
  0,0,1,0,2,0,2,0,0,0,3,10,8,6,0,13,14,15,16,17,
  18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,
  38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,
  58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,
  78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,96,97,
  98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,
  118,119,120,121,122,123,124,125,126,127,128,129,130,131,132,133,134,135,136,137,
  138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,
  158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,
  178,179,180,181,182,183,184,185,186,187,188,189,190,191,192,193,194,195,196,197,
  198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,
  218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,
  238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255,256,257,
  258,259,260,261,262,263,264,265,266,267,268,269,270,271,272,273,274,275,276,277,
  278,279,280,281,282,283,284,285,286,287,288,289,290,291,292,293,294,295,296,297,
  298,299,300,301,302,303,304,305,306,307,308,309,310,311,312,313,314,315,316,317,
  318,319,320,321,322,323,324,325,326,327,328,329,330,331,332,333,334,335,336,337,
  338,339,340,341,342,343,344,345,346,347,348,349,350,351,352,353,354,355,356,357,
  358,359,360,361,362,363,364,365,366,367,368,369,370,371,372,373,374,375,376,377,
  378,379,380,381,382,383,384,385,386,387,388,389,390,391,392,393,394,395,396,397,
  398,399,400,401,402,403,404,405,406,407,408,409,410,411,412,415,3,13,3,6,
  420,6,3,3,424,6,6,427,0,3,3,431,6,6,3,3,436,6,6,3,
  3,441,6,6,444,0,3,13,448,6,450,13,3,3,454,6,6,457,3,3,
  460,6,6,463,13,3,13,467,6,469,3,13,472,6,474,475,476,13,478,3,
  480,481,6,483,484,485,13,487,488,489,3,491,492,6,494,495,496,497,498,499,
  0,501,502,503,504,505,506,507,508,509,510,13,512,513,514,13,13,515,516,517,
  520,521,519,13,522,523,524,527,526,13,530,520,521,533,3,3,536,6,6,539,
  3,3,542,6,6,545,3,3,548,6,6,551,3,3,554,6,6,557,3,3,
  560,6,6,563,3,3,566,6,6,569,3,3,572,6,6,575,3,3,578,6,
  6,581,3,3,584,6,6,587,3,3,590,6,6,593,3,3,596,6,6,599,
  3,3,602,6,6,605,3,3,608,6,6,611,3,3,614,6,6,617,3,3,
  620,6,6,623,3,3,626,6,6,629,3,3,632,6,6,635,3,3,638,6,
  6,641,3,3,644,6,6,647,3,3,650,6,6,653,3,3,656,6,6,659,
  3,3,662,6,6,665,3,3,668,6,6,671,3,3,674,6,6,677,3,3,
  680,6,6,683,3,3,686,6,6,689,3,3,692,6,6,695,3,3,698,6,
  6,701,3,3,704,6,6,707,3,3,710,6,6,713,3,3,716,6,6,719,
  3,3,722,6,6,725,3,3,728,6,6,731,3,3,734,6,6,737,3,3,
  740,6,6,743,3,3,746,6,6,749,3,3,752,6,6,755,3,3,758,6,
  6,761,3,3,764,6,6,767,3,3,770,6,6,773,3,3,776,6,6,779,
  3,3,782,6,6,785,3,3,788,6,6,791,3,3,794,6,6,797,3,3,
  800,6,6,803,3,3,806,6,6,809,3,3,812,6,6,815,3,3,818,6,
  6,821,3,3,824,6,6,827,3,3,830,6,6,833,3,3,836,6,6,839,
  3,3,842,6,6,845,3,3,848,6,6,851,3,3,854,6,6,857,3,3,
  860,6,6,863,3,3,866,6,6,869,3,3,872,6,6,875,3,3,878,6,
  6,881,3,3,884,6,6,887,3,3,890,6,6,893,3,3,896,6,6,899,
  3,3,902,6,6,905,3,3,908,6,6,911,3,3,914,6,6,917,3,3,
  920,6,6,923,3,3,926,6,6,929,3,3,932,6,6,935,3,3,938,6,
  6,941,3,3,944,6,6,947,3,3,950,6,6,953,3,3,956,6,6,959,
  3,3,962,6,6,965,3,3,968,6,6,971,3,3,974,6,6,977,3,3,
  980,6,6,983,3,3,986,6,6,989,3,3,992,6,6,995,3,3,998,6,
  6,1001,3,3,1004,6,6,1007,3,3,1010,6,6,1013,3,3,1016,6,6,1019,
  3,3,1022,6,6,1025,3,3,1028,6,6,1031,3,3,1034,6,6,1037,3,3,
  1040,6,6,1043,3,3,1046,6,6,1049,3,3,1052,6,6,1055,3,3,1058,6,
  6,1061,3,3,1064,6,6,1067,3,3,1070,6,6,1073,3,3,1076,6,6,1079,
  3,3,1082,6,6,1085,3,3,1088,6,6,1091,3,3,1094,6,6,1097,3,3,
  1100,6,6,1103,3,3,1106,6,6,1109,3,3,1112,6,6,1115,3,3,1118,6,
  6,1121,3,3,1124,6,6,1127,3,3,1130,6,6,1133,3,3,1136,6,6,1139,
  3,3,1142,6,6,1145,3,3,1148,6,6,1151,3,3,1154,6,6,1157,3,3,
  1160,6,6,1163,3,3,1166,6,6,1169,3,3,1172,6,6,1175,3,3,1178,6,
  6,1181,3,3,1184,6,6,1187,3,3,1190,6,6,1193,3,3,1196,6,6,1199,
  3,3,1202,6,6,1205,3,3,1208,6,6,1211,3,3,1214,6,6,1217,3,3,
  1220,6,6,1223,3,3,1226,6,6,1229,3,3,1232,6,6,1235,3,3,1238,6,
  6,1241,3,3,1244,6,6,1247,3,3,1250,6,6,1253,3,3,1256,6,6,1259,
  3,3,1262,6,6,1265,3,3,1268,6,6,1271,3,3,1274,6,6,1277,3,3,
  1280,6,6,1283,3,3,1286,6,6,1289,3,3,1292,6,6,1295,3,3,1298,6,
  6,1301,3,3,1304,6,6,1307,3,3,1310,6,6,1313,3,3,1316,6,6,1319,
  3,3,1322,6,6,1325,3,3,1328,6,6,1331,3,3,1334,6,6,1337,3,3,
  1340,6,6,1343,3,3,1346,6,6,1349,3,3,1352,6,6,1355,3,3,1358,6,
  6,1361,3,3,1364,6,6,1367,3,3,1370,6,6,1373,3,3,1376,6,6,1379,
  3,3,1382,6,6,1385,3,3,1388,6,6,1391,3,3,1394,6,6,1397,3,3,
  1400,6,6,1403,3,3,1406,6,6,1409,3,3,1412,6,6,1415,3,3,1418,6,
  6,1421,3,3,1424,6,6,1427,3,3,1430,6,6,1433,3,3,1436,6,6,1439,
  3,3,1442,6,6,1445,3,3,1448,6,6,1451,3,3,1454,6,6,1457,3,13,
  1460,6,0,1463,13,13,1466,13,0,1469,13,13,1472,13,13,1475,13,13,1478,13,
  13,1481,13,13,1484,13,13,1487,13,13,1490,13,13,1493,13,13,1496,13,13,1499,
  13,13,1502,13,13,1505,13,13,1508,13,13,1511,13,13,1514,13,13,1517,13,13,
  1520,13,13,1523,13,13,1526,13,13,1529,13,13,1532,13,13,1535,13,13,1538,13,
  13,1541,13,13,1544,13,13,1547,13,13,1550,13,13,1553,13,13,1556,13,13,1559,
  13,13,1562,13,13,1565,13,13,1568,13,13,1571,13,13,1574,13,13,1577,13,13,
  1580,13,13,1583,13,13,1586,13,13,1589,13,13,1592,13,13,1595,13,13,1598,13,
  13,1601,13,13,1604,13,13,1607,13,13,1610,13,13,1613,13,13,1616,13,13,1619,
  13,13,1622,13,13,1625,13,13,1628,13,13,1631,13,13,1634,13,13,1637,13,13,
  1640,13,13,1643,13,13,1646,13,13,1649,13,13,1652,13,13,1655,13,13,1658,13,
  13,1661,13,13,1664,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,
  28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,
  48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,
  68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,
  88,89,90,91,92,93,94,95,96,97,98,99,100,101,102,103,104,105,106,107,
  108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
  128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,
  148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,
  168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,
  188,189,190,191,192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,
  208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,
  228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,
  248,249,250,251,252,253,254,255,256,257,258,259,260,261,262,263,264,265,266,267,
  268,269,270,271,272,273,274,275,276,277,278,279,280,281,282,283,284,285,286,287,
  288,289,290,291,292,293,294,295,296,297,298,299,300,301,302,303,304,305,306,307,
  308,309,310,311,312,313,314,315,316,317,318,319,320,321,322,323,324,325,326,327,
  328,329,330,331,332,333,334,335,336,337,338,339,340,341,342,343,344,345,346,347,
  348,349,350,351,352,353,354,355,356,357,358,359,360,361,362,363,364,365,366,367,
  368,369,370,371,372,373,374,375,376,377,378,379,380,381,382,383,384,385,386,387,
  388,389,390,391,392,393,394,395,396,397,398,399,400,401,402,403,404,405,406,407,
  408,409,410,411,412,3,4,5,13,7,13,9,13,11,12,0,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,
  17,18,19,20,13,13,13,515,13,13,13,13,13,13,522,523,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,
  17,18,19,20,13,14,15,16,17,18,19,20,13,14,15,16,17,18,19,20,
  13,14,15,16,17,18,19,20,1,1,13,13,1,1,13,8,8,10,10,8,
  8,10,10,1,1,0,13,1,13,13,8,8,10,10,8,0,10,1,13,0,
  13,13,13,1,8,13,10,13,13,0,8,13,10,13,13,0,1,13,13,13,
  1,1,13,8,1,10,13,8,8,10,10,8,0,10,13,1,0,13,13,13,
  13,1,8,13,10,13,1,0,8,1,10,13,13,8,13,10,8,13,10,13,
  1,0,13,1,1,13,13,8,1,10,8,8,10,10,13,8,1,10,13,1,
  0,13,13,8,13,10,8,1,10,13,13,0,1,1,8,13,10,13,13,8,
  8,10,10,13,0,0,13,13,13,13,13,13,13,1,13,413,414,13,1,1,
  8,13,10,13,13,8,8,10,10,13,0,0,1,1,13,13,13,1,13,8,
  8,10,10,1,8,0,10,13,1,0,8,13,10,13,13,8,13,10,13,1,
  1,13,13,13,1,1,8,8,10,10,13,8,8,10,10,13,1,1,13,13,
  13,13,13,8,8,10,10,1,0,0,13,13,1,1,8,13,10,13,1,8,
  8,10,10,13,0,8,1,10,13,13,0,1,1,8,13,10,13,13,8,8,
  10,10,13,0,1,13,13,13,13,13,13,8,1,10,13,13,0,13,13,8,
  13,10,13,13,1,13,13,1,1,13,13,8,1,10,8,8,10,10,13,8,
  0,10,13,13,0,13,13,13,13,1,1,13,13,13,1,13,8,8,10,10,
  1,8,0,10,13,13,0,8,13,10,13,1,0,13,13,13,13,13,8,1,
  10,13,1,0,13,13,8,13,10,8,1,10,13,13,0,1,13,8,13,10,
  13,13,8,1,10,13,13,0,1,1,8,13,10,13,13,8,8,10,10,13,
  0,1,1,13,13,13,13,1,8,8,10,10,13,0,8,13,10,13,13,0,
  13,13,13,13,1,13,13,13,13,1,1,8,13,10,13,13,8,8,10,10,
  1,0,0,416,417,418,419,8,13,10,1,13,0,13,13,13,428,8,13,10,
  13,13,0,432,13,423,13,13,13,423,438,429,13,13,13,447,1,449,13,451,
  13,13,439,8,442,10,13,456,456,458,428,435,13,13,419,449,434,465,418,443,
  13,421,422,423,442,13,13,461,13,430,468,428,437,419,471,13,470,461,418,13,
  464,490,479,13,13,13,13,465,453,446,455,452,500,425,13,435,442,13,455,13,
  432,13,434,500,465,451,13,442,421,470,423,468,425,426,449,528,437,434,458,437,
  425,426,13,13,445,446,461,459,430,447,435,419,13,422,13,13,471,426,455,479,
  434,13,1,445,490,439,1,13,13,8,455,10,473,8,0,10,473,13,426,477,
  428,429,430,13,426,428,428,455,486,417,13,531,416,13,423,13,438,465,440,417,
  482,13,470,500,473,479,419,13,451,13,438,493,430,13,1,13,445,13,447,416,
  416,8,465,10,493,13,0,440,456,453,432,433,434,435,419,13,432,511,13,440,
  468,534,416,486,440,429,443,465,0,0,451,0,470,438,439,479,1,426,455,456,
  461,0,446,8,477,10,490,0,0,453,466,455,422,458,437,438,439,440,0,434,
  0,482,511,452,452,459,678,500,462,537,445,459,429,422,0,0,470,465,0,0,
  0,456,470,0,418,455,435,0,0,464,459,0,449,442,443,464,433,486,432,468,
  434,471,0,681,493,1,0,0,437,446,479,422,8,446,10,416,486,0,540,430,
  432,0,0,456,425,432,416,456,465,486,464,0,439,445,446,447,493,466,0,0,
  477,470,421,0,423,456,479,426,430,0,432,422,0,0,433,456,446,428,0,0,
  543,0,0,684,471,0,477,433,434,0,423,437,473,1,426,428,447,0,511,461,
  8,0,10,0,0,437,493,421,0,0,442,473,426,433,446,435,486,546,687,438,
  0,0,442,493,443,439,464,465,447,449,0,482,470,0,426,473,428,0,1,828,
  0,432,461,0,490,8,437,10,0,482,447,422,433,1,451,452,453,549,0,440,
  8,1,10,434,0,0,1,500,8,1,10,452,464,8,465,10,8,690,10,1,
  0,0,0,0,465,0,8,432,10,1,482,0,437,0,831,486,8,511,10,0,
  0,446,473,0,1,0,0,1,479,0,0,8,0,10,8,1,10,462,0,834,
  1,0,8,0,10,693,0,8,1,10,0,0,552,1,1,8,0,10,0,0,
  8,8,10,10,0,1,0,0,1,0,0,0,8,0,10,8,0,10,555,1,
  0,0,1,0,0,1,8,0,10,8,1,10,8,0,10,0,0,8,0,10,
  0,0,696,0,0,1,0,0,0,1,978,0,8,0,10,837,8,0,10,434,
  1,1,437,0,1,440,0,8,8,10,10,8,0,10,1,0,0,452,0,458,
  0,8,0,10,0,0,0,0,0,0,1,470,471,0,0,1,981,8,1,10,
  699,1,8,482,10,8,843,10,8,1,10,0,1,0,0,840,8,1,10,8,
  1,10,0,0,8,0,10,8,0,10,1,458,459,0,0,0,0,8,423,10,
  0,0,0,702,1,0,984,432,1,0,477,8,0,10,0,8,0,10,0,0,
  1,0,0,490,0,524,0,8,453,10,1,524,0,524,1,524,461,8,0,10,
  0,8,524,10,0,524,1,524,0,846,524,1,524,8,524,10,0,0,8,524,
  10,524,524,524,987,524,0,524,524,0,1128,524,524,524,524,524,432,1,1,524,
  705,524,438,524,8,8,10,10,1,1,524,447,990,524,524,8,8,10,10,1,
  1,524,524,524,524,524,8,8,10,10,1131,524,1,524,524,471,1,524,849,8,
  524,10,524,8,524,10,1,524,524,524,1,524,524,8,852,10,1,8,524,10,
  524,524,524,8,993,10,524,435,524,524,524,1,524,524,524,1,524,1134,8,1,
  10,524,8,524,10,524,8,455,10,524,524,524,1,524,524,1,464,524,466,8,
  524,10,8,1137,10,524,524,1,416,524,1,1,524,524,8,423,10,8,8,10,
  10,524,445,996,524,524,434,524,524,524,453,1,455,456,524,417,1,419,8,434,
  10,1278,434,8,416,10,418,442,440,524,1,433,452,445,449,524,456,8,524,10,
  524,524,524,1,421,524,1,449,468,999,8,479,10,8,524,10,524,477,524,451,
  421,524,524,440,1140,442,524,524,442,524,524,418,438,524,524,428,468,443,493,453,
  1,1281,459,524,458,459,524,8,500,10,524,524,458,524,524,442,0,524,524,452,
  419,437,468,524,0,466,459,468,1143,0,429,458,0,429,524,558,477,465,471,1284,
  453,417,470,524,471,524,524,524,464,445,1002,442,443,455,482,471,855,473,434,461,
  462,437,461,462,477,493,462,428,440,482,461,524,468,430,524,432,524,1146,0,451,
  452,442,473,459,1,524,447,500,490,446,462,8,453,10,1428,455,422,428,524,1287,
  447,421,524,426,464,465,466,561,434,524,524,437,1,470,524,524,428,443,449,8,
  443,10,0,524,524,456,446,1149,429,1290,442,440,524,1,435,447,524,524,524,486,
  8,453,10,447,421,524,524,451,468,524,451,524,0,500,524,524,429,477,524,1431,
  464,465,524,0,511,564,524,468,524,500,493,524,524,482,524,524,524,500,1152,470,
  524,416,473,1293,493,524,477,434,439,524,451,468,1434,0,471,524,443,432,445,490,
  524,462,511,433,451,435,524,567,708,482,1005,524,0,464,524,0,524,490,453,470,
  471,451,426,426,417,428,524,524,432,490,524,466,425,0,511,416,466,430,511,421,
  422,524,524,524,524,1296,524,451,524,430,511,443,456,1437,1578,458,459,426,423,451,
  429,524,417,1,419,711,524,432,423,570,8,422,10,466,455,524,421,459,1,524,
  449,473,451,434,524,8,524,10,439,0,455,473,473,1299,0,1581,1440,524,428,425,
  422,493,1,458,524,435,432,452,524,8,1,10,524,435,423,445,524,8,714,10,
  465,0,573,445,418,490,1,449,524,438,421,0,423,8,1443,10,524,446,468,524,
  524,486,468,452,438,471,440,453,438,500,858,1302,524,459,524,0,1584,524,524,0,
  425,452,453,524,524,524,417,461,419,1,524,477,442,479,439,465,8,524,10,449,
  470,451,524,453,524,524,717,438,1,524,524,456,524,524,576,8,486,10,1587,437,
  438,524,0,524,1,1446,524,442,524,524,1,8,524,10,1,453,720,8,0,10,
  861,8,473,10,524,426,524,524,1,524,465,524,524,471,1,8,437,10,473,524,
  1,8,524,10,524,524,511,8,524,10,1155,524,453,1,0,524,1590,1449,493,0,
  8,524,10,524,524,524,524,524,1,524,579,524,1,864,524,8,1,10,479,8,
  1,10,524,8,1,10,143,8,723,10,524,8,1,10,524,524,1593,524,524,8,
  524,10,524,524,524,422,524,1,524,524,524,1452,524,1008,8,524,10,1,524,524,
  524,524,439,23,8,1,10,524,1,446,524,524,8,524,10,8,524,10,1,524,
  524,867,524,524,582,8,524,10,524,1596,870,440,524,442,1,524,524,1,1305,524,
  1,8,430,10,8,524,10,8,524,10,438,726,1,1,524,524,493,466,1011,8,
  8,10,10,524,524,1,524,524,1,524,524,459,8,461,10,8,524,10,1,524,
  524,1,524,524,493,8,1599,10,8,524,10,1,524,524,524,1,524,524,8,1,
  10,524,8,729,10,524,8,1,10,524,524,524,1,1,8,266,10,524,1014,8,
  8,10,10,1,524,524,1,524,524,1,8,524,10,8,524,10,8,1,10,524,
  1,524,524,524,8,1,10,8,1,10,873,1602,8,1,10,8,1158,10,524,1,
  8,524,10,524,524,524,8,425,10,524,524,524,524,524,1017,524,524,524,524,524,
  438,439,524,524,524,1,524,876,524,1,524,434,8,524,10,453,8,524,10,524,
  443,524,524,524,524,524,524,1,524,524,429,732,524,1161,8,524,10,428,524,430,
  439,524,1,1,524,524,437,422,524,8,8,10,10,524,477,430,524,456,524,1,
  524,524,1164,1,524,456,8,1,10,524,8,524,10,1020,8,524,10,452,477,524,
  524,524,524,524,1,524,266,462,511,879,422,8,524,10,1,524,524,1,1,524,
  524,8,524,10,8,8,10,10,1,524,524,524,524,1,1,8,1308,10,524,1023,
  8,8,10,10,524,380,524,418,1,524,524,524,464,259,447,8,468,10,524,524,
  524,524,439,524,524,442,524,882,445,291,524,524,465,524,524,1167,524,524,490,446,
  433,422,429,1,477,524,479,440,465,417,8,462,10,440,524,524,524,464,465,470,
  524,1,524,470,1311,522,585,1455,8,437,10,458,465,1170,251,183,1026,117,176,27,
  425,468,493,432,59,453,479,468,417,470,471,440,52,430,462,71,1,438,439,440,
  437,70,63,8,24,10,16,31,445,462,447,464,1,466,459,1029,15,288,19,8,
  434,10,471,452,477,55,35,0,0,470,434,160,477,1314,0,74,440,451,452,468,
  0,0,471,0,0,490,442,451,462,1605,1317,447,445,446,421,416,423,461,115,455,
  1173,1,511,446,83,103,112,428,8,452,10,435,421,421,435,79,15,425,1,443,
  447,1458,126,466,477,8,0,10,216,482,486,458,428,212,477,588,416,430,1,447,
  423,449,422,154,440,8,426,10,155,445,459,1176,461,124,437,479,166,42,40,439,
  422,423,455,433,735,486,462,1320,1461,435,128,425,465,482,423,458,438,439,426,462,
  86,451,417,418,432,180,435,511,423,459,81,276,416,417,442,208,462,435,185,447,
  493,471,591,438,470,437,455,445,416,430,183,449,466,479,468,428,302,425,170,435,
  422,189,238,477,445,280,434,1464,240,453,479,433,470,465,455,451,193,439,446,455,
  233,473,324,456,226,466,422,449,1179,473,426,423,168,334,204,468,1608,1,310,307,
  158,493,1323,1032,8,1,10,439,422,266,486,142,8,59,10,28,33,453,1467,451,
  452,68,273,1,338,594,425,500,442,443,8,272,10,195,299,417,197,738,73,196,
  418,439,440,479,443,283,315,429,462,1,72,357,1,290,452,1611,8,320,10,8,
  1326,10,461,308,442,422,230,232,446,1470,885,345,419,447,421,597,741,388,225,335,
  462,343,425,461,428,1,468,486,290,416,464,434,8,341,10,493,470,471,1329,446,
  407,228,1614,1,437,462,439,1,451,453,8,113,10,440,8,443,10,464,176,462,
  433,465,141,58,367,136,401,603,109,456,1,301,600,490,461,479,493,8,466,10,
  453,1473,394,1,78,308,479,1,50,410,8,479,10,486,8,1,10,149,471,211,
  438,144,8,744,10,493,401,160,446,229,14,24,432,1,1182,154,24,165,172,58,
  8,459,10,14,0,1476,1617,500,0,1,50,15,1,0,0,455,8,422,10,8,
  888,10,0,80,375,465,1,416,205,434,208,471,437,8,1,10,191,747,1,95,
  279,8,500,10,393,8,1,10,283,283,214,123,1,8,443,10,750,462,125,8,
  118,10,292,98,89,102,75,68,100,1,1620,78,32,462,154,22,8,891,10,51,
  1,421,152,606,126,166,69,8,477,10,18,1,133,0,1479,1332,47,1,8,422,
  10,0,1035,270,8,174,10,105,0,0,1,174,452,453,437,418,456,8,421,10,
  1,354,297,292,192,145,201,8,122,10,894,89,67,456,1,1,79,140,1623,442,
  41,8,8,10,10,382,316,220,1,209,280,1038,195,199,395,8,459,10,154,753,
  99,98,1,1,47,27,0,490,0,8,8,10,10,0,0,0,1,238,254,0,
  1,1,195,8,1626,10,233,8,8,10,10,246,1,258,243,231,225,151,220,8,
  1,10,186,160,609,138,259,8,127,10,212,1,289,109,293,245,221,1,8,0,
  10,1,897,0,8,143,10,1,8,756,10,1,354,1185,8,57,10,1041,8,1629,
  10,293,418,419,289,272,296,900,1,272,236,227,205,1,1,8,440,10,416,188,
  8,8,10,10,1,1,442,425,1,331,172,8,8,10,10,8,217,10,309,128,
  295,465,440,1,338,302,470,326,417,233,8,214,10,422,470,479,1044,258,1,245,
  265,1,252,229,1,8,194,10,8,261,10,8,229,10,446,386,275,119,263,759,
  452,132,386,419,903,335,1,1,372,425,462,1,490,8,8,10,10,327,8,1188,
  10,1,471,421,410,1,360,479,8,365,10,363,8,482,10,1,356,345,1047,455,
  284,380,8,384,10,443,1,1,419,291,466,389,1,8,8,10,10,272,452,8,
  344,10,906,461,422,265,1050,421,222,1,1,465,389,1,468,1191,8,8,10,10,
  8,435,10,337,442,479,1,316,234,417,461,342,490,8,465,10,331,443,223,470,
  125,141,349,1,1335,451,89,88,466,290,8,439,10,1,289,163,425,154,464,1482,
  8,449,10,120,410,33,408,439,486,43,458,440,31,107,612,375,490,432,1194,22,
  486,428,322,21,60,1,500,416,42,458,433,434,8,89,10,438,468,426,453,252,
  447,25,471,54,89,30,29,479,455,421,445,1197,350,97,426,1053,1,1338,352,466,
  421,493,465,8,459,10,438,482,418,1,366,466,291,434,151,374,8,466,10,423,
  909,470,1,234,177,150,118,437,79,8,253,10,1,465,147,456,511,447,493,8,
  421,10,145,1056,425,197,1,451,1341,430,104,201,335,8,421,10,447,423,1200,214,
  150,452,453,1,615,432,470,434,1485,350,8,181,10,464,1632,147,442,96,482,500,
  15,434,22,299,423,438,0,306,188,456,237,1,430,432,0,461,0,0,8,1,
  10,511,324,456,442,253,8,428,10,490,449,226,437,36,213,0,482,470,439,200,
  0,0,461,461,1344,1203,136,465,418,449,762,421,422,458,455,455,445,417,418,360,
  449,466,462,452,428,419,1,468,246,353,470,1488,453,8,455,10,465,306,432,1347,
  434,486,446,618,417,435,248,437,416,470,417,418,1,426,325,465,456,425,258,8,
  286,10,430,201,197,1,171,423,1,490,426,439,8,218,10,8,449,10,229,1206,
  314,471,179,440,120,282,490,179,1491,493,443,464,321,184,432,462,161,1,421,1059,
  64,122,455,299,8,458,10,464,1635,447,500,511,479,433,452,432,473,511,1350,765,
  443,477,439,318,462,331,421,306,422,315,279,301,452,322,621,429,493,490,433,434,
  416,1494,418,333,229,465,223,470,465,150,416,68,432,419,96,511,393,423,438,482,
  477,451,416,253,402,1638,421,462,1,459,490,1353,394,453,468,8,466,10,363,473,
  355,274,175,432,624,412,46,19,468,479,372,445,446,56,425,471,71,291,95,768,
  95,70,55,49,435,1497,455,456,440,464,438,61,37,468,912,32,53,471,473,434,
  418,453,20,627,422,28,42,425,1356,461,1,462,42,95,462,511,71,8,466,10,
  81,490,70,458,39,511,461,771,1,1,148,479,440,1,1641,8,8,10,10,380,
  8,140,10,350,1500,105,1209,482,500,500,458,71,1,429,42,159,149,1,97,8,
  468,10,1,439,8,1,10,915,486,8,166,10,8,119,10,125,421,142,423,195,
  143,1644,1,59,416,430,358,630,1,8,466,10,169,633,207,8,20,10,417,201,
  164,0,421,511,0,0,0,426,0,1503,455,1,421,445,79,0,217,0,8,0,
  10,453,0,1,456,774,1062,1,447,1647,8,361,10,428,8,511,10,249,416,236,
  435,239,216,452,1,212,918,206,1,1650,445,8,1,10,432,8,465,10,266,8,
  1,10,440,266,473,244,220,8,193,10,211,1,272,1506,1,453,418,235,8,429,
  10,8,258,10,777,636,214,482,1,1,280,187,284,1,234,8,8,10,10,290,
  8,136,10,309,110,447,456,780,279,459,161,1,168,455,1,1,1359,331,8,297,
  10,8,8,10,10,309,314,94,921,479,77,108,28,17,13,0,1065,479,433,301,
  1,124,314,1212,125,301,208,8,119,10,1,358,327,1,363,298,225,8,87,10,
  8,417,10,924,0,418,435,462,437,422,465,0,383,783,323,360,1653,235,447,432,
  1,1,435,439,479,249,396,8,8,10,10,1,1,379,639,451,1,1,8,8,
  10,10,407,8,8,10,10,1068,239,465,1,405,381,437,382,272,1,8,234,10,
  407,185,446,8,174,10,407,1,1,87,374,500,1,137,8,8,10,10,786,8,
  927,10,212,385,172,73,470,471,1,173,90,54,1,103,40,8,64,10,1656,8,
  1,10,241,416,63,40,85,8,122,10,41,78,339,60,25,1,139,25,217,1,
  24,26,8,0,10,0,8,66,10,1,443,0,1071,930,232,361,8,52,10,0,
  642,165,455,456,1,1,0,41,1215,1,243,8,8,10,10,230,8,172,10,56,
  1,1,0,0,304,106,260,8,8,10,10,247,170,1074,425,1,180,273,313,192,
  272,187,8,1,10,418,77,933,1362,1,8,327,10,421,426,446,8,789,10,196,
  79,433,435,336,284,438,155,458,1218,437,419,151,307,445,135,145,236,1,451,161,
  429,430,473,230,8,1509,10,459,432,425,1,459,428,375,230,240,161,8,199,10,
  419,936,421,1080,142,145,455,1,329,328,120,158,451,449,8,1221,10,461,486,1077,
  279,277,333,363,437,143,155,471,418,104,443,470,471,1365,473,471,426,359,482,417,
  269,209,266,115,422,370,38,365,426,462,36,425,442,1,473,65,18,1,477,416,
  8,392,10,1,8,439,10,404,458,1083,8,428,10,430,377,242,429,1,456,195,
  433,422,423,406,8,1,10,500,230,316,213,440,8,350,10,425,453,792,323,473,
  453,363,451,433,353,337,284,419,270,462,1224,309,461,462,1,428,273,237,212,493,
  939,8,17,10,166,100,298,417,455,0,322,439,462,445,300,462,449,1368,1512,1227,
  317,482,372,1659,430,1,1,434,300,439,477,437,8,8,10,10,395,443,471,486,
  490,473,423,323,477,452,1,294,281,430,511,479,645,8,328,10,437,428,1086,278,
  648,140,490,473,471,493,321,438,500,479,451,439,245,1371,442,1,417,417,418,447,
  1515,421,8,353,10,311,173,416,181,1,356,462,388,500,500,403,8,422,10,403,
  410,426,432,406,271,364,435,187,170,434,1230,479,453,442,425,486,368,222,245,430,
  449,215,446,417,1374,455,75,432,20,26,16,455,473,473,13,465,429,461,67,1233,
  434,446,395,416,37,408,311,1236,437,442,461,462,482,942,395,17,429,651,482,1,
  17,430,451,327,1662,470,8,102,10,400,511,167,465,462,1089,91,449,1518,88,440,
  422,1377,471,477,95,490,511,357,482,435,39,423,47,486,362,364,438,47,440,416,
  68,433,471,795,132,421,438,453,379,470,422,428,473,206,456,217,417,490,464,156,
  141,317,654,95,493,38,443,443,428,17,135,500,493,465,234,2,1521,1,172,455,
  34,81,1665,443,8,1380,10,493,449,435,411,423,52,465,471,1,0,435,470,437,
  432,433,8,435,10,443,482,174,111,455,1,98,416,459,1,178,477,8,490,10,
  223,8,482,10,1524,225,417,187,1383,490,174,137,120,2,425,1,172,1527,2,477,
  798,445,8,245,10,1,1,493,202,453,162,511,8,8,10,10,1092,205,462,2,
  229,2,1,1,197,439,2,657,801,8,8,10,10,277,945,282,84,201,43,206,
  471,1239,456,232,2,2,0,2,211,287,418,482,416,0,2,0,470,421,289,192,
  266,4,5,477,7,423,9,660,11,12,309,316,270,417,287,236,272,221,86,423,
  2,0,440,291,0,421,334,455,329,0,1386,149,296,451,804,439,0,455,112,335,
  77,437,466,439,468,2,293,282,73,120,276,418,281,449,1530,948,253,663,88,23,
  235,316,490,4,5,493,7,102,9,303,11,12,333,2,4,5,807,7,352,9,
  317,11,12,419,291,421,392,372,455,4,5,426,7,343,9,462,11,12,434,276,
  1389,1533,320,438,439,398,666,511,131,1242,393,127,374,299,356,430,451,4,5,411,
  7,284,9,438,11,12,327,386,45,367,951,0,447,500,470,366,4,5,1536,7,
  385,9,382,11,12,810,371,355,346,421,4,5,438,7,405,9,442,11,12,378,
  376,4,5,449,7,395,9,408,11,12,335,1095,385,230,236,179,167,449,229,169,
  452,155,468,142,146,500,4,5,954,7,61,9,74,11,12,2,13,14,15,16,
  17,18,19,13,14,15,16,17,18,19,315,813,173,239,28,296,2,419,490,0,
  0,0,0,0,426,0,0,0,1098,13,14,15,16,17,18,19,350,309,271,0,
  0,669,13,14,15,16,17,18,19,13,14,15,16,17,18,19,13,14,15,16,
  17,18,19,13,14,15,16,17,18,19,289,332,957,352,301,303,285,479,209,216,
  137,2,282,2,816,290,0,0,0,0,370,1101,0,0,364,0,0,0,500,0,
  0,0,0,0,0,429,0,0,0,1539,0,0,517,0,392,421,1245,516,0,443,
  13,14,15,16,17,18,19,960,517,435,526,526,526,524,458,516,526,672,429,430,
  516,526,0,0,468,351,0,0,439,1248,516,0,317,440,0,442,0,0,526,1392,
  426,49,0,1104,0,0,432,458,423,425,0,963,0,479,0,0,0,0,416,466,
  486,0,0,438,0,451,0,0,402,0,446,0,430,449,0,819,0,0,0,0,
  439,517,30,0,459,0,1107,526,0,464,413,414,0,500,0,0,455,0,0,458,
  459,477,0,461,490,357,0,0,966,0,468,13,14,15,16,17,18,19,1542,516,
  129,517,517,516,1251,13,14,15,16,17,18,19,13,14,15,16,17,18,19,13,
  14,15,16,17,18,19,516,516,516,382,524,524,413,414,526,272,1395,81,0,526,
  526,1110,524,413,414,517,526,1254,13,14,15,16,17,18,19,524,517,517,413,414,
  13,14,15,16,17,18,19,13,14,15,16,17,18,19,13,14,15,16,17,18,
  19,516,524,517,516,526,413,414,13,14,15,16,17,18,19,1,1113,13,14,15,
  16,17,18,19,10,413,414,526,517,517,822,969,13,14,15,16,17,18,19,413,
  414,1398,13,14,15,16,17,18,19,675,413,414,1,1257,1,1,1,1,1,1,
  524,10,1,10,10,10,10,10,10,1,1,10,1,516,1,413,414,516,10,10,
  1,10,1,10,524,1,1260,1,1,10,524,10,1116,1401,10,1,10,10,1,1,
  524,1,524,1,10,1,526,10,10,1545,10,1,10,516,10,1,1,1,1,524,
  10,1,1,313,10,10,10,10,1,526,10,10,1,1,1,1,288,10,1,1,
  524,10,10,10,10,1,1,10,10,1,1,1,239,1,10,10,1404,286,10,10,
  10,1,10,1,1,1,972,1263,155,1,10,1,10,10,10,85,1,1,10,1,
  10,1,1,1,1,10,10,1,10,127,10,10,10,10,1,1119,10,1,1,1548,
  1,1,31,10,2,46,10,10,55,10,10,1,1,1,825,2,1407,1,39,1,
  10,10,10,1,1,1,10,1,10,26,1,1,10,10,10,0,10,1,1551,10,
  10,1410,1,228,1,57,10,0,0,1,1,10,1,10,1,1266,1,1,10,10,
  1,10,1,10,2,10,10,1,1,10,0,10,0,1,1,1,10,10,0,1,
  1,1,10,10,10,1,1,1122,10,10,10,1,271,1,10,10,1,1,1,1,
  10,1,10,1,213,10,10,10,10,1,10,1,10,524,1,1,517,159,10,2,
  10,1413,1,10,10,314,1,1,1,1,1,10,1,0,1554,10,10,10,10,10,
  1,10,1,312,1,1,1,1,1557,10,1416,10,1,10,10,10,10,1,0,117,
  1,10,1,1,1,0,10,1,1,10,1,10,10,10,1,1,10,10,1,10,
  516,1,1269,10,10,524,1,10,362,975,10,524,524,1,1,10,0,0,0,1,
  0,0,10,10,152,1,1,1,10,0,0,0,0,1,10,10,10,0,1,1560,
  1,1,10,231,0,1,1,10,0,10,10,1,418,419,10,10,1,1,0,1,
  10,1,1,1,1,10,10,1,10,516,10,10,10,10,1,516,10,0,1,0,
  1,1,1,10,0,0,1,10,1,10,10,10,1,179,1,10,1,10,423,418,
  423,10,1563,10,423,10,226,1,1,0,419,418,0,435,293,439,10,10,447,0,
  449,443,434,1419,46,419,449,0,435,456,456,430,0,434,0,446,1,423,465,1,
  426,419,0,468,453,10,426,471,10,517,446,434,0,465,430,435,449,468,459,1,
  426,426,526,529,490,447,465,426,10,516,1125,430,524,419,434,440,423,473,471,439,
  524,434,435,419,524,393,392,465,430,453,473,440,1566,456,440,465,490,440,315,0,
  447,449,355,439,486,468,482,473,439,440,426,446,305,532,434,443,486,466,453,0,
  0,418,338,465,0,435,490,459,456,459,462,430,430,443,446,465,456,434,486,482,
  524,446,459,423,456,439,426,447,1272,535,434,468,456,471,456,423,426,456,1,446,
  465,0,466,446,447,1,435,10,486,426,486,473,526,524,10,473,446,471,434,538,
  449,443,482,0,465,447,440,426,541,447,524,423,473,1,0,453,446,434,419,486,
  439,465,10,440,435,418,490,526,459,524,434,465,462,544,482,434,440,473,447,1275,
  1422,453,486,423,517,482,453,471,449,456,449,456,440,1569,434,466,419,547,482,490,
  418,443,471,468,1,459,453,1,524,434,679,459,459,10,517,468,10,471,453,447,
  466,443,468,447,465,453,468,550,440,453,682,517,462,404,459,471,430,473,468,462,
  447,482,462,517,553,426,435,482,440,685,462,473,446,471,449,465,466,434,556,382,
  435,456,443,439,423,434,443,473,447,524,490,462,446,426,443,468,430,466,471,486,
  426,526,688,482,490,517,465,430,526,453,482,490,559,468,468,471,443,419,426,490,
  435,423,466,430,465,691,459,465,459,423,456,468,466,453,471,562,419,418,434,459,
  435,449,473,439,694,486,473,423,486,1,473,490,446,468,449,462,526,524,10,440,
  1,449,565,365,439,453,1425,426,430,10,256,524,430,453,439,1,440,453,568,439,
  697,456,439,829,10,418,446,434,453,176,473,471,119,447,453,465,443,459,456,456,
  700,832,466,473,439,446,2,51,2,22,1,465,2,440,453,440,571,430,574,10,
  2,703,835,462,465,468,440,2,468,462,465,471,19,462,447,1,706,466,517,1,
  465,468,1,0,10,2,577,490,10,1,1,10,1,838,439,440,253,471,10,10,
  526,10,1,1,709,1572,1,1,66,1,1,10,10,1,116,10,10,459,10,10,
  1,84,10,1,1,841,580,2,1,10,712,1,10,10,2,1,844,10,1,0,
  10,2,1,583,10,715,468,10,490,471,1,10,1,124,1,1,76,1575,1,10,
  0,10,847,10,10,1,1,10,1,586,850,1,979,1,10,10,1,10,1,517,
  10,1,10,718,524,10,1,10,2,1,10,1,853,982,1,10,1,195,10,1,
  10,1,721,10,589,10,1,188,10,2,10,434,1,58,2,10,2,225,434,0,
  724,10,1,985,440,1,1,1,1,388,59,10,856,1,10,10,10,10,988,462,
  1,0,10,1,160,1,1,1,217,10,730,166,10,1,10,10,10,1,446,1,
  178,85,10,1,0,727,10,2,10,991,592,1,10,1,1,0,862,23,1,859,
  10,1,10,10,1,0,2,10,1,0,10,78,2,10,482,0,0,10,994,1,
  1,358,1,865,1,997,1,1,10,10,447,10,446,10,733,10,10,322,736,1,
  1,1,270,203,1129,1,90,99,10,10,10,1,466,1000,10,1,1,150,1,739,
  10,1,316,1,10,10,222,10,0,486,10,868,10,1132,1,193,1,871,1,143,
  526,1,526,10,1,10,1003,10,1,1,10,1,1135,10,1,134,2,10,10,1,
  10,874,880,10,1,1,118,1,10,1006,1,157,1,10,10,1,10,1,1138,10,
  742,10,203,92,10,114,10,1,82,877,1009,423,1141,1,1,1,10,1,1012,886,
  16,1,10,10,10,265,10,1,1,53,10,138,404,0,1,447,10,10,1,1,
  0,366,1,10,1144,1,1,10,10,435,1015,10,1,883,10,10,1,190,459,1,
  1,10,1,1147,1,10,524,0,10,10,287,10,1150,10,0,1279,101,1,0,1,
  0,482,1,0,435,2,10,0,10,1,889,10,443,1,1,1282,1,1018,10,0,
  486,1,10,10,354,10,1,426,1,516,10,423,1021,1,423,10,399,10,440,430,
  439,447,10,449,418,1285,526,517,517,423,439,423,1,1,1153,426,344,435,1024,526,
  462,10,10,435,1156,1288,516,435,392,517,462,526,1027,434,465,397,447,423,1159,524,
  459,449,524,303,462,446,439,278,1291,21,465,430,471,439,235,426,449,21,473,456,
  443,1162,418,453,0,0,435,379,466,1030,468,468,439,440,595,516,1294,443,320,462,
  1168,434,453,473,419,1165,0,466,0,1033,446,439,517,0,0,1,418,447,1297,462,
  0,446,1036,443,10,468,1429,462,440,462,453,446,0,517,459,0,1300,486,1171,524,
  486,471,465,453,456,434,466,0,443,456,524,1432,1039,453,2,490,456,459,486,1303,
  465,471,418,419,440,440,471,462,524,892,443,419,446,462,435,1306,1177,419,1,1435,
  1174,0,1,490,439,439,517,10,462,598,465,10,471,1,1438,449,517,465,1,443,
  468,517,10,482,526,1309,426,10,466,426,440,434,516,468,490,453,418,490,466,447,
  601,434,423,465,409,1,1441,1,486,490,524,430,459,456,10,430,10,1180,466,466,
  434,471,486,423,482,447,466,1444,465,516,447,1315,465,434,1312,604,453,423,418,745,
  418,1183,456,352,517,1447,516,524,517,449,465,1318,419,449,607,456,439,1579,418,449,
  516,482,1321,1186,466,1,462,434,453,426,423,490,1,426,10,465,456,1,517,517,
  1450,10,447,446,486,468,10,465,1582,524,524,443,449,443,430,1189,482,462,435,1453,
  434,610,462,439,418,490,1042,1585,524,440,1327,453,419,439,1,526,423,613,465,516,
  524,1324,1,10,418,1456,468,490,462,748,482,10,524,462,471,524,1,466,446,465,
  490,1588,473,490,468,10,1594,440,435,473,456,1459,434,751,616,459,439,471,423,1591,
  453,440,466,471,426,430,435,1462,468,1,526,754,619,473,1330,462,418,453,10,418,
  456,440,1,466,490,447,524,517,1,468,465,10,486,1333,453,439,435,10,473,456,
  482,462,459,1597,465,447,419,435,622,524,418,1465,351,482,446,225,1468,430,443,447,
  1471,465,757,1336,895,261,446,435,282,625,114,456,1600,1,1,760,1,426,124,471,
  1,1,10,10,471,10,81,1603,1,10,10,1,229,473,1,482,471,10,473,1,
  10,449,2,10,1,628,1,1474,10,763,459,1,1,10,1339,10,1,1606,52,631,
  10,10,1,471,898,10,1,634,1,1,1,10,91,517,1,10,1609,10,10,10,
  1,1477,766,10,901,1,1,27,2,10,1,1,1,516,10,10,1612,1,1,10,
  10,10,1,1,1,1480,10,10,526,769,1,10,10,10,140,1192,2,2,904,10,
  1,0,2,1615,30,1,1,0,2,10,637,772,1618,459,10,10,1483,1,0,0,
  0,1,0,43,907,1,10,1,1,1,10,1486,1621,0,10,640,10,10,10,418,
  486,1,104,426,1,775,73,426,1,1,10,419,67,10,1,910,1489,10,10,1045,
  1,643,1,10,55,1624,1,430,2,10,1,10,2,456,1,10,2,225,1,10,
  913,778,2,10,1,21,2,10,1,234,453,781,148,10,1342,2,1048,10,646,2,
  69,44,916,0,517,473,440,443,2,0,0,0,1627,2,16,0,0,0,787,0,
  0,1051,1630,0,62,0,462,0,462,351,0,0,0,0,98,98,0,0,0,0,
  784,0,919,2,0,132,52,0,1633,151,0,2,0,0,0,65,0,0,1054,423,
  108,312,0,439,25,153,0,2,2,1057,163,2,0,206,790,1636,0,0,188,31,
  0,922,160,0,453,68,0,0,0,0,1639,338,793,462,144,2,56,473,516,265,
  1060,91,925,649,66,524,161,188,48,2,2,2,0,1195,168,0,0,154,482,0,
  439,0,365,0,190,0,168,0,928,0,258,119,137,0,110,462,244,0,0,0,
  1198,0,0,0,0,0,0,0,398,0,130,524,0,0,526,1063,0,462,129,0,
  292,0,0,490,0,931,419,796,1201,123,106,490,100,185,23,267,1066,449,0,254,
  439,486,27,0,0,0,1069,934,270,166,133,0,0,46,0,99,0,1204,1492,471,
  172,0,0,0,0,0,0,0,0,0,207,0,55,0,473,937,0,418,423,0,
  473,388,0,430,127,430,434,194,0,170,183,0,1072,81,0,1207,443,210,940,439,
  337,0,187,1210,426,0,267,447,281,149,1075,364,434,430,0,0,446,366,0,274,
  0,326,0,471,0,517,1345,516,0,462,435,446,473,1078,1213,943,652,430,465,434,
  524,516,524,453,449,462,946,423,440,440,449,516,482,486,526,482,465,1348,524,321,
  423,418,449,473,456,435,524,363,443,272,1081,241,435,221,443,490,799,486,471,443,
  1084,462,473,453,435,1351,247,482,1216,465,471,490,443,403,465,453,471,275,439,423,
  435,298,418,490,462,203,256,419,236,423,430,1354,471,482,517,456,440,1219,482,490,
  517,372,434,482,459,439,439,447,1087,426,466,370,468,490,258,399,449,1357,419,516,
  394,1090,439,408,379,426,462,366,526,449,443,430,388,440,386,517,1222,449,1360,426,
  439,526,655,524,435,517,423,430,524,1093,517,446,526,517,449,468,468,516,1225,466,
  386,335,215,526,1495,263,439,163,526,1096,490,516,166,802,169,1363,526,526,524,516,
  345,524,459,1498,121,468,459,526,516,1231,347,1366,1228,524,516,486,2,516,516,526,
  2,101,2,490,38,526,2,516,41,17,1642,658,517,517,57,526,32,2,2,2,
  526,0,0,0,524,0,1234,516,0,24,1501,1237,661,2,526,0,524,516,516,2,
  20,0,33,0,32,0,0,2,0,517,356,0,1369,949,1504,524,516,1372,2,517,
  2,2,526,524,517,516,2,0,0,0,517,516,2,517,664,47,0,1507,516,0,
  526,1240,516,667,526,526,805,517,516,45,2,526,0,670,2,524,0,1375,0,517,
  524,526,517,106,1243,33,84,516,516,516,526,50,26,1645,516,1510,526,124,524,2,
  524,2,0,0,0,1378,115,526,952,47,25,2,1513,1246,67,32,0,0,0,56,
  1648,0,0,155,0,0,0,1381,517,83,516,128,524,524,2,808,673,516,1516,2,
  1099,2,524,0,0,0,0,0,115,0,0,0,1651,2,2,0,811,87,0,34,
  128,0,0,0,1384,676,0,0,0,0,75,0,115,0,0,2,0,239,72,1654,
  1519,300,814,169,1387,176,516,52,257,129,164,176,1657,524,526,1390,517,524,517,2,
  1522,517,526,73,2,0,17,0,2,0,0,0,0,142,817,53,0,0,2,0,
  0,2,0,0,0,1525,0,258,197,0,288,21,0,2,0,0,0,0,0,0,
  2,516,516,2,820,0,51,173,1393,0,2,2,323,274,19,0,27,89,275,69,
  2,1396,0,245,1660,1663,197,225,955,185,329,1528,150,99,54,189,19,2,0,0,
  0,0,144,823,0,331,237,187,131,158,323,133,36,42,360,1102,958,1531,349,278,
  212,1249,259,309,351,207,343,826,310,133,2,2,306,1666,178,117,47,158,2,34,
  0,1534,961,1537,391,0,50,382,366,148,2,0,0,129,41,0,81,233,0,157,
  0,0,0,0,127,227,0,2,964,2,261,205,332,0,0,0,0,301,0,198,
  2,216,26,1540,0,48,288,43,177,0,2,0,337,0,114,353,967,95,165,140,
  47,160,394,169,242,215,30,2,0,95,0,1543,328,0,207,159,517,134,2,2,
  0,2,104,0,0,2,970,221,379,288,0,44,2,2,0,0,0,97,2,0,
  1105,17,17,0,307,0,324,0,0,130,0,141,0,24,92,0,0,0,1546,217,
  151,973,0,0,516,331,25,517,516,394,0,99,516,0,377,362,1399,517,1108,516,
  267,526,329,524,516,254,516,1252,516,976,526,207,260,193,195,524,163,367,1111,278,
  339,256,517,132,138,524,516,516,115,398,524,516,384,367,286,252,230,229,517,1114,
  524,386,516,348,517,328,524,164,237,147,119,92,206,112,131,59,526,524,517,1117,
  516,198,517,524,517,193,35,517,349,295,517,2,2,231,162,239,175,208,526,516,
  524,295,247,524,517,145,50,517,2,384,303,34,524,516,137,166,516,330,2,2,
  526,412,2,1123,516,412,1120,1255,281,157,2,526,2,2,320,2,517,526,524,526,
  0,516,2,516,526,263,411,526,1258,62,517,516,2,319,313,2,517,517,517,517,
  59,0,526,1402,517,300,516,2,0,0,246,517,516,154,257,0,524,516,0,0,
  517,516,0,0,517,395,1261,2,516,1126,517,386,2,517,252,1549,516,526,64,103,
  285,72,2,0,516,526,27,524,0,2,526,524,0,524,314,1264,516,20,2,2,
  526,517,293,255,517,517,0,0,1267,526,516,2,0,0,524,0,364,168,0,516,
  524,188,0,517,524,290,85,516,150,517,526,524,366,186,516,526,516,184,2,2,
  517,517,0,2,0,394,362,285,516,524,33,2,524,517,1270,516,366,167,524,179,
  307,146,2,516,524,1405,517,524,347,343,316,526,136,179,231,2,211,152,97,77,
  1273,526,516,78,526,93,39,2,516,526,526,1408,524,516,239,0,0,524,374,517,
  218,1276,342,48,524,339,516,169,524,163,0,50,0,0,319,516,2,524,526,218,
  382,186,517,516,161,524,396,393,526,516,1411,269,90,285,517,77,526,296,526,255,
  1552,517,516,1414,526,169,102,41,37,526,2,2,2,213,526,524,524,517,253,516,
  209,517,174,526,329,141,2,526,247,2,0,524,2,245,524,517,517,516,274,0,
  526,526,1417,516,320,238,0,516,303,524,516,205,517,239,517,516,526,51,517,343,
  328,132,2,192,526,313,315,1420,223,209,339,179,524,70,1555,526,517,524,524,516,
  222,516,216,517,524,100,516,389,193,202,97,167,2,180,2,517,516,2,2,399,
  524,524,1423,524,517,322,358,229,516,275,116,98,94,1558,526,287,272,524,237,71,
  52,35,2,517,291,36,524,65,393,311,1561,524,8,1426,46,178,2,1564,141,524,
  517,517,524,516,221,2,97,2,2,524,373,0,0,216,218,207,124,0,0,0,
  339,133,0,405,0,0,198,0,0,516,0,0,0,0,185,175,262,385,369,134,
  526,124,0,120,0,253,1567,288,410,219,247,216,241,407,410,325,127,2,0,372,
  247,214,188,2,0,245,382,394,133,517,2,0,0,305,2,2,240,0,1570,517,
  526,181,517,526,356,526,211,517,524,517,516,378,526,330,269,517,517,218,412,185,
  126,2,2,517,2,311,1573,524,241,2,517,517,524,403,343,2,517,2,2,0,
  517,288,0,526,337,389,517,342,313,406,517,524,517,1576,216,170,517,2,331,393,
  2,0,2,0,0,396,524,2,0,526,399,287,526,526,389,354,225,301,526,517,
  314,251,526,516,2,526,517,349,231,2,2,517,247,516,292,516,2,526,2,338,
  516,2,229,2,0,274,524,517,364,526,2,0,276,0,526,2,524,2,2,0,
  2,526,526,526,524,516,524,2,0,517,0,0,2,337,0,0,0,526,0,524,
  517,2,2,383,526,526,517,377,526,343,317,263,2,340,2,516,2,526,524,524,
  516,2,304,2,2,346,320,526,0,517,517,524,2,319,287,0,0,517,516,524,
  526,378,2,2,0,526,516,2,2,526,516,526,2,2,526,2,0,524,0,322,
  0,2,524,323,0,341,526,2,516,2,0,0,526,2,517,516,526,401,516,0,
  524,0,2,517,516,2,516,0,0,2,0,516,0,0,516,524,0,517,516,2,
  0,517,2,524,0,0,0,0,516,0,516,0,526,524,0,516,526,2,517,0,
  524,2,0,2,517,0,0,0,526,526,2,2,2,524,516,516,524,2,516,2,
  0,0,0,526,0,2,0,524,524,0,2,516,524,0,0,524,517,0,526,517,
  2,2,524,2,0,0,0,526,517,517,2,526,2,0,0,0,516,0,2,0,
  0,0,2,526,0,524,517,0,0,524,516,516,0,0,0,524,2,516,0,2,
  516,524,524,516,0,2,524,0,516,526,524,2,0,0,0,516,0,516,0,524,
  516,0,0,0,0,0,0,517,0,2,0,0,0,526,2,2,517,0,526,526,
  2,0,0,0,2,0,2,2,2,0,0,526,2,526,0,524,517,2,2,2,
  526,517,524,517,2,2,517,526,526,526,517,516,2,2,517,524,526,2,526,517,
  524,2,524,516,0,526,0,526,525,524,517,0,526,525,525,524,526,525,517,524,
  516,525,524,526,517,525,517,525,2,517,517,2,524,2,516,516,526,526,524,524,
  517,2,526,526,524,2,2,526,526,524,526,525,524,524,516,525,524,526,525,516,
  525,517,516,516,516,525,524,526,516,524,517,517,516,524,516,525,525,517,2,2,
  2,2,517,526,525,2,524,516,525,525,524,524,517,517,517,526,526,516,516,525,
  517,516,524,524,516,516,526,517,516,525,516,524,517,517,516,2,525,524,517,516,
  2,524,2,2,2,2,517,516,2,525,524,526,524,2,516,2,526,525,524,517,
  2,517,525,524,524,516,525,524,516,2,525,517,526,525,2,524,526,524,2,517,
  516,525,525,516,516,526,525,517,525,516,2,525,517,524,517,516,525,517,526,525,
  517,525,517,2,526,516,525,517,524,516,524,516,2,2,2,517,524,526,516,2,
  517,2,525,2,2,525,2,2,517,524,526,524,526,516,525,516,526,525,517,525,
  516,2,2,517,516,525,517,516,516,516,516,516,525,2,2,0,2,516,2,0,
  524,516,525,517,526,517,0,524,526,525,0,2,525,524,517,0,516,526,0,526,
  525,517,524,517,516,0,517,524,517,2,0,526,516,526,517,0,524,0,525,524,
  526,2,2,525,525,2,524,524,524,0,516,0,525,524,526,517,516,525,517,516,
  525,517,526,526,516,2,517,525,516,2,517,525,516,516,2,525,517,2,524,524,
  516,2,516,0,526,524,516,2,526,517,0,526,516,525,525,524,2,524,524,524,
  517,517,2,517,526,526,525,525,516,2,517,526,525,524,526,525,516,526,516,525,
  516,525,525,517,526,2,2,524,2,524,517,517,0,526,0,524,2,525,517,2,
  2,525,524,524,517,525,517,525,524,524,524,517,517,2,524,524,2,524,526,516,
  516,525,517,526,517,516,526,2,526,517,516,525,2,2,0,517,525,524,0,524,
  2,2,0,526,525,524,516,524,526,525,524,526,525,517,526,524,517,525,517,526,
  525,516,2,525,2,517,526,525,524,516,524,516,525,516,524,524,516,525,516,2,
  526,525,524,524,0,524,517,524,517,524,526,525,516,516,526,525,0,517,0,516,
  526,526,0,516,525,0,0,526,516,0,516,0,524,524,0,0,525,517,525,0,
  0,517,524,516,525,524,0,0,0,0,525,525,524,524,516,0,0,517,526,526,
  524,524,0,516,0,0,516,526,526,524,526,525,516,516,526,526,525,525,524,526,
  525,517,524,524,517,524,526,525,525,0,0,0,0,516,0,0,0,517,517,0,
  0,0,526,525,0,0,524,517,516,0,525,525,0,526,526,526,525,0,525,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,516,0,524,
  526,517,517,517,0,525,0,525,517,0,0,524,524,524,524,516,524,516,0,526,
  526,524,517,525,0,525,524,524,517,525,524,524,524,516,525,516,526,0,526,524,
  526,517,526,516,0,0,0,517,0,0,0,526,524,524,0,516,0,525,516,525,
  524,524,516,0,524,516,525,0,524,526,517,526,517,525,524,517,0,526,516,525,
  0,524,516,524,524,516,525,524,517,525,525,516,525,0,0,525,524,517,525,525,
  524,517,517,526,526,526,517,525,525,516,524,517,517,525,516,0,0,0,0,0,
  524,0,0,0,524,517,0,0,517,526,517,517,526,526,525,0,526,525,516,516,
  524,526,525,525,516,516,525,0,524,516,525,0,526,526,517,525,517,517,0,524,
  517,0,524,516,0,0,0,526,526,525,0,526,526,525,524,516,524,526,525,516,
  526,525,516,526,516,516,524,516,516,525,517,517,517,0,0,0,526,0,0,0,
  0,525,524,526,517,516,525,516,526,0,526,526,526,525,0,0,526,525,524,526,
  525,524,526,517,526,526,525,516,524,524,516,0,516,524,526,525,0,517,517,517,
  517,517,525,516,526,517,0,0,517,516,0,525,516,0,525,517,526,525,517,516,
  525,524,516,524,516,0,517,525,524,524,517,516,516,0,524,524,524,517,516,0,
  526,524,524,516,525,524,517,517,516,516,525,0,524,517,0,0,525,517,0,524,
  0,517,0,524,0,524,517,525,525,524,524,524,516,525,524,516,516,524,526,517,
  517,526,525,517,526,517,0,526,524,516,0,524,0,0,0,526,524,516,0,525,
  524,526,525,517,516,525,524,516,0,526,526,524,517,517,525,525,524,516,525,516,
  526,0,0,526,526,526,0,0,524,0,0,526,526,526,526,526,526,526,525,525,
  525,525,0,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,525,
  525,525,525,525,525,525,525,525,525,0,526,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,
};

/* Actions, and the states that nonterminals lead to. */
static const short ag_row_entry[] = {
  0,0,814,0,5025,0,6557,0,0,0,7487,815,1980,7488,0,1198,1199,1200,1201,1202,
  1203,1204,1205,1206,1207,1208,1209,1210,1211,1212,1213,1214,1215,1216,1217,1218,1219,1220,1221,1222,
  1223,1224,1225,1226,1227,1228,1229,1230,1231,1232,1233,1234,1235,1236,1237,1238,1239,1240,1241,1242,
  1243,1244,1245,1246,1247,1248,1249,1250,1251,1252,1253,1254,1255,1256,1257,1258,1259,1260,1261,1262,
  1263,1264,1265,1266,1267,1268,1269,1270,1271,1272,1273,1274,1275,1276,1277,1278,1279,1280,1281,1282,
  1283,1284,1285,1286,1287,1288,1289,1290,1291,1292,1293,1294,1295,1296,1297,1298,1299,1300,1301,1302,
  1303,1304,1305,1306,1307,1308,1309,1310,1311,1312,1313,1314,1315,1316,1317,1318,1319,1320,1321,1322,
  1323,1324,1325,1326,1327,1328,1329,1330,1331,1332,1333,1334,1335,1336,1337,1338,1339,1340,1341,1342,
  1343,1344,1345,1346,1347,1348,1349,1350,1351,1352,1353,1354,1355,1356,1357,1358,1359,1360,1361,1362,
  1363,1364,1365,1366,1367,1368,1369,1370,1371,1372,1373,1374,1375,1376,1377,1378,1379,1380,1381,1382,
  1383,1384,1385,1386,1387,1388,1389,1390,1391,1392,1393,1394,1395,1396,1397,1398,1399,1400,1401,1402,
  1403,1404,1405,1406,1407,1408,1409,1410,1411,1412,1413,1414,1415,1416,1417,1418,1419,1420,1421,1422,
  1423,1424,1425,1426,1427,1428,1429,1430,1431,1432,1433,1434,1435,1436,1437,1438,1439,1440,1441,1442,
  1443,1444,1445,1446,1447,1448,1449,1450,1451,1452,1453,1454,1455,1456,1457,1458,1459,1460,1461,1462,
  1463,1464,1465,1466,1467,1468,1469,1470,1471,1472,1473,1474,1475,1476,1477,1478,1479,1480,1481,1482,
  1483,1484,1485,1486,1487,1488,1489,1490,1491,1492,1493,1494,1495,1496,1497,1498,1499,1500,1501,1502,
  1503,1504,1505,1506,1507,1508,1509,1510,1511,1512,1513,1514,1515,1516,1517,1518,1519,1520,1521,1522,
  1523,1524,1525,1526,1527,1528,1529,1530,1531,1532,1533,1534,1535,1536,1537,1538,1539,1540,1541,1542,
  1543,1544,1545,1546,1547,1548,1549,1550,1551,1552,1553,1554,1555,1556,1557,1558,1559,1560,1561,1562,
  1563,1564,1565,1566,1567,1568,1569,1570,1571,1572,1573,1574,1575,1576,1577,1578,1579,1580,1581,1582,
  1583,1584,1585,1586,1587,1588,1589,1590,1591,1592,1593,1594,1595,1596,1597,2,7489,816,7490,7488,
  3,7488,7492,7495,4,7488,7488,5,0,7496,7497,6,7488,7488,7498,7499,7,7488,7488,7500,
  7501,8,7488,7488,9,0,7502,817,10,7488,11,818,7504,7505,12,7488,7488,13,7507,7508,
  14,7488,7488,15,819,7509,820,16,7488,17,7515,821,18,7488,19,20,21,822,22,7516,
  23,24,7488,25,26,27,823,28,29,30,7519,31,32,7488,33,34,35,36,37,38,
  0,39,40,41,42,43,44,45,46,47,48,824,49,50,51,825,826,1598,5026,5027,
  52,53,1,827,1599,1600,5028,54,6569,828,55,0,1196,56,7520,7524,57,7488,7488,58,
  7525,7526,59,7488,7488,60,7527,7528,61,7488,7488,62,7530,7531,63,7488,7488,64,7533,7535,
  65,7488,7488,66,7537,7539,67,7488,7488,68,7540,7542,69,7488,7488,70,7545,7547,71,7488,
  7488,72,7549,7552,73,7488,7488,74,7553,7555,75,7488,7488,76,7560,7563,77,7488,7488,78,
  7564,7566,79,7488,7488,80,7570,7573,81,7488,7488,82,7576,7578,83,7488,7488,84,7580,7584,
  85,7488,7488,86,7587,7588,87,7488,7488,88,7590,7593,89,7488,7488,90,7594,7599,91,7488,
  7488,92,7600,7603,93,7488,7488,94,7604,7605,95,7488,7488,96,7606,7608,97,7488,7488,98,
  7609,7610,99,7488,7488,100,7617,7618,101,7488,7488,102,7619,7621,103,7488,7488,104,7624,7629,
  105,7488,7488,106,7631,7633,107,7488,7488,108,7635,7636,109,7488,7488,110,7637,7639,111,7488,
  7488,112,7641,7642,113,7488,7488,114,7645,7646,115,7488,7488,116,7647,7648,117,7488,7488,118,
  7650,7654,119,7488,7488,120,7660,7661,121,7488,7488,122,7666,7670,123,7488,7488,124,7672,7674,
  125,7488,7488,126,7675,7677,127,7488,7488,128,7681,7682,129,7488,7488,130,7685,7689,131,7488,
  7488,132,7691,7692,133,7488,7488,134,7694,7695,135,7488,7488,136,7699,7701,137,7488,7488,138,
  7704,7705,139,7488,7488,140,7706,7711,141,7488,7488,142,7713,7714,143,7488,7488,144,7716,7719,
  145,7488,7488,146,7721,7722,147,7488,7488,148,7723,7725,149,7488,7488,150,7728,7730,151,7488,
  7488,152,7731,7732,153,7488,7488,154,7734,7736,155,7488,7488,156,7738,7742,157,7488,7488,158,
  7745,7746,159,7488,7488,160,7747,7748,161,7488,7488,162,7750,7752,163,7488,7488,164,7754,7755,
  165,7488,7488,166,7757,7758,167,7488,7488,168,7760,7762,169,7488,7488,170,7765,7766,171,7488,
  7488,172,7768,7770,173,7488,7488,174,7771,7775,175,7488,7488,176,7777,7778,177,7488,7488,178,
  7779,7781,179,7488,7488,180,7782,7786,181,7488,7488,182,7789,7790,183,7488,7488,184,7794,7795,
  185,7488,7488,186,7796,7798,187,7488,7488,188,7801,7804,189,7488,7488,190,7806,7808,191,7488,
  7488,192,7809,7810,193,7488,7488,194,7811,7815,195,7488,7488,196,7816,7818,197,7488,7488,198,
  7819,7820,199,7488,7488,200,7821,7822,201,7488,7488,202,7823,7824,203,7488,7488,204,7825,7826,
  205,7488,7488,206,7827,7828,207,7488,7488,208,7829,7830,209,7488,7488,210,7831,7832,211,7488,
  7488,212,7833,7834,213,7488,7488,214,7835,7836,215,7488,7488,216,7837,7838,217,7488,7488,218,
  7839,7840,219,7488,7488,220,7841,7842,221,7488,7488,222,7843,7844,223,7488,7488,224,7845,7846,
  225,7488,7488,226,7847,7848,227,7488,7488,228,7849,7850,229,7488,7488,230,7851,7852,231,7488,
  7488,232,7853,7854,233,7488,7488,234,7855,7856,235,7488,7488,236,7857,7858,237,7488,7488,238,
  7859,7860,239,7488,7488,240,7861,7862,241,7488,7488,242,7863,7864,243,7488,7488,244,7865,7866,
  245,7488,7488,246,7867,7868,247,7488,7488,248,7869,7870,249,7488,7488,250,7871,7872,251,7488,
  7488,252,7873,7874,253,7488,7488,254,7875,7876,255,7488,7488,256,7877,7878,257,7488,7488,258,
  7879,7880,259,7488,7488,260,7881,7882,261,7488,7488,262,7883,7884,263,7488,7488,264,7885,7886,
  265,7488,7488,266,7887,7888,267,7488,7488,268,7889,7890,269,7488,7488,270,7891,7892,271,7488,
  7488,272,7893,7894,273,7488,7488,274,7895,7896,275,7488,7488,276,7897,7898,277,7488,7488,278,
  7899,7900,279,7488,7488,280,7901,7902,281,7488,7488,282,7903,7904,283,7488,7488,284,7905,7906,
  285,7488,7488,286,7907,7908,287,7488,7488,288,7909,7910,289,7488,7488,290,7911,7912,291,7488,
  7488,292,7913,7914,293,7488,7488,294,7915,7916,295,7488,7488,296,7917,7918,297,7488,7488,298,
  7919,7920,299,7488,7488,300,7921,7922,301,7488,7488,302,7923,7924,303,7488,7488,304,7925,7926,
  305,7488,7488,306,7927,7928,307,7488,7488,308,7929,7930,309,7488,7488,310,7931,7932,311,7488,
  7488,312,7933,7934,313,7488,7488,314,7935,7936,315,7488,7488,316,7937,7938,317,7488,7488,318,
  7939,7940,319,7488,7488,320,7941,7942,321,7488,7488,322,7943,7944,323,7488,7488,324,7945,7946,
  325,7488,7488,326,7947,7948,327,7488,7488,328,7949,7950,329,7488,7488,330,7951,7952,331,7488,
  7488,332,7953,7954,333,7488,7488,334,7955,7956,335,7488,7488,336,7957,7958,337,7488,7488,338,
  7959,7960,339,7488,7488,340,7961,7962,341,7488,7488,342,7963,7964,343,7488,7488,344,7965,7966,
  345,7488,7488,346,7967,7968,347,7488,7488,348,7969,7970,349,7488,7488,350,7971,7972,351,7488,
  7488,352,7973,7974,353,7488,7488,354,7975,7976,355,7488,7488,356,7977,7978,357,7488,7488,358,
  7979,7980,359,7488,7488,360,7981,7982,361,7488,7488,362,7983,7984,363,7488,7488,364,7985,829,
  365,7488,0,366,830,831,367,832,0,368,833,834,369,835,836,370,837,838,371,839,
  840,372,841,842,373,843,844,374,845,846,375,847,848,376,849,850,377,851,852,378,
  853,854,379,855,856,380,857,858,381,859,860,382,861,862,383,863,864,384,865,866,
  385,867,868,386,869,870,387,871,872,388,873,874,389,875,876,390,877,878,391,879,
  880,392,881,882,393,883,884,394,885,886,395,887,888,396,889,890,397,891,892,398,
  893,894,399,895,896,400,897,898,401,899,900,402,901,902,403,903,904,404,905,906,
  405,907,908,406,909,910,407,911,912,408,913,914,409,915,916,410,917,918,411,919,
  920,412,921,922,413,923,924,414,925,926,415,927,928,416,929,930,417,931,932,418,
  933,934,419,935,936,420,937,938,421,939,940,422,941,942,423,943,944,424,945,946,
  425,947,948,426,949,950,427,951,952,428,953,954,429,955,956,430,957,958,431,959,
  960,432,961,962,433,1198,1199,1200,1201,1202,1203,1204,1205,1206,1207,1208,1209,1210,1211,1212,
  1213,1214,1215,1216,1217,1218,1219,1220,1221,1222,1223,1224,1225,1226,1227,1228,1229,1230,1231,1232,
  1233,1234,1235,1236,1237,1238,1239,1240,1241,1242,1243,1244,1245,1246,1247,1248,1249,1250,1251,1252,
  1253,1254,1255,1256,1257,1258,1259,1260,1261,1262,1263,1264,1265,1266,1267,1268,1269,1270,1271,1272,
  1273,1274,1275,1276,1277,1278,1279,1280,1281,1282,1283,1284,1285,1286,1287,1288,1289,1290,1291,1292,
  1293,1294,1295,1296,1297,1298,1299,1300,1301,1302,1303,1304,1305,1306,1307,1308,1309,1310,1311,1312,
  1313,1314,1315,1316,1317,1318,1319,1320,1321,1322,1323,1324,1325,1326,1327,1328,1329,1330,1331,1332,
  1333,1334,1335,1336,1337,1338,1339,1340,1341,1342,1343,1344,1345,1346,1347,1348,1349,1350,1351,1352,
  1353,1354,1355,1356,1357,1358,1359,1360,1361,1362,1363,1364,1365,1366,1367,1368,1369,1370,1371,1372,
  1373,1374,1375,1376,1377,1378,1379,1380,1381,1382,1383,1384,1385,1386,1387,1388,1389,1390,1391,1392,
  1393,1394,1395,1396,1397,1398,1399,1400,1401,1402,1403,1404,1405,1406,1407,1408,1409,1410,1411,1412,
  1413,1414,1415,1416,1417,1418,1419,1420,1421,1422,1423,1424,1425,1426,1427,1428,1429,1430,1431,1432,
  1433,1434,1435,1436,1437,1438,1439,1440,1441,1442,1443,1444,1445,1446,1447,1448,1449,1450,1451,1452,
  1453,1454,1455,1456,1457,1458,1459,1460,1461,1462,1463,1464,1465,1466,1467,1468,1469,1470,1471,1472,
  1473,1474,1475,1476,1477,1478,1479,1480,1481,1482,1483,1484,1485,1486,1487,1488,1489,1490,1491,1492,
  1493,1494,1495,1496,1497,1498,1499,1500,1501,1502,1503,1504,1505,1506,1507,1508,1509,1510,1511,1512,
  1513,1514,1515,1516,1517,1518,1519,1520,1521,1522,1523,1524,1525,1526,1527,1528,1529,1530,1531,1532,
  1533,1534,1535,1536,1537,1538,1539,1540,1541,1542,1543,1544,1545,1546,1547,1548,1549,1550,1551,1552,
  1553,1554,1555,1556,1557,1558,1559,1560,1561,1562,1563,1564,1565,1566,1567,1568,1569,1570,1571,1572,
  1573,1574,1575,1576,1577,1578,1579,1580,1581,1582,1583,1584,1585,1586,1587,1588,1589,1590,1591,1592,
  1593,1594,1595,1596,1597,7484,6548,6549,963,6550,964,6551,965,6552,6553,0,434,435,436,437,
  438,439,440,441,442,443,444,445,446,447,448,449,450,451,452,453,454,455,456,457,
  458,459,460,461,462,463,464,465,466,467,468,469,470,471,472,473,474,475,476,477,
  478,479,480,481,482,483,484,485,486,487,488,489,490,491,492,493,494,495,496,497,
  498,499,500,501,502,503,504,505,506,507,508,509,510,511,512,513,514,515,516,517,
  518,519,520,521,966,967,968,1598,969,970,971,972,973,974,1599,1600,522,523,524,525,
  526,527,528,529,530,531,532,533,534,535,536,537,538,539,540,541,542,543,544,545,
  546,547,548,549,550,551,552,553,554,555,556,557,558,559,560,561,562,563,564,565,
  566,567,568,569,570,571,572,573,574,575,576,577,578,579,580,581,582,583,584,585,
  586,587,588,589,590,591,592,593,594,595,596,597,598,599,600,601,602,603,604,605,
  606,607,608,609,610,611,612,613,614,615,616,617,618,619,620,621,622,623,624,625,
  626,627,628,629,630,631,632,633,634,635,636,637,638,639,640,641,642,643,644,645,
  646,647,648,649,650,651,652,653,654,655,656,657,658,659,660,661,662,663,664,665,
  666,667,668,669,670,671,672,673,8410,8810,975,976,9210,9610,977,1980,1980,8410,8810,1980,
  1980,9210,9610,10010,10410,0,978,10810,979,980,1980,1980,10010,10410,1980,0,10810,11210,981,0,
  982,983,984,8818,1980,985,11210,986,987,0,1980,988,8818,989,990,0,9618,991,992,993,
  10018,8418,994,1980,9218,9618,995,1980,1980,10018,8418,1980,0,9218,996,11218,0,997,998,999,
  1000,10418,1980,1001,11218,1002,9226,0,1980,10818,10418,1003,1004,1980,1005,9226,1980,1006,10818,1007,
  8826,0,1008,9626,10026,1009,1010,1980,8426,8826,1980,1980,9626,10026,1011,1980,10426,8426,1012,10826,
  0,1013,1014,1980,1015,10426,1980,10034,10826,1016,1017,0,8834,11226,1980,1018,10034,1019,1020,1980,
  1980,8834,11226,1021,0,0,1022,1023,1024,1025,1026,1027,1028,8434,1029,6554,6555,1030,9634,9234,
  1980,1031,8434,1032,1033,1980,1980,9634,9234,1034,0,0,11234,10434,1035,1036,1037,10834,1038,1980,
  1980,11234,10434,9642,1980,0,10834,1039,8842,0,1980,1040,9642,1041,1042,1980,1043,8842,1044,8442,
  10442,1045,1046,1047,9250,10042,1980,1980,8442,10442,1048,1980,1980,9250,10042,1049,9242,10842,1050,1051,
  1052,1053,1054,1980,1980,9242,10842,11242,0,0,1055,1056,9650,8850,1980,1057,11242,1058,8450,1980,
  1980,9650,8850,1059,0,1980,10050,8450,1060,1061,0,10450,10850,1980,1062,10050,1063,1064,1980,1980,
  10450,10850,1065,0,11250,1066,1067,1068,1069,1070,1071,1980,8458,11250,1072,1073,0,1074,1075,1980,
  1076,8458,1077,1078,9258,1079,1080,8858,9658,1081,1082,1980,10058,9258,1980,1980,8858,9658,1083,1980,
  0,10058,1084,1085,0,1086,1087,1088,1089,8466,10458,1090,1091,1092,11258,1093,1980,1980,8466,10458,
  10858,1980,0,11258,1094,1095,0,1980,1096,10858,1097,9666,0,1098,1099,1100,1101,1102,1980,10066,
  9666,1103,8866,0,1104,1105,1980,1106,10066,1980,9266,8866,1107,1108,0,10466,1109,1980,1110,9266,
  1111,1112,1980,9274,10466,1113,1114,0,11266,10866,1980,1115,9274,1116,1117,1980,1980,11266,10866,1118,
  0,8474,8874,1119,1120,1121,1122,10074,1980,1980,8474,8874,1123,0,1980,1124,10074,1125,1126,0,
  1127,1128,1129,1130,8482,1131,1132,1133,1134,9674,10474,1980,1135,8482,1136,1137,1980,1980,9674,10474,
  10874,0,0,1982,1983,8410,8410,1980,1138,10874,11274,1139,0,1140,1141,1142,1985,1980,1143,11274,
  1144,1145,0,1988,1146,10010,1147,1148,1149,10810,1991,1994,1150,1151,1152,8810,8882,8810,1153,1986,
  1154,1155,10410,1980,1995,8882,1156,9210,9610,1989,2009,11210,1157,1158,9618,10810,8818,9610,8418,11210,
  1159,2006,2007,8418,2010,1160,1161,2000,1162,10018,10010,2012,2015,11218,10410,1163,2001,2003,10418,1164,
  2004,9210,1997,1165,1166,1167,1168,8818,9618,9218,2016,2018,1992,2024,1169,10418,2027,1170,2013,1171,
  2025,1172,10818,1998,10018,2028,1173,2036,2030,2019,8426,9218,2031,8426,9226,1981,2033,10026,2021,2039,
  2045,10426,1174,1175,2034,8826,2037,10818,10826,9626,10426,11226,1176,2057,1177,1178,9226,8834,2042,2022,
  10034,1179,9282,2048,11218,10034,9682,1180,1181,1980,2046,9282,8826,1980,0,9682,10026,1182,8434,2040,
  2054,2055,8434,1183,9234,2063,2060,2051,9626,2069,1184,2005,2072,1185,11234,1186,2061,11226,9234,2087,
  10826,1187,2052,2043,8834,2066,8842,1188,2064,1189,2070,2049,9642,1190,10482,1191,2075,1192,11234,2108,
  2090,1980,9634,10482,2058,1193,0,8842,10434,10834,2078,2079,8442,8442,9242,1194,2091,2067,1195,10442,
  10434,2029,2099,9634,10042,2096,9250,9642,0,0,2093,0,2088,2084,9242,2073,10082,9650,2109,9250,
  2094,0,10842,1980,2081,10082,10834,0,0,10842,10042,2097,2117,2085,2102,2103,8450,8450,0,10050,
  0,10442,2076,2111,2105,11242,1984,2082,11242,2053,2114,8850,2123,2126,0,0,2100,8850,0,0,
  0,10050,2106,0,8858,2118,8458,0,0,2115,10850,0,11250,2127,8458,2120,2132,9650,2129,10850,
  8858,10450,0,2008,2112,11282,0,0,2138,9258,2121,2141,1980,9658,11282,2144,10450,0,2077,10458,
  2150,0,0,9658,2145,2147,2159,10058,9258,11250,2130,0,11258,2151,8466,8466,2124,10058,0,0,
  2133,2139,2153,0,8866,10458,2135,8866,10066,0,2162,2156,0,0,2154,10858,9666,2157,0,0,
  2101,0,0,2032,11258,0,2142,2165,10466,0,11266,2166,10858,10882,10866,2171,9266,0,2136,2163,
  1980,0,10882,0,0,2168,2148,2186,0,0,2169,10066,10074,2174,10866,8474,9666,2125,2056,2177,
  0,0,2175,2160,8874,10074,2180,9274,8874,8474,0,9266,2181,0,9674,9274,2183,0,8490,1987,
  0,2189,2178,0,10466,1980,2190,8490,0,11266,8482,2195,2192,9290,2198,2199,8482,2149,0,10874,
  1980,8890,9290,11274,0,0,9690,2172,1980,10490,8890,2193,2184,1980,10474,9690,1980,2080,10490,10090,
  0,0,0,0,10874,0,1980,2201,10090,11290,9674,0,2202,0,2011,10474,1980,2187,11290,0,
  0,8882,11274,0,10890,0,0,8498,2196,0,0,1980,0,10890,1980,8898,8498,8882,0,2035,
  9298,0,1980,0,8898,2104,0,1980,9698,9298,0,0,2173,10098,10498,1980,0,9698,0,0,
  1980,1980,10098,10498,0,11298,0,0,10898,0,0,0,1980,0,11298,1980,0,10898,2197,10106,
  0,0,8506,0,0,8906,1980,0,10106,1980,9306,8506,1980,0,8906,0,0,1980,0,9306,
  0,0,2128,0,0,9706,0,0,0,11306,1990,0,1980,0,9706,2059,1980,0,11306,9682,
  10506,8514,2207,0,10906,9682,0,1980,1980,10506,8514,1980,0,10906,10514,0,0,2208,0,2204,
  0,1980,0,10514,0,0,0,0,0,0,8914,2205,9282,0,0,9314,2014,1980,9714,8914,
  2152,9322,1980,9282,9314,1980,2107,9714,1980,10114,9322,0,10914,0,0,2083,1980,8922,10114,1980,
  8522,10914,0,0,1980,0,8922,1980,0,8522,11314,2213,10482,0,0,0,0,1980,10082,11314,
  0,0,0,2176,10122,0,2038,2210,10522,0,2214,1980,0,10122,0,1980,0,10522,0,0,
  10922,0,0,10482,0,1197,0,1980,10082,10922,8530,1601,0,1602,9722,1603,2211,1980,0,8530,
  0,1980,1604,9722,0,1605,8930,1606,0,2131,1607,11322,1608,1980,1609,8930,0,0,1980,1610,
  11322,1611,1612,1613,2062,1614,0,1615,1616,0,1993,1617,1618,1619,1620,1621,2219,9730,9330,1622,
  2200,1623,2220,1624,1980,1980,9730,9330,10130,10930,1625,11282,2086,1626,1627,1980,1980,10130,10930,8538,
  10530,1628,1629,1630,1631,1632,1980,1980,8538,10530,2017,1633,9338,1634,1635,11282,11330,1636,2155,1980,
  1637,9338,1638,1980,1639,11330,8938,1640,1641,1642,10938,1643,1644,1980,2179,8938,10138,1980,1645,10938,
  1646,1647,1648,1980,2110,10138,1649,10882,1650,1651,1652,9738,1653,1654,1655,10538,1656,2041,1980,11338,
  9738,1657,1980,1658,10538,1659,1980,2216,11338,1660,1661,1662,8546,1663,1664,8946,2217,1665,10882,1980,
  1666,8546,1980,2065,8946,1667,1668,9746,2228,1669,10546,9346,1670,1671,1980,9290,9746,1980,1980,10546,
  9346,1672,2222,2134,1673,1674,9290,1675,1676,1677,8490,11346,2223,8490,1678,2234,10946,10090,1980,9690,
  11346,1996,10490,1980,2243,10946,11290,2231,10490,1679,10146,2235,2225,2237,9690,1680,8890,1980,1681,10146,
  1682,1683,1684,8554,2240,1685,9354,10090,8890,2158,1980,2229,8554,1980,1686,9354,1687,2226,1688,2244,
  2252,1689,1690,10890,2089,2241,1691,1692,2246,1693,1694,10498,2249,1695,1696,2255,11290,8898,2232,8498,
  8954,2020,10890,1697,2247,8498,1698,1980,2238,8954,1699,1700,2250,1701,1702,2261,0,1703,1704,2256,
  8506,2267,8898,1705,0,9298,9698,9298,2113,0,2270,2262,0,2273,1706,2221,2253,10098,9698,2044,
  10898,2279,2258,1707,10498,1708,1709,1710,2268,2274,2182,2276,9306,2282,10098,11298,2203,11298,9706,2283,
  10106,2280,2271,8506,2264,2259,8906,2285,11306,10898,2277,1711,8906,10906,1712,2288,1713,2137,0,2291,
  2292,2286,9306,9706,10554,1714,10506,2265,10106,10906,11306,1980,10506,10554,1999,2294,2300,2297,1715,2068,
  10514,2324,1716,9714,2295,8514,8514,2245,9314,1717,1718,2301,9754,2289,1719,1720,2306,9314,8914,1980,
  9714,9754,0,1721,1722,8914,9322,2161,2318,2092,2307,10914,1723,10154,8522,10114,1724,1725,1726,10514,
  1980,10114,10154,8922,2330,1727,1728,2321,9322,1729,2319,1730,0,2309,1731,1732,2333,2325,1733,2023,
  2322,8922,1734,0,2310,2269,1735,8522,1736,2298,2303,1737,1738,10914,1739,1740,1741,2304,2185,2315,
  1742,2345,11314,2116,2312,1743,2316,9722,8530,1744,2336,10122,2047,0,10122,1745,9722,2346,2327,11314,
  1746,10922,2313,2339,2328,11322,1747,2293,2224,10522,2206,1748,0,2342,1749,0,1750,10522,8930,2343,
  8530,2340,9730,9330,2354,2348,1751,1752,2351,10922,1753,8930,2355,0,2331,2357,11322,10130,2334,2366,
  2367,1754,1755,1756,1757,2140,1758,2352,1759,10530,2337,10930,9730,2071,2002,2349,9330,9338,11330,2360,
  2372,1760,2369,11354,8938,2248,1761,2363,8938,2317,1980,2384,11354,10130,2358,1762,2378,8538,10954,1763,
  9338,10930,2373,10938,1764,1980,1765,10954,10938,0,2364,8538,10530,2164,0,2026,2095,1766,2375,2381,
  2387,2361,8562,2370,1767,9738,2382,2379,1768,1980,8962,8562,1769,11338,8546,2376,1770,1980,2272,8962,
  10138,0,2341,2388,9746,11330,9362,11338,1771,2390,2405,0,10546,1980,2119,9362,1772,8546,9738,1773,
  1774,10138,10538,2391,2399,10538,9746,8946,2396,2385,2227,2188,1775,8946,1776,0,2050,1777,1778,0,
  2408,2406,10546,1779,1780,1781,2402,2400,10146,10162,1782,2393,2411,2394,10946,9346,1980,1783,10162,11346,
  2397,2412,1784,11346,1785,1786,2296,2403,9762,1787,1788,10946,1789,1790,2365,1980,9346,9762,2074,2414,
  2415,1791,0,1792,10962,2143,1793,2420,1794,1795,10562,1980,1796,10962,11362,8554,2320,1980,0,10562,
  2251,1980,10146,11362,1797,8954,1798,1799,8570,1800,9354,1801,1802,8554,9770,1980,2417,8570,9354,1803,
  8970,1980,1804,9770,1805,1806,2409,1980,1807,8970,2209,1808,8954,9370,0,1809,2098,2167,2421,0,
  1980,1810,9370,1811,1812,1813,1814,1815,11370,1816,2389,1817,10170,2275,1818,1980,8978,11370,2418,1980,
  10570,10170,1819,1980,10970,8978,3125,1980,2344,10570,1820,1980,8578,10970,1821,1822,2122,1823,1824,1980,
  1825,8578,1826,1827,1828,2429,1829,9378,1830,1831,1832,2191,1833,2230,1980,1834,9378,9778,1835,1836,
  1837,1838,10554,3140,1980,10178,9778,1839,10578,10554,1840,1841,1980,1842,10178,1980,1843,10578,10978,1844,
  1845,2299,1846,1847,2413,1980,1848,10978,1849,2146,2323,9754,1850,2423,11378,1851,1852,9386,2212,1853,
  8986,1980,10154,11378,1980,1854,9386,1980,1855,8986,2426,2368,8586,9786,1856,1857,2430,9754,2254,1980,
  1980,8586,9786,1858,1859,10186,1860,1861,10986,1862,1863,10154,1980,2427,10186,1980,1864,10986,11386,1865,
  1866,10586,1867,1868,2424,1980,2170,11386,1980,1869,10586,8994,1870,1871,1872,10194,1873,1874,1980,8594,
  8994,1875,1980,2392,10194,1876,1980,9002,8594,1877,1878,1879,9794,10594,1980,3126,9002,1880,2278,1980,
  1980,9794,10594,11394,1881,1882,9394,1883,1884,10994,1980,1885,11394,1980,1886,9394,1980,9802,10994,1887,
  11402,1888,1889,1890,1980,8610,9802,1980,9402,11402,2347,2194,1980,8602,8610,1980,2233,9402,1891,10202,
  1980,1892,8602,1893,1894,1895,1980,2435,10202,1896,1897,1898,1899,1900,2302,1901,1902,1903,1904,1905,
  2436,11354,1906,1907,1908,11002,1909,2371,1910,10602,1911,10954,1980,1912,11002,11354,1980,1913,10602,1914,
  10954,1915,1916,1917,1918,1919,1920,9010,1921,1922,2438,2416,1923,2257,1980,1924,9010,2441,1925,8962,
  8562,1926,9410,10210,1927,1928,2442,2444,1929,1980,1980,9410,10210,1930,2432,9362,1931,8562,1932,10610,
  1933,1934,2281,9810,1935,8962,1980,11010,10610,1936,1980,1937,9810,2326,1980,1938,11010,2445,2439,1939,
  1940,1941,1942,1943,11410,1944,3130,9362,2433,2395,2450,1980,1945,11410,9018,1946,1947,9418,8618,1948,
  1949,1980,1950,9018,1980,1980,9418,8618,9818,1951,1952,1953,1954,10618,10218,1980,2236,9818,1955,2350,
  1980,1980,10618,10218,1956,3131,1957,10562,11018,1958,1959,1960,2451,3135,9762,1980,10162,11018,1961,1962,
  1963,1964,10962,1965,1966,2456,1967,2419,2457,3136,1968,1969,9762,1970,1971,2305,1972,1973,10162,11362,
  2462,2465,2471,11418,2447,1974,2448,8570,10962,2468,1980,10562,11418,9770,1975,1976,1977,2459,11362,2453,
  1978,9026,1979,2460,2260,3121,2437,2215,1980,2469,9026,2472,8570,2329,3141,3145,2374,3150,3151,3155,
  2489,9770,2454,2474,3170,9370,2463,8970,2486,2466,8970,10170,3176,10970,9370,3195,8626,2477,10570,10570,
  2480,3191,3200,1980,3205,8626,3215,3226,2481,11370,10970,2483,9426,11370,8978,2398,3291,3146,3301,1980,
  9378,9426,10170,2487,2484,3261,3306,0,0,2478,9778,3156,2490,2284,0,3251,9778,2492,2493,8578,
  0,0,8578,0,0,8978,2498,2495,9378,2218,2308,10178,2501,10578,2507,2513,11378,2496,3221,2499,
  2353,9826,2475,10978,3275,3265,3231,2514,1980,2504,9826,9386,2510,2519,8986,3300,3375,2520,10226,9386,
  11378,2239,3245,10978,2502,1980,0,10226,3161,10578,10178,2508,2522,3165,2505,2461,2525,10986,10626,9786,
  11386,9786,2526,3230,10186,1980,10586,10626,3220,2523,8586,2377,2511,3266,2531,2516,3216,3345,3346,10586,
  2534,8594,2528,2537,2440,8986,10186,2332,2263,10194,3311,2561,10986,8586,9794,2532,2535,8594,10594,11386,
  3351,2538,2540,9394,2549,3225,9794,2517,9394,8994,3355,3175,2567,2568,2550,3210,10194,11394,3260,10594,
  2529,8994,2485,2541,2546,2552,2543,2555,2558,11402,3271,11394,9002,2547,9002,2564,3160,2559,3296,8610,
  2570,3305,3236,2562,2579,3186,8602,2287,3211,9802,2544,2571,2556,10994,2580,2582,3315,10202,8602,2583,
  3270,10994,3166,9402,3285,11402,2576,10202,2401,9802,11002,10602,3326,3171,3320,9402,2242,11026,3185,3201,
  3331,2553,2356,2422,1980,11426,11026,10602,2585,3246,8610,3335,1980,3376,11426,3380,3395,11002,2311,2573,
  2574,3405,3281,8634,3180,2509,2588,2565,2586,9010,1980,3325,8634,3370,3235,2597,3350,2464,3411,3360,
  9810,10210,10210,2577,9410,3290,3241,2598,9010,9034,3415,3196,10234,3316,2594,2266,1980,3250,9034,1980,
  2380,10234,2589,3276,2591,2603,3336,3341,9810,2335,2443,3206,9018,11010,2609,2533,2488,3190,3365,3295,
  10610,3255,2606,2592,2612,9834,10610,9410,3330,2618,2600,8618,1980,3286,9834,2595,2601,11010,2404,9018,
  3181,3371,2290,9434,2615,11410,9818,10634,2607,9418,1980,3390,9434,10218,1980,10618,10634,2610,3396,8618,
  2624,9418,3401,3425,3310,3420,3240,2581,3430,10218,8642,3356,2557,11410,2619,2613,2604,1980,10618,8642,
  11018,2359,3280,11434,3455,3340,2616,11034,3466,3256,1980,2621,11434,9818,1980,9042,11034,3431,11018,3416,
  2627,3440,1980,2512,9042,2622,3321,3456,11418,3385,3531,3475,2633,9442,2425,3465,3501,3460,3450,3515,
  1980,11418,9442,3575,0,2383,2314,2625,0,10642,3600,3640,9842,0,0,2634,1980,2630,10642,1980,
  2467,9842,0,3540,3361,9026,11042,2636,3441,8626,3426,9026,2631,1980,10242,11042,3461,2536,11442,3520,
  3406,1980,2628,10242,3366,1980,8650,11442,3391,3400,3445,3495,9050,1980,9426,8650,2560,8626,3481,1980,
  3510,9050,3421,3545,3536,3556,3581,3625,3585,9450,2338,3595,3660,9426,3480,3671,1980,2491,9450,3675,
  9850,2639,3521,2605,3561,3476,3686,1980,2637,9850,3690,10250,3591,0,2407,2428,3711,9058,1980,2642,
  10250,0,2446,3451,1980,3505,9058,3646,0,0,10650,3541,2640,9826,2643,10626,9826,1980,2645,10650,
  11050,3381,3435,3436,3490,3601,3511,1980,3655,11050,2515,3695,3721,10226,8658,10258,3755,3685,2362,2646,
  3776,1980,1980,8658,10258,3386,3446,3486,9458,3526,3470,2470,3586,3566,3410,1980,10626,9458,3680,2584,
  3725,3756,9858,10658,3790,3796,0,10226,0,1980,1980,9858,10658,0,0,0,11058,3550,3506,0,
  9466,8666,3635,1980,2386,11058,3555,1980,1980,9466,8666,3551,9066,3516,3571,3576,3590,3705,3611,1980,
  9866,9066,3641,3736,2629,3746,3560,1980,3786,9866,3656,10666,3491,3780,3485,3630,3651,8674,1980,0,
  10666,11066,2539,0,1980,3795,8674,10266,1980,2608,11066,11074,3471,2449,1980,3831,10266,2494,1980,2410,
  11074,3546,11426,11426,3606,3580,3565,2563,9074,3596,3670,3676,3706,10274,9474,1980,11026,9074,2654,3765,
  1980,1980,10274,9474,9882,10674,2651,2655,9082,3500,3766,1980,1980,9882,10674,1980,3701,9082,3610,3806,
  3645,11026,8634,9874,3530,3636,2648,3605,2666,3710,1980,3741,9874,2667,2652,2649,2518,3696,8682,3716,
  3700,8690,3731,3761,9482,1980,3770,8682,1980,3730,8690,1980,3781,9482,9034,3525,3715,3810,3740,2632,
  2657,3820,3535,9834,2587,3650,10682,9890,3570,2663,9034,9090,8634,1980,1980,10682,9890,3681,1980,2473,
  9090,10282,10234,2660,3496,11082,3615,2658,1980,3631,10282,3626,1980,10234,11082,9490,3661,3666,2542,2664,
  3720,3620,1980,3621,9490,9434,10690,10290,8642,3751,9834,3616,10298,1980,1980,10690,10290,3785,2669,1980,
  3726,10298,2611,2661,2675,3800,2566,2672,3801,11090,8698,10634,3665,9098,10634,2497,1980,1980,11090,8698,
  1980,11034,9098,3735,2676,2670,9498,3791,3805,2684,2678,3750,9434,1980,8642,9498,3760,9042,3816,2679,
  3836,3840,3771,11098,2452,2681,3855,3860,11434,3826,1980,9442,11098,9898,3825,3841,2687,3866,2682,2431,
  1980,9442,9898,3880,3691,3881,3745,10642,11434,3886,2685,9842,3915,3906,2653,3775,11034,2696,2521,3916,
  9042,2690,3811,3955,3960,10698,2673,2705,3936,2688,2699,11442,1980,3920,10698,2700,10642,9050,11042,3850,
  10242,3981,9842,3996,3941,4021,4040,2693,2691,2708,2702,2545,3821,3946,9450,2590,8706,2476,3835,10242,
  2711,2694,11442,1980,8650,8706,2709,11042,10250,9106,3830,8650,3845,9850,3890,3815,1980,9050,9106,9058,
  2635,2706,9506,3865,3885,3911,3961,2714,4000,1980,3861,9506,10706,9450,3921,9850,2697,10250,2703,1980,
  2720,10706,3931,2614,2721,3905,9906,2726,2500,11050,3995,3895,3846,1980,2723,9906,10650,10258,2569,3900,
  3970,2717,10650,10306,2677,2724,2727,8658,2455,3851,1980,3930,10306,2718,2434,4011,2735,4035,9058,2712,
  4055,9458,4065,3871,9858,2729,0,3870,3956,8658,3910,11106,10658,2732,0,2736,0,0,1980,8714,
  11106,2715,3856,9458,2738,3896,1980,2750,8714,11050,9858,3925,2741,4090,3980,0,10258,2730,9466,3986,
  0,0,2733,2739,2524,2593,4050,10658,10666,8666,2656,2759,2760,2742,2751,2744,2747,2762,11066,3875,
  9066,11058,8666,2748,2765,10266,9114,9466,3950,3876,2745,2479,9866,1980,2753,9114,9066,3901,2756,2548,
  10266,11058,8674,2701,2768,11074,3965,2783,2777,2754,2771,9474,9514,9074,3891,10666,11066,2778,3976,1980,
  3935,9514,10274,4020,4030,9914,4031,10674,10314,9866,10674,10274,1980,4045,9914,1980,9074,10314,4036,2617,
  3940,11074,4046,9882,4081,4010,8674,4071,2503,2766,9082,2769,3945,4061,2774,9474,4080,11114,2786,2638,
  4091,4085,2789,3985,1980,2790,11114,2795,2458,9874,2784,2763,2772,2807,2775,2792,9882,2757,2572,2680,
  8682,2780,9482,3991,9874,3975,2801,4006,2816,4005,4041,4016,2808,4025,2722,2817,2796,9082,2802,10682,
  2804,2527,11082,4001,4056,8690,4076,2787,9482,4096,2813,4101,2798,9490,4105,2781,3926,9490,2799,8682,
  2793,2810,2819,4070,3971,2482,2822,10682,10714,9090,8690,2596,3951,10282,9890,1980,9090,10714,3990,9890,
  4026,4075,4100,2840,2743,3966,4125,4106,10282,2811,4015,2820,10290,4126,2828,11082,4135,4060,4115,2704,
  4116,4151,4180,4201,8698,2551,2841,10298,11090,2823,2831,4216,4220,10690,2659,4225,4226,10290,10690,9498,
  11098,11090,4250,2764,2846,4291,4276,2847,2620,2825,9522,8698,4310,4236,9098,2805,4285,1980,9098,9522,
  4260,10298,4275,2834,4315,2814,2835,2725,8722,9122,4140,2832,9898,8730,2506,1980,1980,8722,9122,4051,
  1980,4175,8730,4066,2575,4240,2641,9498,2826,2829,2837,4325,10322,2843,4316,4156,4181,9922,4305,1980,
  9898,10322,10722,10698,1980,11122,9922,2683,11098,1980,4176,10722,1980,4280,11122,4296,2849,4241,8706,4146,
  4281,2530,10330,4326,2852,8706,4086,2785,9530,1980,10698,10330,4231,2806,4121,1980,4330,9530,2855,4165,
  4261,0,2856,2838,0,0,0,9506,0,2599,2850,9930,2864,2853,4341,0,4171,0,1980,0,
  9930,9106,0,9130,9106,2746,2662,8738,9506,2554,1980,4095,9130,2858,1980,2844,8738,4110,2861,4120,
  9906,4130,4185,2865,10730,4210,2707,4246,9138,2578,2859,1980,11130,10730,2862,1980,10706,9138,4145,1980,
  9538,11130,10306,4170,10706,4211,4256,1980,4270,9538,4290,9938,4166,2623,10338,10306,8714,4271,1980,2867,
  9938,1980,4251,10338,2767,2827,4295,9906,11138,8746,4186,4320,4190,10738,4311,1980,1980,11138,8746,4195,
  1980,4336,10738,4160,4365,8714,11106,2788,4265,11106,4356,9146,4345,2870,10346,9546,2644,4111,1980,4230,
  9146,1980,1980,10346,9546,4206,4191,4361,2728,2868,4370,4390,4405,4411,4420,0,2686,2871,2873,4266,
  9946,4386,4306,2665,4375,4286,4355,1980,4396,9946,9154,4161,4245,10746,4150,4300,4350,1980,4425,9154,
  1980,2879,10746,2749,0,10314,9514,9114,2876,2882,9114,0,4131,2809,4255,4200,2602,4335,9514,2883,
  9954,11146,10314,9914,2874,4331,4155,1980,1980,9954,11146,8754,11154,4196,2848,2880,9554,10354,1980,1980,
  8754,11154,4136,1980,1980,9554,10354,2710,4346,9914,10754,4141,4215,2888,4221,4340,9162,1980,4366,10754,
  4205,4380,11114,1980,4395,9162,4235,10362,8762,4475,4301,2877,10762,4446,1980,1980,10362,8762,2830,1980,
  2770,10762,4401,4321,4421,4476,2889,11114,9562,4431,4506,4500,9962,4505,4545,1980,4510,9562,2626,1980,
  11162,9962,4385,2885,4540,4556,4560,1980,4530,11162,4566,4561,4351,4571,4575,8770,4501,4601,4416,9170,
  4605,4670,1980,0,8770,0,1980,4635,9170,9570,10714,0,2731,2791,4435,4360,1980,4640,9570,0,
  2869,4480,2886,10714,9970,10370,0,4686,2689,10770,4430,1980,1980,9970,10370,4470,1980,4485,10770,4665,
  11170,8778,0,0,4381,4590,4440,1980,1980,11170,8778,4455,4535,2752,2897,10778,4536,4415,4391,4496,
  4445,4521,1980,9578,10778,8722,4676,2812,2668,9178,1980,4376,9578,2912,9122,9522,1980,2851,9178,4525,
  4680,2894,8722,4400,4450,2891,4600,2898,2713,2913,10322,4595,4426,2895,4615,4621,4490,9978,2892,4606,
  2903,10322,9522,4495,1980,2647,9978,9122,2900,2909,10378,8730,2910,4371,4520,4531,4626,1980,4555,10378,
  10330,2833,2924,2794,4650,4630,2904,11178,4465,4460,4656,4666,2906,11122,1980,2734,11178,2901,8730,2773,
  4486,4491,4461,4406,2918,4690,4696,9922,9930,4711,9530,2907,10722,2692,10722,11122,9930,4441,9922,2915,
  4541,4611,4550,4715,2916,4436,4725,4466,9130,9530,4770,2933,2921,8786,10330,4766,4776,9186,2925,2927,
  1980,4451,8786,9586,1980,8738,9186,4410,2922,2815,1980,2928,9586,10730,4471,4591,2936,9986,9130,4691,
  2937,2939,9538,4456,1980,10786,9986,2919,4646,4565,4701,11130,1980,4515,10786,2942,10730,2872,4546,8738,
  9138,4481,2930,2943,4516,4526,4581,8746,4645,9138,2755,4570,2931,11130,10386,2951,4655,4705,4716,2934,
  2854,1980,4785,10386,4750,4780,4636,2957,2945,0,4585,10738,9938,2954,4616,10338,11138,2716,2671,2776,
  4596,9538,4551,2650,9546,11186,8794,10346,4631,9146,2946,2960,1980,1980,11186,8794,4511,9546,11138,10338,
  9938,8746,9946,4620,2952,2966,9994,4661,4681,9946,2940,2948,2890,1980,4651,9994,2963,2978,2836,4685,
  2911,4755,10738,9146,10346,2949,4675,2979,2955,2958,2964,10746,4735,2737,2969,9594,2984,2972,11146,10746,
  2695,2973,1980,4641,9594,4720,4751,2993,4756,9194,4660,9154,4610,2967,2961,4576,1980,2981,9194,4580,
  4625,9554,2975,4586,4730,4671,11154,4760,4771,9554,2797,2970,9954,2994,2990,9154,4706,4761,4765,10754,
  11154,4781,10354,3008,2758,2976,4786,2999,4800,4826,4851,2987,9954,11146,4866,8754,2996,2988,4860,2818,
  10362,9162,4695,3002,4921,4700,4740,2839,3011,2997,2991,10754,8754,2875,4710,4951,3003,2932,10354,10794,
  5011,9962,3012,4731,2674,3000,1980,4836,10794,4721,2985,4795,8762,10762,2857,4861,9562,2719,4875,11162,
  3020,2779,10762,3009,4876,9162,2982,4736,10362,8770,4940,9570,4960,8762,4746,4741,3021,5006,9170,3026,
  4985,3023,9962,2893,4850,3029,3024,8770,4726,3014,3032,3027,11162,4796,9170,4791,3035,9562,3017,4801,
  4856,4775,2953,4930,3005,5020,9970,10370,3038,5035,4886,3006,3015,9570,4790,5049,2740,10394,4841,3030,
  5050,5038,2698,8778,1980,2800,10394,3018,11170,10778,4745,9178,5051,10770,9970,8802,0,9578,3033,3044,
  3041,3042,1980,9178,8802,9578,10370,4871,5016,3053,9202,5039,3047,10778,11194,4906,3036,1980,10770,9202,
  4810,1980,8778,11194,2761,4825,3050,4891,2821,11170,4910,5015,5023,5056,3051,9602,4955,2782,5057,3045,
  2914,3048,1980,4820,9602,10402,10002,3054,4901,9978,5005,3039,1980,1980,10402,10002,2878,4931,9978,5064,
  4896,5072,10802,11202,4976,11178,5077,2974,2935,1980,1980,10802,11202,4811,2896,4805,5062,4996,5074,4990,
  10378,2860,11178,4936,5080,5112,0,5120,5000,4840,8786,10378,3062,0,5124,0,3056,3063,4845,5046,
  4885,6548,6549,3057,6550,9586,6551,2995,6552,6553,4815,4816,4880,3068,4870,4971,4890,5034,5079,9986,
  5132,0,9586,4895,0,3074,4806,3059,4831,0,2842,5058,4900,3065,2956,9986,0,3066,5082,4830,
  5094,3075,9186,10786,9186,5137,4935,4961,5119,5075,4991,10386,4980,10786,2803,2917,5043,3016,5111,5142,
  5047,4905,8786,8401,8401,3060,8401,5103,8401,5001,8401,8401,4916,5152,6548,8399,2977,8399,4881,6551,
  4941,8399,8399,11186,5030,3077,4821,4855,3071,6548,8400,8794,8400,4920,6551,10386,8400,8400,11186,5031,
  2863,2824,4975,3080,8794,4835,3037,3069,5122,2881,4865,5115,4911,5042,4950,9994,3081,8402,8402,4846,
  8402,5055,8402,3089,8402,8402,5021,4915,5138,4956,2938,0,9994,3072,3078,4965,6548,6549,2845,6550,
  4926,6551,4946,8398,8398,2998,4966,5010,5022,3083,6548,6549,3086,6550,4925,6551,3087,8397,8397,4981,
  4995,6548,6549,9594,6550,4970,6551,4945,6552,6553,5054,2899,4986,5067,5078,5095,5098,9194,5090,5118,
  3084,5127,9594,5135,5147,3090,6548,6549,2959,6550,5150,6551,5154,6552,6553,5157,674,675,676,677,
  678,679,680,681,682,683,684,685,686,687,5059,3019,5139,5110,5158,5070,5161,10794,9194,0,
  0,0,0,0,10794,0,0,0,2920,688,689,690,691,692,693,694,5063,5066,5106,0,
  0,3058,695,696,697,698,699,700,701,702,703,704,705,706,707,708,709,710,711,712,
  713,714,715,716,717,718,719,720,721,722,5099,5083,2980,5086,5107,5102,5114,3095,5134,5146,
  5159,5164,5131,5165,3040,5130,0,0,0,0,5071,2941,0,0,5091,0,0,0,3096,0,
  0,0,0,0,0,3092,0,0,0,2866,0,0,5033,0,5087,3101,2902,5037,0,10394,
  723,724,725,726,727,728,729,3001,5048,8802,5024,5029,5032,5036,3093,5041,5040,3079,3104,9202,
  5044,5045,0,0,10394,5126,0,0,9202,2923,5053,0,5143,11194,0,3098,0,0,5052,2884,
  9602,5167,0,2962,0,0,3107,3105,10002,3113,0,3022,0,3102,0,0,0,0,3119,11194,
  8802,0,0,3110,0,3108,0,0,5123,0,10402,0,11202,10402,0,3061,0,0,0,0,
  10802,5061,5175,0,10002,0,2983,5060,0,3111,6554,6555,0,3099,0,0,3116,0,0,3117,
  10802,3114,0,3120,9602,5151,0,0,3043,0,11202,730,731,732,733,734,735,736,2887,5065,
  5170,5068,5069,5073,2944,737,738,739,740,741,742,743,744,745,746,747,748,749,750,751,
  752,753,754,755,756,757,5076,5084,5088,5155,5081,5085,8401,8401,5089,5162,2905,5174,0,5092,
  5093,3004,5096,8399,8399,5100,5097,2965,758,759,760,761,762,763,764,5101,5104,5105,8400,8400,
  765,766,767,768,769,770,771,772,773,774,775,776,777,778,779,780,781,782,783,784,
  785,5108,5113,5109,5121,5116,8402,8402,786,787,788,789,790,791,792,8413,3025,793,794,795,
  796,797,798,799,8413,8398,8398,5117,5125,5128,3082,3064,800,801,802,803,804,805,806,8397,
  8397,2926,807,808,809,810,811,812,813,3100,8395,8395,8813,2986,9613,9213,10013,10413,10813,11213,
  5129,8813,8421,9613,9213,10013,10413,10813,11213,8821,9221,8421,9621,5133,10421,8396,8396,5136,8821,9221,
  10821,9621,10021,10421,5140,8829,3007,11221,9229,10821,5141,10021,3046,2947,8829,8429,11221,9229,10029,9629,
  5144,10429,5145,11229,8429,10829,5148,10029,9629,2908,10429,9637,11229,5149,10829,8837,9237,10837,10437,5153,
  9637,10037,8437,5163,8837,9237,10837,10437,8445,5156,10037,8437,10045,11253,11237,8845,5166,8445,10445,9645,
  5160,10045,11253,11237,8845,9245,10845,10445,9645,11245,8453,8853,5171,9253,9245,10845,2968,5178,11245,8453,
  8853,10053,9253,10453,10853,9653,3085,3028,5179,9661,10053,8461,10453,10853,9653,5182,9261,10061,9661,10861,
  8461,9269,10461,10069,8861,9261,10061,11261,10861,5183,9269,10461,10069,8861,9669,3067,11261,10469,8469,2929,
  9277,8869,5195,9669,5201,5207,10469,8469,5198,9277,8869,10869,8477,11269,3103,5209,2989,10477,5210,8877,
  10869,8477,11269,8485,9677,11277,10477,10877,8877,5211,10485,8885,8485,9677,11277,0,10877,9285,2950,10485,
  8885,3010,10077,5194,9685,5218,9285,0,0,10085,10885,10077,11285,9685,8493,3049,8893,10493,10085,10885,
  10093,11285,9693,8493,5224,8893,10493,9701,11293,10093,0,9693,0,10893,8501,9301,9701,11293,0,8901,
  10101,9293,10893,8501,9301,11301,10901,3088,8901,10101,9293,8909,5186,10117,11301,10901,9709,10509,8509,9309,
  8909,10109,10117,10501,5199,9709,10509,8509,9309,11309,10109,8517,10501,5168,10517,11317,5169,5202,11309,5236,
  8517,3031,10525,10517,11317,5187,8917,10909,10125,10917,10925,10525,11325,0,2971,8917,10909,10125,10917,10925,
  9717,11325,8925,5190,9317,8533,8525,9325,2992,9717,3052,8925,9725,9317,8533,8525,9325,8933,0,5222,
  10141,9725,11333,9349,10541,0,8933,10133,9333,10141,8541,11333,9349,10541,10933,9733,10133,9333,10533,8541,
  5172,8949,3070,10933,9733,5173,9741,10533,5191,3106,8949,5176,5177,9341,9365,9741,0,0,0,8941,
  0,0,9341,9365,5226,10941,11341,8549,8941,0,0,0,0,11349,10941,11341,8549,0,10149,3013,
  9749,8557,11349,5215,0,10549,10949,10149,0,9749,8557,9357,3123,3124,10549,10949,11357,9757,0,10157,
  9357,10557,8957,8965,8565,11357,9757,9765,10157,5180,10557,8957,8965,8565,10957,5181,9765,0,10165,0,
  11365,8973,9373,10957,0,0,10965,10165,10565,11365,8973,9373,11373,5234,9773,10965,8573,10565,3143,3163,
  3153,11373,3034,9773,3164,8573,5231,10173,10973,0,3178,3188,0,3158,5219,3148,10173,10973,3128,0,
  3129,3159,3168,3073,5242,3198,3154,0,3189,3138,3133,3183,0,3193,0,3173,10573,3203,3139,8981,
  3204,3238,0,3144,3179,10573,3228,3149,8981,5188,3208,3223,0,3169,3233,3229,3213,3174,3194,8581,
  3248,3253,5184,3122,3134,3218,3184,3243,8581,5185,3109,3244,5189,3288,3263,3254,3278,3209,3214,3264,
  5192,3283,3284,3293,5193,5203,5206,3239,3298,3273,3224,3303,3055,3268,3289,3258,3199,3308,5230,0,
  3279,3358,5214,3294,3219,3269,3234,3249,3323,3324,3338,3313,5223,3162,3343,3333,3259,3304,3314,0,
  0,3368,5227,3299,0,3363,3274,3318,3334,3328,3319,3388,3423,3364,3378,3329,3344,3369,3359,3309,
  5196,3373,3353,3408,3379,3398,3409,3413,3091,3202,3428,3354,3383,3348,3393,3438,3433,3389,9381,3418,
  3374,0,3384,3403,3404,9781,3443,9381,3349,3458,3339,3394,5197,5200,9781,3424,3434,3399,3478,3242,
  3444,3448,3414,0,3453,3449,3473,3463,3282,3483,5205,3503,3454,10581,0,3484,3488,3498,3543,3419,
  3464,3468,10581,3499,3513,3558,3429,5204,3508,5208,3548,3474,3489,3322,3439,3538,3549,3479,3518,3112,
  3094,3504,3469,3533,5212,3459,3523,3493,3544,3524,3539,3528,3553,3076,3534,3514,3603,3362,3494,3509,
  3588,3568,3519,3529,10181,3578,3563,10981,5217,3618,3127,3554,3564,10181,5213,3559,10981,3579,3593,3663,
  3573,3613,3574,3628,3583,3664,3569,3402,3638,3629,3167,5216,3608,5235,3619,3598,3633,3599,3609,3604,
  3668,3584,3623,5220,3442,3658,3718,3594,3673,3207,3639,3614,3634,3589,3648,3643,3644,3653,3482,5238,
  3683,3649,3659,3723,3758,3698,3654,3678,3688,5221,3624,3713,3693,3733,3699,3703,3743,3719,3704,3669,
  3738,5228,3247,3708,3679,5225,3689,3748,5229,3728,3674,3709,3522,3684,3694,3724,3753,3768,3773,3714,
  3778,3769,3729,3893,3783,3287,3734,3813,3763,3803,3739,3788,3744,3808,3789,3562,3823,3818,3793,3809,
  3798,3774,3764,3794,3327,3784,3754,3828,3814,11381,3749,3759,3804,3779,3799,3894,5232,5233,11381,3819,
  8589,3838,3602,5239,3833,3839,3115,3848,3863,8589,5243,5237,3888,3843,3878,8989,3858,3829,3642,3868,
  3367,3834,3883,3132,8989,3908,3869,3873,3879,5246,3824,3844,5247,3898,3849,3853,3874,3864,3889,3884,
  3407,3172,3859,3854,3913,3918,5252,5255,5256,5258,9389,3899,5265,3938,3933,3923,3682,3953,3722,9389,
  5269,3447,3212,3934,3919,3903,3943,5272,3928,3909,3914,3929,5282,3958,3954,9789,3487,3959,5240,10189,
  3924,3939,10589,0,9789,5284,3762,3904,10189,11389,10989,10589,8597,3252,3948,3949,5251,3944,11389,10989,
  5241,8597,8997,10197,3527,3097,10997,9397,5270,9797,10597,8997,10197,11397,5262,10997,9397,3968,9797,10597,
  8605,5278,11397,9005,9405,3292,3802,5285,10205,8605,3567,9805,9005,9405,5288,10605,3332,10205,9013,0,
  9805,5293,11405,3842,10605,3607,3963,9013,3969,3964,11005,11405,8613,5274,10213,9413,5287,3118,10613,11005,
  0,8613,3372,10213,9413,9813,11413,10613,8621,3882,3412,11013,3137,9821,9813,11413,11421,8621,9421,5244,
  11013,10621,9821,3647,5245,11421,9021,9421,5304,10221,10621,11021,3452,3177,10229,9021,9029,5263,10221,10629,
  11021,9829,3687,10229,3922,9029,9429,5267,10629,5308,9829,3973,8629,5295,5312,9429,5316,5259,3978,0,
  3727,8629,10237,3217,3979,8637,11029,9037,9437,5250,5323,10237,3492,10637,8637,11029,9037,9437,3257,3974,
  11037,0,10637,11437,5291,11429,10645,9445,5271,11037,3807,5294,11437,9837,11429,10645,9445,9045,3988,8645,
  5286,5310,9837,11045,0,3767,9045,5336,8645,3297,3962,9845,11045,10245,8653,0,3572,5335,9853,3532,
  9845,9053,10245,8653,9453,0,5348,9853,11445,0,9053,5331,5353,9453,3989,0,0,11445,3337,10253,
  9061,5254,11053,3612,10653,3377,10661,8661,10253,9061,3983,11053,3993,10653,3847,10661,8661,5266,3887,11061,
  9461,9861,5283,5302,3142,8669,5339,5330,11061,9461,9861,9069,3994,3417,8669,10261,9869,5314,9469,3927,
  9069,11069,5275,10669,10261,9869,5299,9469,0,3984,11069,3652,10669,3182,10269,5315,9877,3692,8677,5326,
  5248,9477,5249,10269,9077,9877,3457,8677,10677,8685,9477,9085,3222,9077,8693,5334,5368,10677,8685,10285,
  9085,3732,3812,8693,11077,10277,5346,10685,10285,3497,9885,5338,9101,11077,10277,9485,10685,9893,3262,9885,
  3967,9101,5327,5354,9485,5351,9893,11085,5362,3772,3537,3998,3302,10293,9493,10301,11085,9093,3577,3892,
  5366,10693,10293,9493,10301,5318,9093,11101,11093,5363,10693,5358,5279,0,8701,3999,11101,11093,10701,9501,
  0,5290,9901,8701,3342,9109,10709,10701,9501,4008,3617,9901,9909,3852,9109,10709,8709,5342,4003,9509,
  9117,9909,10309,3382,11109,8709,5253,0,9509,9117,5306,10309,3422,11109,0,3147,5367,9917,0,8717,
  0,4004,10317,0,4013,5372,9917,0,8717,11117,3932,10317,4014,9517,9925,3187,10717,3657,11117,0,
  4009,9525,9517,9925,5311,10717,10725,4028,10325,5261,9525,4038,3697,8725,4043,10725,5298,10325,4023,4033,
  4029,4018,8725,4019,4053,3227,5257,5260,5268,4054,4044,4058,9125,11125,3462,4068,5319,4063,3737,5264,
  4024,9125,11125,4059,3502,3267,5280,4078,5307,5277,4039,5273,3777,4083,4034,5303,4069,4108,3542,5276,
  4048,4079,5281,5343,4064,4084,4103,5347,3307,5374,4073,4118,4049,4109,5359,4113,4104,5375,4074,4093,
  4128,3582,4138,4098,0,0,4123,5322,4088,3817,4089,4094,4143,4144,4002,5292,3347,4133,5350,4129,
  3662,4163,4114,4099,4168,3622,0,4119,0,3857,4139,4178,5289,0,0,8733,4228,4153,3387,4148,
  0,4198,3897,4188,8733,4149,3152,4158,4183,4164,4173,4169,0,5300,4199,0,3427,4124,3702,5296,
  4134,4154,4174,4193,4184,4203,4189,0,4213,4223,5297,3192,3937,4218,5380,4159,4219,4229,4179,3467,
  4208,4194,4238,4239,4243,4233,4209,4214,5301,3972,4253,4258,4248,4204,4273,3507,3782,4283,9133,3232,
  3742,0,9933,4224,4308,4293,5305,9133,4249,4042,4234,9933,4263,10333,3272,4294,5309,4268,10733,4288,
  4269,5320,10333,4264,5313,3547,4328,10733,4278,4333,4298,4338,5321,4309,4244,4313,4343,4254,4259,4303,
  4082,4318,4363,4284,5355,9533,3312,11133,4279,4274,5317,4353,4323,4339,9533,4383,11133,3822,4304,4324,
  4358,4299,4289,4373,4314,4344,4329,3352,4334,5325,4348,3627,4319,4368,3587,4122,4349,4378,4423,4007,
  4418,3862,4359,5370,5324,3392,5328,5340,5329,4374,4384,3667,4413,4393,4162,4369,4403,3157,4438,4398,
  5332,4364,3707,3902,4388,8741,4394,4414,4408,4433,4453,4354,9141,4454,8741,4399,4424,9541,5333,5337,
  3432,9141,4443,4428,4389,4404,9541,4419,3197,5341,5344,4463,4434,4468,4448,3942,4379,4444,4458,3472,
  4488,4202,4439,4449,4493,4409,3977,3237,5345,4478,3787,4483,4508,4473,9941,5349,4509,4242,4498,5352,
  5356,3747,10741,9941,4563,3512,4484,4429,4489,4047,4464,10741,5357,4538,4459,5360,10341,4539,4518,4474,
  4469,3277,4479,4499,4513,10341,3357,4528,4533,4514,4553,3552,4543,4087,4282,4503,4558,4494,4568,3317,
  4529,4548,4504,4519,4578,4569,4583,3592,4523,11141,5361,4127,4322,4524,3827,4534,4603,4573,11141,4623,
  4574,4588,9149,4559,4554,4579,5364,5369,8749,4549,4593,9149,4564,3867,4589,4618,4624,8749,4594,4598,
  4544,4608,4599,3397,4609,4604,4658,4613,4357,5365,4638,3632,5371,4584,4633,5378,3672,4659,4628,4614,
  3712,4619,4167,3907,4012,5379,4648,4639,5382,4392,5383,4629,3437,10349,9549,4207,9949,4643,5387,4634,
  11149,10749,10349,9549,4653,9949,5390,3477,9157,11149,10749,10357,5386,4649,8757,4654,4663,9157,4664,9557,
  10357,4668,5392,8757,10757,4427,9165,3752,9557,4247,4644,9957,8765,10757,3947,9165,11157,3517,5394,4462,
  9957,8765,9565,4669,4052,11157,10365,4497,9965,9173,11165,9565,5395,5373,11173,10365,3557,9965,9173,11165,
  10765,3792,4287,11173,4092,9573,9973,5411,5412,10765,10773,8773,10373,5376,9573,9973,3597,8781,9181,10773,
  8773,10373,10381,9981,8789,3832,8781,9181,5377,4327,9581,10381,9981,8789,5402,3982,5413,5420,4132,9581,
  11181,0,5432,3637,5427,9189,10781,0,5445,11181,4532,4362,3677,4673,9189,10781,3872,9589,0,0,
  0,9997,0,5431,4172,10389,9589,9989,10789,11189,9997,3912,3717,0,10389,4567,9989,10789,11189,4688,
  4674,9197,5418,4678,8797,4397,5430,4689,10397,9597,9197,4693,5434,8797,11197,4212,3952,10397,9597,4017,
  10797,4602,9205,11197,5442,3757,10405,4698,5472,10797,8805,9205,5480,4679,9605,10405,5485,5399,11205,8805,
  4252,4432,5496,9605,10005,5487,5504,11205,10805,5403,4699,4467,5419,10005,3987,5508,4057,10805,4637,5517,
  5467,5490,4292,0,5381,4694,4703,4683,5529,0,0,0,3797,5533,5522,0,0,0,4537,0,
  0,4097,3837,0,5494,0,4684,0,4704,5391,0,0,0,0,5474,5482,0,0,0,0,
  4502,0,4332,5564,0,5455,5518,0,3877,5446,0,5572,0,0,0,5515,0,0,4137,4718,
  5486,5398,0,4708,5562,5454,0,5588,5589,4177,5450,5593,0,5422,4572,3917,0,0,5438,5570,
  0,4367,5462,0,4713,5539,0,0,0,0,3957,5410,4607,4714,5483,5596,5563,4709,5384,5415,
  4217,5534,4402,4672,5558,5385,5475,5459,5575,5609,5612,5613,0,4022,5479,0,0,5499,4719,0,
  4733,0,5407,0,5470,0,5491,0,4437,0,5426,5535,5519,0,5550,4723,5443,0,0,0,
  4062,0,0,0,0,0,0,0,5406,0,5547,5388,0,0,5389,4257,0,4728,5554,0,
  5423,0,0,4724,0,4472,4743,4642,4102,5567,5586,4734,5594,5514,5618,5451,4297,4738,0,5463,
  4748,4729,5623,0,0,0,4337,4507,5458,5546,5590,0,0,5615,0,5607,0,4142,3992,4739,
  5555,0,0,0,0,0,0,0,0,0,5527,0,5626,0,4749,4542,0,4773,4758,0,
  4744,5414,0,4753,5603,4759,4763,5559,0,5591,5574,0,4372,5619,0,4182,4754,5551,4577,4768,
  5447,0,5583,4222,4788,0,5506,4769,5498,5610,4407,5435,4789,4803,0,0,4798,5439,0,5510,
  0,5471,0,4764,0,5393,4027,5396,0,4783,4808,4818,4774,4442,4262,4612,4707,4828,4778,4833,
  5397,5400,5401,4793,4809,4804,4647,4858,4853,4843,4823,5405,4799,4784,5404,4779,4813,4067,5408,5495,
  4888,4918,4878,4794,4854,4848,5409,5478,4863,5542,4477,5571,4889,5579,4868,4819,4677,4814,4829,4883,
  4512,4838,4844,4849,4893,4107,5582,4834,4302,4859,4839,4824,4894,5466,4873,4898,4864,5587,4913,4928,
  4908,5566,4938,4879,4899,5595,5598,4948,5599,4933,4968,4147,4903,4869,5416,4914,4929,4342,4884,4874,
  5417,5507,4949,4904,4909,4934,4943,4969,4547,4953,4923,5523,4924,4919,5611,5503,4944,4187,4978,5425,
  5511,4582,4954,5502,5531,4979,4939,5543,5421,4958,4973,4993,5526,4983,5530,5428,4377,4963,4227,4998,
  4994,5424,4742,5429,4988,5436,5003,5018,5433,4617,5437,5008,5440,5441,5009,4974,4964,5448,4412,4984,
  5538,5578,5614,5444,4032,5627,5013,5630,5449,4652,4959,5456,5631,4712,5634,4267,5452,5453,5457,5460,
  5602,5461,5004,4072,5635,5019,5014,5464,5468,4482,5606,4307,4447,5465,5473,4989,5636,5476,5477,5469,
  5640,5638,5645,4999,5647,5481,5649,5488,5654,5666,3997,4777,5489,5497,5650,5484,5667,5672,5697,5700,
  5492,0,0,0,5493,0,4517,5500,0,5690,4112,4552,4812,5713,5505,0,5501,5509,5512,5721,
  5710,0,5695,0,5699,0,0,5729,0,5516,5622,0,4347,4682,4152,5513,5524,4382,5737,5525,
  5740,5745,5520,5521,5528,5532,5749,0,0,0,5536,5537,5756,5540,4847,5714,0,4192,5548,0,
  5541,4587,5549,4882,5544,5545,4747,5552,5556,5719,5764,5553,0,4917,5776,5557,0,4417,0,5565,
  5561,5560,5568,5686,4622,5755,5707,5576,5577,5580,5569,5743,5759,4037,5585,4232,5573,5682,5581,5785,
  5584,5793,0,0,0,4452,5698,5592,4717,5766,5786,5809,4272,4657,5750,5791,0,0,0,5771,
  4077,0,0,5679,0,0,0,4487,5604,5751,5601,5706,5597,5600,5832,4782,4952,5608,4312,5833,
  4687,5844,5605,0,0,0,0,0,5739,0,0,0,4117,5857,5861,0,4817,5775,0,5835,
  5738,0,0,0,4522,4987,0,0,0,0,5802,0,5763,0,0,5885,0,5655,5811,4157,
  4352,5639,4852,5718,4557,5715,5617,5834,5646,5767,5731,5722,4197,5616,5621,4592,5625,5620,5628,5892,
  4387,5629,5624,5831,5896,0,5898,0,5913,0,0,0,0,5779,4887,5866,0,0,5921,0,
  0,5925,0,0,0,4422,0,5683,5735,0,5659,5914,0,5936,0,0,0,0,0,0,
  5944,5632,5633,5945,4922,0,5902,5778,4627,0,5952,5956,5642,5687,5938,0,5934,5874,5691,5894,
  5964,4662,0,5723,4237,4277,5774,5746,4752,5787,5658,4457,5826,5878,5922,5794,5955,5973,0,0,
  0,0,5843,4957,0,5671,5754,5806,5862,5838,5678,5859,5954,5959,5651,4722,4787,4492,5663,5727,
  5790,4692,5747,5702,5670,5803,5675,4992,5703,5870,6000,6001,5711,4317,5842,5903,5974,5863,6004,5990,
  0,4527,4822,4562,5643,0,5983,5662,5674,5883,6032,0,0,5911,5999,0,5963,5810,0,5887,
  0,0,0,0,5923,5823,0,6052,4857,6053,5795,5851,5726,0,0,0,0,5762,0,5867,
  6064,5850,6042,4597,0,6022,5783,6030,5899,0,6077,0,5742,0,5967,5730,4892,5986,5919,5943,
  6038,5927,5694,5918,5847,5875,6055,6088,0,6002,0,4632,5770,0,5891,5942,5637,5971,6097,6101,
  0,6104,6006,0,0,6108,4927,5890,5734,5827,0,6074,6112,6116,0,0,0,6026,6120,0,
  4757,6106,6107,0,5822,0,5807,0,0,6007,0,5995,0,6111,6050,0,0,0,4667,5926,
  5994,4962,0,0,5641,5819,6122,5644,5648,5758,0,6059,5653,0,5782,5799,4697,5656,4792,5660,
  5895,5652,5839,5657,5664,5907,5665,4727,5669,4997,5661,5958,5915,5970,5978,5668,6014,5814,4827,5906,
  5846,5930,5676,6031,6047,5673,5680,5681,6054,5798,5677,5685,5815,5830,5910,5946,5966,5975,5688,4862,
  5684,5818,5692,5855,5693,5879,5689,6043,5979,6058,6063,6079,6015,6083,6091,6126,5696,5701,5705,4897,
  5708,6023,5709,5704,5712,6039,6131,5716,5882,5939,5720,6136,6141,6010,6078,6003,6070,6035,5717,5728,
  5724,5951,5998,5725,5732,6099,6139,5736,6149,5871,5950,6163,5733,5744,6119,6095,5748,5931,6168,6181,
  5741,5854,6184,4967,5753,5858,4932,4762,5991,6114,6185,5752,6192,6197,5962,6204,5768,5757,5761,5760,
  0,5772,6220,5773,5765,6027,5886,5769,4797,6171,5777,5780,6225,5982,5987,6232,5784,5788,5789,5792,
  6187,0,5781,4732,5796,6011,5797,6241,0,0,6071,5801,5804,6135,6067,0,5800,5805,0,0,
  5808,5812,0,0,5813,5935,4832,6264,5817,5002,5820,5947,6268,5821,6086,4702,5824,5816,6211,6179,
  6066,6214,6276,0,5837,5825,6259,5828,0,6289,5829,5836,0,5840,6046,4867,5845,6279,6292,6296,
  5841,5849,6075,6110,5852,5853,0,0,4902,5848,5860,6308,0,0,5856,0,6019,6154,0,5868,
  5864,6138,0,5872,5865,6098,6239,5877,6182,5880,5869,5873,6034,6150,5881,5876,5884,6155,6329,6336,
  5888,5889,0,6345,0,6018,6051,6123,5900,5893,6315,6348,5897,5904,4937,5905,6062,6194,5901,6186,
  6118,6215,6356,5916,5908,4767,5917,5909,6082,6090,6115,5912,6235,6202,6151,6357,6170,6226,6282,6299,
  4972,5920,5933,6306,5924,6294,6339,6376,5937,5928,5929,4802,5932,5940,6159,0,0,5941,6087,5949,
  6183,5007,6127,6354,5948,6130,5957,6238,5953,6247,0,6363,0,0,6134,5965,6413,5961,5960,6207,
  6103,6242,5972,5976,6263,5968,6094,6102,5969,5980,4837,6167,6338,6158,5984,6359,5977,6146,5981,6190,
  4737,5988,5992,4872,5985,6278,6347,6382,6383,5989,6416,6433,6440,6243,5993,5996,5997,6008,6210,6012,
  6251,6013,6290,6005,6143,6322,6441,6009,6222,6452,0,6016,6472,6231,6017,6024,6025,6028,6206,0,
  6020,6021,4907,6029,6166,6246,0,6037,6191,6033,6040,6286,6041,6255,6044,6048,6036,6443,6049,6162,
  6175,6370,6497,6311,6045,6199,6198,4942,6287,6302,6174,6326,6056,6446,4772,6057,6065,6060,6061,6069,
  6298,6072,6303,6073,6068,6418,6076,6142,6327,6330,6426,6366,6500,6355,6504,6084,6085,6520,6521,6147,
  6080,6081,4977,6089,6092,6223,6195,6319,6096,6275,6427,6450,6462,4807,6093,6271,6283,6100,6323,6475,
  6499,6515,6525,6109,6274,6526,6105,6503,6178,6258,4842,6113,1980,5012,6530,6402,6562,4877,6439,6117,
  6124,6125,6121,6128,6362,6579,6491,6581,6582,6129,6218,0,0,6379,6378,6390,6471,0,0,0,
  6262,6470,0,6203,0,0,6410,0,0,6132,0,0,0,0,6435,6447,6358,6234,6250,6486,
  6133,6494,0,6507,0,6375,4912,6343,6219,6411,6386,6415,6394,6230,6227,6310,6506,6630,0,6270,
  6395,6431,6442,6638,0,6403,6266,6254,6522,6137,6644,0,0,6351,6650,6652,6419,0,4947,6148,
  6140,6479,6153,6144,6307,6145,6458,6156,6152,6161,6160,6295,6157,6342,6406,6164,6165,6454,6267,6482,
  6535,6653,6659,6172,6668,6374,4982,6169,6455,6669,6176,6177,6173,6291,6350,6686,6188,6687,6688,0,
  6189,6414,0,6180,6371,6318,6196,6367,6398,6314,6200,6193,6201,5017,6498,6539,6205,6709,6391,6331,
  6715,0,6719,0,0,6334,6208,6721,0,6209,6335,6451,6212,6213,6346,6387,6514,6438,6216,6224,
  6430,6487,6217,6228,6729,6221,6229,6399,6518,6735,6737,6236,6510,6237,6467,6240,6742,6233,6752,6423,
  6248,6756,6531,6760,0,6495,6244,6253,6407,6245,6764,0,6502,0,6249,6770,6252,6776,6777,0,
  6778,6256,6257,6261,6260,6269,6265,6779,0,6273,0,0,6786,6459,0,0,0,6272,0,6277,
  6285,6791,6794,6422,6280,6281,6288,6434,6284,6463,6490,6542,6799,6474,6802,6301,6804,6293,6297,6300,
  6305,6806,6519,6809,6816,6483,6511,6304,0,6312,6313,6309,6818,6523,6543,0,0,6321,6324,6317,
  6316,6466,6831,6834,0,6320,6333,6837,6840,6325,6337,6328,6841,6843,6332,6846,0,6340,0,6534,
  0,6853,6341,6538,0,6527,6344,6858,6352,6861,0,0,6349,6867,6361,6364,6353,6478,6365,0,
  6360,0,6874,6368,6369,6875,6372,0,0,6881,0,6377,0,0,6380,6373,0,6384,6385,6890,
  0,6388,6895,6381,0,0,0,0,6396,0,6397,0,6389,6392,0,6400,6393,6906,6404,0,
  6401,6915,0,6916,6409,0,0,0,6405,6408,6920,6921,6922,6412,6420,6421,6417,6923,6425,6934,
  0,0,0,6424,0,6939,0,6428,6429,0,6946,6436,6432,0,0,6437,6448,0,6444,6453,
  6950,6953,6445,6956,0,0,0,6449,6457,6460,6960,6456,6964,0,0,0,6464,0,6970,0,
  0,0,6974,6461,0,6465,6469,0,0,6468,6476,6477,0,0,0,6473,6989,6484,0,6992,
  6489,6480,6481,6493,0,6998,6485,0,6496,6488,6492,6999,0,0,0,6505,0,6508,0,6501,
  6509,0,0,0,0,0,0,6513,0,7019,0,0,0,6512,7024,7025,6524,0,6516,6517,
  7029,0,0,0,7035,0,7037,7038,7039,0,0,6528,7043,6529,0,6532,6536,7048,7049,7050,
  6533,6545,6537,6546,7052,7054,6547,6540,6541,6544,6559,6560,7055,7057,6563,6558,6556,7061,6564,6570,
  6561,7069,6565,6573,0,6566,0,6567,6568,6571,6576,0,6572,6574,6575,6577,6578,6580,6583,6584,
  6590,6585,6587,6592,6586,6588,6589,6591,7082,6597,6598,7086,6593,7087,6602,6603,6594,6595,6596,6599,
  6612,7090,6600,6601,6604,7099,7100,6605,6606,6607,6610,6608,6609,6611,6614,6613,6615,6617,6616,6618,
  6621,6619,6620,6622,6623,6624,6625,6626,6628,6627,6631,6632,6634,6629,6635,6633,6636,6641,7103,7104,
  7105,7112,6649,6637,6639,7116,6640,6656,6642,6643,6645,6646,6651,6654,6655,6647,6648,6657,6658,6662,
  6661,6665,6660,6663,6666,6671,6664,6670,6672,6667,6673,6675,6674,6677,6678,7123,6676,6679,6680,6682,
  7124,6681,7126,7128,7136,7143,6690,6693,7156,6683,6685,6684,6689,7161,6698,7164,6691,6692,6694,6699,
  7165,6702,6695,6696,6697,6704,6700,6701,6708,7168,6703,6710,6705,6706,7179,6711,6707,6712,7189,6718,
  6722,6713,6714,6723,6724,6716,6717,6725,6720,6726,7190,6727,6731,6728,6734,6743,6730,6739,6732,6733,
  6740,6736,6741,7198,6738,6744,6747,6748,6745,6750,6746,6751,7209,7211,7212,6755,6753,6749,6758,7214,
  6759,7226,6754,7232,7235,6757,7240,7242,6768,6762,6761,6763,6765,6771,6766,6772,6767,6769,6773,6774,
  6775,7249,7251,6780,6782,6781,6783,6784,6785,6787,6788,6789,6792,7255,7267,0,7273,6796,7275,0,
  6790,6803,6793,6800,6795,6808,0,6801,6797,6798,0,7287,6805,6807,6813,0,6819,6810,0,6811,
  6812,6815,6814,6817,6820,0,6824,6821,6825,7298,0,6822,6829,6823,6830,0,6826,0,6827,6833,
  6828,7310,7313,6832,6835,7314,6836,6838,6839,0,6848,0,6842,6845,6844,6849,6851,6847,6854,6857,
  6850,6860,6852,6856,6859,7325,6863,6855,6864,7328,6866,6862,6868,6869,7341,6865,6872,7344,6870,6871,
  6878,7345,6880,0,6873,6876,6883,7351,6877,6884,0,6879,6889,6882,6887,6885,7364,6886,6888,6891,
  6894,6898,7368,6902,6892,6893,6896,6897,6904,7374,6907,6899,6900,6905,6901,6903,6908,6909,6911,6910,
  6912,6913,6914,6924,6919,7377,7379,6917,7381,6918,6928,6929,0,6925,0,6926,7404,6927,6935,7407,
  7408,6930,6931,6932,6940,6933,6941,6936,6937,6938,6942,6943,6944,7418,6945,6947,7428,6951,6948,6955,
  6957,6949,6959,6952,6963,6961,6954,7432,6958,6967,6968,6962,7436,7439,0,6973,6965,6966,0,6969,
  7448,7450,0,6971,6972,6975,6981,6978,6976,6977,6980,6979,6982,6984,6983,6985,6986,6987,6991,6988,
  6990,6994,7471,6993,7472,7003,6995,6996,6997,7004,7000,7007,7001,7009,7002,7005,7011,7006,7015,7474,
  7008,7013,7010,7012,0,7014,7020,7016,7021,7027,7017,7018,7030,7031,7022,7023,0,7033,0,7036,
  7026,7028,0,7040,7032,0,0,7034,7044,0,7047,0,7041,7042,0,0,7045,7056,7046,0,
  0,7059,7051,7062,7053,7058,0,0,0,0,7060,7063,7064,7065,7068,0,0,7070,7066,7067,
  7071,7072,0,7077,0,0,7083,7073,7074,7075,7078,7076,7085,7088,7079,7080,7081,7084,7091,7089,
  7093,7094,7092,7095,7096,7102,7097,7098,7101,0,0,0,0,7107,0,0,0,7109,7110,0,
  0,0,7106,7108,0,0,7111,7118,7121,0,7113,7114,0,7115,7117,7120,7119,0,7122,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,7130,0,7129,
  7125,7131,7133,7134,0,7127,0,7132,7139,0,0,7135,7137,7138,7140,7145,7141,7154,0,7142,
  7144,7146,7155,7147,0,7148,7149,7150,7157,7151,7152,7153,7158,7159,7166,7160,7162,0,7163,7167,
  7171,7169,7172,7170,0,0,0,7176,0,0,0,7173,7174,7175,0,7181,0,7177,7184,7178,
  7180,7182,7191,0,7183,7193,7185,0,7187,7186,7195,7188,7197,7192,7194,7200,0,7196,7206,7199,
  0,7201,7208,7202,7203,7215,7204,7205,7220,7207,7210,7218,7213,0,0,7216,7217,7225,7219,7222,
  7221,7228,7229,7223,7224,7227,7230,7231,7234,7233,7236,7237,7238,7239,7241,0,0,0,0,0,
  7243,0,0,0,7244,7248,0,0,7253,7245,7254,7256,7246,7247,7250,0,7252,7257,7262,7263,
  7259,7258,7260,7261,7264,7265,7266,0,7270,7268,7269,0,7271,7272,7276,7274,7277,7279,0,7278,
  7293,0,7280,7290,0,0,0,7281,7282,7283,0,7284,7285,7286,7288,7294,7295,7289,7291,7297,
  7292,7296,7299,7308,7300,7301,7302,7303,7304,7309,7305,7306,7307,0,0,0,7311,0,0,0,
  0,7312,7315,7316,7319,7321,7317,7332,7318,0,7320,7322,7323,7324,0,0,7326,7327,7333,7329,
  7330,7334,7331,7342,7335,7336,7337,7340,7338,7339,7346,0,7347,7352,7343,7348,0,7349,7350,7354,
  7355,7356,7353,7360,7357,7359,0,0,7363,7365,0,7358,7369,0,7361,7371,7362,7366,7372,7373,
  7367,7370,7376,7375,7380,0,7384,7378,7382,7383,7385,7389,7393,0,7386,7387,7388,7394,7395,0,
  7390,7391,7392,7396,7397,7398,7399,7401,7402,7403,7400,0,7405,7406,0,0,7409,7411,0,7410,
  0,7419,0,7412,0,7413,7421,7414,7415,7416,7417,7420,7425,7422,7423,7427,7429,7426,7424,7431,
  7435,7430,7433,7438,7434,7442,0,7437,7440,7443,0,7441,0,0,0,7444,7445,7453,0,7446,
  7447,7451,7449,7454,7457,7452,7455,7459,0,7456,7458,7460,7463,7466,7461,7462,7464,7470,7465,7473,
  7467,0,0,7468,7469,7476,0,0,7475,0,0,7477,7478,7479,7480,7481,7482,7483,7485,7486,
  7491,7493,0,7494,7503,7506,7510,7511,7512,7513,7514,7517,7518,7521,7522,7523,7529,7532,7534,7536,
  7538,7541,7543,7544,7546,7548,7550,7551,7554,7556,7557,7558,7559,7561,7562,7565,7567,7568,7569,7571,
  7572,7574,7575,7577,7579,7581,7582,7583,7585,7586,7589,7591,7592,7595,7596,7597,7598,7601,7602,7607,
  7611,7612,7613,7614,7615,7616,7620,7622,7623,7625,7626,7627,7628,7630,7632,7634,7638,7640,7643,7644,
  7649,7651,7652,7653,7655,7656,7657,7658,7659,7662,7663,7664,7665,7667,7668,7669,7671,7673,7676,7678,
  7679,7680,7683,7684,7686,7687,7688,7690,7693,7696,7697,7698,7700,7702,7703,7707,7708,7709,7710,7712,
  7715,7717,7718,7720,7724,7726,7727,7729,7733,7735,7737,7739,7740,7741,7743,7744,7749,7751,7753,7756,
  7759,7761,7763,7764,7767,7769,7772,7773,7774,7776,7780,7783,7784,7785,7787,7788,7791,7792,7793,7797,
  7799,7800,7802,7803,7805,7807,7812,7813,7814,0,7817,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
  0,0,0,0,0,0,0,0,0,0,0,0,
};

/* ---- Reading the tables ---- */

/* What has been done about the lookahead since the last shift or procedure. */
#define AG_FRESH 0
#define AG_EXAMINED 1
#define AG_REHEARSED 2

/* How a state comes to reduce by its ag_state_rule. */
#define AG_BY_DEFAULT 1
#define AG_AT_ONCE 2
#define AG_REDUCES(ag_state) ag_shape_reduces[ag_state_shape[ag_state]]

/* An action is 0 for none, a state to shift to, AG_REDUCE plus a rule, or AG_FORBIDDEN. */
#define AG_REDUCE 7986
#define AG_FORBIDDEN (AG_REDUCE + 3463)
#define AG_GOAL_RULE (3463 - 1)

#define AG_IS_EOF(ag_terminal) ((ag_terminal) == 1)
#define AG_END_CODE (0)

/* A character's input class, which it shares with those that the scanner treats alike; 0 if nothing matches it. */
static AG_INLINE int ag_class_of(int ag_code)
{
  return ag_code >= 0 && ag_code <= 255 ? ag_classes[ag_code - (0)] : 0;
}

/* The entry for a terminal or nonterminal in the state's own row, or else in its shape's. Rows overlap, so
   ag_row_symbol says whose an entry is. */
static AG_INLINE int ag_entry(int ag_state, int ag_symbol)
{
  long ag_index = (long) ag_state_row[ag_state] + ag_symbol;
  if (ag_row_symbol[ag_index] == ag_symbol) return ag_row_entry[ag_index];
  ag_index = (long) ag_shape_row[ag_state_shape[ag_state]] + ag_symbol;
  return ag_row_symbol[ag_index] == ag_symbol ? ag_row_entry[ag_index] : 0;
}

/* Whether the terminal is among the lookaheads of the state's rule that no row lists. */
#define AG_IS_LOOKAHEAD(ag_state, ag_terminal) \
  (ag_lookahead_bits[ag_shape_lookaheads[ag_state_shape[ag_state]] + ((ag_terminal) >> 3)] >> ((ag_terminal) & 7) & 1)

/* A shift, a reduction, or 0 for a syntax error. */
static AG_INLINE int ag_action(int ag_state, int ag_terminal)
{
  int ag_found = ag_entry(ag_state, ag_terminal);
  if (ag_found != 0) return ag_found == AG_FORBIDDEN ? 0 : ag_found;
  return AG_REDUCES(ag_state) || AG_IS_LOOKAHEAD(ag_state, ag_terminal) ? AG_REDUCE + ag_state_rule[ag_state] : 0;
}

#define ag_left_of(ag_rule, ag_state) ag_rule_left[ag_rule]

/* ---- The stack ---- */

/* ss[i] is the state beneath the element whose value is vs[i]. The current state is sn, and ssx the first free slot. */
#define AG_CAPACITY(ag_pcb) 1024

static void ag_overflow(void)
{
  (PCB).exit_flag = AG_STACK_ERROR_CODE;
  PARSER_STACK_OVERFLOW;
}

static void ag_reduction_error(void)
{
  (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
  REDUCTION_TOKEN_ERROR;
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
}

/* Says whether slot ssx exists. If not, the parse has ended. */
static AG_INLINE int ag_make_room(void)
{
  if ((PCB).ssx < AG_CAPACITY(PCB)) return 1;
  ag_overflow();
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_STACK_ERROR_CODE;
  return 0;
}

static AG_INLINE void ag_push(int ag_state)
{
  (PCB).ss[(PCB).ssx] = (PCB).sn;
  (PCB).ssx++;
  (PCB).sn = ag_state;
}

/* ---- Input, from PCB.pointer ---- */

/* A token's procedure may stop the parse. */
#define AG_INTERRUPTED ((PCB).exit_flag != AG_RUNNING_CODE)

static AG_INLINE int ag_unit_at(long ag_offset)
{
  return (int) (INPUT_CODE((PCB).pointer[ag_offset]));
}

static AG_INLINE void ag_pass_units(long ag_count)
{
  (PCB).pointer += ag_count;
  (PCB).la_ptr = (PCB).pointer;
}

/* ---- Characters ---- */

/* The character that begins ag_offset units ahead, and how many units it takes. */
static AG_INLINE int ag_code_at(long ag_offset, int *ag_width)
{
  int ag_code = ag_unit_at(ag_offset);
  *ag_width = 1;
  /* Nothing may follow the end of the data, so it is read again in place. */
  if (ag_code == 0) *ag_width = 0;
  return ag_code;
}

/* ---- The scanner's automaton ---- */

/* A match is a terminal, or one of these plus the index of a token's rule or of a delimited pattern. */
#define AG_TOKEN_RULE 519
#define AG_OPENER 519
#define AG_TERMINAL_OF(ag_match) (ag_match)

/* The bits of ag_terminal_traits. */
#define AG_HAS_PATTERN 1
#define AG_DISREGARDED 2
#define AG_CONTEXTUAL 4

/* A state's entry for an input class is in its own row, or else in the full row that it mostly agrees with. */
static AG_INLINE int ag_scan_next(int ag_state, int ag_class)
{
  long ag_index = (long) ag_scan_row[ag_state] + ag_class;
  if (ag_scan_row_class[ag_index] == ag_class) return ag_scan_row_entry[ag_index];
  return ag_scan_full_rows[(long) ag_scan_full_row[ag_state] * 36 + ag_class];
}

static AG_INLINE int ag_class_at(long ag_offset, int *ag_width)
{
  return ag_class_of(ag_code_at(ag_offset, ag_width));
}

/* Notes the first of the state's matches that holds, and before it the best opener that has not dropped out. */
static AG_INLINE void ag_note_matches(ag_sql_scan_type *ag_scan)
{
  long ag_index = ag_scan_matches_of[ag_scan->ag_state], ag_at = ag_scan->ag_at;
  for (; ag_scan_matches[ag_index] != 0; ag_index += 1) {
    int ag_match = ag_scan_matches[ag_index];
    ag_sql_mark_type *ag_best = &ag_scan->ag_longest;
    ag_best->ag_match = ag_match;
    ag_best->ag_end = ag_at;
    if (ag_best == &ag_scan->ag_longest) return;
  }
}

/* Whether something that takes part could still match, and beat what has. */
static AG_INLINE int ag_reads_on(ag_sql_scan_type *ag_scan)
{
  return ag_scan_ahead[ag_scan->ag_state] & (AG_TOKEN_AHEAD | AG_DISREGARDED_AHEAD);
}

/* Runs the automaton until its match is settled, and returns 1. If it is interrupted, it can go on where it was. */
static int ag_run_scanner(ag_sql_scan_type *ag_scan)
{
  for (;;) {
    int ag_width, ag_class, ag_next;
    ag_note_matches(ag_scan);
    if (!ag_reads_on(ag_scan)) return 1;
    ag_class = ag_class_at(ag_scan->ag_at, &ag_width);
    if (AG_INTERRUPTED) return 0;
    if ((ag_next = ag_scan_next(ag_scan->ag_state, ag_class)) == 0) return 1;
    ag_scan->ag_state = ag_next;
    ag_scan->ag_at += ag_width;
  }
}

static AG_INLINE void ag_begin_run(ag_sql_scan_type *ag_scan, int ag_state, long ag_at)
{
  ag_scan->ag_state = ag_state;
  ag_scan->ag_at = ag_scan->ag_longest.ag_end = ag_at;
  ag_scan->ag_longest.ag_match = 0;
}

#define ag_match_token ag_run_scanner

/* ---- The lookahead ---- */

/* A procedure that moves the pointer leaves the lookahead behind. */
#define AG_HAS_TOKEN ((PCB).ag_token >= 0 && (PCB).pointer == (PCB).ag_token_start)

/* Makes the next ag_length units the lookahead. */
static void ag_take_match(int ag_match, long ag_length)
{
  int ag_terminal = AG_TERMINAL_OF(ag_match);
  (PCB).ag_token_length = ag_length;
  (PCB).ag_token_start = (PCB).pointer;
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) AG_CLEAR(&(PCB).ag_token_value, sizeof (PCB).ag_token_value);
  (PCB).ag_token = ag_terminal;
}

/* Moves past the lookahead. */
static void ag_consume(void)
{
  if (!AG_HAS_TOKEN) return;
  (PCB).ag_token = -1;
  ag_pass_units((PCB).ag_token_length);
}

/* Scans one token, which may be a disregarded one. Text that matches nothing is terminal 0, a character at a time. */
static void ag_scan_token(void)
{
  ag_sql_scan_type ag_own_scan, *ag_scan = &ag_own_scan;
  (PCB).ag_token = -1;
  ag_begin_run(ag_scan, 1, 0);
  if (!ag_match_token(ag_scan)) return;
  if (ag_scan->ag_longest.ag_match == 0) {
    int ag_width;
    (void) ag_code_at(0, &ag_width);
    ag_scan->ag_longest.ag_end = ag_width;
  }
  ag_take_match(ag_scan->ag_longest.ag_match, ag_scan->ag_longest.ag_end);
}

/* The next token that is not disregarded. It is scanned once, whatever the state. */
static AG_INLINE int ag_lookahead(int ag_state)
{
  (void) ag_state;
  while (!AG_HAS_TOKEN) {
    if (AG_INTERRUPTED) return 0;
    ag_scan_token();
    if ((PCB).ag_token > 0 && (ag_terminal_traits[(PCB).ag_token] & AG_DISREGARDED)) ag_consume();
  }
  return (PCB).ag_token;
}

/* Puts the value of the lookahead, which is about to be shifted, in a slot. */
static AG_INLINE void ag_store_input(long ag_index, int ag_terminal)
{
  sql_vs_type *ag_slot = &(PCB).vs[ag_index];
  if (ag_terminal_traits[ag_terminal] & AG_HAS_PATTERN) {
    AG_COPY_SLOT(*ag_slot, (PCB).ag_token_value);
  } else {
    int ag_width, ag_code = ag_code_at(0, &ag_width);
    (void) ag_slot; (void) ag_code;
  }
}

/* ---- Reporting a syntax error ---- */

static void ag_run_syntax_error(void)
{
  SYNTAX_ERROR;
}

static void ag_report(int ag_terminal, int ag_exit_flag)
{
  int ag_width, ag_code = ag_code_at(0, &ag_width), ag_latest_code = (PCB).input_code;
  (PCB).exit_flag = ag_exit_flag;
  (PCB).token_number = (sql_token_type) ag_terminal;
  (PCB).error_message = "Syntax Error";
  (PCB).input_code = ag_code;
  ag_run_syntax_error();
  (void) ag_latest_code;
}

/* ---- After a syntax error ---- */

/* Drops the next character and returns 1, unless it is the end of input. */
static int ag_drop_input(void)
{
  int ag_width, ag_code = ag_code_at(0, &ag_width);
  if (ag_width == 0 || (ag_code == 0)) return 0;
  /* A token that its procedure has left empty would be found again. */
  if ((PCB).ag_token_length == 0) (PCB).ag_token_length = ag_width;
  ag_consume();
  return 1;
}

static void ag_fail(int ag_terminal)
{
  ag_report(ag_terminal, AG_SYNTAX_ERROR_CODE);
  if (ag_drop_input()) return;
  ag_consume();
  /* SYNTAX_ERROR may have cleared the flag in order to go on, but there is no more input. */
  if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
}

/* ---- Shifting and reducing, one step at a time ---- */

/* Runs the rule's procedure, or does what else its values need. They begin at slot ag_top. */
static void ag_apply(int ag_rule, long ag_top)
{
  (void) ag_top;
  switch (ag_rule) {
  case 3: /* name -> IDENT */
    ag_reduce_name_1();
    break;
  case 4: /* name -> keyword */
    ag_reduce_name_2();
    break;
  case 409: /* expr -> expr, "RAGAT", expr */
    ag_reduce_expr_3();
    break;
  case 410: /* expr -> expr, "NOVECOBOT", expr */
    ag_reduce_expr_4();
    break;
  case 411: /* expr -> expr, '=', expr */
    ag_reduce_expr_5();
    break;
  case 412: /* expr -> expr, '<', expr */
    ag_reduce_expr_6();
    break;
  case 413: /* expr -> expr, '+', expr */
    ag_reduce_expr_7();
    break;
  case 414: /* expr -> expr, '-', expr */
    ag_reduce_expr_8();
    break;
  case 415: /* expr -> expr, '*', expr */
    ag_reduce_expr_9();
    break;
  case 416: /* expr -> expr, '/', expr */
    ag_reduce_expr_10();
    break;
  case 418: /* expr -> NUMBER */
    ag_reduce_expr_11();
    break;
  case 419: /* expr -> TEXT */
    ag_reduce_expr_12();
    break;
  case 422: /* statement -> s0 */
    ag_reduce_statement_13();
    break;
  case 430: /* statement -> s1 */
    ag_reduce_statement_14();
    break;
  case 438: /* statement -> s2 */
    ag_reduce_statement_15();
    break;
  case 446: /* statement -> s3 */
    ag_reduce_statement_16();
    break;
  case 454: /* statement -> s4 */
    ag_reduce_statement_17();
    break;
  case 462: /* statement -> s5 */
    ag_reduce_statement_18();
    break;
  case 470: /* statement -> s6 */
    ag_reduce_statement_19();
    break;
  case 478: /* statement -> s7 */
    ag_reduce_statement_20();
    break;
  case 486: /* statement -> s8 */
    ag_reduce_statement_21();
    break;
  case 494: /* statement -> s9 */
    ag_reduce_statement_22();
    break;
  case 502: /* statement -> s10 */
    ag_reduce_statement_23();
    break;
  case 510: /* statement -> s11 */
    ag_reduce_statement_24();
    break;
  case 518: /* statement -> s12 */
    ag_reduce_statement_25();
    break;
  case 526: /* statement -> s13 */
    ag_reduce_statement_26();
    break;
  case 534: /* statement -> s14 */
    ag_reduce_statement_27();
    break;
  case 542: /* statement -> s15 */
    ag_reduce_statement_28();
    break;
  case 550: /* statement -> s16 */
    ag_reduce_statement_29();
    break;
  case 558: /* statement -> s17 */
    ag_reduce_statement_30();
    break;
  case 566: /* statement -> s18 */
    ag_reduce_statement_31();
    break;
  case 574: /* statement -> s19 */
    ag_reduce_statement_32();
    break;
  case 582: /* statement -> s20 */
    ag_reduce_statement_33();
    break;
  case 590: /* statement -> s21 */
    ag_reduce_statement_34();
    break;
  case 598: /* statement -> s22 */
    ag_reduce_statement_35();
    break;
  case 606: /* statement -> s23 */
    ag_reduce_statement_36();
    break;
  case 614: /* statement -> s24 */
    ag_reduce_statement_37();
    break;
  case 622: /* statement -> s25 */
    ag_reduce_statement_38();
    break;
  case 630: /* statement -> s26 */
    ag_reduce_statement_39();
    break;
  case 638: /* statement -> s27 */
    ag_reduce_statement_40();
    break;
  case 646: /* statement -> s28 */
    ag_reduce_statement_41();
    break;
  case 654: /* statement -> s29 */
    ag_reduce_statement_42();
    break;
  case 662: /* statement -> s30 */
    ag_reduce_statement_43();
    break;
  case 670: /* statement -> s31 */
    ag_reduce_statement_44();
    break;
  case 678: /* statement -> s32 */
    ag_reduce_statement_45();
    break;
  case 686: /* statement -> s33 */
    ag_reduce_statement_46();
    break;
  case 694: /* statement -> s34 */
    ag_reduce_statement_47();
    break;
  case 702: /* statement -> s35 */
    ag_reduce_statement_48();
    break;
  case 710: /* statement -> s36 */
    ag_reduce_statement_49();
    break;
  case 718: /* statement -> s37 */
    ag_reduce_statement_50();
    break;
  case 726: /* statement -> s38 */
    ag_reduce_statement_51();
    break;
  case 734: /* statement -> s39 */
    ag_reduce_statement_52();
    break;
  case 742: /* statement -> s40 */
    ag_reduce_statement_53();
    break;
  case 750: /* statement -> s41 */
    ag_reduce_statement_54();
    break;
  case 758: /* statement -> s42 */
    ag_reduce_statement_55();
    break;
  case 766: /* statement -> s43 */
    ag_reduce_statement_56();
    break;
  case 774: /* statement -> s44 */
    ag_reduce_statement_57();
    break;
  case 782: /* statement -> s45 */
    ag_reduce_statement_58();
    break;
  case 790: /* statement -> s46 */
    ag_reduce_statement_59();
    break;
  case 798: /* statement -> s47 */
    ag_reduce_statement_60();
    break;
  case 806: /* statement -> s48 */
    ag_reduce_statement_61();
    break;
  case 814: /* statement -> s49 */
    ag_reduce_statement_62();
    break;
  case 822: /* statement -> s50 */
    ag_reduce_statement_63();
    break;
  case 830: /* statement -> s51 */
    ag_reduce_statement_64();
    break;
  case 838: /* statement -> s52 */
    ag_reduce_statement_65();
    break;
  case 846: /* statement -> s53 */
    ag_reduce_statement_66();
    break;
  case 854: /* statement -> s54 */
    ag_reduce_statement_67();
    break;
  case 862: /* statement -> s55 */
    ag_reduce_statement_68();
    break;
  case 870: /* statement -> s56 */
    ag_reduce_statement_69();
    break;
  case 878: /* statement -> s57 */
    ag_reduce_statement_70();
    break;
  case 886: /* statement -> s58 */
    ag_reduce_statement_71();
    break;
  case 894: /* statement -> s59 */
    ag_reduce_statement_72();
    break;
  case 902: /* statement -> s60 */
    ag_reduce_statement_73();
    break;
  case 910: /* statement -> s61 */
    ag_reduce_statement_74();
    break;
  case 918: /* statement -> s62 */
    ag_reduce_statement_75();
    break;
  case 926: /* statement -> s63 */
    ag_reduce_statement_76();
    break;
  case 934: /* statement -> s64 */
    ag_reduce_statement_77();
    break;
  case 942: /* statement -> s65 */
    ag_reduce_statement_78();
    break;
  case 950: /* statement -> s66 */
    ag_reduce_statement_79();
    break;
  case 958: /* statement -> s67 */
    ag_reduce_statement_80();
    break;
  case 966: /* statement -> s68 */
    ag_reduce_statement_81();
    break;
  case 974: /* statement -> s69 */
    ag_reduce_statement_82();
    break;
  case 982: /* statement -> s70 */
    ag_reduce_statement_83();
    break;
  case 990: /* statement -> s71 */
    ag_reduce_statement_84();
    break;
  case 998: /* statement -> s72 */
    ag_reduce_statement_85();
    break;
  case 1006: /* statement -> s73 */
    ag_reduce_statement_86();
    break;
  case 1014: /* statement -> s74 */
    ag_reduce_statement_87();
    break;
  case 1022: /* statement -> s75 */
    ag_reduce_statement_88();
    break;
  case 1030: /* statement -> s76 */
    ag_reduce_statement_89();
    break;
  case 1038: /* statement -> s77 */
    ag_reduce_statement_90();
    break;
  case 1046: /* statement -> s78 */
    ag_reduce_statement_91();
    break;
  case 1054: /* statement -> s79 */
    ag_reduce_statement_92();
    break;
  case 1062: /* statement -> s80 */
    ag_reduce_statement_93();
    break;
  case 1070: /* statement -> s81 */
    ag_reduce_statement_94();
    break;
  case 1078: /* statement -> s82 */
    ag_reduce_statement_95();
    break;
  case 1086: /* statement -> s83 */
    ag_reduce_statement_96();
    break;
  case 1094: /* statement -> s84 */
    ag_reduce_statement_97();
    break;
  case 1102: /* statement -> s85 */
    ag_reduce_statement_98();
    break;
  case 1110: /* statement -> s86 */
    ag_reduce_statement_99();
    break;
  case 1118: /* statement -> s87 */
    ag_reduce_statement_100();
    break;
  case 1126: /* statement -> s88 */
    ag_reduce_statement_101();
    break;
  case 1134: /* statement -> s89 */
    ag_reduce_statement_102();
    break;
  case 1142: /* statement -> s90 */
    ag_reduce_statement_103();
    break;
  case 1150: /* statement -> s91 */
    ag_reduce_statement_104();
    break;
  case 1158: /* statement -> s92 */
    ag_reduce_statement_105();
    break;
  case 1166: /* statement -> s93 */
    ag_reduce_statement_106();
    break;
  case 1174: /* statement -> s94 */
    ag_reduce_statement_107();
    break;
  case 1182: /* statement -> s95 */
    ag_reduce_statement_108();
    break;
  case 1190: /* statement -> s96 */
    ag_reduce_statement_109();
    break;
  case 1198: /* statement -> s97 */
    ag_reduce_statement_110();
    break;
  case 1206: /* statement -> s98 */
    ag_reduce_statement_111();
    break;
  case 1214: /* statement -> s99 */
    ag_reduce_statement_112();
    break;
  case 1222: /* statement -> s100 */
    ag_reduce_statement_113();
    break;
  case 1230: /* statement -> s101 */
    ag_reduce_statement_114();
    break;
  case 1238: /* statement -> s102 */
    ag_reduce_statement_115();
    break;
  case 1246: /* statement -> s103 */
    ag_reduce_statement_116();
    break;
  case 1254: /* statement -> s104 */
    ag_reduce_statement_117();
    break;
  case 1262: /* statement -> s105 */
    ag_reduce_statement_118();
    break;
  case 1270: /* statement -> s106 */
    ag_reduce_statement_119();
    break;
  case 1278: /* statement -> s107 */
    ag_reduce_statement_120();
    break;
  case 1286: /* statement -> s108 */
    ag_reduce_statement_121();
    break;
  case 1294: /* statement -> s109 */
    ag_reduce_statement_122();
    break;
  case 1302: /* statement -> s110 */
    ag_reduce_statement_123();
    break;
  case 1310: /* statement -> s111 */
    ag_reduce_statement_124();
    break;
  case 1318: /* statement -> s112 */
    ag_reduce_statement_125();
    break;
  case 1326: /* statement -> s113 */
    ag_reduce_statement_126();
    break;
  case 1334: /* statement -> s114 */
    ag_reduce_statement_127();
    break;
  case 1342: /* statement -> s115 */
    ag_reduce_statement_128();
    break;
  case 1350: /* statement -> s116 */
    ag_reduce_statement_129();
    break;
  case 1358: /* statement -> s117 */
    ag_reduce_statement_130();
    break;
  case 1366: /* statement -> s118 */
    ag_reduce_statement_131();
    break;
  case 1374: /* statement -> s119 */
    ag_reduce_statement_132();
    break;
  case 1382: /* statement -> s120 */
    ag_reduce_statement_133();
    break;
  case 1390: /* statement -> s121 */
    ag_reduce_statement_134();
    break;
  case 1398: /* statement -> s122 */
    ag_reduce_statement_135();
    break;
  case 1406: /* statement -> s123 */
    ag_reduce_statement_136();
    break;
  case 1414: /* statement -> s124 */
    ag_reduce_statement_137();
    break;
  case 1422: /* statement -> s125 */
    ag_reduce_statement_138();
    break;
  case 1430: /* statement -> s126 */
    ag_reduce_statement_139();
    break;
  case 1438: /* statement -> s127 */
    ag_reduce_statement_140();
    break;
  case 1446: /* statement -> s128 */
    ag_reduce_statement_141();
    break;
  case 1454: /* statement -> s129 */
    ag_reduce_statement_142();
    break;
  case 1462: /* statement -> s130 */
    ag_reduce_statement_143();
    break;
  case 1470: /* statement -> s131 */
    ag_reduce_statement_144();
    break;
  case 1478: /* statement -> s132 */
    ag_reduce_statement_145();
    break;
  case 1486: /* statement -> s133 */
    ag_reduce_statement_146();
    break;
  case 1494: /* statement -> s134 */
    ag_reduce_statement_147();
    break;
  case 1502: /* statement -> s135 */
    ag_reduce_statement_148();
    break;
  case 1510: /* statement -> s136 */
    ag_reduce_statement_149();
    break;
  case 1518: /* statement -> s137 */
    ag_reduce_statement_150();
    break;
  case 1526: /* statement -> s138 */
    ag_reduce_statement_151();
    break;
  case 1534: /* statement -> s139 */
    ag_reduce_statement_152();
    break;
  case 1542: /* statement -> s140 */
    ag_reduce_statement_153();
    break;
  case 1550: /* statement -> s141 */
    ag_reduce_statement_154();
    break;
  case 1558: /* statement -> s142 */
    ag_reduce_statement_155();
    break;
  case 1566: /* statement -> s143 */
    ag_reduce_statement_156();
    break;
  case 1574: /* statement -> s144 */
    ag_reduce_statement_157();
    break;
  case 1582: /* statement -> s145 */
    ag_reduce_statement_158();
    break;
  case 1590: /* statement -> s146 */
    ag_reduce_statement_159();
    break;
  case 1598: /* statement -> s147 */
    ag_reduce_statement_160();
    break;
  case 1606: /* statement -> s148 */
    ag_reduce_statement_161();
    break;
  case 1614: /* statement -> s149 */
    ag_reduce_statement_162();
    break;
  case 1622: /* statement -> s150 */
    ag_reduce_statement_163();
    break;
  case 1630: /* statement -> s151 */
    ag_reduce_statement_164();
    break;
  case 1638: /* statement -> s152 */
    ag_reduce_statement_165();
    break;
  case 1646: /* statement -> s153 */
    ag_reduce_statement_166();
    break;
  case 1654: /* statement -> s154 */
    ag_reduce_statement_167();
    break;
  case 1662: /* statement -> s155 */
    ag_reduce_statement_168();
    break;
  case 1670: /* statement -> s156 */
    ag_reduce_statement_169();
    break;
  case 1678: /* statement -> s157 */
    ag_reduce_statement_170();
    break;
  case 1686: /* statement -> s158 */
    ag_reduce_statement_171();
    break;
  case 1694: /* statement -> s159 */
    ag_reduce_statement_172();
    break;
  case 1702: /* statement -> s160 */
    ag_reduce_statement_173();
    break;
  case 1710: /* statement -> s161 */
    ag_reduce_statement_174();
    break;
  case 1718: /* statement -> s162 */
    ag_reduce_statement_175();
    break;
  case 1726: /* statement -> s163 */
    ag_reduce_statement_176();
    break;
  case 1734: /* statement -> s164 */
    ag_reduce_statement_177();
    break;
  case 1742: /* statement -> s165 */
    ag_reduce_statement_178();
    break;
  case 1750: /* statement -> s166 */
    ag_reduce_statement_179();
    break;
  case 1758: /* statement -> s167 */
    ag_reduce_statement_180();
    break;
  case 1766: /* statement -> s168 */
    ag_reduce_statement_181();
    break;
  case 1774: /* statement -> s169 */
    ag_reduce_statement_182();
    break;
  case 1782: /* statement -> s170 */
    ag_reduce_statement_183();
    break;
  case 1790: /* statement -> s171 */
    ag_reduce_statement_184();
    break;
  case 1798: /* statement -> s172 */
    ag_reduce_statement_185();
    break;
  case 1806: /* statement -> s173 */
    ag_reduce_statement_186();
    break;
  case 1814: /* statement -> s174 */
    ag_reduce_statement_187();
    break;
  case 1822: /* statement -> s175 */
    ag_reduce_statement_188();
    break;
  case 1830: /* statement -> s176 */
    ag_reduce_statement_189();
    break;
  case 1838: /* statement -> s177 */
    ag_reduce_statement_190();
    break;
  case 1846: /* statement -> s178 */
    ag_reduce_statement_191();
    break;
  case 1854: /* statement -> s179 */
    ag_reduce_statement_192();
    break;
  case 1862: /* statement -> s180 */
    ag_reduce_statement_193();
    break;
  case 1870: /* statement -> s181 */
    ag_reduce_statement_194();
    break;
  case 1878: /* statement -> s182 */
    ag_reduce_statement_195();
    break;
  case 1886: /* statement -> s183 */
    ag_reduce_statement_196();
    break;
  case 1894: /* statement -> s184 */
    ag_reduce_statement_197();
    break;
  case 1902: /* statement -> s185 */
    ag_reduce_statement_198();
    break;
  case 1910: /* statement -> s186 */
    ag_reduce_statement_199();
    break;
  case 1918: /* statement -> s187 */
    ag_reduce_statement_200();
    break;
  case 1926: /* statement -> s188 */
    ag_reduce_statement_201();
    break;
  case 1934: /* statement -> s189 */
    ag_reduce_statement_202();
    break;
  case 1942: /* statement -> s190 */
    ag_reduce_statement_203();
    break;
  case 1950: /* statement -> s191 */
    ag_reduce_statement_204();
    break;
  case 1958: /* statement -> s192 */
    ag_reduce_statement_205();
    break;
  case 1966: /* statement -> s193 */
    ag_reduce_statement_206();
    break;
  case 1974: /* statement -> s194 */
    ag_reduce_statement_207();
    break;
  case 1982: /* statement -> s195 */
    ag_reduce_statement_208();
    break;
  case 1990: /* statement -> s196 */
    ag_reduce_statement_209();
    break;
  case 1998: /* statement -> s197 */
    ag_reduce_statement_210();
    break;
  case 2006: /* statement -> s198 */
    ag_reduce_statement_211();
    break;
  case 2014: /* statement -> s199 */
    ag_reduce_statement_212();
    break;
  case 2022: /* statement -> s200 */
    ag_reduce_statement_213();
    break;
  case 2030: /* statement -> s201 */
    ag_reduce_statement_214();
    break;
  case 2038: /* statement -> s202 */
    ag_reduce_statement_215();
    break;
  case 2046: /* statement -> s203 */
    ag_reduce_statement_216();
    break;
  case 2054: /* statement -> s204 */
    ag_reduce_statement_217();
    break;
  case 2062: /* statement -> s205 */
    ag_reduce_statement_218();
    break;
  case 2070: /* statement -> s206 */
    ag_reduce_statement_219();
    break;
  case 2078: /* statement -> s207 */
    ag_reduce_statement_220();
    break;
  case 2086: /* statement -> s208 */
    ag_reduce_statement_221();
    break;
  case 2094: /* statement -> s209 */
    ag_reduce_statement_222();
    break;
  case 2102: /* statement -> s210 */
    ag_reduce_statement_223();
    break;
  case 2110: /* statement -> s211 */
    ag_reduce_statement_224();
    break;
  case 2118: /* statement -> s212 */
    ag_reduce_statement_225();
    break;
  case 2126: /* statement -> s213 */
    ag_reduce_statement_226();
    break;
  case 2134: /* statement -> s214 */
    ag_reduce_statement_227();
    break;
  case 2142: /* statement -> s215 */
    ag_reduce_statement_228();
    break;
  case 2150: /* statement -> s216 */
    ag_reduce_statement_229();
    break;
  case 2158: /* statement -> s217 */
    ag_reduce_statement_230();
    break;
  case 2166: /* statement -> s218 */
    ag_reduce_statement_231();
    break;
  case 2174: /* statement -> s219 */
    ag_reduce_statement_232();
    break;
  case 2182: /* statement -> s220 */
    ag_reduce_statement_233();
    break;
  case 2190: /* statement -> s221 */
    ag_reduce_statement_234();
    break;
  case 2198: /* statement -> s222 */
    ag_reduce_statement_235();
    break;
  case 2206: /* statement -> s223 */
    ag_reduce_statement_236();
    break;
  case 2214: /* statement -> s224 */
    ag_reduce_statement_237();
    break;
  case 2222: /* statement -> s225 */
    ag_reduce_statement_238();
    break;
  case 2230: /* statement -> s226 */
    ag_reduce_statement_239();
    break;
  case 2238: /* statement -> s227 */
    ag_reduce_statement_240();
    break;
  case 2246: /* statement -> s228 */
    ag_reduce_statement_241();
    break;
  case 2254: /* statement -> s229 */
    ag_reduce_statement_242();
    break;
  case 2262: /* statement -> s230 */
    ag_reduce_statement_243();
    break;
  case 2270: /* statement -> s231 */
    ag_reduce_statement_244();
    break;
  case 2278: /* statement -> s232 */
    ag_reduce_statement_245();
    break;
  case 2286: /* statement -> s233 */
    ag_reduce_statement_246();
    break;
  case 2294: /* statement -> s234 */
    ag_reduce_statement_247();
    break;
  case 2302: /* statement -> s235 */
    ag_reduce_statement_248();
    break;
  case 2310: /* statement -> s236 */
    ag_reduce_statement_249();
    break;
  case 2318: /* statement -> s237 */
    ag_reduce_statement_250();
    break;
  case 2326: /* statement -> s238 */
    ag_reduce_statement_251();
    break;
  case 2334: /* statement -> s239 */
    ag_reduce_statement_252();
    break;
  case 2342: /* statement -> s240 */
    ag_reduce_statement_253();
    break;
  case 2350: /* statement -> s241 */
    ag_reduce_statement_254();
    break;
  case 2358: /* statement -> s242 */
    ag_reduce_statement_255();
    break;
  case 2366: /* statement -> s243 */
    ag_reduce_statement_256();
    break;
  case 2374: /* statement -> s244 */
    ag_reduce_statement_257();
    break;
  case 2382: /* statement -> s245 */
    ag_reduce_statement_258();
    break;
  case 2390: /* statement -> s246 */
    ag_reduce_statement_259();
    break;
  case 2398: /* statement -> s247 */
    ag_reduce_statement_260();
    break;
  case 2406: /* statement -> s248 */
    ag_reduce_statement_261();
    break;
  case 2414: /* statement -> s249 */
    ag_reduce_statement_262();
    break;
  case 2422: /* statement -> s250 */
    ag_reduce_statement_263();
    break;
  case 2430: /* statement -> s251 */
    ag_reduce_statement_264();
    break;
  case 2438: /* statement -> s252 */
    ag_reduce_statement_265();
    break;
  case 2446: /* statement -> s253 */
    ag_reduce_statement_266();
    break;
  case 2454: /* statement -> s254 */
    ag_reduce_statement_267();
    break;
  case 2462: /* statement -> s255 */
    ag_reduce_statement_268();
    break;
  case 2470: /* statement -> s256 */
    ag_reduce_statement_269();
    break;
  case 2478: /* statement -> s257 */
    ag_reduce_statement_270();
    break;
  case 2486: /* statement -> s258 */
    ag_reduce_statement_271();
    break;
  case 2494: /* statement -> s259 */
    ag_reduce_statement_272();
    break;
  case 2502: /* statement -> s260 */
    ag_reduce_statement_273();
    break;
  case 2510: /* statement -> s261 */
    ag_reduce_statement_274();
    break;
  case 2518: /* statement -> s262 */
    ag_reduce_statement_275();
    break;
  case 2526: /* statement -> s263 */
    ag_reduce_statement_276();
    break;
  case 2534: /* statement -> s264 */
    ag_reduce_statement_277();
    break;
  case 2542: /* statement -> s265 */
    ag_reduce_statement_278();
    break;
  case 2550: /* statement -> s266 */
    ag_reduce_statement_279();
    break;
  case 2558: /* statement -> s267 */
    ag_reduce_statement_280();
    break;
  case 2566: /* statement -> s268 */
    ag_reduce_statement_281();
    break;
  case 2574: /* statement -> s269 */
    ag_reduce_statement_282();
    break;
  case 2582: /* statement -> s270 */
    ag_reduce_statement_283();
    break;
  case 2590: /* statement -> s271 */
    ag_reduce_statement_284();
    break;
  case 2598: /* statement -> s272 */
    ag_reduce_statement_285();
    break;
  case 2606: /* statement -> s273 */
    ag_reduce_statement_286();
    break;
  case 2614: /* statement -> s274 */
    ag_reduce_statement_287();
    break;
  case 2622: /* statement -> s275 */
    ag_reduce_statement_288();
    break;
  case 2630: /* statement -> s276 */
    ag_reduce_statement_289();
    break;
  case 2638: /* statement -> s277 */
    ag_reduce_statement_290();
    break;
  case 2646: /* statement -> s278 */
    ag_reduce_statement_291();
    break;
  case 2654: /* statement -> s279 */
    ag_reduce_statement_292();
    break;
  case 2662: /* statement -> s280 */
    ag_reduce_statement_293();
    break;
  case 2670: /* statement -> s281 */
    ag_reduce_statement_294();
    break;
  case 2678: /* statement -> s282 */
    ag_reduce_statement_295();
    break;
  case 2686: /* statement -> s283 */
    ag_reduce_statement_296();
    break;
  case 2694: /* statement -> s284 */
    ag_reduce_statement_297();
    break;
  case 2702: /* statement -> s285 */
    ag_reduce_statement_298();
    break;
  case 2710: /* statement -> s286 */
    ag_reduce_statement_299();
    break;
  case 2718: /* statement -> s287 */
    ag_reduce_statement_300();
    break;
  case 2726: /* statement -> s288 */
    ag_reduce_statement_301();
    break;
  case 2734: /* statement -> s289 */
    ag_reduce_statement_302();
    break;
  case 2742: /* statement -> s290 */
    ag_reduce_statement_303();
    break;
  case 2750: /* statement -> s291 */
    ag_reduce_statement_304();
    break;
  case 2758: /* statement -> s292 */
    ag_reduce_statement_305();
    break;
  case 2766: /* statement -> s293 */
    ag_reduce_statement_306();
    break;
  case 2774: /* statement -> s294 */
    ag_reduce_statement_307();
    break;
  case 2782: /* statement -> s295 */
    ag_reduce_statement_308();
    break;
  case 2790: /* statement -> s296 */
    ag_reduce_statement_309();
    break;
  case 2798: /* statement -> s297 */
    ag_reduce_statement_310();
    break;
  case 2806: /* statement -> s298 */
    ag_reduce_statement_311();
    break;
  case 2814: /* statement -> s299 */
    ag_reduce_statement_312();
    break;
  case 2822: /* statement -> s300 */
    ag_reduce_statement_313();
    break;
  case 2830: /* statement -> s301 */
    ag_reduce_statement_314();
    break;
  case 2838: /* statement -> s302 */
    ag_reduce_statement_315();
    break;
  case 2846: /* statement -> s303 */
    ag_reduce_statement_316();
    break;
  case 2854: /* statement -> s304 */
    ag_reduce_statement_317();
    break;
  case 2862: /* statement -> s305 */
    ag_reduce_statement_318();
    break;
  case 2870: /* statement -> s306 */
    ag_reduce_statement_319();
    break;
  case 2878: /* statement -> s307 */
    ag_reduce_statement_320();
    break;
  case 2886: /* statement -> s308 */
    ag_reduce_statement_321();
    break;
  case 2894: /* statement -> s309 */
    ag_reduce_statement_322();
    break;
  case 2902: /* statement -> s310 */
    ag_reduce_statement_323();
    break;
  case 2910: /* statement -> s311 */
    ag_reduce_statement_324();
    break;
  case 2918: /* statement -> s312 */
    ag_reduce_statement_325();
    break;
  case 2926: /* statement -> s313 */
    ag_reduce_statement_326();
    break;
  case 2934: /* statement -> s314 */
    ag_reduce_statement_327();
    break;
  case 2942: /* statement -> s315 */
    ag_reduce_statement_328();
    break;
  case 2950: /* statement -> s316 */
    ag_reduce_statement_329();
    break;
  case 2958: /* statement -> s317 */
    ag_reduce_statement_330();
    break;
  case 2966: /* statement -> s318 */
    ag_reduce_statement_331();
    break;
  case 2974: /* statement -> s319 */
    ag_reduce_statement_332();
    break;
  case 2982: /* statement -> s320 */
    ag_reduce_statement_333();
    break;
  case 2990: /* statement -> s321 */
    ag_reduce_statement_334();
    break;
  case 2998: /* statement -> s322 */
    ag_reduce_statement_335();
    break;
  case 3006: /* statement -> s323 */
    ag_reduce_statement_336();
    break;
  case 3014: /* statement -> s324 */
    ag_reduce_statement_337();
    break;
  case 3022: /* statement -> s325 */
    ag_reduce_statement_338();
    break;
  case 3030: /* statement -> s326 */
    ag_reduce_statement_339();
    break;
  case 3038: /* statement -> s327 */
    ag_reduce_statement_340();
    break;
  case 3046: /* statement -> s328 */
    ag_reduce_statement_341();
    break;
  case 3054: /* statement -> s329 */
    ag_reduce_statement_342();
    break;
  case 3062: /* statement -> s330 */
    ag_reduce_statement_343();
    break;
  case 3070: /* statement -> s331 */
    ag_reduce_statement_344();
    break;
  case 3078: /* statement -> s332 */
    ag_reduce_statement_345();
    break;
  case 3086: /* statement -> s333 */
    ag_reduce_statement_346();
    break;
  case 3094: /* statement -> s334 */
    ag_reduce_statement_347();
    break;
  case 3102: /* statement -> s335 */
    ag_reduce_statement_348();
    break;
  case 3110: /* statement -> s336 */
    ag_reduce_statement_349();
    break;
  case 3118: /* statement -> s337 */
    ag_reduce_statement_350();
    break;
  case 3126: /* statement -> s338 */
    ag_reduce_statement_351();
    break;
  case 3134: /* statement -> s339 */
    ag_reduce_statement_352();
    break;
  case 3142: /* statement -> s340 */
    ag_reduce_statement_353();
    break;
  case 3150: /* statement -> s341 */
    ag_reduce_statement_354();
    break;
  case 3158: /* statement -> s342 */
    ag_reduce_statement_355();
    break;
  case 3166: /* statement -> s343 */
    ag_reduce_statement_356();
    break;
  case 3174: /* statement -> s344 */
    ag_reduce_statement_357();
    break;
  case 3182: /* statement -> s345 */
    ag_reduce_statement_358();
    break;
  case 3190: /* statement -> s346 */
    ag_reduce_statement_359();
    break;
  case 3198: /* statement -> s347 */
    ag_reduce_statement_360();
    break;
  case 3206: /* statement -> s348 */
    ag_reduce_statement_361();
    break;
  case 3214: /* statement -> s349 */
    ag_reduce_statement_362();
    break;
  case 3222: /* statement -> s350 */
    ag_reduce_statement_363();
    break;
  case 3230: /* statement -> s351 */
    ag_reduce_statement_364();
    break;
  case 3238: /* statement -> s352 */
    ag_reduce_statement_365();
    break;
  case 3246: /* statement -> s353 */
    ag_reduce_statement_366();
    break;
  case 3254: /* statement -> s354 */
    ag_reduce_statement_367();
    break;
  case 3262: /* statement -> s355 */
    ag_reduce_statement_368();
    break;
  case 3270: /* statement -> s356 */
    ag_reduce_statement_369();
    break;
  case 3278: /* statement -> s357 */
    ag_reduce_statement_370();
    break;
  case 3286: /* statement -> s358 */
    ag_reduce_statement_371();
    break;
  case 3294: /* statement -> s359 */
    ag_reduce_statement_372();
    break;
  case 3302: /* statement -> s360 */
    ag_reduce_statement_373();
    break;
  case 3310: /* statement -> s361 */
    ag_reduce_statement_374();
    break;
  case 3318: /* statement -> s362 */
    ag_reduce_statement_375();
    break;
  case 3326: /* statement -> s363 */
    ag_reduce_statement_376();
    break;
  case 3334: /* statement -> s364 */
    ag_reduce_statement_377();
    break;
  case 3342: /* statement -> s365 */
    ag_reduce_statement_378();
    break;
  case 3350: /* statement -> s366 */
    ag_reduce_statement_379();
    break;
  case 3358: /* statement -> s367 */
    ag_reduce_statement_380();
    break;
  case 3366: /* statement -> s368 */
    ag_reduce_statement_381();
    break;
  case 3374: /* statement -> s369 */
    ag_reduce_statement_382();
    break;
  case 3382: /* statement -> s370 */
    ag_reduce_statement_383();
    break;
  case 3390: /* statement -> s371 */
    ag_reduce_statement_384();
    break;
  case 3398: /* statement -> s372 */
    ag_reduce_statement_385();
    break;
  case 3406: /* statement -> s373 */
    ag_reduce_statement_386();
    break;
  case 3414: /* statement -> s374 */
    ag_reduce_statement_387();
    break;
  case 3422: /* statement -> s375 */
    ag_reduce_statement_388();
    break;
  case 3430: /* statement -> s376 */
    ag_reduce_statement_389();
    break;
  case 3438: /* statement -> s377 */
    ag_reduce_statement_390();
    break;
  case 3446: /* statement -> s378 */
    ag_reduce_statement_391();
    break;
  case 3454: /* statement -> s379 */
    ag_reduce_statement_392();
    break;
  default:
    break;
  }
}

/* A procedure has moved the stack: to its bottom for a jump, or to a place that it saved for a return. */
static int ag_follow_move(int ag_slot)
{
  int ag_jumps = (PCB).sn == 0 && (PCB).ssx == 0;
  if (ag_jumps) return 0;
  if ((PCB).sn < 0 || AG_UNCOVERED((PCB).sn) >= 7986 || (PCB).ssx < 0 || (PCB).ssx >= AG_CAPACITY(PCB)) {
    (PCB).sn = (PCB).ssx = 0;
    ag_reduction_error();
    return 0;
  }
  if ((PCB).ssx == ag_slot) return 1;
  AG_COPY_SLOT((PCB).vs[(PCB).ssx], (PCB).vs[ag_slot]);
  return 1;
}

/* Runs a rule's procedure. Returns the token that the rule yields, or 0 if no transition is to follow. */
static AG_INLINE int ag_call(int ag_rule, int ag_left)
{
  int ag_slot = (PCB).ssx, ag_state = AG_SHOWN((PCB).sn);
  (PCB).sn = ag_state;
  (PCB).reduction_token = (sql_token_type) ag_left;
  ag_apply(ag_rule, ag_slot);
  (PCB).la_ptr = (PCB).pointer;
  if (((PCB).sn != ag_state || (PCB).ssx != ag_slot) && !ag_follow_move(ag_slot)) return 0;
  (PCB).sn = AG_UNCOVERED((PCB).sn);
  return ag_left;
}

/* The same for any rule. */
static AG_INLINE int ag_make_value(int ag_rule, int ag_left)
{
  if (ag_rule_has_procedure[ag_rule]) return ag_call(ag_rule, ag_left);
  ag_apply(ag_rule, (PCB).ssx);
  return ag_left;
}

static AG_INLINE void ag_reduce(int ag_rule)
{
  int ag_length = ag_rule_length[ag_rule], ag_left;
  if (ag_rule == AG_GOAL_RULE) {
    (PCB).exit_flag = AG_SUCCESS_CODE;
    return;
  }
  if (ag_length > (PCB).ssx) {
    /* Only a procedure that moves the stack wrongly can bring this about. */
    ag_reduction_error();
    return;
  }
  if (ag_length > 0) {
    (PCB).ssx -= ag_length;
    (PCB).sn = (PCB).ss[(PCB).ssx];
  } else {
    if (!ag_make_room()) return;
  }
  ag_left = ag_left_of(ag_rule, (PCB).sn);
  if (ag_rule_has_procedure[ag_rule]) (PCB).ag_phase = AG_FRESH;
  if ((ag_left = ag_make_value(ag_rule, ag_left)) == 0) return;
  ag_push(ag_entry((PCB).sn, ag_left));
}

/* Counts the shifts of the end of input, and says when a repetition is taking it in for ever. */
static AG_INLINE int ag_repeats_eof(int ag_terminal)
{
  (void) ag_terminal;
  if (!(AG_IS_EOF(ag_terminal))) {
    (PCB).ag_eof_shifts = 0;
    return 0;
  }
  if ((PCB).ag_eof_shifts == 0 || (PCB).ssx < (PCB).ag_eof_depth) {
    (PCB).ag_eof_depth = (PCB).ssx;
    (PCB).ag_eof_shifts = 0;
  }
  return ++(PCB).ag_eof_shifts > 9;
}

static AG_INLINE void ag_shift(int ag_terminal, int ag_target)
{
  if (ag_repeats_eof(ag_terminal)) {
    ag_report(ag_terminal, AG_SYNTAX_ERROR_CODE);
    if ((PCB).exit_flag == AG_RUNNING_CODE) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
    return;
  }
  if (!ag_make_room()) return;
  ag_store_input((PCB).ssx, ag_terminal);
  ag_consume();
  ag_push(ag_target);
  (PCB).ag_phase = AG_FRESH;
}

static AG_INLINE void ag_step(void)
{
  int ag_terminal = 0, ag_next = AG_REDUCE + ag_state_rule[(PCB).sn];
  if (AG_REDUCES((PCB).sn) != AG_AT_ONCE) {
    ag_terminal = ag_lookahead((PCB).sn);
    if (AG_INTERRUPTED) return;
    ag_next = ag_action((PCB).sn, ag_terminal);
    if ((PCB).ag_phase == AG_FRESH) (PCB).ag_phase = AG_EXAMINED;
  }
  if (ag_next >= AG_REDUCE) ag_reduce(ag_next - AG_REDUCE);
  else if (ag_next != 0) ag_shift(ag_terminal, ag_next);
  else ag_fail(ag_terminal);
}

/* ---- What the program calls ---- */

static void ag_clear_result(sql_pcb_type *ag_pcb)
{
  AG_CLEAR(&ag_pcb->ag_result, sizeof ag_pcb->ag_result);
}

/* The value on top of the stack is the start symbol's, or that of the procedure that declared success. */
static void ag_finish(sql_pcb_type *ag_pcb)
{
  (void) ag_pcb;
}

void init_sql(void)
{
  ag_clear_result(&(PCB));
  (PCB).exit_flag = AG_RUNNING_CODE;
  (PCB).sn = (PCB).ssx = (PCB).ss[0] = 0;
  (PCB).line = (int) (FIRST_LINE);
  (PCB).column = (int) (FIRST_COLUMN);
  (PCB).error_message = "";
  (PCB).token_number = (PCB).reduction_token = (PCB).error_frame_token = (sql_token_type) 0;
  (PCB).error_frame_ssx = 0;
  (PCB).ag_phase = AG_FRESH;
  (PCB).ag_eof_shifts = (PCB).ag_eof_depth = 0;
  (PCB).ag_token = -1;
}

void sql(void)
{
  init_sql();
  (PCB).la_ptr = (PCB).pointer;
  while ((PCB).exit_flag == AG_RUNNING_CODE) {
    ag_step();
  }
  ag_finish(&(PCB));
}
