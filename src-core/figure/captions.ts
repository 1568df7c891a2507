import { formatCount } from '../format/numbers';
import { countOf } from '../format/words';
import type { Layout, Row } from '../layout/layout';
import type { MajorTree } from '../layout/major-tree';
import { shorten } from '../layout/text-width';
import type { ViewOptions } from '../layout/view-options';
import type { Network } from '../network/network';

/** How many of these species each row holds. */
export function countByRow({ tree, rows }: Layout, species: readonly number[]): number[] {
  const isIn = new Uint8Array(tree.leaves.length);
  for (const one of species) isIn[tree.firstRank[tree.network.leafOf[one]]] = 1;
  return rows.map(({ first, count }) =>
    isIn.subarray(first, first + count).reduce((sum, one) => sum + one, 0),
  );
}

/** A node's label, unless it is a support value or a program's tag such as H1 or n12. */
function cladeName({ network, speciesBelow }: MajorTree, { node, count }: Row): string | undefined {
  const label = network.labels[node];
  return speciesBelow[node] === count && label !== undefined && /^\p{L}{4}\D*$/u.test(label)
    ? label
    : undefined;
}

/** The name of its species, or "120 species, 3 chosen · Muridae", or for want of a name "… · Mus…". */
export function describeRow(tree: MajorTree, row: Row, chosen: number): string {
  const { network, leaves } = tree;
  const first = network.species[network.speciesAt[leaves[row.first]]];
  if (row.count === 1) return first;
  const counts = countOf(row.count, 'species') + (chosen > 0 ? `, ${formatCount(chosen)} chosen` : '');
  return `${counts} · ${cladeName(tree, row) ?? `${shorten(first.split(/[_ ](?=[a-z])/)[0], 1, 10)}…`}`;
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
