import { layOutCircle, ROOT_RADIUS } from '../layout/circular';
import { scaleBar } from '../layout/row-scene';
import type { DrawWithinHeight, FigureContent } from './artwork';
import { caveatsOf } from './captions';
import { ringsOf } from './circle';
import { shadeStyles } from './circle-branches';
import { namingCaveat } from './circle-names';
import { bandClades } from './circle-rim';
import { circleScene } from './circle-scene';
import { stressedSpecies, stressedWord } from './emphasis';
import { fitCircle } from './fit-circle';
import { markup } from './markup';
import { shapesSvg } from './shapes-svg';

export function circularFigure(content: FigureContent): DrawWithinHeight {
  const { tree, annotations, view, width } = content;
  const { gamma } = content.marks;
  const stressed = stressedSpecies(content);
  const layout = layOutCircle(tree, { ...view, gamma });
  const shades = shadeStyles(tree, gamma, stressed);
  return (height) => {
    const fitted = fitCircle(layout, content, height);
    const { circle, naming, placed, names, bounds } = fitted;
    const shapes = Object.values(
      circleScene({ ...fitted, shades, band: bandClades(circle) }, content),
    ).flat();
    const [x, y] = [(width - bounds.left - bounds.right) / 2, -bounds.top];
    return {
      height: bounds.bottom - bounds.top,
      cuts: [],
      draw: () => markup`<g transform="translate(${x} ${y})">\n${shapesSvg(shapes)}</g>\n`,
      bar: scaleBar(layout, circle.radius * (1 - ROOT_RADIUS)),
      minorEdges: layout.arrows.length > 0 ? 'chords' : undefined,
      rings: ringsOf(annotations),
      caveats: [
        ...caveatsOf(layout, view),
        ...(naming === 'all' ? [] : namingCaveat(placed.length, stressed.length, stressedWord(content))),
        ...(names.some(({ title }) => title !== undefined) ? ['Some names are shortened.'] : []),
      ],
    };
  };
}
