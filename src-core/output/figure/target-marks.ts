import { heldBySpecies, shareOfTarget } from '../../analyse/answer/secured';
import type { SpeciesHeld, TargetsHeld } from '../../analyse/sites/targets-held';
import type { Point } from '../layout/geometry';
import { showTargetProgress } from '../wording/targets';
import type { Annotations } from './rings';
import { badgeRoom, plain, type TextShape } from './shapes';

/** The colours of a species by the share of its target that is held, from the least. They darken as it rises. */
const CLASSES = [
  { text: 'None', colour: '#f6d9a8', ink: '#172325' },
  { text: 'Under half', colour: '#c9e4e1', ink: '#172325' },
  { text: 'Half or more', colour: '#6fbab3', ink: '#172325' },
  { text: 'Met', colour: '#0b7570', ink: '#ffffff' },
];

/** The width of a badge, and the gap after it, in ems. */
const BADGE_WIDTH = 2.3;
const GAP = 0.4;

function classOf(one: SpeciesHeld): (typeof CLASSES)[number] {
  if (one.isMet) return CLASSES[3];
  return CLASSES[one.held === 0 ? 0 : shareOfTarget(one) < 0.5 ? 1 : 2];
}

/** Adds how far each species' target is met: a ring in the circle, and a badge in each row. */
export function withTargets(annotations: Annotations, targets: TargetsHeld | undefined): Annotations {
  if (targets === undefined) return annotations;
  const held = heldBySpecies(targets);
  const colours = held.map((one) => one && classOf(one).colour);
  return { ...annotations, targets: { title: 'Target held', key: CLASSES, colours, held } };
}

export const targetBadgeRoom = (fontSize: number): number => (BADGE_WIDTH + GAP) * fontSize;

/** The pixels before a name in a row that its badges take. */
export function rowIndent({ redList, targets }: Annotations, fontSize: number): number {
  return (redList ? badgeRoom(fontSize) : 0) + (targets ? targetBadgeRoom(fontSize) : 0);
}

/** The badge that gives the share held of a species' target. It starts at this point. */
export function targetBadge(one: SpeciesHeld, { x, y }: Point, fontSize: number): TextShape {
  const { colour, ink } = classOf(one);
  const width = BADGE_WIDTH * fontSize;
  return {
    x: x + width / 2,
    y,
    parts: plain(showTargetProgress(one)),
    size: 0.8 * fontSize,
    colour: ink,
    anchor: 'middle',
    box: { width, fill: colour },
  };
}
