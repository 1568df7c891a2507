import { ageTicks } from '../layout/age-axis';
import type { Point, Segment } from '../layout/geometry';
import { ROOT_STUB, type RowScene } from '../layout/row-scene';
import type { AnyLayout } from './captions';
import type { Diagram, DiagramItem } from './diagram';
import type { DrawingContent } from './drawing-content';
import { FULL_SHADE, type Palette } from './palette';
import { RowLines } from './row-lines';
import { RowTips, type NameColumn } from './row-tips';
import { plain, pointText, type Shape } from './shapes';

/** Names can be read at this zoom, and lines need no thickening. */
export const READABLE_ZOOM = 0.7;
/** Below this zoom texts would be specks, and are left out. */
const LEAST_NAMED_ZOOM = 0.33;

/** The rows between two heights of their scene, for the window and for paper. A column without width has no texts. */
export function rowDiagram(
  scene: RowScene,
  content: DrawingContent,
  column: NameColumn,
  zoom = 1,
): (top: number, bottom: number) => Diagram {
  const lines = new RowLines(content, 2 ** Math.max(0, Math.round(Math.log2(READABLE_ZOOM / zoom))));
  const tips = new RowTips(scene, content, column);
  const hasTexts = column.nameWidth > 0 && zoom >= LEAST_NAMED_ZOOM;
  const stub = { from: { x: scene.root.x - ROOT_STUB, y: scene.root.y }, to: scene.root };
  // The stub is no branch, so it takes whichever style is the quiet one.
  const stubShade = content.palette.stressesLoss ? FULL_SHADE : 0;
  // An arrow may swing out this far beyond its ends.
  const reach = 3 * scene.rowHeight;
  return (top, bottom) => {
    const holds = ({ y }: Point): boolean => y >= top && y < bottom;
    const touches = ({ from, to }: Segment): boolean =>
      Math.max(from.y, to.y) + reach >= top && Math.min(from.y, to.y) - reach <= bottom;
    const items: DiagramItem[] = touches(stub) ? lines.stem('root', stub, stubShade) : [];
    for (const line of lines.branches(scene.branches.filter(touches), scene.arrows)) items.push(line);
    for (const arrow of scene.arrows) {
      if (touches(arrow)) items.push(...lines.arrow(arrow));
      if (hasTexts && arrow.label && holds(arrow.label)) items.push(...lines.probability(arrow));
    }
    scene.rows.forEach((row, index) => {
      if (touches(row)) items.push(...tips.wedge(index, lines));
      if (holds(row.to)) items.push(...tips.dots(index));
      if (holds(row.to) && hasTexts) items.push(...tips.leader(index), ...tips.name(index));
    });
    return items;
  };
}

/** The axis of ages under the rows of a dated network, whose tree is `width` pixels wide. It starts at (0, `y`). */
export function rowAxisShapes(
  { age, span }: AnyLayout,
  width: number,
  y: number,
  size: number,
  { muted }: Palette,
): Shape[] {
  if (age === undefined || span === undefined) return [];
  const ticks = ageTicks(age, span, width, 4.6 * size);
  const marks = ticks.map(({ at }) => `M${pointText({ x: at, y })}v4`).join('');
  const label = { y: y + 6 + size / 2, size, colour: muted, anchor: 'middle' } as const;
  return [
    { d: `M0 ${y}H${ticks[0].at.toFixed(2)}${marks}`, stroke: muted, width: 0.8 },
    ...ticks.map(({ at, text }) => ({ ...label, x: at, parts: plain(text) })),
  ];
}
