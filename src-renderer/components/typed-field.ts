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
