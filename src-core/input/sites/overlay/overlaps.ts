import type { SiteMap } from '../records/geometry';
import { areaOfRegion } from './region';
import { frameOfMap } from './reproject';
import { copiesMeeting, regionsOfSites, surfaceOfSites } from './surface';

/** Ground that a site of an earlier map shares with one of a later map. */
export interface Overlap {
  readonly earlier: number;
  readonly later: number;
  readonly shareOfEarlier: number;
  readonly shareOfLater: number;
}

/** Slivers between cells whose sides agree but for rounding are no overlap. */
const SLIVER = 1e-6;

/** Whether a share is half or more, allowing for rounding. */
export const isHalf = (share: number): boolean => share >= 0.5 - SLIVER;

export async function overlapsOf(earlierMap: SiteMap, laterMap: SiteMap): Promise<Overlap[]> {
  const frame = await frameOfMap(laterMap);
  const surface = await surfaceOfSites(laterMap, frame);
  const overlaps: Overlap[] = [];
  (await regionsOfSites(earlierMap, frame)).forEach((region, earlier) => {
    const area = areaOfRegion(region);
    for (const copy of copiesMeeting(region, surface.extent, frame.isDegrees)) {
      surface.cover(copy, (later, shareOfLater) => {
        const shareOfEarlier = (shareOfLater * surface.outlineOf(later).area) / area;
        if (Math.max(shareOfEarlier, shareOfLater) > SLIVER)
          overlaps.push({ earlier, later, shareOfEarlier, shareOfLater });
      });
    }
  });
  return overlaps;
}
