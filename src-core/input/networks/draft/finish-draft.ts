import { isOne, isProbability } from '../../../base/arithmetic/judge-numeral';
import { InputError, type Place } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted, shortened } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { countKeys, groupBy } from '../../../model/network/build-graph';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import type { Draft } from './draft';
import type { EdgeList } from './edge-list';
import { NameSet } from './name-set';

/** What a reader has found, before the checks that every format shares. */
export interface Sketch {
  readonly name: string | undefined;
  readonly labels: (string | undefined)[];
  readonly edges: EdgeList;
  readonly notices: Notice[];
  readonly locate: (at: number) => Place | undefined;
  /** What may leave a species with no name in this format. */
  readonly emptyNameHint?: string;
}

/** Throws an `InputError` that points at an edge. `edge` is -1 for a fault that has no place. */
function refuse(sketch: Sketch, edge: number, code: string, problem: string, remedy: string): never {
  const place = edge < 0 ? undefined : sketch.locate(sketch.edges.at[edge]);
  throw new InputError({ code, problem, remedy, place });
}

function checkRootAndCycles(sketch: Sketch, parents: Int32Array): void {
  const { labels, edges } = sketch;
  const roots = [...labels.keys()].filter((node) => parents[node] === 0);
  if (roots.length > 1) {
    const names = listed(roots, (node) => quoted(labels[node] ?? 'a node without a name'));
    const problem = `${names} have no parent, but a network has only one root.`;
    const remedy = 'Look for a misspelt name or a missing branch.';
    refuse(sketch, edges.parent.indexOf(roots[1]), 'several-roots', problem, remedy);
  }
  const waiting = parents.slice();
  const out = groupBy(edges.parent, labels.length);
  for (let node = roots.pop(); node !== undefined; node = roots.pop()) {
    for (let i = out.start[node]; i < out.start[node + 1]; i++) {
      const child = edges.child[out.items[i]];
      if (--waiting[child] === 0) roots.push(child);
    }
  }
  let node = waiting.findIndex((count) => count > 0);
  if (node < 0) return;
  // Each node that still waits has a parent that waits, so going up from one must end in a cycle.
  const above = new Int32Array(labels.length);
  edges.parent.forEach((parent, edge) => waiting[parent] > 0 && (above[edges.child[edge]] = edge));
  for (let step = 0; step < labels.length; step++) node = edges.parent[above[node]];
  const label = labels[node];
  const problem = `${label === undefined ? 'A node' : quoted(label)} is its own ancestor: the branches form a cycle.`;
  refuse(sketch, above[node], 'cycle', problem, 'Check which way the branches into the hybrids point.');
}

function countZeros(counts: Int32Array): number {
  let zeros = 0;
  for (let i = 0; i < counts.length; i++) if (counts[i] === 0) zeros++;
  return zeros;
}

function checkSpecies(sketch: Sketch, children: Int32Array): void {
  const { labels, edges } = sketch;
  const seen = new NameSet(labels, countZeros(children));
  for (let node = 0; node < labels.length; node++) {
    if (children[node] > 0) continue;
    const name = labels[node];
    if (name !== undefined && seen.add(node)) continue;
    const edge = edges.child.indexOf(node);
    if (name === undefined) {
      refuse(
        sketch,
        edge,
        'empty-name',
        'A species has no name.',
        `Name it or remove it. ${sketch.emptyNameHint ?? ''}`.trimEnd(),
      );
    }
    const problem = `Two species are named ${quoted(name)}.`;
    refuse(sketch, edge, 'duplicate-name', problem, 'Give each species its own name.');
  }
}

function checkProbabilities(sketch: Sketch, parents: Int32Array): void {
  const { edges } = sketch;
  const ignored: number[] = [];
  for (const [edge, probability] of edges.probability) {
    if (!isProbability(probability)) {
      const problem = `The inheritance probability ${shortened(probability)} is not between 0 and 1.`;
      refuse(sketch, edge, 'bad-probability', problem, 'Write it as a share, such as 0.3 for 30%.');
    }
    if (parents[edges.child[edge]] > 1) continue;
    if (!isOne(probability)) ignored.push(edge);
    edges.probability.delete(edge);
  }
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
  if (labels.length > MAX_NODES) throw tooManyNodes();
  if (edges.count === 0) {
    refuse(sketch, -1, 'no-branches', 'The network has no branches.', 'Bring the file with the result.');
  }
  edges.trim();
  const { parent, child, length, probability } = edges;
  if (!isTree) checkRootAndCycles(sketch, countKeys(child, labels.length));
  checkSpecies(sketch, countKeys(parent, labels.length));
  if (probability.size > 0) checkProbabilities(sketch, countKeys(child, labels.length));
  return { name, labels, edges: { parent, child, length, probability }, notices };
}
