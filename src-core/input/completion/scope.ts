import { InputError } from '../../base/input-error';
import { formatCount } from '../../base/words/numbers';
import { listed } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { Scope } from '../../model/completion';
import { buildGraph } from '../../model/network/build-graph';
import type { Graph } from '../../model/network/network';
import { requireSpecies } from '../names/name-lists';
import { branchesWhere, countChildren, note, replaceBranches, type Outline } from './outline';
import { dropStem } from './stem';

/** The lowest node on every path from the root to any of these: where their ancestry first narrows to one node. */
function lowestStableAncestor(
  { nodeCount, parent, inStart, inEdges }: Graph,
  nodes: readonly number[],
): number {
  const waiting = new Set(nodes);
  for (let node = nodeCount - 1; node > 0; node--) {
    if (!waiting.delete(node)) continue;
    if (waiting.size === 0) return node;
    for (let i = inStart[node]; i < inStart[node + 1]; i++) waiting.add(parent[inEdges[i]]);
  }
  return 0;
}

function descendantsOf({ nodeCount, edgeCount, parent, child }: Graph, tops: readonly number[]): Uint8Array {
  const descends = new Uint8Array(nodeCount);
  for (const top of tops) descends[top] = 1;
  for (let edge = 0; edge < edgeCount; edge++) descends[child[edge]] |= descends[parent[edge]];
  return descends;
}

/** A notice on branches that are all gone goes with them. An arbitrary root still shapes what remains. */
function dropStaleNotices(outline: Outline): void {
  const ids = new Set(outline.id);
  const remains = (id: number): boolean => outline.became.get(id)?.some(remains) ?? ids.has(id);
  outline.notices = outline.notices.filter(
    ({ code, edges = [] }) => edges.length === 0 || code === 'three-way-root' || edges.some(remains),
  );
}

export function restricts({ drop = [], clade = [], only, duplicates = [] }: Scope = {}): boolean {
  return drop.length + clade.length + duplicates.length > 0 || only !== undefined;
}

/**
 * Removes what leads only to tips outside the scope, and the stem that this leaves. The other branches keep their
 * ids, lengths and probabilities, so none are joined. Returns what it did, a sentence for each rule.
 */
export function restrictScope(outline: Outline, scope: Scope = {}): string[] {
  if (!restricts(scope)) return [];
  const { drop = [], clade = [], only, duplicates = [] } = scope;
  const graph = buildGraph(outline.labels.length, outline.parent, outline.child);
  const children = countChildren(outline);
  const tips = [...children.keys()].filter((node) => children[node] === 0);
  const species = tips.map((node) => outline.labels[node] ?? '');
  const leafOf = tips.map((node) => graph.rank[node]);
  const nameAll = (some: readonly number[]): string => listed(some, (one) => species[one], 10);

  let kept = [...species.keys()];
  const changes: string[] = [];
  let hasOutsideAncestry: Uint8Array | undefined;
  if (clade.length > 0) {
    const named = requireSpecies(clade, species);
    const top = lowestStableAncestor(
      graph,
      named.map((one) => leafOf[one]),
    );
    const descends = descendantsOf(graph, [top]);
    kept = kept.filter((one) => descends[leafOf[one]]);
    const enters = (edge: number): boolean =>
      !descends[graph.parent[edge]] && descends[graph.child[edge]] === 1;
    const entrances = [...graph.child.filter((node, edge) => node !== top && enters(edge))];
    hasOutsideAncestry = descendantsOf(graph, entrances);
    changes.push(
      `Only the clade of ${nameAll(named)} is studied, which has ${countOf(kept.length, 'species')}.`,
    );
  }
  const isDuplicate = new Set(duplicates);
  const repeats = kept.filter((one) => isDuplicate.has(species[one]));
  if (repeats.length > 0) {
    kept = kept.filter((one) => !isDuplicate.has(species[one]));
    changes.push(`Left out for another tip of the same species: ${nameAll(repeats)}.`);
  }
  if (only !== undefined) {
    const isListed = new Set(only);
    const before = kept.length;
    kept = kept.filter((one) => isListed.has(species[one]));
    changes.push(`Only listed species are studied: ${formatCount(kept.length)} of ${formatCount(before)}.`);
  }
  if (drop.length > 0) {
    const dropped = new Set(requireSpecies(drop, species));
    kept = kept.filter((one) => !dropped.has(one));
    changes.push(`${nameAll([...dropped])} ${dropped.size === 1 ? 'is' : 'are'} left out of the study.`);
  }
  if (kept.length === 0) {
    throw new InputError({
      code: 'empty-scope',
      problem: `No species is left to study. ${changes.join(' ')}`,
      remedy: 'Leave out fewer species, or check that the listed names match the tips.',
    });
  }
  const hybrids = kept.filter((one) => hasOutsideAncestry?.[leafOf[one]]);
  if (hybrids.length > 0) {
    const has = hybrids.length === 1 ? 'has' : 'have';
    const them = hybrids.length === 1 ? 'it' : 'them';
    const message = `${listed(hybrids, (one) => species[one])} ${has} a hybrid ancestry from outside the clade. So branches outside it, back to where the two sides part, count in the scores and may be most of the total. Leave ${them} out to count the clade's own branches alone.`;
    note(outline, 'ancestry-outside-clade', message);
  }
  if (kept.length === species.length) return changes;

  const isNeeded = new Uint8Array(graph.nodeCount);
  for (const one of kept) isNeeded[leafOf[one]] = 1;
  for (let edge = graph.edgeCount - 1; edge >= 0; edge--)
    isNeeded[graph.parent[edge]] |= isNeeded[graph.child[edge]];
  const gone = branchesWhere(outline, (branch) => !isNeeded[graph.rank[outline.child[branch]]]);
  replaceBranches(outline, new Map(gone.map((branch) => [branch, []])));
  dropStem(outline);
  dropStaleNotices(outline);
  const size = `${formatCount(kept.length)} of the file's ${countOf(species.length, 'species')}`;
  note(outline, 'scope', `The study covers ${size}. Shares are of the diversity that remains.`);
  return changes;
}
