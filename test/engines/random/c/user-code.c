/* The program around one parser, which is named `subject`. It follows the generated file, where agcl has not seen it, as
   a user's other files would be. syntax-file.ts sets the SUBJECT_ switches. */

#if SUBJECT_GLOBAL
#define SUBJECT_PCB subject_pcb
#else
#define SUBJECT_PCB subject_blocks[subject_depth]
#endif
#undef PCB
#define PCB SUBJECT_PCB
#if SUBJECT_REENTRANT
#define SUBJECT_CALL(function) function(&PCB)
#define SUBJECT_CALL_WITH(function, first, second) function(&PCB, first, second)
#else
#define SUBJECT_CALL(function) function()
#define SUBJECT_CALL_WITH(function, first, second) function(first, second)
#endif

/* The next byte to hand over, unless the parser has a pointer. */
static size_t subject_next;
static int subject_is_paused, subject_is_cut_short;
static void subject_parse(size_t start);

/* ---- Input ---- */

#if SUBJECT_POINTER
static SUBJECT_UNIT *subject_units;
long subject_offset(void) { return (long) (PCB.pointer - subject_units); }
#else
long subject_offset(void) { return (long) subject_next; }

void subject_read(void) {
  int code = subject_next < input_length ? input_bytes[subject_next] : SUBJECT_END_CODE;
  PCB.input_code = code;
#if SUBJECT_INPUT_BOXES
  PCB.input_value = make_box((unsigned) subject_next * 131u + (unsigned) code);
#elif SUBJECT_INPUT_VALUES
  PCB.input_value = (unsigned) subject_next * 131u + (unsigned) code;
#endif
#if SUBJECT_CONTEXT
  PCB.input_context = (int) subject_next;
#endif
  subject_next++;
}
#endif

static int subject_stops(const char *stop, const char *pause) {
  subject_is_paused = whim(pause);
  if (!subject_is_paused && !whim(stop)) return 0;
  PCB.exit_flag = AG_SEMANTIC_ERROR_CODE;
  return 1;
}

static void subject_may_set_position(void) {
  if (whim("position")) PCB.line += 1 + roll(9), PCB.column = SUBJECT_SCANNED ? PCB.column : 1 + roll(20);
}

/* Each kind of input has a subject_drive, which runs the parser until exit_flag is set or the input is given up. */
#if SUBJECT_EVENT
static void subject_drive(void) {
  while (PCB.exit_flag == AG_RUNNING_CODE && !whim("disconnect")) {
    subject_may_set_position();
    subject_read();
    SUBJECT_CALL(subject);
  }
}
#elif SUBJECT_CHUNKED
/* Each chunk is a block of its own, so that a sanitizer sees any read beyond it or after its call. */
static void subject_drive(void) {
  /* An escape leaves its chunk here. */
  static unsigned char *chunks[2];
  size_t fed = subject_next;
  while (PCB.exit_flag == AG_RUNNING_CODE && fed < input_length) {
    size_t size = 1 + (size_t) roll(roll(3) ? 90 : 4);
    unsigned char **chunk = &chunks[subject_depth];
    if (size > input_length - fed) size = input_length - fed;
    free(*chunk);
    *chunk = (unsigned char *) memcpy(malloc(size), input_bytes + fed, size);
    subject_next = fed + SUBJECT_CALL_WITH(subject_feed, *chunk, size);
    fed += size;
    free(*chunk);
    *chunk = NULL;
  }
  SUBJECT_CALL(subject_finish);
}
#else
static void subject_drive(void) { SUBJECT_CALL(subject); }
#endif

#if SUBJECT_STREAM
void subject_get_input(void) {
  if (!subject_stops("disconnect", "wait")) subject_read();
}
#endif

/* ---- What the grammar's code calls ---- */

static void subject_log_position(void) {
#if SUBJECT_LINES
  log_number(" at ", PCB.line);
  log_number(":", PCB.column);
#endif
}

static void subject_log_progress(void) {
  log_number(SUBJECT_POINTER ? "| pointer " : "| reads ", subject_offset());
  if (boxes_are_owned) log_number(" alive ", boxes_alive);
}

static void subject_log_stack(void) {
  log_number("^ ssx ", PCB.ssx);
  log_number(" sn ", PCB.sn);
  if (PCB.ssx > 0) log_number(" under ", PCB.ss[PCB.ssx - 1]);
}

/* Parses a part of the same input, as for an include file. */
static void subject_nest(void) {
  size_t next = subject_next;
#if SUBJECT_GLOBAL
  static char saved[sizeof PCB];
  memcpy(saved, (void *) &PCB, sizeof saved);
#endif
  subject_depth++;
  subject_parse(roll(2) ? 0 : (size_t) roll((int) input_length + 1));
  subject_depth--;
#if SUBJECT_GLOBAL
  memcpy((void *) &PCB, saved, sizeof saved);
#endif
  subject_next = next;
}

/* Moves the pointer forward, or back by no more than `most`. */
static void subject_may_move(long most) {
#if SUBJECT_POINTER
  long target = subject_offset();
  if (whim("move")) target += roll(5 + (int) most) - most;
  else if (whim("jump")) target = roll(2) * roll((int) input_length + 1), PCB.ssx = PCB.sn = 0;
  else return;
  if (target >= 0 && target <= (long) input_length) PCB.la_ptr = PCB.pointer = subject_units + target;
#endif
  (void) most;
}

static void subject_log_procedure(int tag, unsigned value, int token) {
  begin_event("procedure");
  log_number(" ", tag);
  subject_log_position();
  subject_log_progress();
  log_number(" value ", (long) value);
  log_number(" token ", token);
}

/* What any procedure may do. */
static void subject_indulge(void) {
  if (subject_depth == 0 && whim("nest")) subject_nest();
  subject_may_set_position();
  if (!subject_stops("stop", "pause") && whim("succeed")) PCB.exit_flag = AG_SUCCESS_CODE, subject_is_cut_short = 1;
  if (subject_depth == 0 && whim("escape")) {
#ifdef __cplusplus
    throw 1;
#else
    longjmp(way_out, 1);
#endif
  }
}

unsigned subject_note(int tag, unsigned value, int token, int context) {
  subject_log_procedure(tag, value, token);
  if (SUBJECT_CONTEXT) log_number(" context ", context);
  subject_log_stack();
#if SUBJECT_POINTER && !SUBJECT_SCANNED
  if (PCB.la_ptr != PCB.pointer) log_fault("la_ptr is not pointer during a procedure");
#endif
  if (!SUBJECT_SCANNED) subject_may_move(2);
  subject_indulge();
  return value + 1;
}

/* A procedure that knows its token's length may give back all but the first byte. */
unsigned subject_token_note(int tag, unsigned value, int token, size_t length) {
  subject_log_procedure(tag, value, token);
  subject_may_move((long) length - 1);
  subject_indulge();
  return value + 1;
}

void subject_text(const char *text, size_t length) {
  begin_event("text ");
  log_text(text, length);
}

void subject_span(size_t offset, size_t length, const char *text, int line, int column, int end_line, int end_column) {
  begin_event("span");
  log_number(" ", (long) offset);
  log_number("+", (long) length);
  if (SUBJECT_LINES) log_number(" ", line), log_number(":", column), log_number("-", end_line), log_number(":", end_column);
#if SUBJECT_POINTER
  log_number(" text at ", (long) (text - (const char *) subject_units));
#else
  log_number("| has text ", text != NULL);
#endif
}

void subject_syntax_error(int frame_context) {
  begin_event("error ");
  log_text(PCB.error_message, strlen(PCB.error_message));
  subject_log_position();
  log_number(" token ", (long) PCB.token_number);
#if SUBJECT_FRAME
  log_number(" frame ", (long) PCB.error_frame_token);
  log_number(" from ", PCB.error_frame_ssx);
#endif
  subject_log_progress();
  log_number(" flag ", PCB.exit_flag);
  /* The first slot may be empty white space, which gets no context and shows what an earlier parse left. */
  if (SUBJECT_CONTEXT && SUBJECT_FRAME && (PCB.error_frame_ssx > 0 || PCB.ssx == 0)) log_number(" context ", frame_context);
#if SUBJECT_EXPECTED
  {
    int tokens[50], count = SUBJECT_CALL_WITH(subject_expected, tokens, 50), index;
    for (index = 0; index < count; index++) log_number(index == 0 ? " expected " : ",", tokens[index]);
  }
#endif
  subject_log_stack();
  subject_may_set_position();
  if (whim("surrender")) PCB.exit_flag = AG_SEMANTIC_ERROR_CODE;
}

void subject_other_error(const char *what) {
  begin_event(what);
  subject_log_position();
  subject_log_progress();
  log_number(" flag ", PCB.exit_flag);
}

/* ---- Running ---- */

static void subject_parse(size_t start) {
  subject_next = start;
#if SUBJECT_POINTER
  PCB.pointer = subject_units + start;
#endif
#if SUBJECT_BOUNDED
  PCB.end = subject_units + input_length;
#endif
  if (!SUBJECT_AUTO_INIT) SUBJECT_CALL(init_subject);
  subject_is_paused = 0;
  for (subject_drive(); subject_is_paused && PCB.exit_flag == AG_SEMANTIC_ERROR_CODE; subject_drive()) {
    subject_is_paused = 0;
    PCB.exit_flag = AG_RUNNING_CODE;
  }
  subject_is_paused = 0;

  begin_event("exit");
  log_number(" ", PCB.exit_flag);
  log_number(" errors ", PCB.ag_error_count);
  log_number(SUBJECT_POINTER ? "| pointer " : "| reads ", subject_offset());
  if (PCB.exit_flag != AG_RUNNING_CODE) subject_log_position();
  if (!subject_is_cut_short) {
    long value = (long) SUBJECT_HASH_OF_RESULT(SUBJECT_CALL(subject_value));
    log_number(" value ", value);
  }
#if SUBJECT_RELEASES
  /* A parse that has ended frees what it owns. One that was stopped may yet be resumed. */
  if (PCB.exit_flag == AG_RUNNING_CODE || PCB.exit_flag == AG_SEMANTIC_ERROR_CODE || SUBJECT_WRAPS) SUBJECT_CALL(subject_release);
#endif
#if SUBJECT_INPUT_BOXES && SUBJECT_WRAPS
  if (subject_depth > 0) PCB.input_value = Box();
#endif
}

static void subject_parse_or_escape(void) {
#ifdef __cplusplus
  try {
    subject_parse(0);
  } catch (int) {
    begin_event("caught");
  }
#else
  if (setjmp(way_out) == 0) subject_parse(0);
#if SUBJECT_RELEASES
  else SUBJECT_CALL(subject_release);
#endif
#endif
}

void subject_run(void) {
#if SUBJECT_POINTER
  size_t count = input_length + !SUBJECT_BOUNDED, index;
#endif
  boxes_are_owned = SUBJECT_OWNS;
  subject_is_cut_short = 0;
#if SUBJECT_POINTER
  subject_units = (SUBJECT_UNIT *) fenced_block(count * sizeof *subject_units);
  for (index = 0; index < count; index++) {
    int code = index < input_length ? input_bytes[index] : 0;
#if !SUBJECT_INPUT_BOXES
    subject_units[index] = (SUBJECT_UNIT) code;
#elif defined(__cplusplus)
    (new (&subject_units[index]) Box(make_box((unsigned) index * 131u + (unsigned) code)))->code = code;
#else
    subject_units[index] = make_box((unsigned) index * 131u + (unsigned) code);
    subject_units[index].code = code;
#endif
  }
#endif

  subject_parse_or_escape();

#if SUBJECT_POINTER && SUBJECT_INPUT_BOXES
  /* The records that the parser did not get to are still the caller's. */
  for (index = 0; index < count; index++) {
#ifdef __cplusplus
    subject_units[index].~Box();
#else
    if ((long) index >= subject_offset() && is_alive(subject_units[index].id)) take_box(subject_units[index]);
#endif
  }
#endif
#if SUBJECT_INPUT_BOXES && SUBJECT_WRAPS
  PCB.input_value = Box();
#endif
  if (PCB.subject_fence[0] != 0 || PCB.subject_fence[1] != 0) log_fault("a write has passed the end of the stack");
  if (boxes_are_owned) begin_event("|made"), log_number(" ", boxes_made);
}
