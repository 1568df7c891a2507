import { fillFromGenus, taxonName } from '../../input/names/ranks';
import { isHybrid } from '../../model/network/network';
import { displayName, type NamePart } from '../wording/names';
import type { MajorTree, RankRun } from './major-tree';
import type { RowsBySpecies } from './species-columns';

export interface NamedRun extends RankRun {
  readonly name: string;
  /** Whether no other species has that name. */
  readonly isWhole: boolean;
}

/** One way of grouping the species. Its runs are in order and do not overlap. */
export interface Grouping {
  readonly source: 'label' | 'order' | 'family' | 'genus';
  readonly runs: readonly NamedRun[];
  /** The run that holds each rank, or -1. */
  readonly runAt: Int32Array;
}

const GENUS = /^(?:\p{Lu}\p{Ll}+(?:aceae|idae)[_ ])?(\p{Lu}\p{Ll}+)[_ ]+(?:[x×][_ ]?)?\p{Ll}/u;
/** An inner label that names a clade: not a support value, nor a tag such as H1 or node12. */
const CLADE_LABEL = /^(?!(?:root|node|true|false|null|none)$)(?:\p{L}{3}\D*|clade[_ ]\w+)$/iu;
/** Labelled clades nest. Each grouping takes the widest that hold at most one of these shares of the species. */
const LABEL_SHARES = [0.6, 0.12, 0.02, 0.003];

function toGrouping(source: Grouping['source'], runs: NamedRun[], count: number): Grouping {
  const runAt = new Int32Array(count).fill(-1);
  runs.forEach(({ from, to }, run) => runAt.fill(run, from, to));
  return { source, runs, runAt };
}

function groupByValue(source: Grouping['source'], values: readonly (string | undefined)[]): Grouping {
  const runs: { from: number; to: number; name: string }[] = [];
  const runsOf = new Map<string, number>();
  values.forEach((name, rank) => {
    if (name === undefined) return;
    if (name === values[rank - 1]) return void runs[runs.length - 1].to++;
    runs.push({ from: rank, to: rank + 1, name });
    runsOf.set(name, (runsOf.get(name) ?? 0) + 1);
  });
  const named = runs.map((run) => ({ ...run, isWhole: runsOf.get(run.name) === 1 }));
  return toGrouping(source, named, values.length);
}

/** The clades that the file labels, in preorder: each comes before those within it. */
export function labelledClades({ network, order, firstRank, speciesBelow }: MajorTree): NamedRun[] {
  const clades: NamedRun[] = [];
  for (const node of order) {
    const label = speciesBelow[node] > 1 && network.labels[node]?.replace(/[_ ]ott\d+$/, '');
    if (!label || isHybrid(network, node) || !CLADE_LABEL.test(label)) continue;
    const from = firstRank[node];
    clades.push({ from, to: from + speciesBelow[node], name: displayName(label), isWhole: true });
  }
  return clades;
}

export function largestRun({ runs, runAt }: Grouping, from: number, to: number): NamedRun | undefined {
  let largest = -1;
  let most = 0;
  for (let rank = from; rank < to;) {
    const end = runAt[rank] < 0 ? rank + 1 : Math.min(runs[runAt[rank]].to, to);
    if (runAt[rank] >= 0 && end - rank > most) {
      largest = runAt[rank];
      most = end - rank;
    }
    rank = end;
  }
  return runs[largest];
}

export function runName({ source }: Grouping, { name }: NamedRun): NamePart {
  return { text: name, isItalic: source === 'genus' };
}

/** Orders, families, labelled clades from the widest, and genera; only those that the data give. */
export function findGroupings(
  tree: MajorTree,
  rows: RowsBySpecies,
  labelled: readonly NamedRun[],
): Grouping[] {
  const { network, leaves } = tree;
  const species = Array.from(leaves, (leaf) => network.speciesAt[leaf]);
  const genera = species.map((one) => GENUS.exec(network.species[one])?.[1]);
  const taxa = (rows.length > 0 ? (['order', 'family'] as const) : []).map((rank) => {
    const given = species.map((one) => taxonName(rows[one]?.[rank]));
    return groupByValue(rank, fillFromGenus(given, genera));
  });
  const nested = LABEL_SHARES.map((share) => {
    const runs: NamedRun[] = [];
    for (const run of labelled) {
      if (run.to - run.from <= share * leaves.length && run.from >= (runs.at(-1)?.to ?? 0)) runs.push(run);
    }
    return toGrouping('label', runs, leaves.length);
  });
  return [...taxa, ...nested, groupByValue('genus', genera)].filter(({ runs }) => runs.length > 0);
}
