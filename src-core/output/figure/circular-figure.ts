import { layOutCircle, polar, ROOT_RADIUS } from '../layout/circular';
import type { Box } from '../layout/ink-map';
import { scaleBar } from '../layout/scene';
import { BOLD_WIDENING, textWidth } from '../layout/text-width';
import { caveatsOf } from './captions';
import { rimOf, ringsOf, type Circle } from './circle';
import { branchShapes, shadeStyles } from './circle-branches';
import { chordShapes, chordsOf, chordStroke, probabilityLabels } from './circle-chords';
import {
  byDistinctness,
  dotSize,
  dotsPath,
  hasRoomForAll,
  leaderShape,
  nameShapes,
  namingCaveat,
  placeNames,
  type Naming,
  type PlacedName,
} from './circle-names';
import { AXIS_TITLE_EMS, axisShapes, bandClades, bandShapes, ringShapes } from './circle-rim';
import type { Drawer, Subject } from './artwork';
import { markup } from './markup';
import { PRINT_PALETTE as INK } from './palette';
import { shapesSvg, textOf, type TextShape } from './shapes';

/** Up to this many names are set level, which is easier to read; more need rays, which have room for more. */
const MOST_LEVEL = 30;
const [SMALLEST_RADIUS, RADIUS_STEP] = [30, 2];
/** Of the figure's width: the most that a name takes. */
const NAME_SHARE = 0.245;

interface Fitted {
  readonly circle: Circle;
  readonly placed: readonly PlacedName[];
  readonly texts: readonly TextShape[];
  readonly bounds: Box;
}

function nameCircle(
  circle: Circle,
  naming: Naming,
  chosen: ReadonlySet<number>,
  order: number[],
  room: number,
): Fitted {
  const { radius, fontSize, layout } = circle;
  const placed = placeNames(circle, naming, order);
  const named = placed.map((one) => nameShapes(circle, one, room, chosen.has(one.species)));
  const outer = radius + rimOf(circle).dots + fontSize / 2;
  const title = layout.age === undefined ? 0 : radius + (AXIS_TITLE_EMS - 2) * fontSize;
  const bounds = { left: -outer, top: -outer, right: Math.max(outer, title), bottom: outer };
  named.forEach(([name], i) => {
    const run = polar(
      textWidth(textOf(name.parts), fontSize) * (name.isBold ? BOLD_WIDENING : 1),
      placed[i].heading,
    );
    const [x, y, half] = [name.x + run.x, name.y + run.y, 0.6 * fontSize];
    [bounds.left, bounds.right] = [Math.min(bounds.left, x - 1), Math.max(bounds.right, x + 1)];
    [bounds.top, bounds.bottom] = [Math.min(bounds.top, y - half), Math.max(bounds.bottom, y + half)];
  });
  return { circle, placed, texts: named.flat(), bounds };
}

export function circularFigure(subject: Subject): Drawer {
  const { tree, annotations, gamma, chosen, view, unit, width, isNarrow } = subject;
  const layout = layOutCircle(tree, { ...view, gamma });
  const styles = shadeStyles(tree, gamma, chosen);
  const [order, isChosen] = [byDistinctness(layout, chosen), new Set(chosen)];
  const fontSize = isNarrow || chosen.length > 2 * MOST_LEVEL ? 8 : 9.5;

  /** The largest circle that fits with its names. */
  const fit = (naming: Naming, height: number): Fitted => {
    for (let radius = Math.min(width, height) / 2; ;) {
      const circle = {
        layout,
        annotations,
        radius: Math.max(radius, SMALLEST_RADIUS),
        fontSize,
        palette: INK,
      };
      const fitted = nameCircle(circle, naming, isChosen, order, NAME_SHARE * width);
      const { left, top, right, bottom } = fitted.bounds;
      const excess = Math.max(right - left - width, bottom - top - height);
      if (excess <= 0 || radius <= SMALLEST_RADIUS) return fitted;
      radius -= Math.max(RADIUS_STEP, excess / 3);
    }
  };

  return (height) => {
    const mayNameAll = layout.step * Math.min(width, height) > 2 * fontSize;
    const all = mayNameAll ? fit('all', height) : undefined;
    const namesAll =
      all !== undefined && hasRoomForAll(all.circle) && all.circle.radius > 2 * SMALLEST_RADIUS;
    const isLevel = chosen.length <= MOST_LEVEL || height < 0.85 * width;
    const { circle, placed, texts, bounds } = namesAll ? all : fit(isLevel ? 'level' : 'radial', height);
    const chords = chordsOf(circle);
    const shapes = [
      ...axisShapes(circle, unit),
      ...branchShapes(circle, styles, chosen.length),
      ...chords.flatMap((chord) => chordShapes(chord, chordStroke(circle, gamma[chord.edge]))),
      ...probabilityLabels(circle, chords),
      ...ringShapes(circle),
      ...bandShapes(circle, bandClades(circle)),
      ...(namesAll ? [] : [leaderShape(circle, placed)]),
      { d: dotsPath(circle, chosen, dotSize(circle, chosen.length)), fill: INK.kept },
      ...texts,
    ];
    const [x, y] = [(width - bounds.left - bounds.right) / 2, -bounds.top];
    return {
      height: bounds.bottom - bounds.top,
      cuts: [],
      draw: () => markup`<g transform="translate(${x} ${y})">\n${shapesSvg(shapes)}</g>\n`,
      bar:
        layout.age === undefined
          ? scaleBar({ span: layout.span, width: circle.radius * (1 - ROOT_RADIUS) })
          : undefined,
      arrows: chords.length > 0 ? 'chords' : undefined,
      rings: ringsOf(annotations),
      caveats: [
        ...caveatsOf(layout, view),
        ...(namesAll ? [] : namingCaveat(placed.length, chosen.length, subject.chosenWord)),
        ...(texts.some(({ title }) => title !== undefined) ? ['Some names are shortened.'] : []),
      ],
    };
  };
}
