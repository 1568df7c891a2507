import type { ElementDefinition } from 'cytoscape';
import type {
  Diagram,
  DiagramItem,
  DiagramLine,
  DiagramMark,
  DiagramText,
} from '../../../src-core/output/figure/diagram';
import { classesOf } from '../../../src-core/output/figure/row-lines';
import { textBoxOf } from '../../../src-core/output/figure/shapes';
import type { Point, Size } from '../../../src-core/output/layout/geometry';
import { pointFrom } from '../../../src-core/output/layout/outline-labels';

/** An element for cytoscape. Its data hold the values that the stylesheet reads. */
export type DiagramElement = ElementDefinition & { data: { id: string }; classes: string };

/** The width that a text takes in a CSS font. */
export type MeasureText = (text: string, font: string) => number;

function element(
  item: DiagramItem,
  id: string,
  classes: string,
  data: object,
  position?: Point,
): DiagramElement {
  const { layer, target: pointerTarget } = item;
  return {
    data: { id, layer, pointerTarget, ...data },
    classes,
    position,
  };
}

/** The node at which lines meet. It is named by its place, so lines that meet share it. */
function joint({ x, y }: Point): DiagramElement {
  return { data: { id: `${x.toFixed(2)} ${y.toFixed(2)}` }, classes: 'joint', position: { x, y } };
}

function lineElements(line: DiagramLine): DiagramElement[] {
  const { id, kind, classes, stroke, bend = 0, halo = 0 } = line;
  const ends = [line.from, line.to].map(joint);
  const [source, target] = ends.map(({ data }) => data.id);
  const flags = classesOf({ [kind]: true, dashed: stroke.dashes !== undefined, glowing: halo > 0 });
  const data = { source, target, ...stroke, bend, haloRadius: halo / 2 };
  // An edge cannot change its ends, so one that has moved is another edge.
  return [...ends, element(line, `${id}: ${source} to ${target}`, `${classes} ${flags}`, data)];
}

function shapeData({ width, height, fill, fillOpacity = 1, stroke }: Size & Partial<DiagramMark>): object {
  return {
    width,
    height,
    fill: fill ?? 'black',
    fillOpacity: fill === undefined ? 0 : fillOpacity,
    colour: stroke?.colour ?? 'black',
    borderWidth: stroke?.width ?? 0,
    borderStyle: stroke?.dashes ? 'dotted' : 'solid',
  };
}

/** A node cannot be turned, so a turned box is a polygon within a square node. */
function turnedBoxData({ width, height }: Size, angle: number): object {
  const side = Math.hypot(width, height);
  const slope = Math.atan2(height, width);
  const corners = [slope, Math.PI - slope, Math.PI + slope, -slope].flatMap((corner) => [
    Math.cos(angle + corner),
    Math.sin(angle + corner),
  ]);
  return { width: side, height: side, corners };
}

/** A label has one style, so each upright or italic part of a text is a node. The box behind them is another. */
function textElements(text: DiagramText, measure: MeasureText): DiagramElement[] {
  const { id, classes, layer, parts, size, colour, anchor, box, turn = 0 } = text;
  const angle = (turn * Math.PI) / 180;
  const along = (pixels: number): Point => pointFrom(text, pixels, angle);
  const turned = turn === 0 ? '' : ' turned';
  const weight = text.isBold ? 600 : 400;
  const slants = parts.map(({ isItalic }) => (isItalic ? 'italic' : 'normal'));
  const fonts = slants.map((slant) => `${slant} ${weight} ${size}px`);
  const widths = parts.map((part, i) => measure(part.text, fonts[i]));
  const width = widths.reduce((sum, one) => sum + one, 0);
  let left = anchor === 'middle' ? -width / 2 : anchor === 'end' ? -width : 0;
  const elements = parts.map((part, i) => {
    const data = { textId: id, label: part.text, size, colour, weight, slant: slants[i], angle };
    // Cytoscape drops the spaces before a label.
    const position = along(left + widths[i] - measure(part.text.trimStart(), fonts[i]));
    left += widths[i];
    return element(text, `${id}: part ${i}`, `${classes} text${turned}`, data, position);
  });
  if (box === undefined) return elements;
  const place = textBoxOf(text, width);
  const stroke = box.stroke === undefined ? undefined : { colour: box.stroke, width: 1.5 };
  const data = {
    ...shapeData({ ...box, ...place, stroke }),
    ...(turn !== 0 && turnedBoxData(place, angle)),
    layer: layer - 1,
  };
  return [
    ...elements,
    element(text, `${id}: box`, `shape box${turned}`, data, along(place.x + place.width / 2)),
  ];
}

/** The nodes and edges that show a diagram. A joint is listed once for each of its lines. */
export function elementsOf(diagram: Diagram, measure: MeasureText): DiagramElement[] {
  return diagram.flatMap((item) => {
    if (item.kind === 'text') return textElements(item, measure);
    if ('from' in item) return lineElements(item);
    return element(item, item.id, `${item.classes} shape ${item.kind}`, shapeData(item), {
      x: item.x,
      y: item.y,
    });
  });
}
