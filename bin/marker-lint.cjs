#!/usr/bin/env node
'use strict';
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const program = join(__dirname, '..', 'dist', 'cli.cjs');

// From npm 11 on, --ignore-scripts also skips the build of a package that is installed from git.
if (existsSync(program)) {
  require('./load.cjs').load(program);
} else {
  process.stderr.write(
    'marker-lint: this copy was never built, as install scripts were off; install what needs none: the tarball that `npm pack` makes, or git+URL#built, the branch that `npm run package:branch` makes\n',
  );
  process.exitCode = 2;
}
