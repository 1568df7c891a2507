import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import type { Network } from '../../model/network/network';
import { rowOfRank } from '../layout/folding';
import type { Layout, TipRow } from '../layout/layout';
import type { MajorTree } from '../layout/major-tree';
import { shorten } from '../layout/text-width';
import type { ViewOptions } from '../layout/view-options';

/** How many names of a folded row are looked at to find its commonest genus. */
const SAMPLE = 100;

/** By row: those of these species that it holds. */
export function groupByRow({ tree, rows }: Layout, species: readonly number[] = []): number[][] {
  const folding = [...rows.map(({ first }) => first), tree.leaves.length];
  const groups = rows.map((): number[] => []);
  for (const one of species) groups[rowOfRank(folding, tree.firstRank[tree.network.leafOf[one]])]?.push(one);
  return groups;
}

/** The label of its clade, unless that is a support value or a tag such as H1; otherwise its commonest genus. */
function nameOfFold({ network, speciesBelow, leaves }: MajorTree, { node, first, count }: TipRow): string {
  const label = network.labels[node] ?? '';
  if (speciesBelow[node] === count && /^\p{L}{4}\D*$/u.test(label)) return label;
  const tally = new Map<string, number>();
  for (let rank = first; rank < first + count; rank += Math.ceil(count / SAMPLE)) {
    const [genus] = network.species[network.speciesAt[leaves[rank]]].split(/[_ ](?=[a-z])/);
    tally.set(genus, (tally.get(genus) ?? 0) + 1);
  }
  return `${[...tally].sort((a, b) => b[1] - a[1])[0][0]}…`;
}

/** The name of its species, "120 species · Rattus…" or "120 species, 3 chosen: Mus musculus…". */
export function describeRow(tree: MajorTree, row: TipRow, chosen: readonly number[]): string {
  const { species, speciesAt } = tree.network;
  if (row.count === 1) return species[speciesAt[row.node]];
  const all = countOf(row.count, 'species');
  if (chosen.length === 0) return `${all} · ${nameOfFold(tree, row)}`;
  return `${all}, ${formatCount(chosen.length)} chosen: ${species[chosen[0]]}${chosen.length > 1 ? '…' : ''}`;
}

/** A species' name keeps both its ends. A folded row keeps its counts. */
export function fitRow(text: string, { count }: TipRow, fontSize: number, width: number): string {
  return shorten(text, fontSize, width, count > 1 ? 1 : 0.7);
}

/** Scientific names are set in italics. Strains, sample codes and other scripts are not. */
export function hasLatinNames({ species }: Network): boolean {
  const others = species.filter((name) => !/^[\p{Script=Latin}_ .×-]{4,}$/u.test(name));
  return others.length <= species.length / 20;
}

/** Wherever the drawing departs from the network, a sentence that says so. */
export function caveatsOf(layout: Layout, view: ViewOptions): string[] {
  const { tree, arrows, span, isStretched } = layout;
  const caveats: string[] = [];
  if (arrows.length < tree.minorEdges.length) {
    const all = countOf(tree.minorEdges.length, 'minor edge');
    caveats.push(`${formatCount(arrows.length)} of ${all} drawn.`);
  }
  if (span === undefined) {
    const why = view.branches === 'scaled' ? ': their lengths are all 0, or too extreme to draw' : '';
    caveats.push(`Branches are not to scale${why}.`);
  }
  if (isStretched) caveats.push('The shortest branches are lengthened to stay visible.');
  return caveats;
}
