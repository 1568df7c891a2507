import { formatCount } from '../../../base/words/numbers';
import { markup, type Content, type Markup } from '../../figure/markup';

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => Content;
  readonly kind?: 'number' | 'name' | 'prose';
}

/** A column given as `false` is left out. The header repeats on every page. */
export function table<Row>(rows: readonly Row[], given: readonly (Column<Row> | false)[]): Markup {
  const columns = given.filter((column) => column !== false);
  const classOf = ({ kind }: Column<Row>): Content => kind && markup` class="${kind}"`;
  return markup`<table>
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

/** Writes species names. Each is isolated, or a right-to-left one would reorder the text around it. */
export type NameMarkup = (names: readonly string[], total?: number) => Content;

export function createNamer(isLatin: boolean): NameMarkup {
  return (names, total = names.length) => [
    names.map((name, i) => markup`${i > 0 && ', '}<bdi${isLatin && markup` class="latin"`}>${name}</bdi>`),
    total > names.length && ` and ${formatCount(total - names.length)} more`,
  ];
}
