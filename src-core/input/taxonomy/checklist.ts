import { isNumeral } from '../../base/arithmetic/numeral';
import { binomialOf } from '../names/binomial';
import { rankOf } from '../sites/records/headings';
import { findHeadings } from '../species/headings';
import { bodyOf, valuesIn, type Body } from '../tables/body';
import { columnFinder, profilesOf } from '../tables/export-profiles';
import type { Table } from '../tables/open-tables';
import { DEEPEST_HEADER, headingOf, textOf, type Row } from '../tables/sheet';

/** The ranks above the species, from the top down. */
export const RANKS = ['kingdom', 'phylum', 'class', 'order', 'family', 'genus'] as const;
export type Rank = (typeof RANKS)[number];

const RANK_WORDS: Record<Rank, string> = {
  kingdom: 'kingdom|reino|regne|reich',
  phylum: 'phylum|division|filo|embranchement|stamm',
  class: 'class|clase|classe|klasse',
  order: 'order|orden|ordem|ordre|ordnung',
  family: 'family|familia|famille|familie',
  genus: 'genus|genero|genre|gattung',
};
const RANK_HEADINGS = RANKS.map((rank) => new RegExp(`^(?:taxon )?(?:${RANK_WORDS[rank]})(?: ?name)?$`));

/** A table that names species, with the columns that say so. */
export interface Checklist {
  readonly body: Body;
  readonly nameColumn: number;
  /** What that column holds. Only labels, such as codes or common names, are used exactly as they are written. */
  readonly holds: 'binomials' | 'epithets' | 'labels';
  readonly rankColumns: Partial<Record<Rank, number>>;
}

const END_OF_NEWICK = /,[^,]*[^\d,]\)\S*;$|:[\d.e-]+\)\S*;$/;
const SAMPLE_ROWS = 300;
/** A heading and a few rows of remarks aside, a list with no header is nothing but names. */
const SHARE_OF_BARE_LIST = 0.8;

const shareOf = (texts: readonly string[], fits: (text: string) => boolean): number =>
  texts.filter(fits).length / (texts.length || 1);
const isBinomial = (text: string): boolean => binomialOf(text) !== undefined;
/** Without ranks beside it, a cell must begin with its binomial, as a line of a log may hold two such words anywhere. */
const isPlainName = (text: string): boolean => /^\p{Lu}\p{Ll}+[ _][^:;=]*$/u.test(text) && isBinomial(text);
const isRankHeading = (heading: string): boolean =>
  RANK_HEADINGS.some((rank) => rank.test(headingOf(heading)));

function countKnownHeadings(row: Row): number {
  const headings = row.cells.slice(0, 300).map(String);
  const namesSpecies =
    findHeadings(row).name !== undefined || headings.some((heading) => rankOf(heading, 'species') < Infinity);
  return headings.filter(isRankHeading).length + Number(namesSpecies);
}

/** The row with the most headings of ranks and names, or -1. Of rows with equally many, a title has fewer cells. */
function findHeaderRow(table: Table): number {
  const merits = table.rows.slice(0, DEEPEST_HEADER).map((row) => {
    const known = countKnownHeadings(row);
    return known && known + Number(row.cells.filter((cell) => cell !== '').length > 1) / 2;
  });
  const best = Math.max(0, ...merits);
  return table.headerRow ?? (best > 0 ? merits.indexOf(best) : -1);
}

/** A column headed "order" or "class" may also number the rows, or grade them. */
function findRankColumns(body: Body): Checklist['rankColumns'] {
  const holdsTaxa = (column: number): boolean =>
    shareOf(valuesIn(body, column, SAMPLE_ROWS), (text) => !/\p{L}{2}/u.test(text)) < 0.5;
  return Object.fromEntries(
    RANKS.flatMap((rank, i) => {
      const column = body.headings.findIndex(
        (heading, at) => RANK_HEADINGS[i].test(headingOf(heading)) && holdsTaxa(at),
      );
      return column < 0 ? [] : [[rank, column]];
    }),
  );
}

/** The columns whose headings say that they name species, the likeliest first, as the readers of sites take them. */
function namedColumns({ headings }: Body): number[] {
  const find = columnFinder(headings);
  const ofExport = profilesOf(headings).flatMap(({ roles }) => roles?.species ?? []);
  const headed = [...headings.keys()].filter((column) => rankOf(headings[column], 'species') < Infinity);
  return [
    ...ofExport.map((heading) => find(heading)),
    ...headed.sort((a, b) => rankOf(headings[a], 'species') - rankOf(headings[b], 'species')),
    findHeadings({ line: 0, cells: headings }).name,
  ].filter((column) => column !== undefined);
}

function headedChecklist(body: Body): Checklist | undefined {
  const rankColumns = findRankColumns(body);
  const hasRanks = Object.keys(rankColumns).length > 0;
  const named = namedColumns(body);
  const find = (
    holds: Checklist['holds'],
    columns: readonly number[],
    fits: (text: string) => boolean,
  ): Checklist | undefined => {
    const nameColumn = columns.find((column) => shareOf(valuesIn(body, column, SAMPLE_ROWS), fits) > 0.5);
    return nameColumn === undefined ? undefined : { body, nameColumn, holds, rankColumns };
  };
  const besideGenus = rankColumns.genus === undefined ? [] : named;
  // Under a heading that is not known, only the ranks beside it show that a column is one of species.
  const others = hasRanks && named.length === 0 ? [...body.headings.keys()] : [];
  return (
    find('binomials', named, hasRanks ? isBinomial : isPlainName) ??
    find('epithets', besideGenus, (text) => /^\p{Ll}{2}/u.test(text)) ??
    find('binomials', others, isBinomial) ??
    find('labels', hasRanks ? named : [], (text) => !isNumeral(text))
  );
}

function bareChecklist(table: Table): Checklist | undefined {
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  const names = rows.map((row) => textOf(row, 0));
  const isList =
    shareOf(names, isPlainName) >= SHARE_OF_BARE_LIST &&
    rows.length > 1 &&
    rows.every(({ cells }) => cells.length <= 2 || !cells.slice(1).map(String).every(isNumeral));
  return isList ? { body: bodyOf(table, -1), nameColumn: 0, holds: 'binomials', rankColumns: {} } : undefined;
}

/** A list with one name on each line, whose spaces were taken to part cells. */
function withWholeLines(table: Table): Table {
  const join = ({ line, cells }: Row): Row => ({ line, cells: [cells.join(' ').trim()] });
  return { ...table, rows: table.rows.map(join), scan: (onRow) => table.scan((row) => onRow(join(row))) };
}

/** Spaces part real columns only under a first row that names ranks. In a program's log they part words. */
function hasSpacedColumns({ rows }: Table): boolean {
  const { cells: headings } = rows[0];
  return (
    headings.map(String).some(isRankHeading) && rows.every(({ cells }) => cells.length <= headings.length)
  );
}

/** The table as a list of species, or nothing if no column names any. */
export function findChecklist(given: Table): Checklist | undefined {
  if (given.rows.some(({ cells }) => END_OF_NEWICK.test(cells.join(',').slice(-200)))) return undefined;
  const table = given.delimiter === ' ' && !hasSpacedColumns(given) ? withWholeLines(given) : given;
  const headerRow = findHeaderRow(table);
  return (headerRow < 0 ? undefined : headedChecklist(bodyOf(table, headerRow))) ?? bareChecklist(table);
}
