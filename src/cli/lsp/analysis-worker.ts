// The thread in which one document is analysed, so that the server's own stays free to answer.
import { parentPort, workerData } from 'node:worker_threads';
import { examine } from '../../language/examine.js';
import type { Reply, Task } from './analyst.js';

const OVERTAKEN = Symbol('overtaken');
const latest: Int32Array = workerData;
const reply = (message: Reply) => parentPort?.postMessage(message);

parentPort?.on('message', ({ id, inputs, unread }: Task) => {
  try {
    const findings = examine(inputs.file, {
      ...inputs,
      unread,
      onStage: () => {
        if (Atomics.load(latest, 0) !== id) throw OVERTAKEN;
      },
      onChecked: (diagnostics) => reply({ id, early: diagnostics }),
    });
    reply({ id, findings });
  } catch (thrown) {
    if (thrown !== OVERTAKEN) throw thrown;
    reply({ id });
  }
});
