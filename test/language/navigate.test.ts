import { expect, test } from 'vitest';
import { textOf } from '../../src/diagnostics/source.js';
import { definitionsAt, outlineOf, readDocument, referencesAt } from '../../src/language/index.js';
import { at, EXAMPLES, marking } from './support.js';

test.each([
  's $ -> «long ‸name», long, name // long name\n«long   name» -> \'a\' | «long name», "long name"',
  "[ grammar token = «‸top»\n left {«top»}\n disregard «top» ]\n(int) «top»\n«top» -> 'a'",
  "[ scan {«word»}\n contextual {«word»} ]\ns $ -> «word‸»@w\n«word» -> 'a'",
  "[ right {«‸minus»} ]\ns $ -> '-', s %prec «minus» | 'a'",
  "«letter» = 'a-z'\nw -> ~«‸letter» & «letter», {«letter»?} %not «letter» + '0'",
  '[ enum {«‸a», b = «a»} ]\ns $ -> «a», b',
  // Rules with parameters.
  "s $ -> «‸list»(a), list(a, a)\n«list»(x) -> x | «list»(x), x\nlist(x, y) -> x, y\na -> 'a'",
  "s $ -> in(item)\n(«item» *) in(«item») -> '(', «‸item»:x, in(«item») = &x;\nitem -> 'a'\nout(item) -> item",
  "s $ -> in(«‸item»)\nin(item) -> item\n«item» -> 'a'",
  // Bindings.
  '(int) s $ -> s:«‸x», !f(«x»);, {x:x = g(x);}, x@y = «x» + p.x + q->x + y.line /* x */ + "x"[«x»];\n -> x:x = x;',
  "[ scan {b} ]\ns $ -> b, level\nb -> '[', '='?...:«level», '[', ~0?..., {']', «‸level»}, ']'\nlevel -> 'l'",
  "[ scan {«name»} ]\ns $ -> «name»:name, «‸name»\n«name» -> 'n'",
  // C.
  "a, «b ‸c» -> 'x' = CHANGE_REDUCTION(«b_c»), b_c;\n{ int n = calc_«b_c»_token, m = other_b_c_token; /* calc_b_c_token */ }",
  '[ parser name = p\n enum constant name = "T_%"\n rename macro CHANGE_REDUCTION PICK ]\na, «b» -> \'x\':b = PICK(«b»), T_«‸b» + b;',
  "{\n#define AS(b) CHANGE_REDUCTION(b)\n}\na, «‸b» -> 'x' = AS(«b»);",
  // Statements that hold mistakes.
  "s $ -> «‸a b» 'x', «a b», ?? «a b» = a b;\n«a b» -> 'a'",
  "«a» = 'a' +* b\ns $ -> «‸a»\n[ left {«a» 'b'}\n sticky {«a»} ]",
  "[ sticky {«a»}\ns $ -> {«‸a», 'b'\n«a» -> 'a'",
  "list(«x») -> «‸x» 'a' «x»\ns $ -> x 'a'",
  "s $ -> «a»:x = f(x)\n -> «‸a»:y, 'b' = y;\n«a» -> 'a'",
])('the references in %j', (marked) => {
  const [document, offset] = at(marked.replace(/[«»]/g, ''));
  const spans = referencesAt(document, offset).map(({ span }) => span);
  expect(marking(document.source.text, spans)).toBe(marked.replace('‸', ''));
});

test.each([
  "s $ -> ‸a\n(int) a\n«a» -> 'a'\nb, «a» -> 'b' | a",
  "s $ -> ‸a\n«a» = 'a' + +",
  "s $ -> '-', s %prec ‸minus\n[ left {«minus»} ]",
  's $ -> ‸NUMBER\n(int) «NUMBER»',
  "s $ -> 'a':«x» = ‸x;",
  's $ -> ‸nothing',
  "s $ -> 'a' // ‸s",
])('the definitions in %j', (marked) => {
  const [document, offset] = at(marked.replace(/[«»]/g, ''));
  expect(marking(document.source.text, definitionsAt(document, offset))).toBe(marked.replace('‸', ''));
});

test('the outline has every statement, even one that holds a mistake', () => {
  const [document] = at(`{ int n; }
[ ~backtrack
  scan {word} ]
(int) sum $ -> word
  -> sum, word = 1;
broken = 'a' + *
list(x) -> x
word -> letter...
letter = 'a-z'
if = "if"`);
  const outline = outlineOf(document);
  const describe = ({ kind, name, detail, children }) => [
    `${kind} ${name} ${detail}`.trim(),
    ...children.map(describe),
  ];
  expect(outline.flatMap(describe)).toEqual([
    'code C prologue',
    'section settings',
    ['setting ~backtrack'],
    ['setting scan {word}'],
    'production sum int',
    'definition broken',
    'template list(x)',
    'token word',
    "set letter 'a-z'",
    'keyword if "if"',
  ]);
  expect(textOf(outline[2].span)).toBe('(int) sum $ -> word\n  -> sum, word = 1;');
});

test.each(EXAMPLES)('the forgiving reader finds the same names in $name as the parser', (file) => {
  const { pieces, mentions, damage } = readDocument(file);
  expect(damage).toEqual([]);
  const words = pieces.filter(({ role }) => ['head', 'use', 'parameter', 'binding'].includes(role));
  const isValue = (start) => pieces.some(({ role, span }) => role === 'value' && span.start === start);
  const isInCast = ({ referent, defines, span }) =>
    referent.kind === 'parameter' &&
    !defines &&
    /^\([^)]*$/.test(span.source.text.slice(0, span.start).split('\n').at(-1));
  const written = mentions.filter((each) => !each.inC && !isValue(each.span.start) && !isInCast(each));
  expect(words.map(({ text, span }) => `${span.start} ${text}`)).toEqual(
    written.map(({ referent, span }) => `${span.start} ${referent.name}`),
  );
});
