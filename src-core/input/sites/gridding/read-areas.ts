import { NO_EXTENT, unionOf, type Extent } from '../../../base/geography/grid';
import { errorIn, faultOf, InputError } from '../../../base/input-error';
import { distinctNotices, type Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { listed, quoted } from '../../../base/words/quoting';
import type { LargeFile } from '../../text/large-files';
import { counting } from '../records/tally';
import { polygonReader, shapeFilesAmong, type PolygonFile } from '../shapes/polygon-files';
import { progressReporter, type GriddingWatch } from './gridding-request';

export const extentOfFile = ({ areas }: PolygonFile): Extent =>
  areas.map(({ extent }) => extent).reduce(unionOf, NO_EXTENT);

/** Every shapefile and GeoJSON among some files that has polygons. Throws an `InputError` if none has. */
export async function readPolygonFiles(
  all: readonly LargeFile[],
  notices: Notice[],
  watch?: GriddingWatch,
): Promise<PolygonFile[]> {
  const mains = await shapeFilesAmong(all);
  const read = polygonReader(all);
  const report = progressReporter(watch);
  const files: PolygonFile[] = [];
  for (const main of mains) {
    report(
      0,
      () =>
        `Reading ${main.name}${mains.length > 1 ? `, ${formatCount(files.length + 1)} of ${formatCount(mains.length)}` : ''}`,
    );
    files.push(
      await read(main).catch((error: unknown) => {
        throw mains.length === 1 ? error : errorIn(quoted(main.name), faultOf(error));
      }),
    );
  }
  const others = files.reduce((sum, file) => sum + file.others, 0);
  const filled = files.filter(({ areas }) => areas.length > 0);
  if (filled.length === 0) {
    const names = listed(mains.length > 0 ? mains : all, ({ name }) => quoted(name));
    throw new InputError({
      code: 'no-polygons',
      problem: `There is neither a raster nor a polygon in ${names}${others > 0 ? ': only points or lines, which cover no ground' : ''}.`,
      remedy:
        'Bring a GeoTIFF, an ASCII grid, or polygons as GeoJSON or a shapefile. From a GeoPackage or a geodatabase, export one of those.',
    });
  }
  notices.push(...distinctNotices(files.flatMap((file) => file.notices)));
  notices.push(...counting('bad-shapes', 'Left out, for being points, lines or damaged', 'shape', others));
  return filled;
}
