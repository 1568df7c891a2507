import { countOf } from '../../base/words/words';
import type { Network } from '../../model/network/network';
import { foldTo, unfolded } from '../layout/folding';
import { layOut } from '../layout/layout';
import { findMajorTree } from '../layout/major-tree';
import { NAME_OFFSET, ROOT_STUB, toScene } from '../layout/scene';
import { roomForNames } from '../layout/text-width';
import type { ViewOptions } from '../layout/view-options';
import { caveatsOf, describeRow, groupByRow, hasLatinNames } from './captions';
import { legendSvg } from './legend-svg';
import { markup, type Content, type Markup } from './markup';
import { NAME_FONT_SIZE, networkSvg, type Picture } from './network-svg';
import { PRINT_PALETTE } from './palette';

export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', 'Nimbus Sans', sans-serif";

/** In pixels: 180 mm, the text width of most journals and of the report. Long names add to it. */
export const FIGURE_WIDTH = 680;
const NARROWEST_TREE = 340;
const LONGEST_NAME = 400;
const MARGIN = 10;
/** More species than this would fill 100 pages, so they are folded into clades. */
const MOST_SPECIES = 6000;
const FOLDED_ROWS = 170;
const [TALLEST_WHOLE, STRIP_HEIGHT] = [820, 130];

export interface Figure extends Picture {
  readonly width: number;
  readonly legend: { readonly svg: Markup; readonly height: number };
  /** What it shows, for those who cannot see it. */
  readonly title: string;
}

export function createFigure(
  network: Network,
  gamma: ArrayLike<number>,
  chosenSpecies: readonly number[],
  view: ViewOptions,
): Figure {
  const tree = findMajorTree(network);
  const isFolded = network.species.length > MOST_SPECIES;
  const layout = layOut(tree, isFolded ? foldTo(tree, FOLDED_ROWS) : unfolded(tree), { ...view, gamma });
  const chosen = groupByRow(layout, chosenSpecies);
  const names = layout.rows.map((row, index) => describeRow(tree, row, chosen[index]));
  const nameWidth = roomForNames(names, NAME_FONT_SIZE, LONGEST_NAME);
  const beside = 2 * MARGIN + ROOT_STUB + NAME_OFFSET + nameWidth;
  const treeWidth = Math.max(FIGURE_WIDTH - beside, NARROWEST_TREE);
  const scene = toScene(layout, treeWidth, Math.round(Math.max(14, Math.min(28, 550 / layout.height))));
  const width = Math.round(treeWidth + beside);
  const caveats = caveatsOf(layout, view);
  if (isFolded) caveats.push('Each wedge stands for several species.');
  const legend = legendSvg(scene, caveats, width - 2 * MARGIN - ROOT_STUB);
  const title = `Network of ${countOf(network.species.length, 'species')}, with the ${chosenSpecies.length} chosen marked`;
  return { scene, gamma, chosen, isItalic: hasLatinNames(network), nameWidth, width, legend, title };
}

function frame({ width, title }: Figure, top: number, bottom: number, content: Content): Markup {
  const [left, height] = [-MARGIN - ROOT_STUB, bottom - top];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="${FONT_FAMILY}" role="img">
<title>${title}</title>
<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${PRINT_PALETTE.surface}"/>
${content}</svg>\n`;
}

/** The figure from one height down to its end, with the legend under it. */
function lastPart(figure: Figure, top: number): Markup {
  const legendTop = figure.scene.height + MARGIN;
  return frame(figure, top, Math.ceil(legendTop + figure.legend.height + MARGIN / 2), [
    networkSvg(figure, top, legendTop),
    markup`<g transform="translate(0 ${legendTop})">${figure.legend.svg}</g>`,
  ]);
}

export function figureSvg(figure: Figure): Markup {
  return lastPart(figure, -MARGIN);
}

/** The figure whole if it fits a page. Otherwise in strips, cut between rows, that flow from page to page. */
export function figureParts(figure: Figure): Markup[] {
  const { rows, rowHeight, height } = figure.scene;
  if (height <= TALLEST_WHOLE) return [figureSvg(figure)];
  const parts: Markup[] = [];
  let top = -MARGIN;
  // The last strip keeps some rows, so that the legend never stands alone on a page.
  for (const row of rows.slice(1, -2)) {
    const cut = Math.round(row.to.y - rowHeight / 2);
    if (cut - top < STRIP_HEIGHT) continue;
    parts.push(frame(figure, top, cut, networkSvg(figure, top, cut)));
    top = cut;
  }
  return [...parts, lastPart(figure, top)];
}
