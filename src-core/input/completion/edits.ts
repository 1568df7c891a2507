import { isNegative, isProbability } from '../../base/arithmetic/judge-numeral';
import { isNumeral, type Numeral } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import { quoted, shortened } from '../../base/words/quoting';
import type { EdgeEdit } from '../../model/completion';
import { Namer } from './namer';
import { countParents, type Outline } from './outline';

/** What the user's edits changed. The lists of lengths and probabilities hold the ids of branches. */
export interface Edited {
  readonly length: number[];
  readonly probability: number[];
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
  outline.id.forEach((id, branch) => {
    const edit = latest.get(id);
    if (edit === undefined) return;
    checkEdit(edit, parents[outline.child[branch]] > 1);
    const record = (what: 'length' | 'probability', value: Numeral, before = 'missing'): void => {
      const change = `was set to ${shortened(value)} (it was ${shortened(before)})`;
      edited.changes.push(`The ${what} of ${namer.branch(branch)} ${change}.`);
      edited[what].push(id);
    };
    if (edit.length !== undefined) {
      record('length', edit.length, outline.length[branch]);
      outline.length[branch] = edit.length;
    }
    if (edit.probability !== undefined) {
      record('probability', edit.probability, outline.probability.get(branch));
      outline.probability.set(branch, edit.probability);
    }
  });
}
