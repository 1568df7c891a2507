import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import type { Numeral } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import { countOf } from '../../../base/words/words';
import { cleanCell, textOf, type Row } from '../../tables/sheet';
import { inCell, scanBody } from '../../tables/body';
import { checkRecordCount } from '../../tables/limits';
import { GONE, markOf, NO, readAmount } from '../records/amounts';
import { Coordinates } from '../records/coordinates';
import { gridPoints, suggestGrid } from '../records/grid';
import { splitList } from '../records/likely-names';
import type { Records } from '../records/records';
import { Tally } from '../records/tally';
import type { Plan } from './guess-layout';
import { SiteRows } from './site-rows';

/** Among Darwin Core's bases of record. */
const NOT_WILD = /^(?:fossil|living)/i;

/** Hands over each row that names a species, with its amount; "0" for an absence. */
async function scanRecords(
  { body, columns }: Plan,
  records: Records,
  onRecord: (row: Row, name: string, amount: Numeral) => void,
): Promise<void> {
  const { presence, notices } = records;
  const { species, genus, amount: counted, occurrence } = columns;
  const mark = counted === undefined ? undefined : markOf(body, [counted], presence === 'any' ? [] : notices);
  const unnamed = new Tally('no-species', 'Left out, for naming no species');
  const absent = new Tally('absences', 'Left out as absences');
  const blank = new Tally('unknown-amounts', 'Counted as present, though the amount is missing');
  const basis = body.headings.findIndex((heading) => /^basis[ _]?of[ _]?record$/i.test(heading));
  const notWild = new Tally(
    'not-wild',
    'Counted as present, though of a fossil or a living collection such as a zoo',
  );
  const read = (text: string): Numeral | undefined => readAmount(text, presence, mark);
  const amountOf = (row: Row): Numeral => {
    const said = textOf(row, occurrence);
    if (said !== 'PRESENT' && (said === '0' || NO.test(said.trim()) || GONE.test(said.trim()))) return '0';
    if (counted === undefined) return '1';
    const cell = row.cells[counted];
    if (cell === '1' || (cell === '' && said !== '' && presence === 'any')) return '1';
    const amount = inCell(
      row,
      counted,
      typeof cell === 'number' ? (text) => readAmount(text, presence, '.') : read,
    );
    if (amount === undefined && (said === '' || presence !== 'any')) blank.add(row.line);
    return amount ?? '1';
  };
  let rows = 0;
  const onRow = (row: Row): void => {
    checkRecordCount(++rows);
    const own = textOf(row, species).trim();
    if (own.length < 5 && meansMissing(own)) return unnamed.add(row.line);
    const amount = amountOf(row);
    if (amount === '0') absent.add(row.line);
    else if (basis >= 0 && NOT_WILD.test(textOf(row, basis))) notWild.add(row.line);
    onRecord(row, genus === undefined ? own : `${textOf(row, genus)} ${own}`, amount);
  };
  notices.push(...(await scanBody(body, onRow, [...Object.values(columns), ...(basis < 0 ? [] : [basis])])));
  notices.push(...unnamed.notices, ...absent.notices, ...blank.notices, ...notWild.notices);
}

/** A row for each record, or for each species or site with a list of the other in one cell. */
export async function readList(plan: Plan, records: Records, degrees?: boolean): Promise<void> {
  const { body, layout, columns, separator = ',' } = plan;
  const siteRows = new SiteRows(body, columns, records);
  const add = (site: number, name: string, amount: Numeral): void => {
    const species = site < 0 ? -1 : records.species.numberOf(name);
    if (species >= 0 && amount !== '0') records.add(site, species, amount);
  };
  const itemsIn = (row: Row, column?: number): string[] =>
    splitList(cleanCell(textOf(row, column)), separator);
  if (layout === 'species-in-cell') {
    const onRow = (row: Row): void => {
      const site = siteRows.read(row);
      for (const name of itemsIn(row, columns.species)) if (!meansMissing(name)) add(site, name, '1');
    };
    records.notices.push(...(await scanBody(body, onRow)));
  } else {
    await scanRecords(plan, records, (row, name, amount) => {
      const places = layout === 'sites-in-cell' ? itemsIn(row, columns.site) : [];
      if (places.length === 0) add(siteRows.read(row), name, amount);
      for (const place of places) add(siteRows.read(row, place), name, amount);
    });
  }
  siteRows.finish(degrees);
}

/** Point records, in the cells of a grid. Gives the size that was used, and the one that it would suggest. */
export async function readGridded(
  plan: Plan,
  records: Records,
  axes: readonly [x: number, y: number],
  given: { grid?: number; degrees?: boolean },
): Promise<{ grid: number; suggested: number }> {
  const coordinates = new Coordinates(plan.body, axes);
  await scanRecords(plan, records, (row, name, amount) => {
    const species = records.species.numberOf(name);
    if (species < 0 || amount === '0') return;
    records.add(-1, species, amount);
    coordinates.add(row);
  });
  const isDegrees = coordinates.settle(given.degrees, 'Left out');
  const suggested = suggestGrid(coordinates.x, coordinates.y);
  const grid = given.grid ?? suggested;
  if (isDegrees && grid > 180) {
    const problem = `The coordinates are degrees, so a cell cannot be ${grid} wide.`;
    throw new InputError({
      code: 'grid-too-coarse',
      problem,
      remedy: 'Give the size in degrees: 0.1 is about 11 km.',
    });
  }
  const { cells, cellOf } = gridPoints(coordinates.x, coordinates.y, grid, isDegrees);
  for (const { name } of cells) records.sites.numberOf(name);
  cellOf.forEach((cell, record) => (records.siteOf[record] = cell));
  records.map = { geometry: cells.map(({ geometry }) => geometry), isDegrees };
  const message = `The records fall in ${countOf(cells.length, 'cell')} of ${grid}${isDegrees ? '°' : ' units'} a side, each named for its south-west corner. Another size may give another answer.`;
  records.notices.push(...coordinates.notices, { code: 'grid', message });
  return { grid, suggested };
}
