import { InputError } from '../../base/input-error';
import type { NamePair } from '../../model/name-settings';
import { quoted } from '../../base/words/quoting';
import { headingOf, textOf, type Row } from '../tables/sheet';
import { NameIndex } from './match-names';

const MOST_COLUMNS = 20;

function badTable(problem: string): InputError {
  const remedy = "Give it two columns, either way round: the tip's label and the name to use.";
  return new InputError({ code: 'bad-name-table', problem, remedy });
}

/** The number of different names of the index that these cells match. */
function countFound(index: NameIndex, cells: readonly string[]): number {
  return new Set(cells.flatMap((cell) => index.find(cell) ?? [])).size;
}

/** The rows without a title or remark above the table, which fills one cell or is narrower than the rows below. */
function withoutTitle(rows: readonly Row[]): readonly Row[] {
  const widthOf = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;
  const first = rows.findIndex(
    (row) => widthOf(row) > 1 && row.cells.length >= (rows.at(-1)?.cells.length ?? 0),
  );
  return rows.slice(Math.max(first, 0));
}

function bestOf<Item>(items: readonly Item[], merit: (item: Item) => number): Item | undefined {
  return items.map((item) => ({ item, merit: merit(item) })).sort((a, b) => b.merit - a.merit)[0]?.item;
}

/**
 * Reads a table of names, header or not. The column that finds most tips holds the labels, and of the others that
 * which finds most of `written` holds the names. Genus and species may stand apart under those headings.
 */
export function readNameTable(
  all: readonly Row[],
  tips: readonly string[],
  written: readonly string[] = [],
): NamePair[] {
  const rows = withoutTitle(all);
  const tipIndex = new NameIndex(tips);
  const writtenIndex = new NameIndex(written);
  const headings = (rows.at(0)?.cells ?? []).slice(0, MOST_COLUMNS).map(headingOf);
  const texts = headings.map((_, column) => rows.map((row) => textOf(row, column)));
  const genus = headings.indexOf('genus');
  const epithet = headings.indexOf('species');
  if (genus >= 0 && epithet >= 0 && !texts[epithet].some((text) => /[ _]/.test(text))) {
    texts[genus] = texts[genus].map((text, i) => `${text} ${texts[epithet][i]}`.trim());
    texts.splice(epithet, 1);
  }
  const columns = texts
    .filter((cells) => cells.some((cell) => /\p{L}/u.test(cell)) || texts.length === 2)
    .map((cells) => ({ cells, tips: countFound(tipIndex, cells), names: countFound(writtenIndex, cells) }));
  const labels = bestOf(columns, (one) => one.tips - one.names / (written.length + 1));
  const names = bestOf(
    columns.filter((one) => one !== labels),
    (one) => one.names,
  );
  if (labels === undefined || names === undefined || labels.tips === 0) {
    throw badTable(
      names === undefined
        ? 'The table of names has fewer than two columns.'
        : 'No column of the table of names holds a tip of the network.',
    );
  }
  const hasHeader =
    tipIndex.find(labels.cells[0]) === undefined && writtenIndex.find(names.cells[0]) === undefined;
  const pairs = labels.cells
    .map((tip, i) => ({ tip, name: names.cells[i], line: rows[i].line }))
    .filter(({ tip, name }, i) => tip !== '' && name !== '' && !(hasHeader && i === 0));
  if (pairs.length === 0) throw badTable('The table of names gives no tip a name.');
  const garbled = pairs.find(({ name }) => name.includes('\ufffd'));
  if (garbled === undefined) return pairs.map(({ tip, name }) => ({ tip, name }));
  throw new InputError({
    code: 'bad-name-table',
    problem: `On line ${garbled.line} of the table of names, ${quoted(garbled.name)} has a character that cannot be read.`,
    remedy: 'Type the name again, and save the table as UTF-8.',
  });
}

/** Whether a table that the user brings, of no stated kind, is one of names: tips beside words that seldom repeat. */
export function isNameTable(all: readonly Row[], tips: readonly string[]): boolean {
  const rows = withoutTitle(all);
  const headings = (rows.at(0)?.cells ?? []).map(headingOf);
  const genus = headings.indexOf('genus');
  const epithet = headings.indexOf('species');
  const isSplit = headings.length === 3 && genus >= 0 && epithet >= 0;
  if (rows.length < 2 || rows.some(({ cells }) => cells.slice(isSplit ? 3 : 2).some((cell) => cell !== '')))
    return false;
  const index = new NameIndex(tips);
  const columns = (isSplit ? [[3 - genus - epithet], [genus, epithet]] : [[0], [1]]).map((parts) =>
    rows.slice(1).map((row) => parts.map((column) => textOf(row, column)).join(' ')),
  );
  const isHeadedOtherwise = rows[0].cells.some((cell) =>
    /\b(?:sites?|area|country|locality|cell|grid|status|iucn|category|red list|notes?|remarks?|comments?|common|vernacular|english|author|authority|habitat)\b/.test(
      headingOf(cell),
    ),
  );
  const holdsNames = (cells: string[]): boolean =>
    new Set(cells.filter((cell) => /\p{L}{3}/u.test(cell))).size > cells.length / 2;
  const holdsTips = (cells: string[]): boolean =>
    countFound(index, cells) >= Math.min(cells.length, tips.length) / 2;
  return !isHeadedOtherwise && columns.some((cells, i) => holdsTips(cells) && holdsNames(columns[1 - i]));
}
