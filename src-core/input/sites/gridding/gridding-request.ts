import { Stopped } from '../../../base/clock';
import { intersectionOf, meets, padded, type Extent } from '../../../base/geography/grid';
import { Throttle } from '../../../base/throttle';
import type { GriddingOptions } from '../../../model/gridding-options';
import { reprojectExtent, transformationOf, type Frame } from '../overlay/reproject';
import type { PlacedSites } from '../records/geometry';

export interface GriddingProgress {
  /** What is being done, such as "Reading Aus_bus.tif, 12 of 500". */
  readonly text: string;
  /** The share of the work that is done. */
  readonly done: number;
}

export interface GriddingWatch {
  shouldStop?(): boolean;
  onProgress?(progress: GriddingProgress): void;
}

export interface Bounds {
  readonly extent: Extent;
  readonly frame: Frame;
}

export interface GriddingRequest {
  /** The names of the tips, which help to find those of the species. */
  readonly tips: readonly string[];
  readonly options: GriddingOptions;
  /** The user's own polygons, in place of cells. */
  readonly sites?: PlacedSites;
  /** The extent of the study area. What lies well beyond it is not read. */
  readonly bounds?: Bounds;
  readonly watch?: GriddingWatch;
}

/** Makes a function that passes on progress, and throws `Stopped` once the user has cancelled. */
export function progressReporter(watch: GriddingWatch = {}): (done: number, text: () => string) => void {
  const throttle = new Throttle<GriddingProgress>(watch.onProgress);
  return (done, text) => {
    if (watch.shouldStop?.()) throw new Stopped('user');
    throttle.offer(() => ({ done, text: text() }));
  };
}

/** The part of some data's extent that the study area may reach. It is all of it if the two do not meet. */
export function withinBounds(extent: Extent, frame: Frame, bounds: Bounds | undefined, margin = 0): Extent {
  if (bounds === undefined) return extent;
  const moved = reprojectExtent(bounds.extent, bounds.frame, frame);
  // A moved extent is only sampled, so it may bulge between the samples.
  const bulge = transformationOf(bounds.frame, frame)
    ? (moved.east - moved.west + moved.north - moved.south) / 50
    : 0;
  const wanted = padded(moved, margin + bulge);
  const wraps = frame.isDegrees && [moved, extent].some(({ west, east }) => west < -181 || east > 181);
  const limit = wraps ? { ...wanted, west: -Infinity, east: Infinity } : wanted;
  return meets(extent, limit) ? intersectionOf(extent, limit) : extent;
}
