/** The choices behind a partial solution. Joining two takes constant time, as they share their parts. */
export type Trail = undefined | number | readonly [Trail, Trail];

export function joinTrails(a: Trail, b: Trail): Trail {
  return a === undefined ? b : b === undefined ? a : [a, b];
}

export function listTrail(trail: Trail): number[] {
  const choices: number[] = [];
  for (const open = [trail]; open.length > 0;) {
    const part = open.pop();
    if (typeof part === 'number') choices.push(part);
    else if (part !== undefined) open.push(...part);
  }
  return choices;
}
