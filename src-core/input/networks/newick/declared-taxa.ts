import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import { countKeys } from '../../../model/network/build-graph';
import type { Sketch } from '../draft/finish-draft';
import { NameSet } from '../draft/name-set';

/** In NEXUS, neither case nor an underscore for a space makes another name. */
const folded = (name: string): string => name.toLowerCase().replaceAll('_', ' ');

/** Biodiverse lists its names for inner nodes in the TRANSLATE table, even where the tree does not use them. */
const BIODIVERSE_NODE = /^\d+___$/;

export function absentTaxa(names: readonly string[]): Notice {
  const message = `Declared in the file but not in this network, and so never chosen: ${listed(names, quoted)}.`;
  return { code: 'absent-taxon', message };
}

/** Points out the taxa that a file declares and that are no tips of this network. */
export function reviewDeclaredTaxa(
  { labels, edges, notices }: Sketch,
  declared: readonly string[],
  translation?: ReadonlyMap<string, string>,
): void {
  const children = countKeys(edges.parent, labels.length);
  const seen = new NameSet(labels.concat(declared));
  for (let node = 0; node < labels.length; node++) if (children[node] === 0) seen.add(node);
  const unmatched = declared.filter((_, i) => seen.add(labels.length + i));
  if (unmatched.length === 0) return;
  const foldedTips = new Set<string>();
  const ancestors = new Set<string>();
  labels.forEach((label, node) => {
    if (label === undefined) return;
    if (children[node] === 0) foldedTips.add(folded(label));
    // A number at a split is a support value.
    else if (children[node] === 1 || !/^\d+$/.test(label))
      ancestors.add(folded(translation?.get(label) ?? label));
  });
  const lost = unmatched.filter((name) => !foldedTips.has(folded(name)) && !BIODIVERSE_NODE.test(name));
  const inner = lost.filter((name) => ancestors.has(folded(name)));
  const absent = lost.filter((name) => !ancestors.has(folded(name)));
  if (inner.length > 0) {
    const message = `A taxon that is an ancestor, not a tip, cannot be chosen: ${listed(inner, quoted)}. To offer it, write it as a tip of length 0 below its node.`;
    notices.push({ code: 'ancestor-taxon', message });
  }
  if (absent.length > 0) notices.push(absentTaxa(absent));
}
