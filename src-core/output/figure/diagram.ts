import { bendSegment, type Point, type Segment, type Size } from '../layout/geometry';
import type { RankRun } from '../layout/major-tree';
import type { Stroke } from './palette';
import {
  arrowShapes,
  disc,
  pointText,
  strokedPath,
  type PathShape,
  type Shape,
  type TextShape,
} from './shapes';

/**
 * A drawing made of separate lines, marks and texts, in pixels. The window gives them to cytoscape as edges and
 * nodes, and a figure turns them into shapes.
 */
export type Diagram = readonly DiagramItem[];
export type DiagramItem = DiagramLine | DiagramMark | DiagramText;

/** What the pointer or the keyboard is on: an edge, some neighbouring species, or nothing. */
export interface PointerTarget {
  readonly edge?: number;
  readonly run?: RankRun;
}

interface BaseItem {
  /** A name that is unique in the diagram, and that the item keeps when only its style changes. */
  readonly id: string;
  /** Words for what the item is and how it is marked, such as "branch highlighted". */
  readonly classes: string;
  /** An item in a higher layer covers one in a lower. */
  readonly layer: number;
  readonly target?: PointerTarget;
}

/** An elbow runs up or down and then across. An arrow curves by its `bend`, as in `bendSegment`. */
export interface DiagramLine extends BaseItem, Segment {
  readonly kind: 'straight' | 'elbow' | 'arrow';
  readonly bend?: number;
  readonly stroke: Stroke;
  /** The width of a pale glow round the line, which only the window draws. */
  readonly halo?: number;
}

/** A shape about its centre. A wedge points to the left. */
export interface DiagramMark extends BaseItem, Point, Size {
  readonly kind: 'disc' | 'wedge';
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: Stroke;
}

export interface DiagramText extends BaseItem, TextShape {
  readonly kind: 'text';
}

/** The length of an arrow's head, and the gap from its tip to the node that it points at, in pixels. */
export const ARROW = { head: 8, gap: 1.5 };

function markShape({ kind, x, y, width, height, fill, fillOpacity, stroke }: DiagramMark): PathShape {
  const corner = (across: number, down: number): string =>
    pointText({ x: x + (across * width) / 2, y: y + (down * height) / 2 });
  const d =
    kind === 'disc' ? disc({ x, y }, width / 2) : `M${corner(-1, 0)}L${corner(1, -1)}L${corner(1, 1)}Z`;
  return { d, fill, fillOpacity, ...(stroke && strokedPath(d, stroke)) };
}

function shapesOfItem(item: DiagramItem): Shape | Shape[] {
  if (item.kind === 'text') return item;
  if (!('from' in item)) return markShape(item);
  const { kind, from, to, bend = 0, stroke } = item;
  if (kind === 'arrow') return arrowShapes(bendSegment(item, bend), stroke, ARROW.head, ARROW.gap);
  const corners = kind === 'elbow' ? [from, { x: from.x, y: to.y }, to] : [from, to];
  return {
    ...strokedPath(`M${corners.map(pointText).join('L')}`, stroke),
    isRound: stroke.dashes === undefined || kind === 'elbow',
  };
}

export function diagramShapes(diagram: Diagram): Shape[] {
  return [...diagram].sort((a, b) => a.layer - b.layer).flatMap(shapesOfItem);
}
