import { ageTicks, axisTitle } from '../layout/age-axis';
import { angleOfRank, ROOT_RADIUS } from '../layout/circular';
import { Clades } from '../layout/clades';
import { foldBySize } from '../layout/folding';
import { runName, type Grouping } from '../layout/groupings';
import { speciesAtRank, type RankRun } from '../layout/major-tree';
import { shorten, textWidth } from '../layout/text-width';
import type { NamePart } from '../wording/names';
import { isInView, ranksInView, rimOf, ringsOf, type Circle } from './circle';
import { mix } from './palette';
import { arc, BASELINE, plain, pointText, textOfParts, type Shape } from './shapes';

/** Where species lie fewer pixels apart than this, a ring shows evenly spaced ones. */
const FINEST = 0.25;

export function ringShapes(circle: Circle): Shape[] {
  const { layout, annotations } = circle;
  const { ringAt, ringWidth } = rimOf(circle);
  const stride = Math.ceil(FINEST / (layout.step * circle.radius));
  return ringsOf(annotations).flatMap(({ colours }, ring) => {
    const paths = new Map<string, string>();
    const colourAt = (rank: number): string | undefined => colours[speciesAtRank(layout.tree, rank)];
    for (const [first, last] of ranksInView(circle)) {
      for (let from = first, to = from; from <= last; from = to) {
        const colour = colourAt(from);
        while (to <= last && colourAt(to) === colour) to += stride;
        if (colour === undefined) continue;
        const [start, end] = [angleOfRank(layout, from), angleOfRank(layout, Math.min(to - 1, last))];
        const d = arc(circle.radius + ringAt(ring), start - layout.step / 2, end + layout.step / 2);
        paths.set(colour, (paths.get(colour) ?? '') + d);
      }
    }
    return [...paths].map(([stroke, d]) => ({ d, stroke, width: ringWidth }));
  });
}

/** A stretch of the band of clade names. */
export interface BandClade extends RankRun {
  readonly name: readonly NamePart[];
}

const fitsBand = (name: readonly NamePart[], size: number, pixels: number): boolean =>
  0.96 * textWidth(textOfParts(name), size) <= pixels;
const bandFont = ({ fontSize }: Circle): number => Math.max(8, fontSize - 1.5);
const bandPitch = (circle: Circle): number => circle.layout.step * (circle.radius + rimOf(circle).band);
/** The fewest pixels of a stretch of the band that is drawn. */
const SHORTEST = 5;
/** The most pixels of a stretch that goes by a range of names. */
const LONGEST_RANGE = 260;

/** Fewer orders or families than this say less than the genera do. */
const FEWEST = 4;

/** The grouping whose names can be read for most species, if that is enough of them. A given one beats the genera. */
function chooseGrouping({ groupings, tree }: Clades, pitch: number, size: number): Grouping | undefined {
  const rated = groupings.map((grouping) => {
    let named = 0;
    for (const { from, to, name } of grouping.runs) {
      if ((to - from) * pitch > 0.55 * size * (name.length + 1) && to - from < tree.leaves.length)
        named += to - from;
    }
    return { grouping, share: named / tree.leaves.length };
  });
  const given = rated.filter(({ grouping }) => grouping.source !== 'genus' && grouping.runs.length >= FEWEST);
  const best =
    given.filter(({ share }) => share > 0.7).at(-1) ??
    given.sort((a, b) => b.share - a.share).find(({ share }) => share > 0.2) ??
    rated.filter(({ share }) => share > 0.4).at(-1);
  return best?.grouping;
}

export function bandClades(circle: Circle): BandClade[] {
  const { clades } = circle.annotations;
  if (clades.groupings.length === 0) return [];
  const pitch = bandPitch(circle);
  const grouping = chooseGrouping(clades, pitch, bandFont(circle));
  const isDrawn = ({ from, to }: RankRun): boolean => (to - from) * pitch >= SHORTEST;
  if (grouping)
    return grouping.runs.filter(isDrawn).map((run) => ({ ...run, name: [runName(grouping, run)] }));
  const cuts = foldBySize(clades.tree, LONGEST_RANGE / pitch);
  return cuts
    .slice(1)
    .map((to, i) => ({ from: cuts[i], to }))
    .filter((run) => isDrawn(run) && run.to - run.from > 1)
    .map((run) => ({ ...run, name: clades.nameOf(run.from, run.to) }));
}

export function bandShapes(circle: Circle, clades: readonly BandClade[]): Shape[] {
  const { layout, palette, sector } = circle;
  const { band, bandWidth } = rimOf(circle);
  const radius = circle.radius + band;
  const size = bandFont(circle);
  const margin = layout.step / 2 - 0.8 / radius;
  const texts: Shape[] = [];
  let d = '';
  for (const { from, to, name } of clades) {
    let [start, end] = [angleOfRank(layout, from) - margin, angleOfRank(layout, to - 1) + margin];
    if (!isInView(circle, start, end)) continue;
    d += arc(radius, start, end);
    // The name stays in view while any of its clade is.
    if (sector && start < sector[1] && end > sector[0])
      [start, end] = [Math.max(start, sector[0]), Math.min(end, sector[1])];
    if (!fitsBand(name, size, (end - start) * radius)) continue;
    const isBelow = Math.sin((start + end) / 2) > 0;
    const along = isBelow
      ? arc(radius + BASELINE * size, end, start)
      : arc(radius - BASELINE * size, start, end);
    texts.push({ x: 0, y: 0, parts: name, size, colour: palette.text, anchor: 'middle', along });
  }
  return d === ''
    ? []
    : [{ d, stroke: mix(palette.surface, palette.lost, 0.26), width: bandWidth }, ...texts];
}

export const AXIS_TITLE_EMS = 9;

/** Faint circles of equal age, and their ages along the opening at three o'clock. */
export function circleAxisShapes(circle: Circle, unit: string | undefined): Shape[] {
  const { layout, radius, palette } = circle;
  const { age, span } = layout;
  if (age === undefined || span === undefined) return [];
  const root = ROOT_RADIUS * radius;
  const size = bandFont(circle);
  const ticks = ageTicks(age, span, radius - root, Math.max(30, radius / 12)).map(({ at, text }) => ({
    x: root + at,
    text,
  }));
  const end = layout.lastAngle[0] + layout.step / 2;
  const label = { size, colour: palette.muted, y: 4 + size / 2 };
  // Near the centre the opening is too narrow for a number.
  const clear = ticks.filter(({ x }) => x * Math.tan(layout.firstAngle[0]) > size + 4);
  const title = shorten(axisTitle(unit), size, AXIS_TITLE_EMS * size, 1);
  const marks = ticks.map(({ x }) => `M${pointText({ x, y: 0 })}v3`).join('');
  return [
    {
      d: ticks.map(({ x }) => arc(x, layout.firstAngle[0], end)).join(''),
      stroke: mix(palette.surface, palette.lost, 0.3),
      width: 0.6,
    },
    {
      d: `M${pointText({ x: root, y: 0 })}H${ticks[0].x.toFixed(2)}${marks}`,
      stroke: palette.muted,
      width: 0.7,
    },
    ...clear.map(({ x, text }): Shape => ({ ...label, x, parts: plain(text), anchor: 'middle' })),
    { ...label, x: radius + size, parts: plain(title) },
  ];
}
