import type { ChalkInstance } from 'chalk';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { toJson } from '../diagnostics/render-json.js';
import { type Paint, renderText } from '../diagnostics/render-text.js';
import { fileProblem } from './failure.js';
import type { Options } from './options.js';
import type { Output } from './output.js';

/** Applies `--allow` and `--werror`. Doing so twice changes nothing. */
export function judge(diagnostics: readonly Diagnostic[], { allow, werror }: Options): readonly Diagnostic[] {
  const kept = diagnostics.filter(({ code, severity }) => severity === 'error' || !allow?.includes(code));
  if (!werror || kept.length === 0 || hasErrors(kept)) return kept;
  const count = kept.length === 1 ? 'a warning' : `${kept.length} warnings`;
  const fix = `Mend the cause, or silence it with --allow ${kept[0].code}.`;
  return [...kept, fileProblem('werror', kept[0].span.source.name, `failed on ${count}, as --werror asks`, { fix })];
}

/** Prints diagnostics in the chosen format, and keeps count of what makes the exit status 1. */
export class Reporter {
  failures = 0;
  private readonly log: Diagnostic[] = [];

  constructor(
    private readonly options: Options,
    readonly output: Output,
  ) {}

  /**
   * Returns false if the diagnostics amount to a failure. Calls that share a set `printed` show a diagnostic only once,
   * as when many grammars read one configuration file.
   */
  async report(diagnostics: readonly Diagnostic[], printed?: Set<string>): Promise<boolean> {
    const judged = judge(diagnostics, this.options);
    const fresh = judged.filter((each) => !printed?.has(keyOf(each)));
    if (printed) for (const each of fresh) printed.add(keyOf(each));
    if (fresh.length > 0) await this.print(fresh);
    if (hasErrors(judged)) this.fail();
    return !hasErrors(judged);
  }

  /** Shows warnings that `--werror` leaves alone. */
  async mention(warnings: readonly Diagnostic[]): Promise<void> {
    const kept = judge(warnings, { ...this.options, werror: undefined });
    if (kept.length > 0) await this.print(kept);
  }

  /** Makes the exit status 1, for a failure that was shown some other way. */
  fail(): void {
    this.failures++;
  }

  async finish(): Promise<void> {
    const { format, help, version } = this.options;
    if (format === 'sarif' && !help && !version) {
      this.output.line((await import('./sarif-log.js')).sarifLog(this.log));
    }
    this.output.flush();
  }

  private async print(diagnostics: readonly Diagnostic[]): Promise<void> {
    const { output, options } = this;
    const paint = output.usesColour ? paintWith(await output.chalk()) : undefined;
    for (const each of diagnostics) {
      if (options.format === 'sarif') this.log.push(each);
      else if (options.format === 'json') output.json(toJson(each));
      else output.line(renderText(each, paint));
    }
  }
}

function paintWith({ bold, dim, green }: ChalkInstance): Paint {
  return { error: bold.red, warning: bold.yellow, bold, dim, fix: green };
}

function keyOf({ span, code, message }: Diagnostic): string {
  return JSON.stringify([span.source.name, span.start, code, message]);
}
