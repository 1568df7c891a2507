import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files named on a command line. When Electron is run by hand, its first argument names the app instead. */
export function launchPaths(argv: readonly string[], isRunByHand: boolean): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(isRunByHand ? 1 : 0)
    .map((argument) => (argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument)));
}
