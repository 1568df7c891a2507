import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The checkout's folder, with no separator at its end: on Windows that would escape an argument's closing quote.
 */
export const ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const isRoot = process.getuid?.() === 0;

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the checkout, and ends this script if it fails. */
export function runProgram(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error !== undefined) fail(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(args, options) {
  runProgram(process.execPath, args, options);
}
