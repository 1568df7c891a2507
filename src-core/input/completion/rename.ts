import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { Completion } from '../../model/completion';
import { Renaming } from '../names/renaming';
import type { Draft } from '../networks/draft/draft';

function leavesOf({ labels, edges }: Draft): number[] {
  const isParent = new Uint8Array(labels.length);
  for (const parent of edges.parent) isParent[parent] = 1;
  const leaves: number[] = [];
  for (let node = 0; node < labels.length; node++) if (!isParent[node]) leaves.push(node);
  return leaves;
}

export function tipLabels(draft: Draft): string[] {
  return leavesOf(draft).map((node) => draft.labels[node] ?? '');
}

/** The draft and the user's choices, both under the names of the table of names. */
export function renameTips(
  draft: Draft,
  completion: Completion,
): { draft: Draft; completion: Completion; changes: string[] } {
  const { names, outgroup, scope } = completion;
  if (!names?.table?.length) return { draft, completion, changes: [] };
  const renaming = new Renaming(tipLabels(draft), names);
  const { nameOf, clashing, tips } = renaming;
  const labels = [...draft.labels];
  leavesOf(draft).forEach((node, tip) => (labels[node] = tips[tip]));
  const notices = [...draft.notices];
  if (clashing.length > 0) {
    const message = `The table of names would give several tips one name, so these keep their labels: ${listed(clashing, quoted)}.`;
    notices.push({ code: 'not-renamed', message });
  }
  const pairs = listed([...nameOf], ([label, name]) => `${quoted(label)} to ${quoted(name)}`, 3);
  return {
    draft: { ...draft, labels, notices },
    completion: {
      ...completion,
      outgroup: renaming.translate(outgroup),
      scope: { ...scope, drop: renaming.translate(scope?.drop), clade: renaming.translate(scope?.clade) },
    },
    changes:
      nameOf.size === 0 ? [] : [`The table of names renamed ${countOf(nameOf.size, 'tip')}: ${pairs}.`],
  };
}
