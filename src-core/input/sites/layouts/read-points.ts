import type { Numeral } from '../../../base/arithmetic/numeral';
import type { OccurrenceOptions } from '../../../model/site-options';
import { columnFinder } from '../../tables/export-profiles';
import { textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { frameOfMap } from '../overlay/reproject';
import { Coordinates } from '../records/coordinates';
import type { PlacedSites } from '../records/geometry';
import type { Records } from '../records/records';
import { Tally } from '../records/tally';
import { pointsInCells, pointsInPolygons, type PointSites } from './point-sites';
import { scanRecords } from './scan-records';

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

/** What places point records, besides their own file. */
export interface Placing {
  /** The coordinate system of x and y. */
  readonly crs?: string;
  /** The user's own polygons, which are then the sites in place of cells. */
  readonly polygons?: PlacedSites;
}

/** How point records were read: whether in degrees and, unless polygons are the sites, into what cells. */
export type PointsRead = Pick<PointSites, 'size'> & { readonly isDegrees: boolean };

/** Point records, in the cells of a grid or in the user's polygons. */
export async function readPoints(
  plan: Plan,
  records: Records,
  axes: readonly [x: number, y: number],
  given: OccurrenceOptions,
  { crs, polygons }: Placing,
): Promise<PointsRead> {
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
    if (metres > (given.grid ?? 0) * (given.gridUnit ? 1000 : 1)) vagueness.push({ line: row.line, metres });
  };
  const further = [...(trueAxes ?? []), ...(uncertainty === undefined ? [] : [uncertainty])];
  await scanRecords(plan, records, given, onRecord, further);
  const isDegrees = coordinates.settle(given.degrees, 'Left out');
  const points = {
    x: coordinates.x,
    y: coordinates.y,
    frame: await frameOfMap({ isDegrees, projection: crs }),
  };
  const sites = await (polygons ? pointsInPolygons(points, polygons) : pointsInCells(points, given));
  for (const name of sites.names) records.sites.numberOf(name);
  coordinates.x.forEach((_, record) => (records.siteOf[record] = sites.siteOf[record]));
  for (const { record, site } of sites.further ?? [])
    records.add(site, records.speciesOf[record], String(records.amounts[record]), records.numerals[record]);
  records.map = sites.map;
  records.notices.push(...coordinates.notices, ...sites.notices);
  const vague = new Tally(
    'vague-records',
    'Placed less exactly than the size of a cell, and so perhaps in the wrong one',
    'record',
  );
  for (const { line, metres } of vagueness) if (metres > (sites.size?.metres ?? Infinity)) vague.add(line);
  records.notices.push(...vague.notices);
  return { isDegrees, size: sites.size };
}
