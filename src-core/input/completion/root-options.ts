import type { Draft } from '../networks/draft/draft';
import { outlineOf } from './outline';
import { Rooting } from './rooting';
import { dropStem } from './stem';

export interface RootOptions {
  /** The species that can each be the outgroup alone. */
  readonly species: readonly string[];
  /** The smallest groups of several species. */
  readonly groups: readonly (readonly string[])[];
}

const MOST_GROUPS = 50;

export function findRootOptions(rooting: Rooting): RootOptions {
  const { species, leaves, size, hybridAbove } = rooting;
  const smallerSide = (node: number): number => Math.min(size[node], species.length - size[node]);
  // A node with the same clade as its parent offers nothing new.
  const nodes = [...size.keys()].filter(
    (node) =>
      node > 0 && hybridAbove[node] < 0 && smallerSide(node) > 1 && size[node] < size[rooting.above(node)],
  );
  const groups = nodes
    .sort((a, b) => smallerSide(a) - smallerSide(b))
    .slice(0, MOST_GROUPS)
    .map((node) => rooting.side(node, size[node] === smallerSide(node)));
  return {
    species: species.length < 2 ? [] : species.filter((_, index) => hybridAbove[leaves[index]] < 0),
    groups: [...new Map(groups.map((group) => [JSON.stringify(group), group])).values()],
  };
}

export function rootOptions(draft: Draft): RootOptions {
  const outline = outlineOf(draft);
  dropStem(outline);
  return findRootOptions(new Rooting(outline));
}
