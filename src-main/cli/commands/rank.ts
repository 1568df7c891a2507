import { requireComparable } from '../../../src-core/analyse/comparable';
import { rankSpecies } from '../../../src-core/analyse/ranking/rank';
import { inRankOrder, type WithRank } from '../../../src-core/analyse/ranking/rank-numbers';
import { columnFormat, formatShare, shareOf } from '../../../src-core/base/words/numbers';
import { refuseSwitching } from '../../../src-core/model/measures';
import { showFullScore } from '../../../src-core/output/wording/scores';
import { writeCsv } from '../../../src-core/output/write/write-csv';
import { totalDiversity } from '../../../src-core/score/score';
import { calibrationJson } from '../calibration';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';
import { openStudy } from '../study/open-study';
import { sampleRanking, SCORES, type PrintedRanking, type SampledRow } from './rank-sample';
import { checkCsvName, withCsv } from './table-output';

const HEADINGS = { extinction: 'Extinction', ed: 'ED', ed2: 'ED2', edge2: 'EDGE2', edge1: 'EDGE1' };

const NO_CHANCES = {
  code: 'no-chances',
  message:
    'No chances of extinction were given, so every species counts as lost and the order is that of ED. For EDGE scores, add --species TABLE --red-list edge2.',
};

type Row = WithRank & Partial<SampledRow>;

function rankingText(rows: readonly Row[]): string[] {
  const shown = SCORES.filter((key) => rows.some((row) => row[key] !== null));
  const formats = shown.map((key) => columnFormat(rows.map((row) => row[key] ?? 0)));
  const showEdge2 = formats[shown.indexOf('edge2')];
  return columns([
    [
      'Rank',
      'Species',
      'Category',
      ...shown.map((key) => HEADINGS[key]),
      ...(rows[0].ranges ? ['EDGE2 range', 'Above median'] : []),
    ],
    ...rows.map((row) => [
      row.rank,
      row.name,
      row.category ?? '-',
      ...shown.map((key, i) => (row[key] === null ? '-' : formats[i](row[key]))),
      ...(row.ranges
        ? [(row.ranges.edge2 ?? []).map(showEdge2).join(' to '), formatShare(row.aboveMedian ?? 0, 0)]
        : []),
    ]),
  ]);
}

function rankingCsv(rows: readonly Row[]): string {
  const ends = rows[0].ranges
    ? [...SCORES.flatMap((key) => [`${key}_least`, `${key}_most`]), 'above_median', 'runs']
    : [];
  return writeCsv([
    ['rank', 'species', 'category', ...SCORES, ...ends],
    ...rows.map(({ name, category, ranges, aboveMedian, runs, ...scores }, place) => [
      place + 1,
      name,
      category ?? undefined,
      ...SCORES.map((key) => scores[key] ?? undefined),
      ...(ranges
        ? [...SCORES.flatMap((key) => ranges[key] ?? [undefined, undefined]), aboveMedian, runs]
        : []),
    ]),
  ]);
}

export async function rank(path: string, flags: Flags): Promise<Result> {
  checkCsvName(flags);
  if (flags.measure !== undefined) refuseSwitching(flags.measure, 'A ranking');
  const opened = await openStudy(path, flags, { choose: 'species', spend: 'count', isRanking: true });
  const { model, study } = opened;
  requireComparable(model);
  const ranking: PrintedRanking =
    flags.allNetworks || flags.draws ? await sampleRanking(opened, flags) : rankSpecies(model, study.species);
  const { expectedLoss, sample, notices = [] } = ranking;
  const hasChances = study.redList !== undefined || model.baseline.some((chance) => chance > 0);
  const species = inRankOrder(ranking.species, hasChances ? 'edge2' : 'ed');
  const total = totalDiversity(model);
  const loss = `With nothing protected, the expected loss is ${showFullScore(expectedLoss, study.unit)}`;
  const lead = sample
    ? [`${loss} (${sample.expectedLossRange.map((end) => showFullScore(end)).join(' to ')}).`, sample.method]
    : [`${loss}, ${formatShare(shareOf(expectedLoss, total))} of all diversity.`];
  const result: Result = {
    notices: [...opened.notices, ...notices, ...(hasChances ? [] : [NO_CHANCES])],
    assumptions: opened.assumptions,
    json: () => ({ expectedLoss, species, totalDiversity: total, sample, ...calibrationJson(opened) }),
    text: () => [...lead, ...rankingText(species)],
  };
  return withCsv(result, () => rankingCsv(species), path, flags);
}
