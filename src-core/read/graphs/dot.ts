import type { Notice } from '../../notice/notice';
import { isNumeral } from '../../number/numeral';
import { isProbability } from '../../number/judge-numeral';
import { placeAt } from '../place';
import { singleNetwork, type Reading } from '../reading';
import { toAmount } from '../table/amounts';
import { cleanCell } from '../table/sheet';
import { quoted } from '../../format/quoting';
import { dotStatements } from './dot-syntax';
import { NamedGraph, numberAt } from './named-graph';

export const isDot = (head: string): boolean => /^[ \t]*(?:strict\s+)?digraph\b[^{]{0,200}\{/im.test(head);

/** qpGraph and admixtools put a length, or on a dotted edge a percentage, in each edge's label. */
export function readDot(text: string): Reading {
  const graph = new NamedGraph((at) => placeAt(text, at));
  const declared = new Map<string, string>();
  const notes = new Map<string, string>();
  for (const { ids, attributes, at } of dotStatements(text)) {
    const label = cleanCell(attributes.get('label')?.replaceAll('\\n', ' ') ?? '');
    if (ids.length === 1 && label !== '') declared.set(ids[0], label);
    if (ids.length === 1 || attributes.get('style') === 'invis') continue;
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
  // qpGraph declares only the sampled populations; other programs declare every node.
  const inner = graph.ids.filter((id) => graph.isInner(id));
  const isQpGraph =
    notes.has('labels-as-lengths') && inner.filter((id) => declared.has(id)).length < inner.length / 2;
  if (isQpGraph) graph.markPopulations(declared);
  else for (const [id, label] of declared) graph.relabel(id, label);
  const notices = Array.from(notes, ([code, message]): Notice => ({ code, message }));
  return singleNetwork('DOT graph', graph.toDraft(), notices);
}
