import { groupsByKey } from '../../base/groups';
import type { NamePart } from '../wording/names';
import type { Clades } from './clades';
import { labelledClades, runName } from './groupings';
import { speciesAtRank } from './major-tree';

/** The smallest clade that holds all the species of one name. */
export interface NamedClade {
  readonly name: NamePart;
  /** Two species whose common ancestor is that of them all. */
  readonly span: readonly [number, number];
  readonly size: number;
  /** How many of its species do not have the name. */
  readonly others: number;
}

/** Every order, family, genus and labelled clade that a drawing can name, if it has several species. */
export function namedClades({ tree, groupings }: Clades): NamedClade[] {
  const runs = [
    ...labelledClades(tree).map((run) => ({ ...run, part: { text: run.name, isItalic: false } })),
    ...groupings
      .filter(({ source }) => source !== 'label')
      .flatMap((grouping) => grouping.runs.map((run) => ({ ...run, part: runName(grouping, run) }))),
  ];
  return [...groupsByKey(runs, ({ name }) => name).values()].flatMap((named) => {
    const ranks = new Set(
      named.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, i) => from + i)),
    );
    const first = named.reduce((least, { from }) => Math.min(least, from), Infinity);
    const last = named.reduce((most, { to }) => Math.max(most, to - 1), 0);
    const size = tree.speciesBelow[tree.ancestry.commonAncestor(tree.leaves[first], tree.leaves[last])];
    if (first === last) return [];
    const span = [speciesAtRank(tree, first), speciesAtRank(tree, last)] as const;
    return { name: named[0].part, span, size, others: size - ranks.size };
  });
}
