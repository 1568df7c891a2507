import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path that an argument names. Linux desktops may pass a `file:` URL. */
function toPath(argument: string, folder: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return resolve(folder, argument);
  }
}

/** The files named on a command line. When Electron is run by hand, its first argument names the app instead. */
export function launchPaths(argv: readonly string[], folder: string, isRunByHand: boolean): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(isRunByHand ? 1 : 0)
    .map((argument) => toPath(argument, folder));
}
