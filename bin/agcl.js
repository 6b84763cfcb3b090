#!/usr/bin/env node
// This file is CommonJS, which Node starts sooner than an ES module.
const { existsSync } = require('node:fs');

const main = `${__dirname}/../dist/cli/main.js`;
if (!existsSync(main)) {
  console.error("agcl has not been built yet: run 'npm ci' in its folder");
  process.exit(1);
}

require('node:module').enableCompileCache?.();
require(main).start();
