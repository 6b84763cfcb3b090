import { fill, type Random } from './random.js';

type Evaluated = [text: string, value: number];

/** The variable that `workload.h` gives a name. */
function slotOf(name: string): number {
  return [...name].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) & 255, 0);
}

/** Assignments, evaluated here as well so that every value stays moderate. */
export function assignments(random: Random, size: number): string {
  const names = random.some(400, 400, () => random.word(8) + random.pick(['', '', '', '1', '2', '_X']));
  const variables = new Float64Array(256);

  function factor(depth: number): Evaluated {
    const kind = random.next();
    if (kind < 0.08) {
      const [text, x] = factor(depth);
      return [`-${text}`, -x];
    }
    if (kind < 0.22 && depth < 4) {
      const [text, x] = expression(depth + 1);
      return [`(${text})`, x];
    }
    if (kind < 0.62) {
      const name = random.pick(names);
      return [name, variables[slotOf(name)]];
    }
    const text = (random.next() * 10 ** random.integer(1, 3)).toFixed(random.pick([0, 0, 1, 2, 4]));
    return [text, Number(text)];
  }

  function term(depth: number): Evaluated {
    let [text, x] = factor(depth);
    while (random.chance(0.35)) {
      const [right, y] = factor(depth);
      [text, x] = y !== 0 && random.chance(0.4) ? [`${text} / ${right}`, x / y] : [`${text} * ${right}`, x * y];
    }
    return [text, x];
  }

  function expression(depth: number): Evaluated {
    let [text, x] = term(depth);
    while (random.chance(0.55)) {
      const [right, y] = term(depth);
      [text, x] = random.chance(0.4) ? [`${text} - ${right}`, x - y] : [`${text} + ${right}`, x + y];
    }
    return [text, x];
  }

  const comment = () => `# ${random.some(1, 8, () => random.pick(names)).join(' ')}`;

  function line(): string {
    const kind = random.next();
    if (kind < 0.08) return `${random.pick(['', comment()])}\n`;
    const name = random.pick(names);
    let [text, x] = expression(0);
    while (!(Math.abs(x) > 1e-3 && Math.abs(x) < 1e5)) [text, x] = expression(0);
    variables[slotOf(name)] = x;
    return `${name} = ${text}${kind > 0.9 ? `  ${comment()}` : ''}\n`;
  }

  return fill(size, line).join('');
}

export function longLineComments(random: Random, size: number): string {
  return fill(size, () => `x = 1  # ${random.some(30, 300, () => random.word()).join(' ')}\n`).join('');
}
