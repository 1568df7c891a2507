import type { Numeral } from '../../../base/arithmetic/numeral';
import { columnFormat, formatAmount, formatCount } from '../../../base/words/numbers';
import type { Noun } from '../../../model/candidate-kinds';
import type { Category } from '../../../model/red-list';
import { markup, type Content, type Markup } from '../../figure/markup';
import { nameHtml } from '../../figure/name-markup';
import { CATEGORY_MARKS } from '../../figure/palette';
import type { Report } from '../content/report';
import { clipText, textSize } from './text-limits';

/** Longer names are cut in a report. The data exports hold them whole. */
export const ROOM_FOR_A_NAME = 60;
/** A table of up to so many rows is kept on one page. */
export const SHORT_TABLE = 12;

/** Markup, and about how many pixels of the page it takes. */
export interface Block {
  readonly content: Content;
  readonly height: number;
}

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => Content;
  readonly kind?: 'rank' | 'number' | 'name' | 'site' | 'prose' | 'share';
}

/** A column given as `false` is left out. The header repeats on every page. */
export function table<Row>(
  rows: readonly Row[],
  given: readonly (Column<Row> | false)[],
  style?: 'even',
): Markup {
  const columns = given.filter((column) => column !== false);
  const classOf = ({ kind }: Column<Row>): Content => kind && markup` class="${kind}"`;
  return markup`<table${style && markup` class="${style}"`}>
<thead><tr>${columns.map((column) => markup`<th scope="col"${classOf(column)}>${column.heading}</th>`)}</tr></thead>
<tbody>
${rows.map((row) => markup`<tr>${columns.map((column) => markup`<td${classOf(column)}>${column.cell(row)}</td>`)}</tr>\n`)}</tbody>
</table>`;
}

/** A short section is kept on one page. */
export function section(heading: string, isShort: boolean, ...content: Content[]): Markup {
  return markup`<section${isShort && markup` class="whole"`}>\n<h2>${heading}</h2>\n${content}\n</section>\n`;
}

/** Says how to read what follows, and stays on its page. */
export function lead(...content: Content[]): Markup {
  return markup`<p class="muted lead">${content}</p>\n`;
}

/** Follows a table, and stays on its page. */
export function footnote(...content: Content[]): Markup {
  return markup`<p class="muted after">${content}</p>\n`;
}

/** Writes one name. It is isolated, or a right-to-left one would reorder the text around it. */
export type NameWriter = (label: string) => Markup;

/** A long name keeps its end, which is often what tells it from others. */
function clipName(label: string): string {
  if (textSize(label) <= ROOM_FOR_A_NAME) return label;
  const end = [...label].slice(-8).join('');
  return clipText(label, ROOM_FOR_A_NAME - textSize(end) - 1) + end;
}

export const nameWriterFor =
  (noun: Noun): NameWriter =>
  (label) =>
    markup`<bdi>${nameHtml(clipName(label), noun)}</bdi>`;
export const speciesName = nameWriterFor('species');
export const plainName = nameWriterFor('site');

export function nameList(write: NameWriter, labels: readonly string[], total = labels.length): Content {
  return [
    labels.map((label, i) => [i > 0 && ', ', write(label)]),
    total > labels.length && ` and ${formatCount(total - labels.length)}\u00a0more`,
  ];
}

export function categoryMark(category: Category | undefined): Content {
  if (category === undefined) return undefined;
  const { letters, fill, ink } = CATEGORY_MARKS[category];
  return markup`<span class="category" style="background:${fill};color:${ink}">${letters}</span>`;
}

export const withUnitHeading = (heading: string, unit: string | undefined): string =>
  unit ? `${heading} (${clipText(unit, 20)})` : heading;

/** The place of each row among all of them, from 1. */
export function numberColumn<Row>(all: readonly Row[]): Column<Row> {
  const place = new Map(all.map((row, i) => [row, i + 1]));
  return { heading: '', kind: 'rank', cell: (row) => formatCount(place.get(row) ?? 0) };
}

/** Scores with the same decimals, and their unit in the heading. */
export function scoreColumn<Row>(
  heading: string,
  unit: string | undefined,
  rows: readonly Row[],
  value: (row: Row) => number | undefined,
): Column<Row> {
  const format = columnFormat(rows.map((row) => value(row) ?? 0));
  const cell = (score: number | undefined): Content => score !== undefined && format(score);
  return {
    heading: withUnitHeading(heading, unit),
    kind: 'number',
    cell: (row) => cell(value(row)),
  };
}

/** A share that always has its decimal, so that a column lines up. */
export const aligned = (share: string): string => share.replace(/^(\d+)%$/, '$1.0%');

export function countColumn<Row>(heading: string, count: (row: Row) => number): Column<Row> {
  return { heading, kind: 'number', cell: (row) => formatCount(count(row)) };
}

/** A column of percentages that are already in words, with their points lined up. */
export function percentColumn<Row>(heading: string, share: (row: Row) => string): Column<Row> {
  return { heading, kind: 'number', cell: (row) => aligned(share(row)) };
}

export function costColumn<Row>(cost: (row: Row) => Numeral): Column<Row> {
  return { heading: 'Cost', kind: 'number', cell: (row) => formatAmount(cost(row)) };
}

export function shareBar(share: number): Markup {
  return markup`<span><span style="width:${100 * Math.min(share, 1)}%"></span></span>`;
}

export function whereRestIs({ study }: Report): string {
  return study.report?.appendices ? 'See the appendices.' : 'See the Excel or JSON export.';
}

/** Follows a table that was cut short. */
export function restNote(report: Report, shown: number, all: number): Content {
  return (
    shown < all &&
    footnote(`These are the first ${formatCount(shown)} of ${formatCount(all)}. `, whereRestIs(report))
  );
}
