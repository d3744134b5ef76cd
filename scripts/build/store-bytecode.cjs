'use strict';
/** Runs the command line on its arguments, and then stores the bytecode of all the functions that this used. */
const { writeFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { load } = require('../../bin/load.cjs');

const compiled = new Map();
process.on('exit', () => {
  for (const [path, script] of compiled) writeFileSync(path, script.createCachedData());
});
load(resolve('dist/cli.cjs'), compiled);
