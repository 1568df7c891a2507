import { InputError } from '../notice/input-error';
import { isNumeral } from '../number/numeral';
import { isNegative, isProbability } from '../read/numerals';
import { quoted, shortened } from '../read/wording';
import type { EdgeEdit } from './completion';
import { countParents, Namer, type Branch, type Outline } from './outline';

export interface Edited {
  readonly length: Branch[];
  readonly probability: Branch[];
  /** In words. */
  readonly changes: string[];
}

function checkEdit({ length, probability }: EdgeEdit, entersHybrid: boolean): void {
  const refuse = (code: string, problem: string, remedy: string): never => {
    throw new InputError({ code, problem, remedy });
  };
  if (length !== undefined && (!isNumeral(length) || isNegative(length))) {
    refuse(
      'bad-length',
      `${quoted(length)} cannot be a length.`,
      'Give a number of 0 or more, such as 0.25.',
    );
  }
  if (probability === undefined) return;
  if (!isNumeral(probability) || !isProbability(probability)) {
    refuse(
      'bad-probability',
      `${quoted(probability)} cannot be a probability.`,
      'Give a number from 0 to 1.',
    );
  }
  if (!entersHybrid) {
    refuse(
      'bad-probability',
      'Only a branch into a hybrid has an inheritance probability.',
      'Choose such a branch.',
    );
  }
}

/** Applies the edits whose branches are in the outline. Of two edits of one value the later holds. */
export function applyEdits(outline: Outline, edits: readonly EdgeEdit[], edited: Edited): void {
  if (edits.length === 0) return;
  const latest = new Map<number, EdgeEdit>();
  for (const { edge, length, probability } of edits) {
    const earlier = latest.get(edge);
    latest.set(edge, {
      edge,
      length: length ?? earlier?.length,
      probability: probability ?? earlier?.probability,
    });
  }
  const parents = countParents(outline);
  const namer = new Namer(outline);
  for (const branch of outline.branches) {
    const edit = latest.get(branch.id);
    if (edit === undefined) continue;
    checkEdit(edit, parents[branch.child] > 1);
    for (const what of ['length', 'probability'] as const) {
      const value = edit[what];
      if (value === undefined) continue;
      const before = shortened(branch[what] ?? 'missing');
      edited.changes.push(
        `The ${what} of ${namer.branch(branch)} was set to ${shortened(value)} (it was ${before}).`,
      );
      edited[what].push(branch);
      branch[what] = value;
    }
  }
}
