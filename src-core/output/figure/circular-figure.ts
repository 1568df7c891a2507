import { layOutCircle, ROOT_RADIUS } from '../layout/circular';
import { scaleBar } from '../layout/scene';
import type { Drawer, Subject } from './artwork';
import { caveatsOf } from './captions';
import { ringsOf } from './circle';
import { branchShapes, shadeStyles } from './circle-branches';
import { chordShapes, chordsOf, chordStroke, probabilityLabels } from './circle-chords';
import { dotSize, dotsPath, leaderShape, namingCaveat } from './circle-names';
import { axisShapes, bandClades, bandShapes, ringShapes } from './circle-rim';
import { fitCircle } from './fit-circle';
import { markup } from './markup';
import { PRINT_PALETTE as INK } from './palette';
import { shapesSvg } from './shapes';

export function circularFigure(subject: Subject): Drawer {
  const { tree, annotations, gamma, chosen, view, unit, width } = subject;
  const layout = layOutCircle(tree, { ...view, gamma });
  const styles = shadeStyles(tree, gamma, chosen);
  return (height) => {
    const { circle, naming, placed, texts, bounds } = fitCircle(layout, subject, height);
    const namesAll = naming === 'all';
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
