import type { Answer, Progress, Question } from '../protocol.js';
import type { Service } from '../worker/service.js';
import { unpackFile } from './host.js';

/** The worker's bundled script, which the build puts here: deflated to keep a saved page small, and in base64. */
declare const PACKED_WORKER: string;

async function startWorker(): Promise<Worker> {
  const { bytes } = unpackFile({ name: '', base64: PACKED_WORKER });
  const inflated = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('deflate'));
  const script = await new Response(inflated, { headers: { 'Content-Type': 'text/javascript' } }).blob();
  // A blob is the only source of a worker that a page at a `file:` address may use.
  return new Worker(URL.createObjectURL(script));
}

/** The page's end of the worker, where everything slow is done. Questions are answered in order. */
export class Analyst {
  onProgress: (progress: Progress) => void = () => {};
  private readonly worker = startWorker().then((worker) => this.listenTo(worker));
  private readonly waiting: { resolve: (value: never) => void; reject: (error: Error) => void }[] = [];

  private failure: Error | undefined;

  ask<Method extends keyof Service>(
    method: Method,
    ...args: Parameters<Service[Method]>
  ): Promise<ReturnType<Service[Method]>> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker.then((worker) => worker.postMessage({ method, args } satisfies Question), reject);
    });
  }

  private listenTo(worker: Worker): Worker {
    worker.onerror = () => {
      this.failure = new Error('The analysis has stopped for good. Save any edits, and load the page again.');
      for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('progress' in data) this.onProgress(data.progress);
      else if ('failure' in data) this.waiting.shift()?.reject(new Error(data.failure));
      else this.waiting.shift()?.resolve(data.value as never);
    };
    return worker;
  }
}
