import { expect, test } from 'vitest';
import { deferErrors } from '../../../src/emit/fast/passes/defer-errors.js';
import { LEAVE } from '../../../src/emit/fast/program.js';
import { deferredProgramOf, edgeOn, programOf } from './programs.js';

test('a character that the next node refuses needs no test here', () => {
  const { program, plan } = programOf("top $ -> '-'?, {'0' | '1', '1'}, eof");
  const deferred = deferErrors(program, plan);
  expect(edgeOn(program, program.nodes[0], '?')).toBe(LEAVE);
  expect(edgeOn(deferred, deferred.nodes[0], '?')).toBe(edgeOn(deferred, deferred.nodes[0], '0'));
});

test('the test stays where going on would run a procedure by default', () => {
  const deferred = deferredProgramOf("top $ -> a, ';', eof\na -> '-'?, '0'\n -> '-'? = f();");
  expect(edgeOn(deferred, deferred.nodes[0], '0').exit.kind).toBe('jump');
  expect(edgeOn(deferred, deferred.nodes[0], '?')).toBe(LEAVE);
});
