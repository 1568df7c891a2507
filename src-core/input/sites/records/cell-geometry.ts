import { ringOfExtent, type Extent } from '../../../base/geography/grid';
import type { SiteGeometry } from './geometry';

/** A number without the noise of binary fractions: 3 times 0.1 is 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(14));

/** The outline and middle of a cell. In degrees it stops at the poles. */
export function geometryOfCell(cell: Extent, isDegrees: boolean): SiteGeometry {
  const limit = isDegrees ? 90 : Infinity;
  const { west, east } = cell;
  const south = Math.max(-limit, cell.south);
  const north = Math.min(limit, cell.north);
  const point = [tidy((west + east) / 2), tidy((south + north) / 2)] as const;
  return { point, outline: [[ringOfExtent({ west, south, east, north })]] };
}
