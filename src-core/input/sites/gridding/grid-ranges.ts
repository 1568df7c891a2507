import { NO_EXTENT, unionOf } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { RECORD_MARKS } from '../../../model/site-layouts';
import type { LargeFile } from '../../text/large-files';
import { reproject, reprojectExtent, type Frame } from '../overlay/reproject';
import { coverOf } from '../overlay/surface';
import { naming } from '../records/tally';
import { propertyNames } from '../shapes/features';
import type { PolygonFile } from '../shapes/polygon-files';
import { frameOfFile, nameOfFrame } from './file-frame';
import type { GriddedOccurrences } from './gridded-file';
import { progressReporter, type GriddingRequest } from './gridding-request';
import { cellsForRanges, polygonsForRanges } from './range-sites';
import { findRanges } from './range-species';
import { extentOfFile, readPolygonFiles } from './read-areas';
import { SiteAmounts } from './site-amounts';

/** The frame of each file. Files that name one system share their frame, and their notice. */
async function framesOf(
  files: readonly PolygonFile[],
  notices: Notice[],
  named: string | undefined,
): Promise<Map<PolygonFile, Frame>> {
  const known = new Map<string | undefined, Frame>();
  const frames = new Map<PolygonFile, Frame>();
  for (const file of files) {
    let frame = known.get(file.crs);
    if (frame === undefined) {
      const extent = files
        .filter(({ crs }) => crs === file.crs)
        .map(extentOfFile)
        .reduce(unionOf);
      known.set(file.crs, (frame = await frameOfFile(file, extent, notices, named)));
    }
    frames.set(file, frame);
  }
  const lost = files.find((file) => frames.get(file)?.system === undefined);
  if (lost === undefined || known.size === 1) return frames;
  throw new InputError({
    code: 'no-crs',
    problem: `${quoted(lost.name)} has no known coordinate system, so it cannot be brought together with the other ranges.`,
    remedy: 'Give it a .prj file, or name the system if they all share one.',
  });
}

/** Lays range polygons over cells or over the user's polygons. A species' amount is the share of a site that it covers. */
export async function gridRangePolygons(
  all: readonly LargeFile[],
  request: GriddingRequest,
): Promise<GriddedOccurrences> {
  const { tips, options, watch } = request;
  const notices: Notice[] = [];
  const files = await readPolygonFiles(all, notices, watch);
  const ranges = findRanges(files, tips, options);
  const frames = await framesOf(files, notices, options.crs);
  const [frame] = frames.values();
  const frameOf = (file: PolygonFile): Frame => frames.get(file) ?? frame;
  const extent = files
    .map((file) => reprojectExtent(extentOfFile(file), frameOf(file), frame))
    .reduce(unionOf, NO_EXTENT);
  const sites = request.sites
    ? await polygonsForRanges(request.sites, frame)
    : await cellsForRanges(extent, frame, options, request.bounds);

  const amounts = new SiteAmounts();
  const report = progressReporter(watch);
  const total = ranges.partsOf.size;
  let done = 0;
  for (const [name, parts] of ranges.partsOf) {
    const regions = parts.map(({ area, file }) => {
      report(done / total, () => `Laying out ${name}, ${formatCount(done + 1)} of ${formatCount(total)}`);
      return sites.place(reproject(area.region(frameOf(file).isDegrees), frameOf(file), frame));
    });
    const add = amounts.begin(name);
    for (const [site, share] of coverOf(regions, sites.surface)) add(site, share, 1);
    done++;
  }
  const { kept, stored, notices: ofSites } = sites.finish(amounts.occupiedSites);
  const polygons = countOf(
    files.reduce((sum, { areas }) => sum + areas.length, 0),
    'polygon',
  );
  const namer = ranges.speciesProperty === undefined ? 'their files' : quoted(ranges.speciesProperty);
  return {
    kind: 'polygons',
    options: {
      ...sites.options,
      crs: options.crs,
      speciesProperty: options.speciesProperty,
      leaveOut: options.leaveOut ?? [...RECORD_MARKS],
    },
    siteSource: sites.siteSource,
    summary: `${polygons} of ${countOf(total, 'species')}, named by ${namer}, in ${nameOfFrame(frame)}. A species is in every site that it overlaps, and its amount is the share of the site that it covers.`,
    properties: propertyNames(files[0].areas),
    marks: ranges.marks,
    notices: [
      ...notices,
      ...ranges.notices,
      ...ofSites,
      ...naming('empty-ranges', 'Overlapping no site', 'range', amounts.namesInNoSite),
    ],
    sites: stored,
    species: amounts.species(kept),
  };
}
