import { usableSystem, WGS84, type CoordinateSystem } from './coordinate-system';

/** What is known of the coordinates of some sites. */
export interface MapCoordinates {
  readonly isDegrees: boolean;
  readonly projection?: string;
}

/**
 * The system in which sites are drawn and given a country, if they have a known place on the Earth. Degrees of any
 * datum pass for WGS 84, as they differ by less than Natural Earth's outlines can show.
 */
export async function systemOfMap({
  isDegrees,
  projection,
}: MapCoordinates): Promise<CoordinateSystem | undefined> {
  if (isDegrees) return WGS84;
  if (projection === undefined) return undefined;
  const system = await usableSystem(projection);
  return system?.isGeographic ? undefined : system;
}
