import { axisTitle } from '../layout/age-axis';
import { LABEL_FONT_SIZE } from '../layout/arrows';
import { foldTo, unfolded } from '../layout/folding';
import { layOutRows } from '../layout/layout';
import { createRowScene, NAME_OFFSET, ROOT_STUB, scaleBar, type RowScene } from '../layout/row-scene';
import { BOLD_WIDENING, roomForNames, shorten } from '../layout/text-width';
import type { DrawWithinHeight, FigureContent } from './artwork';
import { caveatsOf, describeRow, groupByRow } from './captions';
import { ringsOf } from './circle';
import { diagramShapes } from './diagram';
import { markup } from './markup';
import { rowAxisShapes, rowDiagram } from './row-diagram';
import { plain, textOfParts, type Shape } from './shapes';
import { shapesSvg } from './shapes-svg';
import { rowIndent } from './target-marks';

/** More species than this would fill 100 pages, so they are folded into clades. */
const MOST_SPECIES = 6000;
const FOLDED_ROWS = 170;
/** The pixels of the lowest row that holds a name in 6-point type. */
const LOWEST_ROW = 9.6;
const AXIS_HEIGHT = 20;
const STRIP_HEIGHT = 130;

export function rowsWithin(height: number): number {
  return Math.max(2, Math.floor((height - AXIS_HEIGHT) / LOWEST_ROW));
}

function titledAxis(scene: RowScene, { unit, palette }: FigureContent, size: number, room: number): Shape[] {
  if (scene.age === undefined) return [];
  const y = scene.height + 3;
  const parts = plain(shorten(axisTitle(unit), size, room, 1));
  const title = { x: scene.width + NAME_OFFSET, y: y + 6 + size / 2, parts, size, colour: palette.muted };
  return [...rowAxisShapes(scene, scene.width, y, size, palette), title];
}

/** Where to cut strips: between rows, and through no probability. The last keeps some rows for the legend. */
function findCuts({ rows, rowHeight, arrows }: RowScene): number[] {
  const labels = arrows.flatMap(({ label }) => label?.y ?? []);
  const cuts: number[] = [];
  for (const row of rows.slice(1, -2)) {
    const cut = Math.round(row.to.y - rowHeight / 2);
    const tall = cut - (cuts.at(-1) ?? 0);
    if (tall < STRIP_HEIGHT) continue;
    if (tall > 2 * STRIP_HEIGHT || labels.every((y) => Math.abs(y - cut) > LABEL_FONT_SIZE / 2))
      cuts.push(cut);
  }
  return cuts;
}

export function rectangularFigure(content: FigureContent): DrawWithinHeight {
  const { tree, annotations, marks, view, width, isNarrow, chosenWord } = content;
  const options = { ...view, gamma: marks.gamma };
  const { clades } = annotations;
  return (height) => {
    const count = tree.leaves.length;
    const most = Math.min(rowsWithin(height), count > MOST_SPECIES ? FOLDED_ROWS : count);
    // A fold may open into more rows than were asked for, and dead ends take room too.
    let layout = layOutRows(tree, most < count ? foldTo(tree, most, clades) : unfolded(tree), options);
    for (let rows = most - 1; layout.height > rowsWithin(height) && rows > 1; rows = Math.floor(rows * 0.9))
      layout = layOutRows(tree, foldTo(tree, rows, clades), options);

    const roomy = isNarrow
      ? Math.max(10.5, Math.min(18, 320 / layout.height))
      : Math.max(14, Math.min(28, 550 / layout.height));
    const rowHeight = Math.floor(10 * Math.min(roomy, (height - AXIS_HEIGHT) / layout.height)) / 10;
    const fontSize = Math.max(8, Math.min(isNarrow ? 9 : 11.5, Math.floor((2 * rowHeight) / 1.2) / 2));
    const chosen = groupByRow(layout, marks.chosen);
    const names = layout.rows.map((row, index) =>
      textOfParts(describeRow(clades, row, chosen[index], { chosenWord })),
    );
    const indent = rowIndent(annotations, fontSize);
    const nameWidth = Math.max(roomForNames(names, fontSize, 0.46 * width - indent), 6 * fontSize);
    const scene = createRowScene(
      layout,
      width - ROOT_STUB - NAME_OFFSET - indent - nameWidth * BOLD_WIDENING,
      rowHeight,
      isNarrow ? 8 : LABEL_FONT_SIZE,
    );
    const diagramBetween = rowDiagram(scene, content, { fontSize, nameWidth });
    const axis = titledAxis(scene, content, Math.min(fontSize, 10), nameWidth + indent);
    return {
      height: scene.height + (axis.length > 0 ? AXIS_HEIGHT : 0),
      cuts: findCuts(scene),
      draw: (top, bottom) =>
        markup`<g transform="translate(${ROOT_STUB} 0)">${shapesSvg(diagramShapes(diagramBetween(top, bottom)))}${bottom > scene.height && shapesSvg(axis)}</g>\n`,
      bar: scaleBar(scene, scene.width),
      minorEdges: scene.arrows.length > 0 ? 'arrows' : undefined,
      rings: layout.rows.some((row) => row.count === 1) ? ringsOf({ ...annotations, column: undefined }) : [],
      caveats: [
        ...caveatsOf(layout, view),
        ...(layout.rows.length < count ? ['Each wedge stands for several species.'] : []),
      ],
    };
  };
}
