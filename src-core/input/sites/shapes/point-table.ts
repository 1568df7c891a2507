import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { countOf } from '../../../base/words/words';
import { tableOf, type Table } from '../../tables/open-tables';
import type { Cell } from '../../tables/sheet';
import type { Member } from '../../text/members';
import { frameOfMap } from '../overlay/reproject';
import { rankOf } from '../records/headings';
import { propertyNames, readFeatures } from './features';
import { findSpeciesProperty } from './species-property';

/** A layer of points as a table of records, whose last two columns are the coordinates, and the system of those. */
export async function readPointTable(
  members: readonly Member[],
  tips: readonly string[],
): Promise<{ table: Table; crs?: string }> {
  const { features, projection, notices: ofReading } = await readFeatures(members, tips);
  if (
    features.some(({ polygons }) => polygons.length > 0) ||
    findSpeciesProperty(features, tips) === undefined
  ) {
    throw new InputError({
      code: 'shapes-file',
      problem:
        'This file holds shapes, not which species occur where: they are not all points with a species.',
      remedy:
        'If they are ranges, read them as range maps. If they are sites, add what occurs where first, and then this file as their shapes.',
    });
  }
  const notices: Notice[] = [...ofReading];
  const { system } = await frameOfMap({ isDegrees: false, projection });
  const isDegrees = system?.isGeographic ?? projection === undefined;
  // The geometry is the place of a record, whatever its properties say.
  const headings = propertyNames(features).filter(
    (name) => Math.min(rankOf(name, 'x'), rankOf(name, 'y')) === Infinity,
  );
  const records = features.flatMap(({ properties, points }) =>
    points.map((point): Cell[] => [...headings.map((name) => properties.get(name) ?? ''), ...point]),
  );
  const others = features.filter(({ points }) => points.length === 0).length;
  if (others > 0)
    notices.push({
      code: 'bad-shapes',
      message: `Left out, for not being points: ${countOf(others, 'shape')}.`,
    });
  const header = [...headings, ...(isDegrees ? ['longitude', 'latitude'] : ['x', 'y'])];
  const rows = [header, ...records].map((cells, i) => ({ line: i + 1, cells }));
  return {
    table: { ...tableOf({ name: members[0].name, rows }, notices), headerRow: 0 },
    crs: system?.isWgs84 ? undefined : projection,
  };
}
