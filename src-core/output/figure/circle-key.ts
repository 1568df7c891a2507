import { pointFrom } from '../layout/outline-labels';
import { displayName } from '../wording/names';
import { fitName } from './captions';
import type { Circle } from './circle';
import type { PlacedName } from './circle-names';
import { stressedColour } from './emphasis';
import { badge, badgeRoom, plain, textOfParts, type TextShape } from './shapes';

/** The distance between the lines of the key, and the room for a number, in ems. */
export const KEY_LEADING = 1.35;
const NUMBER_WIDTH = 1.9;

/** In one column, names round the circle would leave no room for it. Numbers stand there instead, clockwise. */
export function numberShape(
  { fontSize: size, palette }: Circle,
  { start, heading }: PlacedName,
  index: number,
): TextShape {
  const { x, y } = pointFrom(start, 0.6 * size, heading);
  return { x, y, parts: plain(String(index + 1)), size, colour: stressedColour(palette), anchor: 'middle' };
}

/** The names that the numbers stand for, in two columns from (0, 0). */
export function keyShapes(circle: Circle, placed: readonly PlacedName[], width: number): TextShape[] {
  const { layout, annotations, fontSize: size, palette } = circle;
  const lines = Math.ceil(placed.length / 2);
  const indent = NUMBER_WIDTH * size + (annotations.redList ? badgeRoom(size) : 0);
  return placed.flatMap(({ species, isBrief }, index) => {
    const left = index < lines ? 0 : width / 2;
    const y = ((index % lines) + 1) * KEY_LEADING * size;
    const label = layout.tree.network.species[species];
    const parts = fitName(label, size, width / 2 - indent, isBrief);
    const title = textOfParts(parts) === displayName(label) ? undefined : displayName(label);
    const category = annotations.rows[species]?.category;
    const texts: TextShape[] = [
      {
        x: left + 1.3 * size,
        y,
        parts: plain(String(index + 1)),
        size,
        colour: stressedColour(palette),
        anchor: 'end',
      },
      { x: left + indent, y, parts, size, colour: palette.text, title },
    ];
    return category
      ? [...texts, badge(category, { x: left + indent - 0.6 * badgeRoom(size), y }, size)]
      : texts;
  });
}
