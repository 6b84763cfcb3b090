#ifndef $guard
$includeHeader
#endif
#if $guard != $stamp
#error "The header belongs to another build of this parser. Run agcl again, and compile its two files together."
#endif

//? if freestanding
#if defined(__SIZE_TYPE__) && !defined(AG_PORTABLE)
#define AG_SIZE __SIZE_TYPE__
#else
#include <stddef.h>
#define AG_SIZE size_t
#endif

/* The bytes are volatile, or a compiler would turn these loops back into calls of the library. */
static void *ag_copy(void *ag_to, const void *ag_from, AG_SIZE ag_size)
{
  while (ag_size-- > 0) ((volatile unsigned char *) ag_to)[ag_size] = ((const unsigned char *) ag_from)[ag_size];
  return ag_to;
}

static void ag_clear(void *ag_to, AG_SIZE ag_size)
{
  while (ag_size-- > 0) ((volatile unsigned char *) ag_to)[ag_size] = 0;
}

#define AG_COPY ag_copy
#define AG_CLEAR ag_clear
//? else
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define AG_SIZE size_t
#define AG_COPY memcpy
#define AG_CLEAR(ag_to, ag_size) memset(ag_to, 0, ag_size)
//? end

/* A union that holds a const member cannot be assigned. */
#define AG_COPY_SLOT(ag_to, ag_from) AG_COPY(&(ag_to), &(ag_from), sizeof($NAME_vs_type))
#define AG_INT_MAX ((int) (~0U >> 1))

$checkInt
//? if viewsInput
  //? if freestanding
#if defined(__GNUC__) && !defined(AG_PORTABLE)
#define AG_OFFSET __builtin_offsetof
#else
#include <stddef.h>
#define AG_OFFSET offsetof
#endif
  //? else
#include <stddef.h>
#define AG_OFFSET offsetof
  //? end

/* A whole slot begins at input_value. C++ frowns on offsetof once the user has put a class in the PCB. */
#if defined(__cplusplus) && defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
#endif
enum { ag_input_offset = AG_OFFSET($NAME_pcb_type, input_value) };
#if defined(__cplusplus) && defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
#define AG_INPUT_SLOT ((void *) ((char *) ($NAME_pcb_type *) &(PCB) + ag_input_offset))
//? end
//? if globalPcb

$NAME_pcb_type $NAME_pcb;
//? end

$earlyMacros
