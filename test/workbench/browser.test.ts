// One file, so that every test shares one browser.
import { describe } from 'vitest';
import { findTool } from '../support/tools.js';
import { actionTests } from './actions.js';
import { browsingTests } from './browsing.js';
import { shareBrowser } from './driver.js';
import { helpAndOptionTests } from './help-and-options.js';
import { installedTests } from './installed.js';
import { keepingTests } from './keeping.js';
import { traceTests } from './traces.js';
import { wholePageTests } from './whole-page.js';
import { writingTests } from './writing.js';

const chromium = findTool('chromium');

describe.skipIf(!chromium)('the workbench in Chromium', () => {
  const launcher = shareBrowser(chromium);
  describe('actions and the syntax file', () => actionTests(launcher));
  describe('saving and keeping work', () => keepingTests(launcher));
  describe('writing a grammar', () => writingTests(launcher));
  describe('browsing', () => browsingTests(launcher));
  describe('traces', () => traceTests(launcher));
  describe('help and options', () => helpAndOptionTests(launcher));
  describe('the whole page', () => wholePageTests(launcher));
  describe('the installed package', () => installedTests(launcher));
});
