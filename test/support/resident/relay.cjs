// A thread that talks to the resident process while the test's own thread waits.
const { fork } = require('node:child_process');
const { parentPort, workerData } = require('node:worker_threads');

const { reply, stdout, stderr, env, ended } = workerData;
function answer(status) {
  Atomics.store(reply, 0, status);
  Atomics.notify(reply, 0);
}

const child = fork(require.resolve('./serve.cjs'), { env, execArgv: [], stdio: ['ignore', stdout, stderr, 'ipc'] });
child.on('message', answer).on('exit', () => answer(ended));
Atomics.store(reply, 1, child.pid);
parentPort.on('message', (request) => child.send(request));
