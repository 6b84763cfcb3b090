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
      'With `pointer input`, a terminal whose type has a `destructor` needs a record of its own to come from.',
    examples: wrongAndMended("(int[2]) pair $ -> 'a' = make();", "(int *) pair $ -> 'a' = make();"),
    related: ['wrapper', 'destructor', 'input values'],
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
