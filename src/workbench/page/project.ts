import type { Report } from '../protocol.js';
import type { Analyst } from './analyst.js';
import { droppedBuild, type Notice, writeParser } from './building.js';
import { GrammarDocument, hasKeptEdits } from './grammar-document.js';
import type { Host } from './host.js';
import type { Preferences } from './preferences.js';
import { downloadDocument, mayDropEdits, saveDocument } from './saving.js';
import { ServedHost } from './served-host.js';

export type Status = 'Ready' | 'Loaded' | 'Error' | 'Parsed' | 'Analyzed' | 'Built';

/**
 * `opened`: another grammar. `text`: its text has followed the file. `replaced`: the user has changed it from elsewhere than the editor. `analysis`: there
 * is a new report. `failed`: an action that the user asked for met errors. `state`: all else.
 */
export type ProjectEvent = 'opened' | 'text' | 'replaced' | 'saved' | 'analysis' | 'failed' | 'state';

const TYPING_MILLISECONDS = 150;

/** The open grammar and the actions on it. */
export class Project {
  status: Status = 'Ready';
  document: GrammarDocument | undefined;
  report: Report | undefined;
  /** The text that the report's places are in. */
  reportedText = '';
  /** What is being done, while the user waits. */
  activity: string | undefined;
  /** The file or its settings have changed since the user last asked for an analysis or a build. */
  hasChangedOutside = false;
  notice: Notice | undefined;
  /** Absent in a saved page. */
  readonly server: ServedHost | undefined;
  private readonly listeners = new Set<(event: ProjectEvent) => void>();
  private typing: ReturnType<typeof setTimeout> | undefined;
  private stopFollowing: (() => void) | undefined;
  private analyses: Promise<void> = Promise.resolve();
  /** Readings and saves take turns, so that an older text never lands on a newer one. */
  private disk: Promise<unknown> = Promise.resolve();
  private isEditQueued = false;
  /** The outputs outside the folder that the user has agreed to. */
  private agreed: readonly string[] = [];

  constructor(
    readonly host: Host,
    private readonly analyst: Analyst,
    private readonly preferences: Preferences,
  ) {
    this.server = host instanceof ServedHost ? host : undefined;
    analyst.onProgress = ({ activity, isParsed }) => {
      if (isParsed && this.status === 'Loaded') this.status = 'Parsed';
      this.activity = activity;
      this.tell('state');
    };
    addEventListener('storage', (event) => this.document?.kept.concerns(event, 'edits') && this.followOtherTab());
  }

  /** Returns the function that stops the listening. */
  listen(listener: (event: ProjectEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async pickAndOpen(builds = false): Promise<void> {
    const name = await this.host.pickGrammar();
    if (name !== undefined) await this.open(name, builds);
  }

  /** The browser keeps the edits to the grammar that was open, until that is opened again. */
  async open(name: string, builds = false): Promise<void> {
    const kept = this.host.workOn(name);
    const reading = await this.host.read(name, hasKeptEdits(kept));
    if (this.document?.kept.isAtRisk && !(await mayDropEdits(this.document))) return;
    this.host.noteOpened(name);
    const document = new GrammarDocument(reading, kept);
    this.document = document;
    this.report = this.notice = undefined;
    this.hasChangedOutside = false;
    this.agreed = [];
    this.status = 'Loaded';
    this.stopFollowing?.();
    this.stopFollowing = this.server?.watcher.watch(name, () => this.followDisk(document), reading.stamp);
    void this.analyst.ask('close');
    this.tell('opened');
    await this.act(builds || this.preferences.current.autobuild);
  }

  /** Analyze Grammar and Build Parser: reads the file and the settings afresh, and keeps any edits. */
  async run(builds: boolean, agreed = this.agreed): Promise<void> {
    const { document } = this;
    if (!document) return this.pickAndOpen(builds);
    this.notice = undefined;
    this.agreed = agreed;
    await this.reread(document);
    this.hasChangedOutside = false;
    this.status = 'Loaded';
    this.tell('state');
    await this.act(builds, document);
  }

  /** Reanalyze, Rebuild and Discard Edits: goes back to the file as it is now. */
  async revert(builds: boolean): Promise<void> {
    const { document } = this;
    if (!document) return;
    await this.reread(document);
    if (!(await mayDropEdits(document))) return;
    document.discardEdits();
    this.tell('replaced');
    await this.run(builds);
  }

  edit(text: string): void {
    this.document?.edit(text);
    if (this.notice?.kind !== 'dropped') this.notice = undefined;
    this.analyzeSoon('state');
  }

  /** A saved page can only offer a download. */
  async save(builds = this.preferences.current.autobuild): Promise<void> {
    const { server, document } = this;
    if (!document) return;
    if (!server) return void (await downloadDocument(document));
    if (!(await this.onDisk(() => saveDocument(server, document)))) return;
    this.hasChangedOutside = false;
    this.notice = undefined;
    this.tell('saved');
    if (builds) await this.enqueue(true, document);
  }

  notify(notice: Notice | undefined): void {
    this.notice = notice;
    this.tell('state');
  }

  private tell(event: ProjectEvent): void {
    for (const listener of [...this.listeners]) listener(event);
  }

  private onDisk<T>(action: () => Promise<T>): Promise<T> {
    const turn = this.disk.then(action);
    this.disk = turn.catch(() => {});
    return turn;
  }

  /** Says whether the file or its settings have changed. */
  private reread(document: GrammarDocument): Promise<boolean> {
    return this.onDisk(async () => {
      const hasChanged = document.follow(await this.host.read(document.name, document.isEdited));
      if (hasChanged && document === this.document) this.tell('text');
      return hasChanged && document === this.document;
    });
  }

  private async followDisk(document: GrammarDocument): Promise<void> {
    if (!(await this.reread(document))) return;
    const builds = this.preferences.current.autobuild && !document.isEdited;
    this.hasChangedOutside = !builds;
    this.notice = undefined;
    this.status = 'Loaded';
    void this.enqueue(builds, document);
  }

  /** Tabs share a grammar's edits, so that neither can overwrite the other's. */
  private async followOtherTab(): Promise<void> {
    const { document } = this;
    if (!document) return;
    if (!document.restoreEdits()) {
      // The other tab has saved them, or dropped them.
      await this.reread(document).catch(() => {});
      if (!document.restoreEdits()) document.forgetEdits();
    }
    if (document === this.document) this.analyzeSoon('replaced');
  }

  /** However fast the typing, at most one analysis waits behind the one that is running. */
  private analyzeSoon(event: ProjectEvent): void {
    this.status = 'Loaded';
    this.tell(event);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => {
      if (this.isEditQueued) return;
      this.isEditQueued = true;
      void this.enqueue(false, this.document);
    }, TYPING_MILLISECONDS);
  }

  private async act(builds: boolean, document = this.document): Promise<void> {
    await this.enqueue(builds, document);
    if (this.report?.errors) this.tell('failed');
  }

  private enqueue(builds: boolean, document: GrammarDocument | undefined): Promise<void> {
    // This analysis will see all that has been typed.
    if (document === this.document) clearTimeout(this.typing);
    const asked = builds ? document?.text : undefined;
    const run = async () => {
      this.isEditQueued = false;
      try {
        if (document) await this.analyze(document, asked);
      } catch (error) {
        this.status = 'Error';
        this.notice = { kind: 'problem', text: (error as Error).message };
      }
      this.activity = undefined;
      this.tell('state');
    };
    this.analyses = this.analyses.then(run);
    return this.analyses;
  }

  /** `toBuild` is the text at the time when a build was asked for. */
  private async analyze(document: GrammarDocument, toBuild: string | undefined): Promise<void> {
    const { text, name, inputs, isEdited } = document;
    const answer = document === this.document && (await this.analyst.ask('analyze', inputs, toBuild === text));
    if (!answer || document !== this.document) {
      if (toBuild !== undefined) this.notice = droppedBuild(name, 'another grammar was opened');
      return;
    }
    const { report, files } = answer;
    this.report = report;
    this.reportedText = text;
    if (document.text === text) this.status = report.errors > 0 ? 'Error' : 'Analyzed';
    this.tell('analysis');
    if (toBuild === undefined) return;

    if (toBuild !== text || toBuild !== document.text) {
      this.notice = droppedBuild(name, 'its text changed meanwhile');
    } else if (!files) {
      this.notice = { kind: 'problem', text: 'The parser was not built, because the grammar has errors.' };
    } else if (this.server && !isEdited) {
      this.activity = 'Writing the parser';
      this.tell('state');
      this.notice = await writeParser(this.server, name, this.agreed);
      if (this.notice.kind === 'written' && document === this.document && document.text === text) this.status = 'Built';
    } else {
      // What is on disk always matches the grammar on disk, so a parser made from edits is only offered.
      this.notice = { kind: 'downloads', files };
    }
  }
}
