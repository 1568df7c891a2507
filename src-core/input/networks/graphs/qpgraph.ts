import Fraction from 'fraction.js';
import { isNumeral, toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { errorAt, placeAt } from '../../text/place';
import { isMissingNumber } from '../draft/missing-number';
import { singleNetwork, type Reading } from '../draft/reading';
import { linesOfWords, NamedGraph, numberAt } from './named-graph';

/** For each keyword, the least number of words after it. */
const ARITY = new Map(
  Object.entries({
    root: 1,
    vertex: 1,
    label: 2,
    edge: 3,
    ledge: 3,
    redge: 3,
    admix: 3,
    lock: 1,
    edgelock: 2,
  }),
);

export const SECOND_NUMBER =
  'Where qpGraph gives an edge two numbers, the first is its length and the second is not used.';

export function isQpGraph(head: string): boolean {
  return /^[ \t]*(?:root|vertex|label)[ \t]/im.test(head) && /^[ \t]*[lr]?edge(?:[ \t]+\S+){3}/im.test(head);
}

/** As qpGraph does, weights such as `70 30` are scaled to sum to 1. */
function rescale(weights: (Numeral | undefined)[]): (Numeral | undefined)[] {
  if (!weights.every((weight) => weight !== undefined)) return weights;
  const total = weights.reduce((sum, weight) => sum.add(toFraction(weight)), new Fraction(0));
  if (total.equals(1)) return weights;
  return total.gt(0) ? weights.map((weight) => toNumeral(toFraction(weight).div(total))) : [];
}

/**
 * The number of parents in an `admix` line: two to four, with a weight for each or for none. It is 0 for a bad
 * line.
 */
function countParents(words: string[]): number {
  const last = words[words.length - 1];
  if (words.length === 2 || !(isNumeral(last) || isMissingNumber(last))) return words.length;
  return words.length % 2 === 0 ? words.length / 2 : 0;
}

interface Label {
  readonly words: string[];
  readonly at: number;
}

/** Input names the population first and output the node, but only the graph shows which of the two a file is. */
function findPopulations(
  text: string,
  graph: NamedGraph,
  labels: Label[],
  isOutput: boolean,
): Map<string, string> {
  const fit = (column: number): number =>
    labels.reduce(
      (sum, { words }) => sum + (graph.has(words[column]) ? (graph.isInner(words[column]) ? 2 : 3) : 0),
      0,
    );
  const usual = fit(0) > fit(1) || (fit(0) === fit(1) && isOutput) ? 0 : 1;
  const populations = new Map<string, string>();
  for (const { words, at } of labels) {
    const column = graph.has(words[usual]) || !graph.has(words[1 - usual]) ? usual : 1 - usual;
    const node = words[column];
    const name = words[1 - column];
    if ((populations.get(node) ?? name) !== name) {
      const problem = `The node ${quoted(node)} is labelled with two populations.`;
      throw errorAt(text, at, 'bad-qpgraph-line', problem, 'Give each population a node of its own.');
    }
    populations.set(node, name);
  }
  return populations;
}

/** The graph that qpGraph takes with -g, or writes with -o. */
export function readQpGraph(text: string): Reading {
  const graph = new NamedGraph((at) => placeAt(text, at));
  const labels: Label[] = [];
  const notes = new Map<string, string>();
  let isOutput = false;
  for (const { words, at } of linesOfWords(text)) {
    const comment = words.findIndex((word) => word.startsWith('#'));
    if (comment === 0) continue;
    const keyword = words[0].toLowerCase();
    const fields = words.slice(1, comment < 0 ? undefined : comment);
    const parents = keyword === 'admix' && fields.length > 2 ? countParents(fields.slice(1)) : undefined;
    if (fields.length < (ARITY.get(keyword) ?? Infinity) || parents === 0) {
      const remedy =
        'Lines read "root R", "label population node", "edge name from to" or "admix node from from 50 50".';
      throw errorAt(text, at, 'bad-qpgraph-line', `This ${quoted(words[0])} line is not understood.`, remedy);
    }
    isOutput ||= keyword === 'vertex';
    if (keyword === 'label') labels.push({ words: fields, at });
    if (keyword === 'edgelock')
      notes.set('locked-edges', 'The values that "edgelock" lines fix for a fit are not read as lengths.');
    if (keyword.endsWith('edge')) {
      const [drift, theta] = fields[3]?.split(':') ?? [];
      if (theta !== undefined) notes.set('second-field', SECOND_NUMBER);
      graph.addEdge(fields[1], fields[2], at, numberAt(text, at, drift ?? ''));
    }
    if (parents === undefined) continue;
    const weights = fields.slice(1 + parents).map((word) => numberAt(text, at, word));
    const shares = rescale(weights);
    if (shares[0] !== weights[0])
      notes.set('weights-rescaled', 'Admixture weights are scaled to sum to 1, as qpGraph does.');
    fields
      .slice(1, 1 + parents)
      .forEach((parent, i) => graph.addEdge(parent, fields[0], at, undefined, shares[i]));
  }
  graph.markPopulations(findPopulations(text, graph, labels, isOutput));

  const notices = Array.from(notes, ([code, message]): Notice => ({ code, message }));
  if (!graph.hasLengths) {
    const message =
      'This is an input graph of qpGraph: any admixture weights are starting values, not estimates. Its output (-o or -d) has the fitted values.';
    notices.push({ code: 'starting-values', message });
  }
  return singleNetwork('qpGraph', graph.toDraft(), notices);
}
