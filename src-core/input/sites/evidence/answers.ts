import type { Role } from '../../../model/site-layouts';
import type { SiteAnswer } from '../../../model/site-options';
import type { Body } from '../../tables/body';
import type { Plan } from './plan';
import type { ScoredReading } from './score-readings';

// The parts of answers that several questions share.

export const MOST_OFFERS = 3;

/** A column as a flag names it: by its heading, or by its number where the heading would not find it. */
function columnInFlag({ headings }: Body, column: number): string {
  const heading = headings[column] ?? '';
  const isPlain =
    /^[^,=-][^,]{0,40}$/.test(heading) && heading !== 'none' && headings.indexOf(heading) === column;
  return isPlain ? heading : String(column + 1);
}

export const roleFlags = (body: Body, role: Role, ...columns: number[]): string[] =>
  columns.flatMap((column) => ['--site-column', `${role}=${columnInFlag(body, column)}`]);

export const skipFlags = (body: Body, ...columns: number[]): string[] => [
  '--site-skip-column',
  columns.map((column) => columnInFlag(body, column)).join(','),
];

export const wordFlags = (body: Body, column: number, word: string): string[] => [
  '--site-present',
  `${columnInFlag(body, column)}=${word}`,
];

/** The answer that makes a reading the one in use. Its other columns are guessed again. */
export function answerWithReading(
  label: string,
  { layout, site }: Omit<ScoredReading, 'score'>,
  plan: Plan,
): SiteAnswer {
  return {
    label,
    change: {
      layout,
      columns: site === undefined ? undefined : { site },
      ignored: undefined,
      siteParts: undefined,
      amountParts: undefined,
      presentWord: undefined,
      fillDown: undefined,
      confirmed: ['layout', 'site'],
    },
    flags: [
      ...(layout === plan.layout ? [] : ['--site-layout', layout]),
      ...(site === undefined ? [] : roleFlags(plan.body, 'site', site)),
    ],
  };
}

export function answerLeavingOut(columns: readonly number[], { body, ignored }: Plan): SiteAnswer {
  return {
    label: `Leave ${columns.length > 1 ? 'them' : 'it'} out`,
    change: { ignored: [...ignored, ...columns] },
    flags: skipFlags(body, ...columns),
  };
}
