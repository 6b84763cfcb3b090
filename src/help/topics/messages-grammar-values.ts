import type { Topic } from '../topic.js';
import { wrongAndMended } from './wrong-and-mended.js';

/** Values that the parser's stack cannot hold, or would not free. */
export const VALUE_MESSAGE_TOPICS: readonly Topic[] = [
  {
    name: 'unsupported-value',
    kind: 'message',
    summary: 'The parser cannot hold a value of this type, or cannot own it safely.',
    body:
      'A procedure returns its value, so the type cannot be an array or an rvalue reference.\n\n' +
      'Input brings objects of one class only, the `default input type`. So a terminal cannot have another type ' +
      'that a `wrapper` lists, nor one with a `destructor` if the input type is wrapped.\n\n' +
      'With `pointer input`, a terminal whose type has a `destructor` needs a record of its own to come from. ' +
      'Where your code may make either safe, the message is the warning `unchecked-input`.',
    examples: wrongAndMended("(int[2]) pair $ -> 'a' = make();", "(int *) pair $ -> 'a' = make();"),
    related: ['wrapper', 'destructor', 'input values'],
  },
  {
    name: 'unchecked-input',
    kind: 'message',
    summary: 'An input value is safe only on a condition that agcl cannot check.',
    body:
      'A terminal whose wrapped type is not the `default input type` is copied as bytes and never constructed, so it ' +
      'must be plain data.\n\n' +
      'With `pointer input` and no records, each shift owns what `PCB.input_value` then holds. If its type has a ' +
      '`destructor`, code such as `INPUT_CODE` must set it afresh for every shift, that of `eof` included. The values ' +
      'of terminals that are never shifted stay yours.',
    examples: wrongAndMended(
      '{ struct Point { int x, y; }; }\n[ input values\n  wrapper { Point } ]\n(Point) AT\nmove $ -> AT:at = go(at);',
      '{ struct Point { int x, y; }; }\n[ input values ]\n(Point) AT\nmove $ -> AT:at = go(at);',
    ),
    related: ['unsupported-value', 'input values'],
  },
  {
    name: 'unmatched-type',
    kind: 'message',
    summary: 'A `wrapper` or `destructor` names a type that no token has.',
    body:
      'Types are compared as they are spelled. If a cast gives the same type another name, by `typedef` or `using`, ' +
      'the statement does not apply to it and its values leak.',
    examples: wrongAndMended(
      "[ destructor (char *) = free ]\n(Text) word $ -> 'a' = make();",
      "[ destructor (Text) = free ]\n(Text) word $ -> 'a' = make();",
    ),
    related: ['wrapper', 'destructor', 'unwrapped-class'],
  },
  {
    name: 'unwrapped-class',
    kind: 'message',
    summary: "A token's type is a class with a destructor, and no `wrapper` lists it.",
    body:
      'The parser constructs such values but never destroys them. agcl knows the strings, containers and smart ' +
      'pointers of `std`. For any other class the warning comes from the compiler, as a use of the deprecated ' +
      '`ag_unwrapped`.',
    examples: wrongAndMended(
      "(std::string) word $ -> 'a' = make();",
      "[ wrapper { std::string } ]\n(std::string) word $ -> 'a' = make();",
    ),
    related: ['wrapper', 'unmatched-type'],
  },
];
