import { controlPoint, LABEL_FONT_SIZE, type Arrow } from '../layout/arrows';
import type { Line, TipRow } from '../layout/layout';
import { MARK_OFFSET, NAME_OFFSET, ROOT_STUB, WEDGE_HEIGHT, type Scene } from '../layout/scene';
import { describeRow, fitRow } from './captions';
import { markup, type Markup } from './markup';
import { arrowStrokeOf, PRINT_PALETTE as INK, shadeOf, SHADES, strokeOf } from './palette';

export const NAME_FONT_SIZE = 11.5;

/** A scene with the result that it shows. */
export interface Picture {
  readonly scene: Scene;
  /** By edge. */
  readonly gamma: ArrayLike<number>;
  /** By row: its chosen species. */
  readonly chosen: readonly (readonly number[])[];
  readonly isItalic: boolean;
  /** In pixels. A longer name is shortened. */
  readonly nameWidth: number;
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

export function chosenMark(x: number, y: number): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="3.8" fill="${INK.kept}"/>`;
}

function rowSvg({ scene, chosen, isItalic, nameWidth }: Picture, row: TipRow, index: number): Markup {
  const { from, to } = row;
  const isChosen = chosen[index].length > 0;
  const name = describeRow(scene.tree, row, chosen[index]);
  const shown = fitRow(name, row, NAME_FONT_SIZE, nameWidth);
  const half = (scene.rowHeight * WEDGE_HEIGHT) / 2;
  const colour = isChosen ? INK.kept : INK.lost;
  return markup`${[
    row.count > 1 &&
      markup`<path d="M${from.x} ${from.y}V${to.y}L${to.x} ${to.y - half}v${2 * half}L${from.x} ${to.y}Z" fill="${colour}" fill-opacity="0.3" stroke="${colour}"/>`,
    scene.width - to.x > 4 &&
      markup`<path d="M${to.x + 4} ${to.y}H${scene.width + 4}" stroke="${INK.lost}" stroke-width="0.7" stroke-dasharray="1 3"/>`,
    isChosen && chosenMark(scene.width + MARK_OFFSET, to.y),
  ]}<text x="${scene.width + NAME_OFFSET}" y="${to.y + NAME_FONT_SIZE * 0.35}"${[
    row.count === 1 && isItalic && markup` font-style="italic"`,
    isChosen && markup` font-weight="bold" fill="${INK.kept}"`,
  ]}>${shown !== name && markup`<title>${name}</title>`}${shown}</text>\n`;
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
    const y = Math.min(Math.max(label.y, top + 5), bottom - 5) + LABEL_FONT_SIZE * 0.35;
    const halfWidth = label.text.length * LABEL_FONT_SIZE * 0.27;
    return markup`<rect x="${label.x - halfWidth}" y="${y - 8.5}" width="${2 * halfWidth}" height="10" rx="2" fill="${INK.surface}" opacity="0.85"/><text x="${label.x}" y="${y}">${label.text}</text>\n`;
  });
  return markup`<g fill="none" stroke-linecap="round" stroke-linejoin="round">
<path d="M${scene.root.x} ${scene.root.y}h${-ROOT_STUB}" stroke="${INK.lost}" stroke-width="1.1"/>
${elbows}</g>
<g font-size="${NAME_FONT_SIZE}" fill="${INK.text}">
${scene.rows.map((row, index) => holds(row.to.y) && rowSvg(picture, row, index))}</g>
<g>${arrows.map((arrow) => arrowSvg(arrow, shadeOf(gamma[arrow.edge])))}</g>
<g font-size="${LABEL_FONT_SIZE}" text-anchor="middle" fill="${INK.text}">${labels}</g>\n`;
}
