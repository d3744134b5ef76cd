'use strict';
/**
 * Loads the pieces of the bundle with the bytecode that the build stored beside them, as compiling them takes longer
 * than linting a small file. V8 rejects the bytecode of any other version of Node.js, and compiles as usual.
 */
const { Buffer } = require('node:buffer');
const { existsSync, readFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname, join } = require('node:path');
const { Script } = require('node:vm');

const bytecodePathOf = (file) => file.replace(/\.cjs$/, '.bytecode');

/** `compiled` is given by the build, which collects each script that it then stores. */
function load(file, compiled) {
  if (require.cache[file]) return require.cache[file].exports;
  const hasBytecode = existsSync(bytecodePathOf(file));
  if (!hasBytecode && !compiled) return require(file);

  const source = readFileSync(file, 'utf8').replace(/^#!.*/, '');
  // A script has no `import()`, so a piece that uses it stays an ordinary module.
  if (compiled && /\bawait import\(/.test(source)) return require(file);
  const cachedData = hasBytecode ? readFileSync(bytecodePathOf(file)) : undefined;
  // The bytecode stores the name. It is copied because a slice would bring the build machine's whole path along.
  const filename = Buffer.from(basename(file)).toString();
  const script = new Script(Module.wrap(source), { filename, cachedData });
  compiled?.set(bytecodePathOf(file), script);

  const piece = (require.cache[file] = new Module(file));
  const requireFromPiece = (name) =>
    name.startsWith('./') ? load(join(dirname(file), name), compiled) : require(name);
  script.runInThisContext()(piece.exports, requireFromPiece, piece, file, dirname(file));
  piece.loaded = true;
  return piece.exports;
}

module.exports = { load };
