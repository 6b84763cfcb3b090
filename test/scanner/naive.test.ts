import { expect, test } from 'vitest';
import { TokenSamples } from '../../src/scanner/sample-tokens.js';
import { Random } from '../../src/trace/testing/random.js';
import { naiveMatch } from './naive-matcher.js';
import { LETTERS, randomTokens } from './random-patterns.js';
import { firstToken, scannerOf } from './support.js';

const GRAMMARS = Number(process.env.AGCL_GRAMMARS ?? 200);
const INPUTS = 40;

test('on random patterns the scanner finds what trying every token finds', () => {
  const seen = { plain: 0, delimited: 0, bound: 0, nested: 0, contextual: 0, guarded: 0, nothing: 0, samples: 0 };
  for (let seed = 0; seed < GRAMMARS; seed++) {
    const random = new Random(seed);
    const { text, tokens } = randomTokens(random);
    const built = scannerOf(text);
    expect(
      built.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message),
      text,
    ).toEqual([]);
    const hidden = built.diagnostics.filter(({ code }) => code === 'token-never-matches').map(({ message }) => message);
    const samples = new TokenSamples(built.grammar, built.scanner);

    for (let count = 0; count < INPUTS; count++) {
      const active = tokens.filter(({ contextual }) => !contextual || random.chance(0.6));
      const shiftable = active.map(({ name }) => name);
      const { name: sampled } = random.pick(tokens);
      const terminal = built.grammar.tokens.findIndex(({ display }) => display === sampled);
      const sample = count % 4 === 0 ? String.fromCharCode(...(samples.random(terminal, random) ?? [])) : '';
      if (sample !== '') {
        const found = naiveMatch(
          tokens.filter(({ name, contextual }) => !contextual || name === sampled),
          sample,
        );
        expect([found?.token.name, found?.end], `${text}sample ${sample}`).toEqual([sampled, sample.length]);
        seen.samples++;
      }

      const input = sample + Array.from({ length: 1 + random.below(12) }, () => random.pick([...LETTERS])).join('');
      const wanted = naiveMatch(active, input);
      const describe = ({ name, end, rule }) => name && `${name} ${end} ${rule?.procedure.text.trim()}`;
      const procedure = wanted?.rule.hasProcedure ? `note(${wanted.token.rules.indexOf(wanted.rule)})` : undefined;
      const found = firstToken(built, input, shiftable);
      const context = `${text}input ${input}, with ${shiftable}`;
      expect(describe(found), context).toBe(wanted && `${wanted.token.name} ${wanted.end} ${procedure}`);
      // What lies beyond the characters that it examined cannot matter.
      const again = firstToken(
        built,
        `${input.slice(0, found.examined)}${found.examined > input.length ? '' : 'dcba'}`,
        shiftable,
      );
      expect(describe(again), context).toBe(describe(found));
      expect(
        hidden.filter((message) => message.startsWith(`\`${found.name}\``)),
        context,
      ).toEqual([]);

      const { rule, token } = wanted ?? {};
      seen[!rule ? 'nothing' : rule.binds ? 'bound' : rule.nests ? 'nested' : rule.opener ? 'delimited' : 'plain']++;
      if (token?.contextual) seen.contextual++;
      if (rule?.notBefore) seen.guarded++;
    }
  }
  expect(Object.entries(seen).filter(([, count]) => count < 25)).toEqual([]);
});
