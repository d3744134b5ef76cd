'use strict';
/** Preloaded into a process, to write its peak resident memory in kilobytes to file descriptor 3 as it exits. */
const { existsSync, readFileSync, writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

const STATUS = '/proc/self/status';

function peakKilobytes() {
  // On Linux `maxRSS` starts at the size of the parent process.
  if (existsSync(STATUS)) return /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1];
  return String(process.resourceUsage().maxRSS);
}

if (isMainThread) process.on('exit', () => writeSync(3, peakKilobytes()));
