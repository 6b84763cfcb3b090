// biome-ignore-all lint/suspicious/noTemplateCurlyInString: some inputs are templates of JavaScript.
import { describe, expect, test } from 'vitest';
import { INPUT_KINDS, interpret, runCompiled } from './compiled.js';

const grammarOf = (section: string, rules: string) =>
  `[\n disregard blank\n ${section}\n]\neof = 0\nblank = ' ' + '\\n'\ndigit = '0-9'\nletter = 'a-z' + 'A-Z'\n${rules}`;
const NAME = 'name -> letter... = note(name);';

/** What real languages ask of a scanner: a grammar, and for each input what its parser does. */
const LANGUAGES: Record<string, [grammar: string, logs: Record<string, string>]> = {
  'a soft keyword': [
    grammarOf(
      'scan {name}\n contextual {"from"}',
      `line $ -> "import", name, "from", name, eof = note(import);\n -> name, '=', name, eof = note(assign);\n${NAME}`,
    ),
    {
      'import from from from': 'name(from) name(from) import(import from from from) accepted',
      'from = fromage': 'name(from) name(fromage) assign(from = fromage) accepted',
      'a = import': 'name(a) Unexpected "import" at 1:5; rejected',
      'import a fromb': "name(a) name(fromb) Unexpected name 'fromb' at 1:10; rejected",
    },
  ],
  '`>>` closing two templates': [
    grammarOf(
      'scan {name}\n contextual {">>"}',
      `line $ -> name, ':', type, {'=', value}?, eof
type -> name | name, '<', type, '>' = note(template);
value -> name | value, ">>", name = note(shift);
name -> letter...`,
    ),
    {
      'x: a<b<c>> = y >> z': 'template(b<c>) template(a<b<c>>) shift(y >> z) accepted',
      'x: a<b>>': "template(a<b>) Unexpected '>' at 1:8; rejected",
      'x: a = y > > z': "Unexpected '>' at 1:10; rejected",
    },
  ],
  'a regular expression beside division': [
    grammarOf(
      'disregard comment\n scan {name, regex}\n contextual {regex}',
      `line $ -> value, eof
value -> operand | value, '/', operand = note(divide);
operand -> name | regex | '(', value, ')'
name -> letter...
regex -> '/', {~('/' + '*' + '\\\\' + '\\n') | '\\\\', ~'\\n'}..., '/', letter?... = note(regex);
comment -> "/*", ~eof?..., "*/" = note(comment);`,
    ),
    {
      'a /b/ g': 'divide(a /b) divide(a /b/ g) accepted',
      'a / /b\\/c/g': 'regex(/b\\/c/g) divide(a / /b\\/c/g) accepted',
      '(a) /* / */ / (/x/)': 'comment(/* / */) regex(/x/) divide((a) /* / */ / (/x/)) accepted',
    },
  ],
  'a nested comment': [
    grammarOf(
      'disregard comment\n scan {name}',
      `line $ -> {name | '(' | '*' | ')'}?..., eof\n${NAME}\ncomment -> "(*", {comment | ~eof}?..., "*)" = note(comment);`,
    ),
    {
      'a (* b (* c *) (**) d *) e *)': 'name(a) comment((* b (* c *) (**) d *)) name(e) accepted',
      '(*)*) a': 'comment((*)*)) name(a) accepted',
      'a\n (* (* *)': 'name(a) Unfinished comment at 2:2; rejected',
    },
  ],
  'a raw string': [
    grammarOf(
      'scan {name, raw}',
      `line $ -> {name | raw}?..., eof\n${NAME}
raw -> {"u8" | 'L'}?, 'R', '"', letter?...:tag, '(', ~eof?..., ')', tag, '"' = note(cpp);
 -> 'r', '#'?...:marks, '"', ~eof?..., '"', marks = note(rust);`,
    ),
    {
      'u8R"ab()" )a" )ab")R': 'cpp(u8R"ab()" )a" )ab") Unexpected \')\' at 1:19; rejected',
      'R"()" r##"a"#"##r r""': 'cpp(R"()") rust(r##"a"#"##) name(r) rust(r"") accepted',
      'r#"a"': 'Unfinished raw at 1:1; rejected',
    },
  ],
  'a typedef name': [
    grammarOf(
      'scan {name, type name}',
      `line $ -> statement..., eof
statement -> type name, '*', name, ';' = note(declaration);
 -> name, '*', name, ';' = note(product);
name, type name -> letter... = { note(word); if (IS_CAPITAL) CHANGE_REDUCTION(type_name); }`,
    ),
    {
      'T * x; t * x;': 'word(T) word(x) declaration(T * x;) word(t) word(x) product(t * x;) accepted',
      'x * T;': "word(x) word(T) Unexpected type name 'T' at 1:5; rejected",
    },
  ],
  "Rust's `1..2`": [
    grammarOf(
      'scan {name, integer, real}',
      `line $ -> {name | integer | real | '.' | ".."}?..., eof\n${NAME}
integer -> digit... = note(integer);
real -> digit..., '.' %not '.' + letter = note(real);
 -> digit..., '.', digit... = note(real);`,
    ),
    {
      '1..2': 'integer(1) integer(2) accepted',
      '1. 1.5..2. 1.max': 'real(1.) real(1.5) real(2.) integer(1) name(max) accepted',
      '1.': 'real(1.) accepted',
    },
  ],
  "TOML's multi-line strings": [
    grammarOf(
      'scan {string, lines}',
      `line $ -> {string | lines}?..., eof
string -> '"', {~('"' + '\\\\' + '\\n') | '\\\\', ~'\\n'}?..., '"' = note(string);
lines -> "\\"\\"\\"", {~'\\\\' | '\\\\', ~eof}?..., "\\"\\"\\"", '"'?, '"'? = note(lines);`,
    ),
    {
      '"" """a\n""b\\""""" "c"': 'string("") lines("""a\n""b\\""""") string("c") accepted',
      '"""""" """""a"""""': 'lines("""""") lines("""""a""""") accepted',
      '"""a""': 'Unfinished lines at 1:1; rejected',
      '"a\n"': 'Unfinished string at 1:1; rejected',
    },
  ],
  "JavaScript's templates": [
    grammarOf(
      'scan {name, whole, head, middle, tail}\n contextual {middle, tail}',
      `line $ -> value, eof
value -> name | whole | '{', value, '}' | head, value, {middle, value}?..., tail = note(template);
name -> letter...
part -> ~('\`' + '\\\\') | '\\\\', ~eof
whole -> '\`', part?..., '\`' = note(whole);
head -> '\`', part?..., "\${" = note(head);
middle -> '}', part?..., "\${" = note(middle);
tail -> '}', part?..., '\`' = note(tail);`,
    ),
    {
      '`a$\\${b`': 'whole(`a$\\${b`) accepted',
      '`a${{b}}c${`d`}e`': 'head(`a${) middle(}c${) whole(`d`) tail(}e`) template(`a${{b}}c${`d`}e`) accepted',
      '`${`${a}`}`': 'head(`${) head(`${) tail(}`) template(`${a}`) tail(}`) template(`${`${a}`}`) accepted',
      '`${a}b': 'head(`${) Unfinished middle at 1:5; rejected',
    },
  ],
  'a here document with a line longer than the token buffer': [
    grammarOf(
      'scan {document}\n token buffer size = 100',
      `line $ -> document, eof\ndocument -> "<<", letter...:tag, '\\n', {~'\\n'?..., '\\n'}?..., tag, '\\n'`,
    ),
    {
      [`<<E\n${'a\n'.repeat(30)}${'E'.repeat(300)}\nE\n`]: 'accepted',
      [`<<E\n${'a\n'.repeat(30)}${'E'.repeat(300)}`]: 'Unfinished document at 1:1; rejected',
    },
  ],
  "OCaml's strings inside comments": [
    grammarOf(
      'scan {comment}',
      `line $ -> comment..., eof
comment -> "(*", {comment | string | ~eof}?..., "*)"
string -> '"', {'\\\\', ~eof | ~eof}?..., "\\""`,
    ),
    {
      '(* "*)" (* "\\"(*" *) *)': 'accepted',
      '(* " *)': 'accepted',
      '(* "*)"': 'Unfinished comment at 1:1; rejected',
    },
  ],
  'text beyond ASCII in a message': [
    grammarOf('utf8\n scan {name}', `line $ -> '=', '\\t' + 0x2192, eof\nname -> (letter + 0x80..0x7FF)...`),
    {
      'été\u0085': "Unexpected name 'été\\xc2\\x85' at 1:1; rejected",
      [`a${'é'.repeat(20)}`]: `Unexpected name 'a${'é'.repeat(15)}' at 1:1; rejected`,
      '→': "Unexpected '→' at 1:1; rejected",
      '\t': "Unexpected '\\t' at 1:1; rejected",
      '←': 'Unexpected input at 1:1; rejected',
    },
  ],
};

const subjects = Object.values(LANGUAGES).map(([grammar, logs]) => ({ grammar, inputs: Object.keys(logs) }));
const expected = Object.values(LANGUAGES).map(([, logs]) => Object.values(logs));

describe('the interpreter scans', () => {
  test.each(Object.keys(LANGUAGES).map((name, index) => ({ name, index })))('$name', ({ index }) => {
    expect(interpret(subjects[index])).toEqual(expected[index]);
  });
});

test.concurrent.for(Object.keys(INPUT_KINDS))(
  'compiled parsers with %s input scan them all alike',
  async (kind, { expect }) => {
    expect(await runCompiled(subjects, kind)).toEqual(expected);
  },
);
