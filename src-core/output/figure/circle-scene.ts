import type { Circle } from './circle';
import { branchShapes, overlayShapes, type BranchStyles } from './circle-branches';
import { chordsOf, markedChordShapes, probabilityLabels } from './circle-chords';
import { dotSize, dotsPath, leaderShape, type Naming, type PlacedName } from './circle-names';
import { bandShapes, circleAxisShapes, ringShapes, type BandClade } from './circle-rim';
import type { DrawingContent } from './drawing-content';
import { stressedColour, stressedSpecies } from './emphasis';
import type { PathShape, Shape } from './shapes';

/** A circle with the parts of its drawing that are slow to find, and that the window keeps while the view moves. */
export interface NamedCircle {
  readonly circle: Circle;
  readonly shades: BranchStyles;
  readonly overlay?: BranchStyles;
  readonly band: readonly BandClade[];
  /** How the names are set; absent where there is no room for any. */
  readonly naming?: Naming;
  readonly placed: readonly PlacedName[];
  readonly names: readonly Shape[];
}

/** The circular drawing, for the window and for paper: its layers by name, from the lowest up. */
export function circleScene(
  { circle, shades, overlay, band, naming, placed, names }: NamedCircle,
  content: DrawingContent,
): Record<string, readonly Shape[]> {
  const { marks, unit } = content;
  const stressed = stressedSpecies(content);
  const { mine = [], highlighted = [], selected = [] } = marks;
  const { palette } = circle;
  const chords = chordsOf(circle);
  const dots: PathShape[] = [
    { d: dotsPath(circle, stressed, dotSize(circle, stressed.length)), fill: stressedColour(palette) },
    { d: dotsPath(circle, mine, 4.6), stroke: palette.text, width: 1.2 },
  ];
  return {
    axis: circleAxisShapes(circle, naming && unit),
    branches: branchShapes(circle, shades, stressed.length),
    overlay: overlay ? overlayShapes(circle, overlay, highlighted.length || selected.length || 1) : [],
    chords: markedChordShapes(circle, chords, marks),
    probabilities: probabilityLabels(circle, chords),
    rings: ringShapes(circle),
    clades: bandShapes(circle, band),
    leaders: naming === 'all' ? [] : [leaderShape(circle, placed)],
    dots: dots.filter(({ d }) => d !== ''),
    names,
  };
}
