import scanFast from '../../../engine-templates/fast/scan-fast.c?raw';
import tokenInput from '../../../engine-templates/fast/token-input.c?raw';
import wideWords from '../../../engine-templates/fast/wide-words.c?raw';
import { difference, intersection } from '../../../grammar/character-set.js';
import type { CodeWriter } from '../../code-writer.js';
import type { FastPlan, Fill } from '../fast-plan.js';
import type { Scan } from './plan-scan.js';
import { contextualBytes, irregularCodes } from './scan-facts.js';
import { hasWideWords, wideWordSlots } from './wide-words.js';
import { ScanWriter } from './write-scan.js';

/** Writes how the nodes of a scanned grammar get their tokens: from a scanner of their own, or from the steps'. */
export function writeTokenInput(writer: CodeWriter, plan: FastPlan, scan: Scan | undefined, fill: Fill): void {
  if (scan === undefined) {
    fill(tokenInput);
    return;
  }
  const written = new ScanWriter(plan, scan);
  const { wanted, tests, blanks } = written;
  const mentions = (text: string) => [...written.startCode, ...written.parts].some((code) => code.includes(text));
  const controls = intersection(blanks, irregularCodes(plan));
  const plain = difference(blanks, controls);
  const wordSkipper = scan.words && hasWideWords(plan, scan) ? written.runs.skipperOf(scan.words.letters) : undefined;
  const starts = contextualBytes(plan);
  const slots = {
    beginsContextual: starts.length > 0 ? tests.of('ag_c', starts) : '0',
    wordSkipper: wordSkipper ?? '',
    isPlainBlank: plain.length > 0 ? tests.of('ag_c', plain) : '0',
    isControlBlank: controls.length > 0 ? tests.of('ag_c', controls) : '0',
    scanStart: written.startCode,
    scanStates: written.parts,
    takeName: written.nameCode ?? '',
    backUpCases: written.recorded.map((action, index) => `case ${index + 1}: ${action}`),
  };
  const features = {
    plainBlanks: plain.length > 0,
    controlBlanks: controls.length > 0,
    backsUp: mentions('ag_match') || wanted.has('ag_back_up'),
    goesBack: wanted.has('ag_back_up'),
    nests: scan.automaton.delimited.some(({ nests }) => nests),
    disregards: wanted.has('ag_disregard'),
    scansAgain: wanted.has('ag_disregard') || wanted.has('ag_again'),
    decodes: mentions('AG_DECODE_HERE'),
    runsRules: mentions('AG_BEFORE_RULE'),
    wideWords: wordSkipper !== undefined,
  };
  tests.writeTables(writer);
  written.runs.writeFunctions(fill);
  if (scan.words && wordSkipper) fill(wideWords, wideWordSlots(plan, scan.words));
  fill(scanFast, slots, features);
  fill(tokenInput);
}
