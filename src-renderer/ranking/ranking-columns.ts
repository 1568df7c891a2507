import type { Ranking } from '../../src-core/analyse/ranking/rank';
import { rankNumbers } from '../../src-core/analyse/ranking/rank-numbers';
import type { SampledRanking } from '../../src-core/analyse/ranking/rank-sample';
import type { Spread } from '../../src-core/analyse/ranking/spread';
import { columnFormat } from '../../src-core/base/words/numbers';
import { showFullScore } from '../../src-core/output/wording/scores';
import type { TableColumn } from '../species/columns';

/** EDGE2 comes first, beside the rank that it gives, so that a narrow table still shows it. */
const SCORES = {
  edge2: { heading: 'EDGE2', meaning: 'The expected loss that saving it for certain averts' },
  ed: { heading: 'ED', meaning: 'Evolutionary distinctiveness: its fair share of all branches' },
  ed2: { heading: 'ED2', meaning: 'What is expected to be lost with it, given the chances of its relatives' },
  edge1: { heading: 'EDGE1', meaning: 'ln(1 + ED), plus ln 2 for each category above Least Concern' },
} as const;
type Score = keyof typeof SCORES;

function medianOf(score: number | Spread | null | undefined): number | undefined {
  return typeof score === 'number' ? score : score?.median;
}

function rankColumn(edge2: readonly (number | undefined)[]): TableColumn<never> {
  const ranks = rankNumbers(edge2.map((score) => score ?? 0));
  const value = (one: number): number | undefined => (edge2[one] === undefined ? undefined : ranks[one]);
  const meaning = 'Its place in the EDGE2 list. Equal scores share a rank';
  return { key: 'rank', heading: 'Rank', meaning, width: 50, value, text: (one) => String(value(one) ?? '') };
}

/** The columns of the ranking. For a sample they hold medians, and the range of EDGE2 has a column of its own. */
export function rankingColumns(
  names: readonly string[],
  ranking: Ranking | SampledRanking | undefined,
  { hasCategories, unit }: { hasCategories: boolean; unit: string | undefined },
): TableColumn<never>[] {
  const rowOf = new Map<string, Record<Score, number | Spread | null>>(
    ranking?.species.map((row) => [row.name, row]),
  );
  const keys = (Object.keys(SCORES) as Score[]).filter((key) => hasCategories || key !== 'edge1');
  const scores = keys.flatMap((key): TableColumn<never>[] => {
    const found = names.map((name) => rowOf.get(name)?.[key] ?? undefined);
    const values = found.map(medianOf);
    const format = columnFormat(values.map((value) => value ?? 0));
    const range = (one: number): string | undefined => {
      const spread = found[one];
      return typeof spread === 'object' ? `${format(spread.least)}–${format(spread.most)}` : undefined;
    };
    const column: TableColumn<never> = {
      key,
      ...SCORES[key],
      width: key === 'edge1' ? 62 : 56,
      isLargestFirst: true,
      value: (one) => values[one],
      text: (one) => (values[one] === undefined ? '' : format(values[one])),
      detail(one) {
        if (values[one] === undefined) return undefined;
        const full = showFullScore(values[one], key === 'edge1' ? undefined : unit);
        return range(one) === undefined ? full : `Median ${full}, range ${range(one)}`;
      },
    };
    if (key !== 'edge2' || ranking === undefined || !('runs' in ranking)) return [column];
    const width = (one: number): number | undefined => {
      const spread = found[one];
      return typeof spread === 'object' ? spread.most - spread.least : undefined;
    };
    const meaning = 'The least and the most EDGE2 of all runs';
    return [
      column,
      {
        key: 'range',
        heading: 'Range',
        meaning,
        width: 92,
        isLargestFirst: true,
        value: width,
        text: (one) => range(one) ?? '',
      },
    ];
  });
  return [rankColumn(names.map((name) => medianOf(rowOf.get(name)?.edge2))), ...scores];
}
