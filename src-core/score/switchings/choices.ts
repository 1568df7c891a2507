/** The choices behind a partial solution. Joining two takes constant time, as they share their parts. */
export type Choices = undefined | number | readonly [Choices, Choices];

export function joinChoices(a: Choices, b: Choices): Choices {
  return a === undefined ? b : b === undefined ? a : [a, b];
}

export function listChoices(joined: Choices): number[] {
  const choices: number[] = [];
  for (const open = [joined]; open.length > 0;) {
    const part = open.pop();
    if (typeof part === 'number') choices.push(part);
    else if (part !== undefined) open.push(...part);
  }
  return choices;
}
