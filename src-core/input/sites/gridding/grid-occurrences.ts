import { InputError } from '../../../base/input-error';
import type { SourceFile } from '../../../model/study';
import { largeFilesOf } from '../../text/large-files';
import { isRaster } from '../rasters/is-raster';
import { gridRangePolygons } from './grid-ranges';
import { gridRasters } from './grid-rasters';
import type { GriddedOccurrences } from './gridded-file';
import type { GriddingRequest } from './gridding-request';

/** Turns rasters or range polygons into what occurs in each site. Throws `Stopped` if the user cancels. */
export async function gridOccurrences(
  given: readonly SourceFile[],
  request: GriddingRequest,
): Promise<GriddedOccurrences> {
  const files = await largeFilesOf(given);
  const gridded = await (files.some(isRaster) ? gridRasters : gridRangePolygons)(files, request);
  if (gridded.species.some(({ sites }) => sites.length > 0)) return gridded;
  const found = gridded.notices.filter(({ code }) => code !== 'grid').map(({ message }) => message);
  throw new InputError({
    code: request.sites ? 'no-overlap' : 'empty-ranges',
    problem: [
      request.sites ? 'No range overlaps any of the sites.' : 'No species is present in any cell.',
      ...found,
    ].join(' '),
    remedy: request.sites
      ? 'Check that both cover the same region, and the coordinate system of each.'
      : 'Check that presence is a value above 0 that does not mean no data, and any study area.',
  });
}
