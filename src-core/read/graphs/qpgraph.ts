import Fraction from 'fraction.js';
import type { Notice } from '../../notice/notice';
import { toFraction, toNumeral, type Numeral } from '../../number/numeral';
import { errorAt, placeAt } from '../place';
import { singleNetwork, type Reading } from '../reading';
import { quoted } from '../../format/quoting';
import { linesOfWords, NamedGraph, numberAt } from './named-graph';

/** By keyword: the least number of words after it. */
const ARITY = new Map(
  Object.entries({ root: 1, vertex: 1, label: 2, edge: 3, ledge: 3, redge: 3, admix: 3, lock: 1 }),
);

export function isQpGraph(head: string): boolean {
  return /^[ \t]*(?:root|vertex|label)[ \t]/im.test(head) && /^[ \t]*[lr]?edge(?:[ \t]+\S+){3}/im.test(head);
}

/** As qpGraph does, weights such as `70 30` are scaled to sum to 1. */
function rescale(weights: Numeral[]): Numeral[] {
  const total = weights.reduce((sum, weight) => sum.add(toFraction(weight)), new Fraction(0));
  if (total.equals(1)) return weights;
  return total.gt(0) ? weights.map((weight) => toNumeral(toFraction(weight).div(total))) : [];
}

/** The graph that qpGraph takes with -g, or writes with -o. */
export function readQpGraph(text: string): Reading {
  const graph = new NamedGraph((at) => placeAt(text, at));
  const labels: string[][] = [];
  let isOutput = false;
  let isRescaled = false;
  for (const { words, at } of linesOfWords(text)) {
    const comment = words.findIndex((word) => word.startsWith('#'));
    if (comment === 0) continue;
    const keyword = words[0].toLowerCase();
    const fields = words.slice(1, comment < 0 ? undefined : comment);
    const numbers = (from: number, to: number): Numeral[] =>
      fields.slice(from, to).map((word) => numberAt(text, at, word));
    if (fields.length < (ARITY.get(keyword) ?? Infinity) || (keyword === 'admix' && fields.length === 4)) {
      const remedy =
        'Lines read "root R", "label population node", "edge name from to" or "admix node from from 50 50".';
      throw errorAt(text, at, 'bad-qpgraph-line', `This ${quoted(words[0])} line is not understood.`, remedy);
    }
    isOutput ||= keyword === 'vertex';
    if (keyword === 'label') labels.push(fields);
    if (keyword.endsWith('edge')) graph.addEdge(fields[1], fields[2], at, numbers(3, 4)[0]);
    if (keyword !== 'admix') continue;
    const weights = numbers(3, 5);
    const shares = rescale(weights);
    isRescaled ||= shares[0] !== weights[0];
    [1, 2].forEach((parent) => graph.addEdge(fields[parent], fields[0], at, undefined, shares[parent - 1]));
  }
  // Input names the population first, output the node.
  const pairs = labels.map(([a, b]): [string, string] =>
    (isOutput ? graph.has(a) : !graph.has(b)) ? [a, b] : [b, a],
  );
  graph.markPopulations(new Map(pairs));

  const notices: Notice[] = [];
  if (!graph.hasLengths) {
    const message =
      'This is an input graph of qpGraph: any admixture weights are starting values, not estimates. Its output (-o or -d) has the fitted values.';
    notices.push({ code: 'starting-values', message });
  }
  if (isRescaled)
    notices.push({
      code: 'weights-rescaled',
      message: 'Admixture weights are scaled to sum to 1, as qpGraph does.',
    });
  return singleNetwork('qpGraph', graph.toDraft(), notices);
}
