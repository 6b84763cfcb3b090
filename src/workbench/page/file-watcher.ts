const RETRY_MILLISECONDS = 2000;

interface Watch {
  readonly path: string;
  stamp: string;
  readonly onChange: () => Promise<unknown>;
}

/** Gives the files' stamps, as soon as they are no longer these or else after a few seconds. */
type WaitForChanges = (paths: string[], stamps: string[], signal: AbortSignal) => Promise<string[]>;

/** Follows any number of files on disk through one request at a time, since a browser allows few. */
export class FileWatcher {
  /** Told what has gone wrong, and then undefined once the server answers again. */
  onTrouble: (message: string | undefined) => void = () => {};
  private readonly watches = new Set<Watch>();
  private running: AbortController | undefined;

  constructor(private readonly waitForChanges: WaitForChanges) {}

  /** Without a stamp, `onChange` is also called at the first look. Returns the function that stops the watching. */
  watch(path: string, onChange: Watch['onChange'], stamp = ''): () => void {
    const watch = { path, stamp, onChange };
    this.watches.add(watch);
    void this.run();
    return () => this.watches.delete(watch);
  }

  private async run(): Promise<void> {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    while (!signal.aborted && this.watches.size > 0) {
      try {
        await this.look([...this.watches], signal);
        this.onTrouble(undefined);
      } catch (error) {
        if (signal.aborted) return;
        this.onTrouble((error as Error).message);
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      }
    }
  }

  /** A file that cannot be read keeps its old stamp, to be tried again, and does not hold up the others. */
  private async look(watches: readonly Watch[], signal: AbortSignal): Promise<void> {
    const stamps = await this.waitForChanges(
      watches.map(({ path }) => path),
      watches.map(({ stamp }) => stamp),
      signal,
    );
    const follow = async (watch: Watch, at: number) => {
      if (stamps[at] === watch.stamp || !this.watches.has(watch)) return;
      await watch.onChange();
      watch.stamp = stamps[at];
    };
    await Promise.all(watches.map(follow));
  }
}
