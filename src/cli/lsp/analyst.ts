import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Findings } from '../../language/index.js';
import { diagnosticOf } from '../failure.js';
import type { Inputs } from '../study-grammar.js';

export interface Task {
  readonly id: number;
  readonly inputs: Inputs;
  readonly unread?: readonly string[];
}

/** With neither `early` nor `findings`, the task was given up. */
export interface Reply {
  readonly id: number;
  /** The messages from before the analysis. The task goes on. */
  readonly early?: readonly Diagnostic[];
  readonly findings?: Findings;
}

/** How long an overtaken task may take to stop, in milliseconds. A new thread is slower at first than a used one. */
const GRACE = 200;
/** After this long, the early messages are shown while the analysis goes on. */
const PATIENCE = 1000;

/** Analyses one document in a thread of its own. Only its latest text is ever reported on. */
export class Analyst {
  private worker: Worker | undefined;
  /** The number of the latest task, which the worker looks at as it goes. */
  private readonly latest = new Int32Array(new SharedArrayBuffer(4));
  private running: Task | undefined;
  private waiting: Task | undefined;
  private graceTimer: NodeJS.Timeout | undefined;
  private earlyTimer: NodeJS.Timeout | undefined;

  constructor(private readonly report: (findings: Findings) => void) {}

  analyse(inputs: Inputs, unread: Task['unread']): void {
    this.cancel();
    this.waiting = { id: this.latest[0], inputs, unread };
    if (!this.running) this.startNext();
  }

  cancel(): void {
    Atomics.add(this.latest, 0, 1);
    clearTimeout(this.earlyTimer);
    this.waiting = undefined;
    // Not every stage looks up from its work.
    if (this.running) this.graceTimer ??= setTimeout(() => this.replaceWorker(), GRACE);
  }

  close(): void {
    this.cancel();
    this.replaceWorker();
  }

  private replaceWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.startNext();
  }

  private startNext(): void {
    clearTimeout(this.graceTimer);
    clearTimeout(this.earlyTimer);
    this.graceTimer = undefined;
    this.running = this.waiting;
    this.waiting = undefined;
    if (!this.running) return;
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.running);
  }

  private startWorker(): Worker {
    const worker = new Worker(join(import.meta.dirname, 'analysis-worker.js'), { workerData: this.latest });
    worker.on('message', (reply: Reply) => worker === this.worker && this.receive(reply));
    worker.on('error', (error) => {
      if (worker !== this.worker) return;
      this.worker = undefined;
      const { id = 0, inputs } = this.running ?? {};
      this.receive({ id, findings: { diagnostics: [diagnosticOf(error, inputs?.file.name ?? '')] } });
    });
    return worker;
  }

  private receive({ id, early, findings }: Reply): void {
    const isLatest = id === this.latest[0];
    if (!early) this.startNext();
    if (isLatest && early) this.earlyTimer = setTimeout(() => this.report({ diagnostics: early }), PATIENCE);
    if (isLatest && findings) this.report(findings);
  }
}
