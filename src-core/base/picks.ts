/**
 * The numbers picked for a partial solution, as a rope: joining two takes constant time, as they share their parts.
 */
export type Picks = undefined | number | readonly [Picks, Picks];

export function joinPicks(a: Picks, b: Picks): Picks {
  return a === undefined ? b : b === undefined ? a : [a, b];
}

export function listPicks(joined: Picks): number[] {
  const picks: number[] = [];
  for (const open = [joined]; open.length > 0;) {
    const part = open.pop();
    if (typeof part === 'number') picks.push(part);
    else if (part !== undefined) open.push(...part);
  }
  return picks;
}
