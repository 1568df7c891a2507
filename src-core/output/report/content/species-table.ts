import { reservesAlone } from '../../../analyse/answer/explain';
import type { Replacement } from '../../../analyse/answer/replacements';
import type { Ranking } from '../../../analyse/ranking/rank';
import type { SampledRanking, SampledSpecies } from '../../../analyse/ranking/rank-sample';
import { inRankOrder } from '../../../analyse/ranking/rank-numbers';
import { scaleFor } from '../../../analyse/scale';
import { targetsHeld, type SpeciesHeld } from '../../../analyse/sites/targets-held';
import type { Numeral } from '../../../base/arithmetic/numeral';
import { withoutCost } from '../../../model/missing-costs';
import type { Model } from '../../../model/model';
import { namesOf } from '../../../model/problem';
import { resolveSpecies } from '../../../model/resolved-rows';
import { isSiteModel, speciesModelOf } from '../../../model/site-model';
import { isNumberField, shownFields, type SpeciesField } from '../../../model/species-fields';
import { modelSettingsOf } from '../../../model/study';
import { describeProof } from '../../wording/proof';
import type { ReportInput } from './report-input';
import type { SpeciesResult } from './species-results';

export type ExportCell = string | number | undefined;

const RANKED = ['extinction', 'ed', 'ed2', 'edge2', 'edge1'] as const;

/** A number where a double holds it exactly, so that the table reads back as the same problem. */
export function numeralCell(numeral: Numeral): ExportCell {
  return /^\d*\.?\d*$/.test(numeral) && numeral.length <= 15 ? Number(numeral) : numeral;
}

/** The last digits of a double are noise that a spreadsheet would show. */
export function scoreCell(score: number | undefined): ExportCell {
  return score !== undefined && Number.isFinite(score) ? Number(score.toPrecision(12)) : undefined;
}

export const namesCell = (model: Model, some: readonly number[] = []): ExportCell =>
  namesOf(model, some).join('; ') || undefined;

/** The columns, by their headings, that say what happens without a chosen species or site. */
export function replacementColumns(
  model: Model,
): Record<string, (row: { replacement?: Replacement }) => ExportCell> {
  return {
    verdict: ({ replacement }) => replacement?.verdict,
    loss_if_excluded: ({ replacement }) =>
      replacement?.status === 'proved' && replacement.verdict !== 'must-keep'
        ? scoreCell(replacement.loss)
        : undefined,
    replaced_by: ({ replacement }) => namesCell(model, replacement?.added),
    equal_substitutes: ({ replacement }) => namesCell(model, replacement?.substitutes),
  };
}

type SpeciesColumns = Record<string, (one: SpeciesResult) => ExportCell>;

/** The columns that set what is held of each range against its target, and that say what the reserves miss. */
function rangeColumns(model: Model, chosen: readonly number[]): SpeciesColumns {
  const { names } = speciesModelOf(model);
  const targets = targetsHeld(model, chosen);
  const reserves = reservesAlone(model);
  const column = (
    all: readonly SpeciesHeld[],
    cell: (one: SpeciesHeld) => ExportCell,
  ): SpeciesColumns[string] => {
    const cells = new Map(all.map((one) => [names[one.species], cell(one)]));
    return ({ name }) => cells.get(name);
  };
  const shareHeld = ({ held, range }: SpeciesHeld): ExportCell => scoreCell(held / range);
  const missed = new Set(reserves?.missed.map((species) => names[species]));
  return {
    ...(targets && {
      range_size: column(targets.species, ({ range }) => scoreCell(range)),
      amount_held: column(targets.species, ({ held }) => scoreCell(held)),
      amount_needed: column(targets.species, ({ target }) => scoreCell(target)),
      share_held: column(targets.species, shareHeld),
      share_needed: column(targets.species, ({ target, range }) => scoreCell(target / range)),
      target_met: column(targets.species, ({ isMet }) => (isMet ? 'yes' : 'no')),
    }),
    ...(reserves?.targets && { share_in_reserves: column(reserves.targets.species, shareHeld) }),
    ...(reserves && { missed_by_reserves: ({ name }) => (missed.has(name) ? 'yes' : 'no') }),
  };
}

/** A header and a row for each species. Its first columns are a species table that NetPD reads. */
export function speciesTable(input: ReportInput, species: readonly SpeciesResult[]): ExportCell[][] {
  const { problem, solution, study } = input;
  const { model } = problem;
  const labels = speciesModelOf(model).given.species;
  const resolved = resolveSpecies(labels, modelSettingsOf(study, problem.budget.kind));
  const unpriced = withoutCost(labels, study.species);
  const areChosen = !isSiteModel(model);
  const isRanked = species[0]?.ranking !== undefined;
  const proof = describeProof(solution, scaleFor(model, study.budget)).headline;
  const fieldCell = (one: SpeciesResult, field: SpeciesField): ExportCell => {
    if (!isNumberField(field)) return one[field];
    // A chance that came from a category is left to come from it again, under whichever table is then used.
    const value = study.redList && field !== 'cost' ? resolved.givenRow(one.name)?.[field] : one[field];
    return value && numeralCell(value);
  };
  const columns: SpeciesColumns = {
    species: ({ name }) => name,
    [areChosen ? 'chosen' : 'protected']: ({ chosen }) => (chosen ? 'yes' : 'no'),
    ...Object.fromEntries(
      shownFields(species).map((field) => [field, (one: SpeciesResult) => fieldCell(one, field)]),
    ),
    ...rangeColumns(model, solution.chosen),
    ...(areChosen && {
      adds: ({ adds }) => scoreCell(adds),
      score_alone: ({ alone }) => scoreCell(alone),
      gain_if_added: ({ chosen, change }) => scoreCell(chosen ? undefined : change),
      loss_if_dropped: ({ chosen, change }) => scoreCell(chosen ? change : undefined),
      ...replacementColumns(model),
      set_score: ({ chosen }) => scoreCell(chosen ? solution.score : undefined),
      set_proof: ({ chosen }) => (chosen ? proof : undefined),
    }),
    ...(isRanked && {
      edge2_rank: ({ ranking }) => ranking?.rank,
      ...Object.fromEntries(
        RANKED.map((key) => [key, ({ ranking }: SpeciesResult) => scoreCell(ranking?.[key] ?? undefined)]),
      ),
    }),
    ...(isRanked &&
      areChosen && {
        stability: ({ stability }) => stability?.verdict,
        dropped_by: ({ stability }) => stability?.droppedBy.join('; ') || undefined,
      }),
    ...(unpriced.size > 0 && {
      cost_assumed: ({ name, cost }) => (unpriced.has(name) ? numeralCell(cost) : undefined),
    }),
  };
  const cells = Object.values(columns);
  return [Object.keys(columns), ...species.map((one) => cells.map((cell) => cell(one)))];
}

/** Every species from the top of the EDGE2 list, with medians and ranges where there is a sample. */
export function rankingTable(ranking: Ranking, sample?: SampledRanking): ExportCell[][] {
  const sampled = new Map(sample?.species.map((one) => [one.name, one]));
  const ends = ['median', 'least', 'most'] as const;
  const spreads = (one?: SampledSpecies): ExportCell[] => [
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
    ...inRankOrder(ranking.species).map((one) => [
      ...[one.rank, one.name, one.category ?? undefined],
      ...RANKED.map((key) => scoreCell(one[key] ?? undefined)),
      ...(sample ? spreads(sampled.get(one.name)) : []),
    ]),
  ];
}
