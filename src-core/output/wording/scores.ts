import { columnFormat, formatNumber, formatScore } from '../../base/words/numbers';

/** What the scores of one study are written against. */
export interface ScoreScale {
  /** All diversity. It sets the decimals, so that the scores of a study line up. */
  readonly total?: number;
  /** The unit of the branch lengths, such as "Myr". */
  readonly unit?: string;
}

const FEWEST_DIGITS = 3;

/** The unit follows a no-break space. */
export function withUnit(text: string, unit: string | undefined): string {
  return unit?.trim() ? `${text}\u00a0${unit.trim()}` : text;
}

/** "91.0 Myr": the decimals that give the total four digits, or more where the score would have under three. */
export function showScore(score: number, { total = score, unit }: ScoreScale = {}): string {
  if (score === 0 || !Number.isFinite(score)) return withUnit(formatNumber(score), unit);
  const aligned = columnFormat([total, score])(score);
  const digits = aligned.replace(/\D/g, '').replace(/^0+/, '').length;
  return withUnit(digits < FEWEST_DIGITS ? formatNumber(score, FEWEST_DIGITS) : aligned, unit);
}

/** "91.0 of 222.4 Myr". */
export function showScoreOfTotal(score: number, total: number, unit?: string): string {
  return `${showScore(score, { total })} of ${showScore(total, { unit })}`;
}

/** "90.97984672 Myr", for a tooltip. */
export function showFullScore(score: number, unit?: string): string {
  return withUnit(formatScore(score), unit);
}
