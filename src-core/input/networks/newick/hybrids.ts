import { toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { groupsByKey } from '../../../base/groups';
import { quoted } from '../../../base/words/quoting';
import { countKeys } from '../../../model/network/build-graph';
import type { Sketch } from '../draft/finish-draft';
import { isMissingNumber } from '../draft/missing-number';
import type { Cursor } from './cursor';

/** One of the places where a hybrid is written: once for each of its parents. */
export interface Occurrence {
  readonly node: number;
  readonly at: number;
  readonly hasChildren: boolean;
  /** The tag or label that all occurrences of the hybrid share. */
  readonly key: string;
  /** Hybrid-Lambda's probability of the first parent. */
  readonly firstShare?: Numeral;
}

interface Tagged {
  readonly name: string;
  readonly key: string;
  readonly firstShare?: Numeral;
}

/** Splits `X#H1`, `##LGT1`, `#0`, SNaQ's `#H-8` or Hybrid-Lambda's `h#0.2`. Any other `#` is part of a name. */
export function splitTag(word: string): Tagged | undefined {
  const hash = word.lastIndexOf('#');
  if (hash < 0 || isMissingNumber(word)) return undefined;
  const tag = word.slice(hash + 1);
  const name = word.slice(0, word[hash - 1] === '#' ? hash - 1 : hash).trim();
  if (name !== '' && /^(?:\d*\.\d+(?:e-\d{1,3})?|\d+e-\d{1,3})$/i.test(tag)) {
    return { name, key: name, firstShare: tag };
  }
  const isTag = (name === '' ? /^\S+$/ : /^(?:[a-z]*\d+|H[-_]?\d[\w-]*)$/i).test(tag);
  return isTag ? { name, key: `#${tag.toUpperCase()}` } : undefined;
}

export function groupOccurrences(occurrences: readonly Occurrence[]): Occurrence[][] {
  return [...groupsByKey(occurrences, ({ key }) => key).values()];
}

/**
 * Whether tags such as `#1` are PAML's classes of branches. As hybrids they would have an occurrence that is bare
 * or repeats a name, or a single child.
 */
export function areBranchClasses({ labels, edges }: Sketch, numbered: readonly Occurrence[]): boolean {
  const children = countKeys(edges.parent, labels.length);
  const names = new Set<string | undefined>();
  return (
    numbered.every(({ node, hasChildren }) =>
      hasChildren
        ? children[node] > 1
        : labels[node] !== undefined && names.size < names.add(labels[node]).size,
    ) && !numbered.some(({ node, hasChildren }) => hasChildren && names.has(labels[node]))
  );
}

/** The occurrence that stands for the hybrid: the one with its descendants, or else with its name. */
function mainOccurrence(cursor: Cursor, { labels, notices }: Sketch, group: Occurrence[]): Occurrence {
  const [first] = group;
  const hybrid = `The hybrid ${quoted(first.key)}`;
  if (group.length === 1) {
    const remedy =
      'Write it once under each of its parents. If the "#" is part of a name, put the name in quotes.';
    throw cursor.error('hybrid-named-once', `${hybrid} is written only once.`, remedy, first.at);
  }
  const [inner, second] = group.filter(({ hasChildren }) => hasChildren);
  if (second !== undefined) {
    const remedy = 'Write its descendants once, or give the other hybrid another number.';
    throw cursor.error('hybrid-defined-twice', `${hybrid} has descendants in two places.`, remedy, second.at);
  }
  const named = group.filter(({ node }) => labels[node] !== undefined);
  const other = named.find(({ node }) => labels[node] !== labels[named[0].node]);
  if (other !== undefined) {
    const names = [named[0], other].map(({ node }) => quoted(labels[node] ?? '')).join(' and ');
    const remedy = 'Give it one name. If the "#" is part of the names, put them in quotes.';
    throw cursor.error('hybrid-named-twice', `${hybrid} is named both ${names}.`, remedy, other.at);
  }
  const main = inner ?? named[0];
  if (main === undefined) {
    const remedy = `Write its descendants before one of its occurrences, as in (A)${first.key}.`;
    throw cursor.error(
      'hybrid-without-species',
      `${hybrid} has no descendants and no name.`,
      remedy,
      first.at,
    );
  }
  if (named.length > 0 && !named.includes(main)) {
    const name = quoted(labels[named[0].node] ?? '');
    // PAML and HyPhy mark classes of branches with #1 and #2, and a species would be lost here.
    if (/^#\d+$/.test(first.key)) {
      const problem = `${quoted(first.key)} marks both the species ${name} and a clade.`;
      const remedy =
        'If it marks a class of branches, remove it. A hybrid has its name beside its descendants.';
      throw cursor.error('hybrid-named-twice', problem, remedy, named[0].at);
    }
    const message = `${name} is read as the name of the hybrid ${quoted(first.key)}, not as a species.`;
    if (!notices.some(({ code }) => code === 'hybrid-name')) notices.push({ code: 'hybrid-name', message });
  }
  if (named.length > 0) labels[main.node] = labels[named[0].node];
  return main;
}

/** Makes one node of the occurrences of each hybrid. */
export function mergeHybrids(cursor: Cursor, sketch: Sketch, groups: Occurrence[][]): void {
  const { labels, edges } = sketch;
  const target = new Int32Array(labels.length).map((_, node) => node);
  const shares = new Map<number, Numeral>();
  for (const group of groups) {
    const main = mainOccurrence(cursor, sketch, group);
    for (const { node } of group) target[node] = main.node;
    const [{ node, key, firstShare }, second] = group;
    if (firstShare === undefined) continue;
    shares.set(node, firstShare);
    const [share, other] = [firstShare, second.firstShare ?? firstShare].map(toNumber);
    if (share !== other && Math.abs(share + other - 1) > 1e-9) {
      const message = `The hybrid ${quoted(key)} has two numbers after "#". The first is read as the probability of its first parent, and the second is not used.`;
      cursor.note({ code: 'second-share', message });
    }
  }
  const renumbered = new Int32Array(labels.length);
  let kept = 0;
  for (let node = 0; node < labels.length; node++) {
    if (target[node] !== node) continue;
    labels[kept] = labels[node];
    renumbered[node] = kept++;
  }
  labels.length = kept;
  const { parent, child, probability } = edges;
  for (let edge = 0; edge < edges.count; edge++) {
    const share = shares.get(child[edge]);
    if (share !== undefined && !probability.has(edge)) probability.set(edge, share);
    parent[edge] = renumbered[parent[edge]];
    child[edge] = renumbered[target[child[edge]]];
  }
}
