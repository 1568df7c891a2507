import { InputError } from '../../src-core/base/input-error';

/** Commits the text of a field, and gives false if it was refused. */
type Commit = () => boolean;

const commits = new WeakMap<Element, Commit>();

export function registerField(field: Element, commit: Commit): void {
  commits.set(field, commit);
}

/** Commits what is being typed, if anything is. False if it was refused. */
export function commitTyping(): boolean {
  const field = document.activeElement;
  return (field && commits.get(field)?.()) ?? true;
}

/** Refuses the text of a field. `what` it cannot be follows "cannot be". */
export function refuseTyped(text: string, remedy: string, what = 'used here'): never {
  throw new InputError({ code: 'bad-value', problem: `"${text}" cannot be ${what}.`, remedy });
}
