import { NO_EXTENT, unionOf, type Extent } from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import type { LayerOptions } from '../../../model/gridding-options';
import { frameOfMap, type Frame } from '../overlay/reproject';
import { regionsOfSites } from '../overlay/surface';
import type { PlacedSites } from '../records/geometry';
import { describeExtent, frameOfFile, nameOfFrame, namesSystem, type PlacedFile } from './file-frame';

/** The frame of a layer. If it or the sites have no known system, the two are taken to share one, with a notice. */
export async function frameBeside(
  sites: Frame,
  file: PlacedFile,
  extent: Extent,
  options: LayerOptions,
  notices: Notice[],
): Promise<Frame> {
  const named = file.crs === undefined ? options.crs : undefined;
  const frame = await frameOfFile(file, extent, [], named);
  const isKnown = frame.system !== undefined && (named !== undefined || namesSystem(file, extent));
  if (isKnown && sites.system) return frame;
  const lack = isKnown
    ? 'The sites have no known coordinate system'
    : `${quoted(file.name)} has no known coordinate system`;
  notices.push({
    code: 'assumed-crs',
    message: `${lack}, so the ${isKnown ? `sites and ${quoted(file.name)}` : 'layer and the sites'} are taken to share one.`,
  });
  return sites;
}

export async function noOverlap(
  name: string,
  extent: Extent,
  frame: Frame,
  { map }: PlacedSites,
  notices: readonly Notice[],
): Promise<InputError> {
  const own = await frameOfMap(map);
  const ofSites = (await regionsOfSites(map)).map(extentOfPaths).reduce(unionOf, NO_EXTENT);
  const doubt = notices.find(({ code }) => code === 'assumed-crs');
  const spans = `It spans ${describeExtent(extent)}${doubt ? '' : ` in ${nameOfFrame(frame)}`}, and the sites ${describeExtent(ofSites)} in ${nameOfFrame(own)}.`;
  return new InputError({
    code: doubt ? 'layer-without-crs' : 'no-overlap',
    problem: `${doubt ? `${doubt.message} But ` : ''}${quoted(name)} does not overlap the sites. ${spans}`,
    remedy: doubt
      ? 'Name the coordinate system that is missing.'
      : 'Check that it is the layer of this region, and the coordinate system of each.',
  });
}
