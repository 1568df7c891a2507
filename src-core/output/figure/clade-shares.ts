import type { Model, SpeciesRow } from '../../model/model';
import type { Network } from '../../model/network/network';
import { evaluate, evaluateChances, givenGamma } from '../../score/score';
import { Clades } from '../layout/clades';
import { foldBySize } from '../layout/folding';
import { runName, type Grouping } from '../layout/groupings';
import { findMajorTree } from '../layout/major-tree';
import { rowsBySpecies } from '../layout/species-columns';
import type { NamePart } from '../wording/names';
import { textOfParts } from './shapes';

export interface CladeShare {
  readonly name: string;
  readonly isItalic: boolean;
  /** The name again, where only parts of it are in italics. */
  readonly parts: readonly NamePart[];
  /** How many species it has, and how many of them are chosen. */
  readonly species: number;
  readonly chosen: number;
  /** Diversity, of the branches that lead only to its species. */
  readonly kept: number;
  readonly total: number;
}

export const CLADE_SHARES_NOTE =
  'A clade’s diversity is that of the branches that lead only to its species. Branches that clades share count for none.';

/** More genera than this make a poor table, so ranges of them stand in. */
const MOST_GENERA = 40;
/** A range holds at most this share of the species, and at least a tenth of that. */
const RANGE_SHARE = 0.15;

interface Group {
  readonly parts: NamePart[];
  readonly ranks: [from: number, to: number][];
}

/** A family that is scattered over the tree is still one group. */
function groupsOf(grouping: Grouping): Group[] {
  const groups = new Map<string, Group>();
  for (const run of grouping.runs) {
    const group = groups.get(run.name) ?? { parts: [runName(grouping, run)], ranks: [] };
    group.ranks.push([run.from, run.to]);
    groups.set(run.name, group);
  }
  return [...groups.values()];
}

function rangesOf(clades: Clades): Group[] {
  const most = RANGE_SHARE * clades.tree.leaves.length;
  const cuts = foldBySize(clades.tree, most);
  return cuts
    .slice(1)
    .flatMap((to, i): Group[] =>
      to - cuts[i] < Math.max(2, most / 10)
        ? []
        : [{ parts: clades.nameOf(cuts[i], to), ranks: [[cuts[i], to]] }],
    );
}

/** The first grouping that covers half the species, and better one that has more than two or three groups. */
function chooseGroups(clades: Clades): Group[] {
  const count = clades.tree.leaves.length;
  const tables = clades.groupings.flatMap((grouping) => {
    if (grouping.runs.reduce((sum, { from, to }) => sum + to - from, 0) < count / 2) return [];
    const groups = groupsOf(grouping);
    if (grouping.source !== 'genus') return [groups];
    if (groups.length > MOST_GENERA) return [rangesOf(clades)];
    return groups.length <= count / 2 ? [groups] : [];
  });
  return tables.find(({ length }) => length > 3) ?? tables.find(({ length }) => length > 1) ?? [];
}

/** Largest clade first. `gamma` is by edge of `model.given`; by default, that of protecting the chosen species. */
type SharesOf = (model: Model, chosen: readonly number[], gamma?: ArrayLike<number>) => CladeShare[];

/** Finds the clades once, for the shares of any set. It is undefined where the data name no clades. */
export function cladeSharesOf(network: Network, rows?: readonly SpeciesRow[]): SharesOf | undefined {
  if (network.splits) return undefined;
  const { parent, child, length, edgeCount, speciesAt } = network;
  const tree = findMajorTree(network);
  const groups = chooseGroups(new Clades(tree, rowsBySpecies(network, rows)));
  if (groups.length === 0) return undefined;
  const UNSEEN = -2;
  const MIXED = -1;
  /** The one group that holds all species below each node, by any path. */
  const groupAt = speciesAt.map((species) => (species < 0 ? UNSEEN : MIXED));
  const members = groups.map(({ ranks }, group) => {
    const leaves = ranks.flatMap(([from, to]) => [...tree.leaves.subarray(from, to)]);
    for (const leaf of leaves) groupAt[leaf] = group;
    return leaves.map((leaf) => speciesAt[leaf]);
  });
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const own = groupAt[parent[edge]];
    const below = groupAt[child[edge]];
    groupAt[parent[edge]] = own === UNSEEN || own === below ? below : MIXED;
  }
  const sumByGroup = (gamma: ArrayLike<number>): Float64Array => {
    const sums = new Float64Array(groups.length);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (groupAt[child[edge]] >= 0) sums[groupAt[child[edge]]] += length[edge] * gamma[edge];
    }
    return sums;
  };
  return (model, chosen, gamma = givenGamma(model, evaluate(model, chosen))) => {
    const allSurvive = new Float64Array(network.species.length).fill(1);
    const totals = sumByGroup(givenGamma(model, evaluateChances(model, allSurvive)));
    const kept = sumByGroup(gamma);
    const isChosen = new Set(chosen);
    const shares = groups.map(({ parts }, group) => ({
      name: textOfParts(parts),
      isItalic: parts.every(({ isItalic }) => isItalic),
      parts,
      species: members[group].length,
      chosen: members[group].filter((one) => isChosen.has(one)).length,
      kept: kept[group],
      total: totals[group],
    }));
    return shares.sort((a, b) => b.species - a.species || b.total - a.total);
  };
}

/** How much of each named clade the chosen species keep. It is empty where the data name no clades. */
export function cladeShares(
  model: Model,
  chosen: readonly number[],
  rows?: readonly SpeciesRow[],
  gamma?: ArrayLike<number>,
): CladeShare[] {
  return cladeSharesOf(model.given, rows)?.(model, chosen, gamma) ?? [];
}
