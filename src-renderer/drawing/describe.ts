import { speciesBelow } from '../../src-core/analyse/blob-shares';
import { formatCount, formatNumber, formatShare } from '../../src-core/base/words/numbers';
import { countOf, listOf } from '../../src-core/base/words/words';
import { isHybrid } from '../../src-core/model/network/network';
import { CATEGORY_NAMES } from '../../src-core/model/red-list';
import type { PointerTarget } from '../../src-core/output/figure/diagram';
import type { DrawingContent } from '../../src-core/output/figure/drawing-content';
import { plain } from '../../src-core/output/figure/shapes';
import { rankOfSpecies, speciesAtRank } from '../../src-core/output/layout/major-tree';
import { cellOf } from '../../src-core/output/layout/species-columns';
import { displayName, nameParts, type NamePart } from '../../src-core/output/wording/names';
import { withUnit } from '../../src-core/output/wording/scores';
import { describeHeld } from '../../src-core/output/wording/targets';

export interface Description {
  readonly heading: readonly NamePart[];
  readonly details: readonly string[];
}

const MOST_LISTED = 3;

const describeKept = (share: number): string => (share > 0 ? `Share kept: ${formatShare(share)}` : 'Lost');

/** A split goes by its side away from the root. */
function describeSplit(
  { tree: { network }, marks: { gamma }, unit }: DrawingContent,
  edge: number,
): Description {
  const side = speciesBelow(network, network.child[edge]).map((one) => displayName(network.species[one]));
  const { label, confidence } = network.splits?.details.get(edge) ?? {};
  const details = [
    `${countOf(side.length, 'species')}: ${listOf(side, MOST_LISTED)}`,
    `Weight ${withUnit(formatNumber(network.length[edge]), unit)}`,
    confidence && `Confidence ${confidence}`,
    gamma && describeKept(gamma[edge]),
  ];
  return {
    heading: plain(label ? `Split ${label}` : network.length[edge] > 0 ? 'Split' : 'Link'),
    details: details.filter((one): one is string => !!one),
  };
}

function describeEdge({ tree, marks: { gamma, missing }, unit }: DrawingContent, edge: number): Description {
  const { network } = tree;
  const child = network.child[edge];
  const species = network.species[network.speciesAt[child]];
  const isInto = isHybrid(network, child);
  const kind = tree.edgeAbove[child] === edge ? 'Major' : 'Minor';
  const text = isInto ? `${kind} edge into a hybrid` : species ? 'Branch to ' : 'Branch';
  const details = [
    missing?.includes(edge)
      ? 'Length not given'
      : `Length ${withUnit(formatNumber(network.length[edge]), unit)}`,
  ];
  if (isInto) details.push(`Inheritance probability ${formatNumber(network.probability[edge])}`);
  if (gamma) details.push(describeKept(gamma[edge]));
  return { heading: [{ text, isItalic: false }, ...(species && !isInto ? nameParts(species) : [])], details };
}

function describeSpecies(
  { tree, annotations, marks, view, chosenWord }: DrawingContent,
  species: number,
): Description {
  const row = annotations.rows[species];
  const cell = view.ring && cellOf(row, view.ring);
  const held = annotations.targets?.held[species];
  const details = [
    row?.category && CATEGORY_NAMES[row.category],
    held && describeHeld(held),
    cell && `${annotations.column?.title}: ${cell}`,
    marks.chosen?.includes(species) && chosenWord,
    marks.mine?.includes(species) && 'In my selection',
  ];
  return {
    heading: nameParts(tree.network.species[species]),
    details: details.filter((one): one is string => !!one),
  };
}

function describeClade(
  { tree, annotations, marks, chosenWord }: DrawingContent,
  from: number,
  to: number,
): Description {
  const chosen = (marks.chosen ?? [])
    .filter((one) => rankOfSpecies(tree, one) >= from && rankOfSpecies(tree, one) < to)
    .map((one) => displayName(tree.network.species[one]));
  const listed = `${formatCount(chosen.length)} ${chosenWord.toLowerCase()}: ${listOf(chosen, MOST_LISTED)}`;
  return {
    heading: annotations.clades.nameOf(from, to),
    details: [countOf(to - from, 'species'), ...(chosen.length > 0 ? [listed] : []), 'Click to open'],
  };
}

/** What the tooltip and screen readers say of a target. */
export function describePointedAt(
  content: DrawingContent,
  { edge, run }: PointerTarget,
): Description | undefined {
  const { network, leaves } = content.tree;
  if (edge !== undefined)
    return edge < network.edgeCount
      ? (network.splits ? describeSplit : describeEdge)(content, edge)
      : undefined;
  if (run === undefined || run.to > leaves.length) return undefined;
  if (run.to - run.from > 1) return describeClade(content, run.from, run.to);
  return describeSpecies(content, speciesAtRank(content.tree, run.from));
}
