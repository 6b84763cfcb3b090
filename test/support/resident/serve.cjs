// Runs one command line after another with the built bundle, each as if it had been started afresh.
const { run } = require('../../../dist/cli/main.js');

process.on('message', async ({ args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.send(await run(args));
});
