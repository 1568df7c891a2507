/** Where in a text something is wrong. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;
}

/** What is wrong with the user's input, as plain data that can cross between processes. */
export interface Fault {
  /** A stable, searchable name for the kind of fault, in kebab case. */
  readonly code: string;
  readonly problem: string;
  readonly remedy: string;
  readonly place?: Place;
}

function describeFault({ problem, remedy, place }: Fault): string {
  if (place === undefined) return `${problem} ${remedy}`;
  return `Line ${place.line}, column ${place.column}: ${problem} ${remedy}\n  ${place.excerpt}`;
}

/** Input that the user can put right. Any other exception is a bug. */
export class InputError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(describeFault(fault));
    this.name = 'InputError';
    this.fault = fault;
  }
}

/** What is wrong with the input, if that is why something threw. Any other error is thrown on. */
export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return error.fault;
  throw error;
}

/** What an attempt gives, or the `InputError` with which it refuses its input. */
export async function orRefusal<Value>(attempt: () => Promise<Value>): Promise<Value | InputError> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The same fault, with the file or network in which it lies named first. */
export function errorIn(what: string, fault: Fault): InputError {
  return new InputError({ ...fault, problem: `In ${what}: ${fault.problem}` });
}
