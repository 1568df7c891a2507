import type { Numeral } from '../../../base/arithmetic/numeral';
import { withoutCost } from '../../../model/missing-costs';
import { isNumberField, shownFields } from '../../../model/species-fields';
import { describeProof } from '../../wording/proof';
import type { ReportInput } from './report-input';
import type { SpeciesResult } from './species-results';

export type Cell = string | number | undefined;

const RESULT_HEADINGS = [
  ...['adds', 'score_alone', 'gain_if_added', 'loss_if_dropped'],
  ...['verdict', 'loss_if_excluded', 'replaced_by', 'equal_substitutes', 'set_score', 'set_proof'],
];

/** A number where a double holds it exactly, so that the table reads back as the same problem. */
export function numeralCell(numeral: Numeral): Cell {
  return /^\d*\.?\d*$/.test(numeral) && numeral.length <= 15 ? Number(numeral) : numeral;
}

/** The last digits of a double are noise that a spreadsheet would show. */
export function scoreCell(score: number | undefined): Cell {
  return score !== undefined && Number.isFinite(score) ? Number(score.toPrecision(12)) : undefined;
}

/** A header and a row for each species. Its first columns are a species table that NetPD reads. */
export function speciesTable(
  { problem, solution, study }: ReportInput,
  species: readonly SpeciesResult[],
): Cell[][] {
  const names = (some: readonly number[] = []): Cell =>
    some.map((one) => problem.model.network.species[one]).join('; ') || undefined;
  const ofSet = [scoreCell(solution.score), describeProof(solution).headline];
  const unpriced = withoutCost(problem.model.network.species, study.species);
  const fields = shownFields(species);
  const rows = species.map(({ name, chosen, change, replacement, ...one }) => [
    name,
    chosen ? 'yes' : 'no',
    ...fields.map((field) => {
      if (field === 'cost' && unpriced.has(name)) return undefined;
      return isNumberField(field) ? numeralCell(one[field]) : one[field];
    }),
    ...[one.adds, one.alone, chosen ? undefined : change, chosen ? change : undefined].map(scoreCell),
    replacement?.verdict,
    scoreCell(
      replacement?.status === 'proved' && replacement.verdict !== 'must-keep' ? replacement.loss : undefined,
    ),
    names(replacement?.added),
    names(replacement?.substitutes),
    ...ofSet.map((cell) => (chosen ? cell : undefined)),
  ]);
  return [['species', 'chosen', ...fields, ...RESULT_HEADINGS], ...rows];
}
