import { axisTitle } from '../layout/age-axis';
import { polar, type CircularLayout } from '../layout/circular';
import type { Box } from '../layout/geometry';
import { BOLD_WIDENING, textWidth } from '../layout/text-width';
import type { FigureContent } from './artwork';
import { rimOf, type Circle } from './circle';
import { KEY_LEADING, keyShapes, numberShape } from './circle-key';
import {
  byDistinctness,
  hasRoomForAll,
  nameShapes,
  placeNames,
  type Naming,
  type PlacedName,
} from './circle-names';
import { AXIS_TITLE_EMS } from './circle-rim';
import { stressedSpecies } from './emphasis';
import { textOfParts, type TextShape } from './shapes';

/** Up to this many names are set level, which is easier to read; more need rays, which have room for more. */
const MOST_LEVEL = 30;
const MOST_NUMBERED = 50;
const SMALLEST_RADIUS = 30;
const RADIUS_STEP = 2;
/** The most that a name takes, as a share of the figure's width. */
const NAME_SHARE = 0.245;
/** The least radius for which every species is named, as a share of the figure's width. */
const ALL_NAMED_SHARE = 0.17;

/** A circle with its names, and the box that holds them. */
export interface FittedCircle {
  readonly circle: Circle;
  readonly naming: Naming;
  readonly placed: readonly PlacedName[];
  readonly names: readonly TextShape[];
  readonly bounds: Box;
}

function withNames(
  circle: Circle,
  naming: Naming,
  content: FigureContent,
  wanted: readonly number[],
): FittedCircle {
  const { radius, fontSize, layout } = circle;
  const stressed = new Set(naming === 'all' ? stressedSpecies(content) : wanted);
  const placed = placeNames(circle, naming, wanted);
  const named = placed.map((one, i) =>
    naming === 'numbered'
      ? [numberShape(circle, one, i)]
      : nameShapes(circle, one, NAME_SHARE * content.width, stressed.has(one.species)),
  );
  const outer = radius + rimOf(circle).dots + fontSize / 2;
  const title =
    layout.age === undefined
      ? 0
      : radius + fontSize + Math.min(textWidth(axisTitle(content.unit), fontSize), AXIS_TITLE_EMS * fontSize);
  const bounds = { left: -outer, top: -outer, right: Math.max(outer, title), bottom: outer };
  named.forEach(([name], i) => {
    const share = name.anchor === 'middle' ? 0.5 : name.isBold ? BOLD_WIDENING : 1;
    const run = polar(share * textWidth(textOfParts(name.parts), fontSize), placed[i].heading);
    const x = name.x + run.x;
    const y = name.y + run.y;
    const half = 0.6 * fontSize;
    bounds.left = Math.min(bounds.left, x - 1);
    bounds.right = Math.max(bounds.right, x + 1);
    bounds.top = Math.min(bounds.top, y - half);
    bounds.bottom = Math.max(bounds.bottom, y + half);
  });
  return { circle, naming, placed, names: named.flat(), bounds };
}

function withKey(fitted: FittedCircle, width: number): FittedCircle {
  const { circle, placed, names, bounds } = fitted;
  const left = (bounds.left + bounds.right - width) / 2;
  const key = keyShapes(circle, placed, width).map((text) => ({
    ...text,
    x: text.x + left,
    y: text.y + bounds.bottom,
  }));
  const bottom = Math.max(bounds.bottom, ...key.map(({ y }) => y + 0.6 * circle.fontSize));
  return { ...fitted, names: [...names, ...key], bounds: { ...bounds, bottom } };
}

/** The largest circle that fits the figure's width and this height, with its names set in the way that suits them. */
export function fitCircle(layout: CircularLayout, content: FigureContent, height: number): FittedCircle {
  const { annotations, palette, width, isNarrow } = content;
  const stressed = stressedSpecies(content);
  const fontSize = isNarrow || stressed.length > 2 * MOST_LEVEL ? 8 : 9.5;
  const fit = (naming: Naming, wanted: readonly number[]): FittedCircle => {
    for (let radius = Math.min(width, height) / 2; ;) {
      const circle = { layout, annotations, palette, fontSize, radius: Math.max(radius, SMALLEST_RADIUS) };
      const fitted = withNames(circle, naming, content, wanted);
      const { left, top, right, bottom } = fitted.bounds;
      const excess = Math.max(right - left - width, bottom - top - height);
      if (excess <= 0 || radius <= SMALLEST_RADIUS) return fitted;
      radius -= Math.max(RADIUS_STEP, excess / 3);
    }
  };
  const all = layout.step * Math.min(width, height) > 2 * fontSize ? fit('all', []) : undefined;
  if (
    all &&
    hasRoomForAll(all.circle) &&
    all.circle.radius > Math.max(ALL_NAMED_SHARE * Math.min(width, height), 2 * SMALLEST_RADIUS)
  )
    return all;
  const wanted = byDistinctness(layout, stressed);
  const keyLines = Math.floor((height - width) / (KEY_LEADING * fontSize)) - 1;
  if (isNarrow && 2 * keyLines >= Math.min(stressed.length, MOST_LEVEL))
    return withKey(fit('numbered', wanted.slice(0, Math.min(MOST_NUMBERED, 2 * keyLines))), width);
  return fit(stressed.length <= MOST_LEVEL || height < 0.85 * width ? 'level' : 'radial', wanted);
}
