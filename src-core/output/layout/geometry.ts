export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

export interface QuadraticCurve extends Segment {
  readonly control: Point;
}

/** The part of a scene that is in view: its top left corner in the scene's units, and its size in pixels. */
export interface Viewport extends Size {
  readonly left: number;
  readonly top: number;
  /** The pixels that one unit of the scene takes. */
  readonly scale: number;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

export function distanceToSegment(point: Point, { from, to }: Segment): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const along = ((point.x - from.x) * across + (point.y - from.y) * down) / (across ** 2 + down ** 2 || 1);
  const share = clamp(along, 0, 1);
  return distanceBetween(point, { x: from.x + share * across, y: from.y + share * down });
}

export const centreOf = ({ left, top, right, bottom }: Box): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export function boxAround(points: readonly Point[], padX = 0, padY = padX): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - padX);
    box.top = Math.min(box.top, y - padY);
    box.right = Math.max(box.right, x + padX);
    box.bottom = Math.max(box.bottom, y + padY);
  }
  return box;
}

/** The point that lies the share `t` of the way along a curve. */
export function pointAlong({ from, control, to }: QuadraticCurve, t: number): Point {
  const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
  return { x: a * from.x + b * control.x + c * to.x, y: a * from.y + b * control.y + c * to.y };
}

/** The curve whose control point lies `bend` to the side of the segment's middle. */
export function bendSegment({ from, to }: Segment, bend: number): QuadraticCurve {
  const reach = bend / distanceBetween(from, to);
  const x = (from.x + to.x) / 2 - (to.y - from.y) * reach;
  const y = (from.y + to.y) / 2 + (to.x - from.x) * reach;
  return { from, control: { x, y }, to };
}

export function toPixel({ left, top, scale }: Viewport, { x, y }: Point): Point {
  return { x: (x - left) * scale, y: (y - top) * scale };
}

export function fromPixel({ left, top, scale }: Viewport, { x, y }: Point): Point {
  return { x: left + x / scale, y: top + y / scale };
}

/** What the viewport shows of the scene, and so many pixels beyond. */
export function visibleBox(viewport: Viewport, beyond = 0): Box {
  const { left, top, scale, width, height } = viewport;
  return boxAround([{ x: left, y: top }, fromPixel(viewport, { x: width, y: height })], beyond / scale);
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** A box widened on every side, as far as it stays within a limit. */
export function paddedWithin(limit: Box, box: Box, padX: number, padY = padX): Box {
  return {
    left: Math.max(limit.left, box.left - padX),
    top: Math.max(limit.top, box.top - padY),
    right: Math.min(limit.right, box.right + padX),
    bottom: Math.min(limit.bottom, box.bottom + padY),
  };
}

export const contains = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.top <= inner.top &&
  inner.bottom <= outer.bottom;
