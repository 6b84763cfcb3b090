/* Hands the text to an agcl parser. The grammars include this last; the macro says which input mode was chosen. */
#ifndef ACCEPTED
#define ACCEPTED (PCB.exit_flag == AG_SUCCESS_CODE)
#endif

#ifndef BEFORE_PARSE
#define BEFORE_PARSE
#endif

#ifdef STREAM_INPUT
static const unsigned char *next_character;
#define GET_INPUT (PCB.input_code = *next_character++)
#endif

int parse_text(const unsigned char *text, size_t length)
{
    BEFORE_PARSE;
#if defined STREAM_INPUT
    next_character = text;
    parser();
#elif defined CHUNK_SIZE
    init_parser();
    for (size_t at = 0; at < length && PCB.exit_flag == AG_RUNNING_CODE; at += CHUNK_SIZE)
        parser_feed(text + at, length - at < CHUNK_SIZE ? length - at : CHUNK_SIZE);
    parser_finish();
#elif defined EVENT_DRIVEN
    init_parser();
    for (size_t i = 0; i <= length && PCB.exit_flag == AG_RUNNING_CODE; i++) {
        PCB.input_code = text[i];
        parser();
    }
#else
    PCB.pointer = (unsigned char *) text;
#ifdef BOUNDED_INPUT
    PCB.end = (unsigned char *) text + length;
#endif
    parser();
#endif
    (void) length;
    return ACCEPTED;
}
