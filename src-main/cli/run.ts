import { CommanderError } from 'commander';
import { InputError } from '../../src-core/base/input-error';
import { withHint } from './flags/hints';
import { printable, type Terminal } from './output';
import { createProgram } from './program';

const BAD_INPUT = 2;

/** Runs `netpd` with these arguments and gives its exit code. Any exception that escapes is a bug. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof InputError)) throw error;
    terminal.err(printable(`error [${error.fault.code}]: ${withHint(error.fault.code, error.message)}\n`));
    return BAD_INPUT;
  }
}
