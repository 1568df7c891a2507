import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import type { Sketch } from '../draft/finish-draft';
import { groupOccurrences, splitTag, type Occurrence } from './hybrids';

/** Hybrids whose tag was quoted along with the name, as in `'X#H1'`. A lone `'clone#H1'` stays a species. */
function findQuotedTags({ labels }: Sketch, nodes: Occurrence[]): Occurrence[][] {
  const tagOf = (node: number): ReturnType<typeof splitTag> => splitTag(labels[node] ?? '');
  const tagged = nodes
    .filter(({ key }) => /#(?:H|LGT|R)\d+$/i.test(key))
    .map((occurrence) => ({ ...occurrence, key: tagOf(occurrence.node)?.key ?? '' }));
  const groups = groupOccurrences(tagged).filter((group) => {
    const names = new Set(group.map(({ node }) => tagOf(node)?.name).filter(Boolean));
    return group.length > 1 && names.size <= 1 && group.some(({ hasChildren }) => hasChildren);
  });
  for (const { node } of groups.flat()) labels[node] = tagOf(node)?.name || undefined;
  return groups;
}

/** BPP's FakeTree.tre draws a hybrid `H` as a tip `H` on one side and an invented tip `ghost_H` on the other. */
function refuseFakeTree(
  { labels, edges, locate }: Sketch,
  isInner: Uint8Array,
  isRepeated: (name: string) => boolean,
): void {
  const ghost = labels.findIndex(
    (label, node) => !isInner[node] && label?.startsWith('ghost_') && isRepeated(label.slice(6)),
  );
  if (ghost < 0) return;
  throw new InputError({
    code: 'bpp-fake-tree',
    problem: `This is BPP's FakeTree.tre, an aid for drawing: its tip ${quoted(labels[ghost] ?? '')} is no species, and it has no inheritance probabilities.`,
    remedy: 'Bring the main output of the run, which has the network.',
    place: locate(edges.at[edges.child.indexOf(ghost)]),
  });
}

/**
 * Adds to `groups` the hybrids that no bare `#` marks. Outside BPP a tip may share its name with a clade, as a
 * genus does, so there the match is only pointed out, unless both carry inheritance probabilities.
 */
export function findUntaggedHybrids(
  sketch: Sketch,
  groups: Occurrence[][],
  repeatsAreHybrids: boolean,
): void {
  const { labels, edges, notices } = sketch;
  const isInner = new Uint8Array(labels.length);
  for (const parent of edges.parent) isInner[parent] = 1;
  const taken = new Set(groups.flat().map(({ node }) => node));
  const innerNames = new Set(labels.filter((_, node) => isInner[node]));
  const nodes: Occurrence[] = [];
  const withProbability = new Set(Array.from(edges.probability.keys(), (edge) => edges.child[edge]));
  for (let edge = 0; edge < edges.count; edge++) {
    const node = edges.child[edge];
    const key = labels[node];
    if (key === undefined || taken.has(node)) continue;
    if (key.includes('#') || innerNames.has(key))
      nodes.push({ node, at: edges.at[edge], key, hasChildren: isInner[node] === 1 });
  }
  for (const group of findQuotedTags(sketch, nodes)) {
    groups.push(group);
    for (const { node } of group) taken.add(node);
  }
  const tipNames = new Set(nodes.filter(({ hasChildren }) => !hasChildren).map(({ key }) => key));
  refuseFakeTree(
    sketch,
    isInner,
    (name) => innerNames.has(name) && (repeatsAreHybrids || tipNames.has(name)),
  );
  const repeats = groupOccurrences(
    nodes.filter(({ node, key }) => !taken.has(node) && tipNames.has(key)),
  ).filter((group) => group.length > 1);
  const isHybrid = (group: Occurrence[]): boolean =>
    repeatsAreHybrids || group.every(({ node }) => withProbability.has(node));
  for (const group of repeats.filter(isHybrid)) groups.push(group);
  const doubtful = repeats.find((group) => !isHybrid(group));
  if (doubtful !== undefined) {
    const [{ key }] = doubtful;
    notices.push({
      code: 'repeated-label',
      message: `${quoted(key)} names both a species and an ancestor, and they are read as two nodes. If they are one hybrid, both need a tag such as #H1.`,
    });
  }
}
