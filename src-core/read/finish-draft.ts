import { countOf } from '../format/words';
import { groupBy } from '../network/build-graph';
import type { Draft } from '../network/draft';
import { InputError, type Place } from '../notice/input-error';
import type { Notice } from '../notice/notice';
import type { Numeral } from '../number/numeral';
import { MAX_EDGES, MAX_NODES, tooManyNodes } from './limits';
import { isOne, isProbability } from './numerals';
import { listed, quoted, shortened } from './wording';

export interface SketchEdge {
  parent: number;
  child: number;
  length: Numeral | undefined;
  probability: Numeral | undefined;
  /** Where it is written, in the terms of `Sketch.locate`. */
  readonly at: number;
}

/** What a reader has found, before the checks that every format shares. */
export interface Sketch {
  readonly name: string | undefined;
  readonly labels: (string | undefined)[];
  readonly edges: SketchEdge[];
  readonly notices: Notice[];
  readonly locate: (at: number) => Place | undefined;
}

function refuse(
  sketch: Sketch,
  edge: SketchEdge | undefined,
  code: string,
  problem: string,
  remedy: string,
): never {
  throw new InputError({ code, problem, remedy, place: edge && sketch.locate(edge.at) });
}

function checkRootAndCycles(sketch: Sketch, parents: Int32Array): void {
  const { labels, edges } = sketch;
  const roots = [...labels.keys()].filter((node) => parents[node] === 0);
  if (roots.length > 1) {
    const names = listed(roots, (node) => quoted(labels[node] ?? 'a node without a name'));
    refuse(
      sketch,
      edges.find((edge) => edge.parent === roots[1]),
      'several-roots',
      `${names} have no parent, but a network has only one root.`,
      'Look for a misspelt name or a missing branch.',
    );
  }
  const waiting = parents.slice();
  const out = groupBy(
    edges.map((edge) => edge.parent),
    labels.length,
  );
  for (let node = roots.pop(); node !== undefined; node = roots.pop()) {
    for (let i = out.start[node]; i < out.start[node + 1]; i++) {
      const { child } = edges[out.items[i]];
      if (--waiting[child] === 0) roots.push(child);
    }
  }
  // Each node that still waits has a parent that waits, so going up from one must end in a cycle.
  const above = new Map<number, SketchEdge>();
  for (const edge of edges) if (waiting[edge.parent] > 0) above.set(edge.child, edge);
  let edge = above.get(waiting.findIndex((count) => count > 0));
  for (let step = 0; edge !== undefined && step < above.size; step++) edge = above.get(edge.parent);
  if (edge === undefined) return;
  const label = labels[edge.child];
  refuse(
    sketch,
    edge,
    'cycle',
    `${label === undefined ? 'A node' : quoted(label)} is its own ancestor: the branches form a cycle.`,
    'Check which way the branches into the hybrids point.',
  );
}

function checkSpecies(sketch: Sketch, parents: Int32Array, isInner: Uint8Array): void {
  const seen = new Set<string>();
  for (let node = 0; node < parents.length; node++) {
    if (isInner[node]) continue;
    const name = sketch.labels[node];
    const known = seen.size;
    if (name !== undefined && seen.add(name).size > known) continue;
    const edge = sketch.edges.find(({ child }) => child === node);
    if (name === undefined) {
      refuse(sketch, edge, 'empty-name', 'A species has no name.', 'Name it, or remove a stray comma.');
    }
    refuse(
      sketch,
      edge,
      'duplicate-name',
      `Two species are named ${quoted(name)}.`,
      'Give each species its own name.',
    );
  }
}

function checkProbabilities(sketch: Sketch, parents: Int32Array): void {
  const ignored: number[] = [];
  sketch.edges.forEach((edge, index) => {
    if (edge.probability === undefined) return;
    if (!isProbability(edge.probability)) {
      const problem = `The inheritance probability ${shortened(edge.probability)} is not between 0 and 1.`;
      refuse(sketch, edge, 'bad-probability', problem, 'Write it as a share, such as 0.3 for 30%.');
    }
    if (parents[edge.child] > 1) return;
    if (!isOne(edge.probability)) ignored.push(index);
    edge.probability = undefined;
  });
  if (ignored.length === 0) return;
  sketch.notices.push({
    code: 'probability-ignored',
    message: `An inheritance probability is ignored on ${countOf(ignored.length, 'branch that leads', 'branches that lead')} to no hybrid.`,
    edges: ignored,
  });
}

/** Checks a sketch. A reader that has seen to it that its sketch is a tree saves a walk by saying so. */
export function finishDraft(sketch: Sketch, isTree = false): Draft {
  const { name, labels, edges, notices } = sketch;
  if (labels.length > MAX_NODES || edges.length > MAX_EDGES) throw tooManyNodes();
  if (edges.length === 0) {
    refuse(
      sketch,
      undefined,
      'no-branches',
      'The network has no branches.',
      'Bring the file with the result.',
    );
  }
  const parents = new Int32Array(labels.length);
  const isInner = new Uint8Array(labels.length);
  for (let i = 0; i < edges.length; i++) {
    parents[edges[i].child]++;
    isInner[edges[i].parent] = 1;
  }
  if (!isTree) checkRootAndCycles(sketch, parents);
  checkSpecies(sketch, parents, isInner);
  checkProbabilities(sketch, parents);
  return { name, labels, edges, notices };
}
