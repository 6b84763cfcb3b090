/** The labelled parts of a function. Each is written when something first goes to it, so none is left unused. */
export class Labels {
  private readonly used = new Set<string>();
  private readonly pending: (() => void)[] = [];

  /** `write` is called once, by `writeAll`. */
  goTo(label: string, write?: () => void): string {
    if (!this.used.has(label) && write) this.pending.push(write);
    this.used.add(label);
    return `goto ${label};`;
  }

  has(label: string): boolean {
    return this.used.has(label);
  }

  /** Depth first, which keeps a part near those that it goes to. */
  writeAll(): void {
    for (let write = this.pending.pop(); write; write = this.pending.pop()) write();
  }
}
