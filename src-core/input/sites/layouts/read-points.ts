import type { Numeral } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import { countOf } from '../../../base/words/words';
import type { OccurrenceOptions } from '../../../model/site-options';
import { columnFinder } from '../../tables/export-profiles';
import { textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { Coordinates } from '../records/coordinates';
import { gridPoints, suggestGrid } from '../records/grid';
import type { Records } from '../records/records';
import { Tally } from '../records/tally';
import { scanRecords } from './scan-records';

const METRES_TO_A_DEGREE = 111_200;

/** The columns in which an export says more of a record's place. An older project keeps to the public coordinates. */
function exportColumns(
  { body, evidence: { profiles } }: Plan,
  { leaveOut }: OccurrenceOptions,
): { trueAxes?: readonly [x: number, y: number]; uncertainty?: number } {
  const find = columnFinder(body.headings);
  const [x, y] = profiles.flatMap(({ trueCoordinates = [] }) => trueCoordinates).map(find);
  return {
    trueAxes: x === undefined || y === undefined || leaveOut === undefined ? undefined : [x, y],
    uncertainty: profiles.flatMap(({ uncertainty }) => find(uncertainty) ?? []).at(0),
  };
}

/** Point records, in the cells of a grid. Gives the size that was used, and the one that it would suggest. */
export async function readGridded(
  plan: Plan,
  records: Records,
  axes: readonly [x: number, y: number],
  given: OccurrenceOptions,
): Promise<{ grid: number; suggested: number }> {
  const coordinates = new Coordinates(plan.body, axes);
  const { trueAxes, uncertainty } = exportColumns(plan, given);
  const vagueness: { line: number; metres: number }[] = [];
  const onRecord = (row: Row, name: string, amount: Numeral): void => {
    const species = records.species.numberOf(name);
    if (species < 0 || amount === '0') return;
    records.add(-1, species, amount);
    const isTrue = trueAxes?.every((column) => textOf(row, column).trim() !== '');
    coordinates.add(row, isTrue ? trueAxes : axes);
    const metres = isTrue ? 0 : Number(textOf(row, uncertainty));
    if (metres > (given.grid ?? 0) * METRES_TO_A_DEGREE) vagueness.push({ line: row.line, metres });
  };
  const further = [...(trueAxes ?? []), ...(uncertainty === undefined ? [] : [uncertainty])];
  await scanRecords(plan, records, given, onRecord, further);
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
  const vague = new Tally(
    'vague-records',
    'Placed less exactly than the size of a cell, and so perhaps in the wrong one',
    'record',
  );
  for (const { line, metres } of vagueness)
    if (metres > grid * (isDegrees ? METRES_TO_A_DEGREE : 1)) vague.add(line);
  records.notices.push(...vague.notices);
  return { grid, suggested };
}
