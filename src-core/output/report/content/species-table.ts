import type { Ranking } from '../../../analyse/ranking/rank';
import type { SampledRanking, SampledSpecies } from '../../../analyse/ranking/rank-sample';
import type { Numeral } from '../../../base/arithmetic/numeral';
import { withoutCost } from '../../../model/missing-costs';
import { isSiteModel } from '../../../model/site-model';
import { isNumberField, shownFields } from '../../../model/species-fields';
import { describeProof } from '../../wording/proof';
import { speciesModelOf } from './outcome';
import type { ReportInput } from './report-input';
import { inRankOrder, type SpeciesResult } from './species-results';

export type Cell = string | number | undefined;

const RESULT_HEADINGS = [
  ...['adds', 'score_alone', 'gain_if_added', 'loss_if_dropped'],
  ...['verdict', 'loss_if_excluded', 'replaced_by', 'equal_substitutes', 'set_score', 'set_proof'],
];
const RANKED = ['extinction', 'ed', 'ed2', 'edge2', 'edge1'] as const;

/** A number where a double holds it exactly, so that the table reads back as the same problem. */
export function numeralCell(numeral: Numeral): Cell {
  return /^\d*\.?\d*$/.test(numeral) && numeral.length <= 15 ? Number(numeral) : numeral;
}

/** The last digits of a double are noise that a spreadsheet would show. */
export function scoreCell(score: number | undefined): Cell {
  return score !== undefined && Number.isFinite(score) ? Number(score.toPrecision(12)) : undefined;
}

/** A header and a row for each species. Its first columns are a species table that NetPD reads. */
export function speciesTable(input: ReportInput, species: readonly SpeciesResult[]): Cell[][] {
  const { problem, solution, study } = input;
  const labels = speciesModelOf(input).network.species;
  const names = (some: readonly number[] = []): Cell =>
    some.map((one) => labels[one]).join('; ') || undefined;
  const ofSet = [scoreCell(solution.score), describeProof(solution).headline];
  const unpriced = withoutCost(labels, study.species);
  const fields = shownFields(species);
  const areChosen = !isSiteModel(problem.model);
  const isRanked = species[0]?.ranking !== undefined;
  // A chance that came from a category is left to come from it again, under whichever table is then used.
  const given = study.redList && new Map(study.species.map((row) => [row.name, row]));
  const traits = (one: SpeciesResult): Cell[] =>
    fields.map((field) => {
      if (!isNumberField(field)) return one[field];
      const value = given && field !== 'cost' ? given.get(one.name)?.[field] : one[field];
      return value && numeralCell(value);
    });
  const results = ({ chosen, adds, alone, change, replacement }: SpeciesResult): Cell[] => [
    ...[adds, alone, chosen ? undefined : change, chosen ? change : undefined].map(scoreCell),
    replacement?.verdict,
    scoreCell(
      replacement?.status === 'proved' && replacement.verdict !== 'must-keep' ? replacement.loss : undefined,
    ),
    names(replacement?.added),
    names(replacement?.substitutes),
    ...ofSet.map((cell) => (chosen ? cell : undefined)),
  ];
  const ranks = ({ ranking, stability }: SpeciesResult): Cell[] => [
    ranking?.rank,
    ...RANKED.map((key) => scoreCell(ranking?.[key] ?? undefined)),
    ...(areChosen ? [stability?.verdict, stability?.droppedBy.join('; ') || undefined] : []),
  ];
  return [
    [
      ...['species', areChosen ? 'chosen' : 'protected', ...fields, ...(areChosen ? RESULT_HEADINGS : [])],
      ...(isRanked ? ['edge2_rank', ...RANKED, ...(areChosen ? ['stability', 'dropped_by'] : [])] : []),
      ...(unpriced.size > 0 ? ['cost_assumed'] : []),
    ],
    ...species.map((one) => [
      ...[one.name, one.chosen ? 'yes' : 'no', ...traits(one)],
      ...(areChosen ? results(one) : []),
      ...(isRanked ? ranks(one) : []),
      ...(unpriced.size > 0 ? [unpriced.has(one.name) ? numeralCell(one.cost) : undefined] : []),
    ]),
  ];
}

/** Every species from the top of the EDGE2 list, with medians and ranges where there is a sample. */
export function rankingTable(ranking: Ranking, sample?: SampledRanking): Cell[][] {
  const sampled = new Map(sample?.species.map((one) => [one.name, one]));
  const ends = ['median', 'least', 'most'] as const;
  const spreads = (one?: SampledSpecies): Cell[] => [
    ...RANKED.flatMap((key) => ends.map((end) => scoreCell(one?.[key]?.[end]))),
    scoreCell(one?.aboveMedian),
    one?.runs,
  ];
  const spreadHeadings = RANKED.flatMap((key) => ends.map((end) => `${key}_${end}`));
  return [
    [
      'edge2_rank',
      'species',
      'category',
      ...RANKED,
      ...(sample ? [...spreadHeadings, 'above_median', 'runs'] : []),
    ],
    ...inRankOrder(ranking).map((one) => [
      ...[one.rank, one.name, one.category ?? undefined],
      ...RANKED.map((key) => scoreCell(one[key] ?? undefined)),
      ...(sample ? spreads(sampled.get(one.name)) : []),
    ]),
  ];
}
