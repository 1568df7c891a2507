import { controlPoint, type Arrow } from '../layout/arrows';
import type { Line, TipRow } from '../layout/layout';
import { MARK_OFFSET, ROOT_STUB, WEDGE_HEIGHT } from '../layout/scene';
import { markup, type Markup } from './markup';
import { arrowStrokeOf, PRINT_PALETTE as INK, shadeOf, SHADES, strokeOf } from './palette';
import { rowNameShapes, type NameColumn } from './row-names';
import { BASELINE, shapesSvg } from './shapes';

/** A scene with the result that it shows. */
interface Picture extends NameColumn {
  /** By edge. */
  readonly gamma: ArrayLike<number>;
}

/** The head is a plain triangle, since some editors drop the colour of a marker. */
export function arrowSvg(arrow: Arrow, shade: number): Markup {
  const { from, to } = arrow;
  const { colour, width } = arrowStrokeOf(shade, INK);
  const control = controlPoint(arrow);
  const angle = Math.atan2(to.y - control.y, to.x - control.x);
  const behind = (back: number, aside = 0): Markup =>
    markup`${to.x - back * Math.cos(angle) - aside * Math.sin(angle)} ${to.y - back * Math.sin(angle) + aside * Math.cos(angle)}`;
  return markup`<path d="M${from.x} ${from.y}Q${control.x} ${control.y} ${behind(8)}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="4 3"/><circle cx="${from.x}" cy="${from.y}" r="2" fill="${INK.surface}" stroke="${colour}" stroke-width="1.2"/><path d="M${behind(1.5)}L${behind(9.5, 3.2)}L${behind(9.5, -3.2)}Z" fill="${colour}"/>\n`;
}

export function chosenMark(x: number, y: number, radius: number): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="${INK.kept}"/>`;
}

function rowSvg(picture: Picture, row: TipRow, index: number): Markup {
  const { scene, chosen, fontSize } = picture;
  const { from, to } = row;
  const isChosen = chosen[index].length > 0;
  const half = (scene.rowHeight * WEDGE_HEIGHT) / 2;
  const colour = isChosen ? INK.kept : INK.lost;
  return markup`${[
    row.count > 1 &&
      markup`<path d="M${from.x} ${from.y}V${to.y}L${to.x} ${to.y - half}v${2 * half}L${from.x} ${to.y}Z" fill="${colour}" fill-opacity="0.3" stroke="${colour}"/>`,
    scene.width - to.x > 4 &&
      markup`<path d="M${to.x + 4} ${to.y}H${scene.width + 4}" stroke="${INK.lost}" stroke-width="0.7" stroke-dasharray="1 3"/>`,
    isChosen && chosenMark(scene.width + MARK_OFFSET, to.y, fontSize / 3),
  ]}${shapesSvg(rowNameShapes(picture, index))}`;
}

/** What the picture holds between two heights, in the coordinates of its scene. */
export function networkSvg(picture: Picture, top: number, bottom: number): Markup {
  const { scene, gamma } = picture;
  const holds = (y: number): boolean => y >= top && y < bottom;
  const reach = 3 * scene.rowHeight;
  const touches = ({ from, to }: Line): boolean =>
    Math.max(from.y, to.y) + reach >= top && Math.min(from.y, to.y) - reach <= bottom;
  const branches = scene.branches.filter(touches);
  const arrows = scene.arrows.filter(touches);

  // Darker shades come later, so that a kept branch covers a lost one where they share a line.
  const elbows = SHADES.map((shade) => {
    const { colour, width } = strokeOf(shade, INK);
    const paths = branches
      .filter(({ edge }) => shadeOf(gamma[edge]) === shade)
      .map(({ from, to }) => markup`<path d="M${from.x} ${from.y}V${to.y}H${to.x}"/>`);
    return paths.length > 0 && markup`<g stroke="${colour}" stroke-width="${width}">${paths}</g>\n`;
  });
  const labels = arrows.map(({ label }) => {
    if (label === undefined || !holds(label.y)) return undefined;
    const { x, y, text, size } = label;
    const halfWidth = text.length * size * 0.27;
    return markup`<rect x="${x - halfWidth}" y="${y - size / 2}" width="${2 * halfWidth}" height="${size}" rx="2" fill="${INK.surface}" opacity="0.85"/><text x="${x}" y="${y + BASELINE * size}" font-size="${size}">${text}</text>\n`;
  });
  return markup`<g fill="none" stroke-linecap="round" stroke-linejoin="round">
<path d="M${scene.root.x} ${scene.root.y}h${-ROOT_STUB}" stroke="${INK.lost}" stroke-width="1.1"/>
${elbows}</g>
<g>
${scene.rows.map((row, index) => holds(row.to.y) && rowSvg(picture, row, index))}</g>
<g>${arrows.map((arrow) => arrowSvg(arrow, shadeOf(gamma[arrow.edge])))}</g>
<g text-anchor="middle" fill="${INK.text}">${labels}</g>\n`;
}
