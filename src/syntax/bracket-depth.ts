import { conditionalRole } from './c-directives.js';

interface Conditional {
  readonly depthBefore: number;
  readonly wasOff: boolean;
  /** The depth after the first branch that changes it. */
  depthAfter: number;
}

/** How many brackets are open in C code, counted in two ways. */
export class BracketDepth {
  /** Along one branch of each conditional, and never one under `#if 0`. */
  alongBranch = 0;
  /** With every bracket counted. */
  overall = 0;
  /** How often a bracket or a branch has counted in one way and not in the other. */
  disagreements = 0;
  private isOff = false;
  private readonly conditionals: Conditional[] = [];

  add(change: 1 | -1): void {
    this.overall += change;
    if (this.isOff) this.disagreements++;
    else this.alongBranch += change;
  }

  follow(directive: string, isNeverTaken: boolean): void {
    const role = conditionalRole(directive);
    const inner = this.conditionals.at(-1);
    if (role === 'open') {
      this.conditionals.push({ depthBefore: this.alongBranch, depthAfter: this.alongBranch, wasOff: this.isOff });
      this.isOff ||= isNeverTaken;
    } else if (role !== undefined && inner !== undefined) {
      if (inner.depthAfter === inner.depthBefore) inner.depthAfter = this.alongBranch;
      else if (this.alongBranch !== inner.depthBefore) this.disagreements++;
      this.alongBranch = role === 'branch' ? inner.depthBefore : inner.depthAfter;
      this.isOff = inner.wasOff || isNeverTaken;
      if (role === 'close') this.conditionals.pop();
    }
  }

  /** Whether the counts differ, or have differed. */
  get isDisputed(): boolean {
    return this.disagreements > 0 || this.alongBranch !== this.overall;
  }
}
