import { InputError, type Fault } from '../src-core/base/input-error';

/** Even a bug reaches the user as a message, and its stack reaches the terminal. */
export function toFault(error: unknown): Fault {
  if (error instanceof InputError) return error.fault;
  console.error(error);
  return {
    code: 'internal-error',
    problem: `NetPD ran into a problem of its own (${error instanceof Error ? error.message : String(error)}).`,
    remedy: 'Your work is unchanged. Try again, and report it to the developers if it recurs.',
  };
}
