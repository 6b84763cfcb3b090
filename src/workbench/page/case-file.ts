import type { CaseTally, NamedBytes } from '../protocol.js';
import { casesNameOf } from '../server-protocol.js';
import type { Analyst } from './analyst.js';
import type { Project } from './project.js';

/** The open grammar's cases, which are run after each analysis and each change to them. */
export class CaseFile {
  file: NamedBytes | undefined;
  /** Absent while there is no file or no analysis. */
  tally: CaseTally | undefined;
  /** Settles once the worker has the open grammar's cases. */
  loading: Promise<void> = Promise.resolve();
  private stopFollowing: (() => void) | undefined;

  constructor(
    private readonly project: Project,
    private readonly analyst: Analyst,
    private readonly onChange: () => void,
  ) {
    project.listen((event) => {
      if (event === 'opened') this.follow();
      if (event === 'analysis') void this.loading.then(() => this.run());
    });
  }

  get name(): string {
    return casesNameOf(this.project.document?.name ?? '');
  }

  async add(line: string): Promise<void> {
    await this.project.host.addCase(this.project.document?.name ?? '', line);
    await this.load();
  }

  async load(): Promise<void> {
    const { host, document } = this.project;
    const file = document && (await host.readCases(document.name));
    if (document !== this.project.document) return;
    this.file = file;
    await this.run();
  }

  private follow(): void {
    this.file = this.tally = undefined;
    // The watcher tries again, and says what is wrong.
    this.loading = this.load().catch(() => {});
    this.stopFollowing?.();
    this.stopFollowing = this.project.server?.watcher.watch(this.name, () => this.load());
  }

  private async run(): Promise<void> {
    this.tally = await this.analyst.ask('runCases', this.file);
    this.onChange();
  }
}
