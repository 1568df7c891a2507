import { extentOfPaths } from '../../base/geography/paths';
import { contains, overlap, type Box } from '../layout/geometry';

/** The x and y of some points, in turn. A ring need not repeat its first point. */
export type Path = readonly number[];

export function boxOfPaths(paths: Iterable<Path>): Box {
  const { west, south, east, north } = extentOfPaths(paths);
  return { left: west, top: south, right: east, bottom: north };
}

/** A path with its box, by which it is quickly found to be out of view. */
export interface Trace {
  readonly path: Path;
  readonly box: Box;
}

export const traceOf = (path: Path): Trace => ({ path, box: boxOfPaths([path]) });

/** The pieces of a path on the side of a line where `sign * (coordinate - limit)` is not negative. */
function cut(path: Path, isRing: boolean, axis: number, limit: number, sign: number): Path[] {
  const pieces: number[][] = [[]];
  for (let i = 0; i < path.length; i += 2) {
    const piece = pieces[pieces.length - 1];
    const next = i + 2 < path.length ? i + 2 : isRing ? 0 : i;
    const here = sign * (path[i + axis] - limit);
    const there = sign * (path[next + axis] - limit);
    if (here >= 0) piece.push(path[i], path[i + 1]);
    if (here >= 0 === there >= 0) continue;
    const share = here / (here - there);
    piece.push(
      path[i] + share * (path[next] - path[i]),
      path[i + 1] + share * (path[next + 1] - path[i + 1]),
    );
    if (!isRing && here >= 0) pieces.push([]);
  }
  return pieces.filter((piece) => piece.length >= 4);
}

/** What lies within a box. A ring stays one ring, which follows the box where it had left it. */
export function clipPath(path: Path, isRing: boolean, box: Box, own: Box = boxOfPaths([path])): Path[] {
  if (contains(box, own)) return [path];
  if (!overlap(box, own)) return [];
  return cut(path, isRing, 0, box.left, 1)
    .flatMap((piece) => cut(piece, isRing, 0, box.right, -1))
    .flatMap((piece) => cut(piece, isRing, 1, box.top, 1))
    .flatMap((piece) => cut(piece, isRing, 1, box.bottom, -1));
}
