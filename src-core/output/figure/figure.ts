import type { TargetsHeld } from '../../analyse/sites/targets-held';
import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import type { SpeciesRow } from '../../model/model';
import type { Network } from '../../model/network/network';
import { findMajorTree } from '../layout/major-tree';
import { isCircular, outlinedCycle, type FigureSize, type ViewOptions } from '../layout/view-options';
import type { Artwork, DrawWithinHeight, FigureContent } from './artwork';
import { circularFigure } from './circular-figure';
import { isNearlyAllKept, stressedSpecies, stressedWord } from './emphasis';
import { legendSvg, type LegendSvg } from './legend-svg';
import { markup, type Content, type Markup } from './markup';
import { outlineFigure } from './outline-figure';
import { PRINT_PALETTE } from './palette';
import { rectangularFigure, rowsWithin } from './rectangular-figure';
import { annotate } from './rings';
import { withTargets } from './target-marks';

export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', 'Nimbus Sans', sans-serif";

/** 180 mm in pixels: the text width of most journals and of the report. */
export const FIGURE_WIDTH = 680;
const WIDTHS: Record<FigureSize, number> = { 'two-columns': FIGURE_WIDTH, 'one-column': 321 };
/** 230 mm, the height of a journal's page. */
const PAGE_HEIGHT = 870;
const MARGIN = 6;
/** However long the legend is, the network gets this many pixels. */
const LEAST_HEIGHT = 140;

export interface FigureDetails {
  /** The user's rows of the species table. */
  readonly rows?: readonly SpeciesRow[];
  /** The unit of the branch lengths. */
  readonly unit?: string;
  /** What the marked species are called: "Chosen" unless given. */
  readonly chosenWord?: string;
  /** How far each species' range target is met. */
  readonly targets?: TargetsHeld;
  /** The most pixels of height, with the legend. By default a figure fits a page, unless it is set to rectangular. */
  readonly maxHeight?: number;
}

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly artwork: Artwork;
  readonly legend: LegendSvg;
  /** What the figure shows, for those who cannot see it. */
  readonly title: string;
}

/** The legend depends on what was drawn, so the network is drawn again in the room that it leaves. */
function drawWithin(
  draw: DrawWithinHeight,
  content: FigureContent,
  height: number,
): Pick<Figure, 'artwork' | 'legend'> {
  for (let room = height - 30; ;) {
    const artwork = draw(Math.max(room, LEAST_HEIGHT));
    const legend = legendSvg(artwork, content);
    if (artwork.height + legend.height <= height || room <= LEAST_HEIGHT) return { artwork, legend };
    room = Math.min(room - 5, height - legend.height);
  }
}

/** Unless the view names a layout, rows give way to a circle when they cannot all be named. */
function drawInBestLayout(content: FigureContent, room: number): Pick<Figure, 'artwork' | 'legend'> {
  const { view, tree } = content;
  const count = tree.leaves.length;
  const cycle = outlinedCycle(view, tree.network);
  if (cycle) return drawWithin(outlineFigure(content, cycle), content, room);
  if (!isCircular(view, count)) {
    const rows = drawWithin(rectangularFigure(content), content, room);
    if (view.layout === 'rectangular' || count <= rowsWithin(room - rows.legend.height)) return rows;
  }
  return drawWithin(circularFigure(content), content, room);
}

export function createFigure(
  network: Network,
  gamma: ArrayLike<number>,
  chosen: readonly number[],
  view: ViewOptions,
  { rows, unit, targets, maxHeight, chosenWord = 'Chosen' }: FigureDetails = {},
): Figure {
  const { layout = 'auto', size = 'two-columns' } = view;
  const tree = findMajorTree(network);
  const count = network.species.length;
  const width = WIDTHS[size];
  const stressesLoss = isNearlyAllKept({ chosen }, count);
  const content: FigureContent = {
    tree,
    annotations: withTargets(annotate(tree, rows, view.ring), targets),
    marks: { gamma, chosen },
    view,
    palette: { ...PRINT_PALETTE, stressesLoss },
    unit,
    chosenWord,
    width: width - 2 * MARGIN,
    isNarrow: size === 'one-column',
  };
  const room = (maxHeight ?? (layout === 'rectangular' ? Infinity : PAGE_HEIGHT)) - 3 * MARGIN - 1;
  const { artwork, legend } = drawInBestLayout(content, room);
  const title = `Network of ${countOf(count, 'species')}, with the ${formatCount(stressedSpecies(content).length)} ${stressedWord(content).toLowerCase()} marked`;
  const height = Math.ceil(artwork.height + legend.height + 3 * MARGIN);
  return { width, height, artwork, legend, title };
}

function frame({ width, title }: Figure, top: number, bottom: number, content: Content): Markup {
  const left = -MARGIN;
  const height = bottom - top;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="${FONT_FAMILY}" role="img">
<title>${title}</title>
<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${PRINT_PALETTE.surface}"/>
${content}</svg>\n`;
}

/** The figure from one height down to its end, with the legend under it. */
function lastPart(figure: Figure, top: number): Markup {
  const { artwork, legend, height } = figure;
  return frame(figure, top, height - MARGIN, [
    artwork.draw(top, Infinity),
    markup`<g transform="translate(0 ${artwork.height + MARGIN})">${legend.svg}</g>`,
  ]);
}

export function figureSvg(figure: Figure): Markup {
  return lastPart(figure, -MARGIN);
}

/** The figure whole if it fits a page. Otherwise in strips, cut between rows, that flow from page to page. */
export function figureParts(figure: Figure): Markup[] {
  if (figure.height <= PAGE_HEIGHT) return [figureSvg(figure)];
  const tops = [-MARGIN, ...figure.artwork.cuts];
  return tops.map((top, i) =>
    i + 1 < tops.length
      ? frame(figure, top, tops[i + 1], figure.artwork.draw(top, tops[i + 1]))
      : lastPart(figure, top),
  );
}
