import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed } from '../../base/words/quoting';
import type { Completion } from '../../model/completion';
import type { Network } from '../../model/network/network';
import type { SplitArc, SplitCycle, SplitDetails } from '../../model/network/splits';
import { refusalOnSplits } from '../../model/split-diversity';
import { requireSpecies } from '../names/name-lists';
import type { Draft } from '../networks/draft/draft';
import type { SplitSystem } from '../networks/draft/split-system';
import { clusterNetwork, type ClusterNetwork } from './cluster-network';
import { outlineOf } from './outline';
import { tipLabels } from './rename';
import { restrictScope } from './scope';
import { clustersOf, farthestTaxon, isSideOfSplit } from './split-clusters';

export interface RootedSplitNetwork {
  readonly network: Network;
  readonly notices: readonly Notice[];
  readonly changes: readonly string[];
}

function namedOutgroup({ splits }: SplitSystem, taxa: readonly string[], names: readonly string[]): number[] {
  const outgroup = [...new Set(requireSpecies(names, taxa))].sort((a, b) => a - b);
  if (outgroup.length < 2 || isSideOfSplit(splits, taxa.length, outgroup)) return outgroup;
  throw new InputError({
    code: 'outgroup-not-a-group',
    problem: `No single split parts ${listed(outgroup, (taxon) => taxa[taxon])} from the other species.`,
    remedy: 'Name one species, or all on one side of a split.',
  });
}

/** Each cluster as a run of the cycle. Gives nothing if some cluster is in several pieces. */
function fitCycle(
  species: readonly number[],
  { clusterAt, network }: ClusterNetwork,
): SplitCycle | undefined {
  const placeOf = new Int32Array(species.length);
  species.forEach((one, place) => (placeOf[one] = place));
  const arcs: SplitArc[] = [];
  for (const [edge, { members }] of clusterAt) {
    const isTaken = new Uint8Array(species.length);
    for (const one of members) isTaken[placeOf[one]] = 1;
    const starts = members.filter((one) => !isTaken.at(placeOf[one] - 1));
    if (starts.length !== 1) return undefined;
    arcs.push({ edge, start: placeOf[starts[0]], size: members.length });
  }
  // Weights that only exact arithmetic can hold cannot be drawn to scale.
  const longest = arcs.reduce((most, { edge }) => Math.max(most, network.length[edge]), 0);
  return longest > 1e-100 && longest < 1e100 ? { species, arcs } : undefined;
}

/** The number of splits: a cluster and its complement are the same one. */
function countSplits({ clusterAt, network }: ClusterNetwork): number {
  const keys = Array.from(clusterAt.values(), ({ members }) => {
    const sides = new Uint8Array(network.species.length).fill(Number(members[0] === 0));
    for (const one of members) sides[one] ^= 1;
    return String.fromCharCode(...sides);
  });
  return new Set(keys).size;
}

function describeRoot(outgroup: readonly string[], isGiven: boolean, isStudied: boolean): Notice {
  const rooted = `The split network is rooted on ${listed(outgroup)}`;
  const why = isGiven ? '' : ', the species farthest from the others';
  const score = isStudied
    ? `The score is split diversity for a set that holds ${outgroup.length === 1 ? 'it' : `${outgroup[0]} and a species of the ingroup`}.`
    : 'It is left out of the study, so the score also counts the splits between a set and the root.';
  return { code: isGiven ? 'split-root' : 'assumed-split-root', message: `${rooted}${why}. ${score}` };
}

/** Makes a rooted network of the splits among the studied species. Throws an `InputError` for an impossible choice. */
export function rootSplits(draft: Draft, system: SplitSystem, completion: Completion): RootedSplitNetwork {
  if (completion.scope?.clade?.length) throw refusalOnSplits('Keeping one clade');
  if (completion.edits?.length) throw refusalOnSplits('Editing a branch');
  const taxa = tipLabels(draft);
  const outline = outlineOf(draft);
  const changes = restrictScope(outline, completion.scope);
  const remaining = new Set(outline.labels);
  const studied = [...taxa.keys()].filter((taxon) => remaining.has(taxa[taxon]));
  const named = namedOutgroup(system, taxa, completion.outgroup ?? []);
  const outgroup = named.length > 0 ? named : [farthestTaxon(system.splits, taxa.length, studied)];
  const built = clusterNetwork(
    clustersOf(system.splits, taxa.length, outgroup, studied),
    studied.map((taxon) => taxa[taxon]),
  );

  const speciesOf = new Map(studied.map((taxon, species) => [taxon, species]));
  const asSpecies = (some: readonly number[]): number[] =>
    some.flatMap((taxon) => speciesOf.get(taxon) ?? []);
  const cycle = system.cycle && fitCycle(asSpecies(system.cycle), built);
  const details = new Map<number, SplitDetails>();
  for (const [edge, cluster] of built.clusterAt)
    if (cluster.details?.label ?? cluster.details?.confidence) details.set(edge, cluster.details);
  const rootSpecies = speciesOf.get(outgroup[0]);
  const splits = { count: countSplits(built), outgroup: asSpecies(outgroup), rootSpecies, details, cycle };

  const names = outgroup.map((taxon) => taxa[taxon]);
  const notices = [...outline.notices, describeRoot(names, named.length > 0, rootSpecies !== undefined)];
  if (named.length > 0) changes.unshift(`The split network was rooted on ${listed(names)}.`);
  if (cycle === undefined) {
    const why = system.cycle
      ? 'The splits cannot be drawn round the CYCLE of the file'
      : 'The file gives no CYCLE';
    const message = `${why}, so the network is drawn from its root. That changes no result.`;
    notices.push({ code: 'no-cycle', message });
  }
  return { network: { ...built.network, splits }, notices, changes };
}
