import { expect, test } from 'vitest';
import { placeRoomChecks } from '../../../src/emit/fast/passes/place-room-checks.js';
import { nodeAfter, programOf } from './programs.js';

const NESTED = "top $ -> a, eof\na -> '(', a, ')' | 'x'";

test('nesting is checked for room, and the program keeps further from the limit', () => {
  const { program } = programOf(NESTED);
  const { checked, reach } = placeRoomChecks(program);
  expect([...checked]).toEqual([nodeAfter(program, '(').id]);
  expect(reach).toBeGreaterThan(program.reach);
});

test('a list that does not grow the stack needs no check', () => {
  expect(placeRoomChecks(programOf("top $ -> {'a', 'b'}..., eof").program).checked.size).toBe(0);
});

test('a long rule is checked now and then', () => {
  const { checked } = placeRoomChecks(programOf(`top $ -> ${"'a', ".repeat(50)}eof`, 0).program);
  expect(checked.size).toBeGreaterThan(1);
  expect(checked.size).toBeLessThan(10);
});

test('beside the table loop no check is spared', () => {
  expect(placeRoomChecks({ ...programOf(NESTED).program, usesTables: true }).checked).toBeUndefined();
});
