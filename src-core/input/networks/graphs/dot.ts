import { isProbability } from '../../../base/arithmetic/judge-numeral';
import { isNumeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { toAmount } from '../../tables/amounts';
import { cleanCell } from '../../tables/sheet';
import { placeAt } from '../../text/place';
import { isMissingNumber } from '../draft/missing-number';
import { singleNetwork, type Reading } from '../draft/reading';
import { dotStatements } from './dot-syntax';
import { NamedGraph, numberAt } from './named-graph';
import { SECOND_NUMBER } from './qpgraph';

export const isDotGraph = (head: string): boolean =>
  /^[ \t]*(?:strict\s+)?digraph\b[^{]{0,200}\{/im.test(head);

const QPGRAPH_OPENING = /^\s*digraph G \{\s*size = "7\.5,10"/i;

/** How qpGraph spells a node in an edge. */
const respelt = (id: string): string => id.replace(/[-.:]/g, '_');

/**
 * Labels the nodes. Older qpGraph declares only the sampled populations. Since 2021 it declares every node, and
 * labels the others with their own ids. Other programs label ancestors that were not sampled.
 */
function nameNodes(
  graph: NamedGraph,
  declared: Map<string, string>,
  isQpGraph: boolean,
  notes: Map<string, string>,
): void {
  const inner = graph.ids.filter((id) => graph.isInner(id));
  const unsampled = inner.filter((id) => respelt(declared.get(id) ?? '') === respelt(id));
  const declaresFew = inner.filter((id) => declared.has(id)).length < inner.length / 2;
  const declaresAll = inner.every((id) => declared.has(id));
  if (notes.has('labels-as-lengths') && declaresFew) return graph.markPopulations(declared);
  if (isQpGraph || (notes.has('rounded-values') && unsampled.length > inner.length / 2)) {
    if (declaresAll) for (const id of unsampled) declared.delete(id);
    return graph.markPopulations(declared);
  }
  for (const [id, label] of declared) graph.relabel(id, label);
}

/** qpGraph and admixtools put a length, or on a dotted edge a percentage, in each edge's label. */
export function readDot(text: string): Reading {
  const graph = new NamedGraph((at) => placeAt(text, at));
  const declared = new Map<string, string>();
  const nodes = new Set<string>();
  const notes = new Map<string, string>();
  const isQpGraph = QPGRAPH_OPENING.test(text);
  const unlabelled: number[] = [];
  for (const { ids, attributes, at } of dotStatements(text)) {
    let label = cleanCell(attributes.get('label')?.replaceAll('\\n', ' ') ?? '');
    const isInvisible = attributes.get('style') === 'invis';
    if (ids.length === 1 && label !== '') declared.set(ids[0], label);
    if (ids.length === 1 && !isInvisible) nodes.add(ids[0]);
    if (ids.length === 1) continue;
    if (isInvisible) {
      notes.set('invisible-edges', 'Invisible edges only steer the drawing, and are left out.');
      continue;
    }
    if (isQpGraph && /^\d+[:_]\d+$/.test(label)) {
      label = label.replace(/[:_].*/, '');
      notes.set('second-field', SECOND_NUMBER);
    }
    if (isQpGraph && attributes.size === 0) unlabelled.push(graph.edges.count);
    const named = (...keys: string[]): string | undefined => {
      const word = keys.map((key) => attributes.get(key)).find(Boolean);
      return word && numberAt(text, at, word);
    };
    let length = named('length', 'branch_length', 'len');
    let probability = named('gamma', 'probability', 'prob');
    if (label.endsWith('%') && toAmount(label) !== undefined) {
      probability ??= toAmount(label);
      notes.set(
        'rounded-values',
        'This file is meant for drawing: qpGraph and admixtools round its lengths (drift times 1,000) and percentages to whole numbers. They are used as written.',
      );
    } else if (
      isNumeral(label) &&
      /dotted|dashed/.test(attributes.get('style') ?? '') &&
      isProbability(label)
    ) {
      probability ??= label;
      notes.set(
        'dashed-labels',
        'The label of a dotted or dashed edge is read as its inheritance probability.',
      );
    } else if (isNumeral(label) && length === undefined) {
      length = label;
      notes.set('labels-as-lengths', 'A number that labels an edge is read as its length.');
    } else if (label !== '' && isMissingNumber(label.replace(/%$/, ''))) {
      notes.set('missing-number', `${quoted(label)} is read as a missing number.`);
    } else if (label !== '' && length === undefined) {
      notes.set('labels-ignored', `Edge labels that are not numbers, such as ${quoted(label)}, are ignored.`);
    }
    if (length === undefined && attributes.has('weight')) {
      notes.set(
        'weights-ignored',
        'In DOT a "weight" steers the drawing, so it is not read. A length is read from "length" or "label".',
      );
    }
    ids.slice(1).forEach((to, i) => graph.addEdge(ids[i], to, at, length, probability));
  }
  if (unlabelled.length > 0 && graph.hasLengths) {
    for (const edge of unlabelled) graph.edges.length[edge] = '0';
    notes.set('unlabelled-edges', 'qpGraph gives no label to an edge without drift, so such edges count 0.');
  }
  if ((text.match(/^[ \t]*(?:strict\s+)?digraph\b/gim)?.length ?? 0) > 1)
    notes.set('text-ignored', 'The file holds several graphs, and only the first is read.');
  const inEdges = (id: string): string => (!graph.has(id) && graph.has(respelt(id)) ? respelt(id) : id);
  graph.reviewDeclared(new Map(Array.from(nodes, (id) => [inEdges(id), declared.get(id) ?? id])));
  const names = Array.from(declared, ([id, label]): [string, string] => [inEdges(id), label]);
  nameNodes(graph, new Map(names.filter(([id]) => graph.has(id))), isQpGraph, notes);
  const notices = Array.from(notes, ([code, message]): Notice => ({ code, message }));
  return singleNetwork('DOT graph', graph.toDraft(), notices);
}
