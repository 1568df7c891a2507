import { countOf } from '../../base/words/words';
import type { SplitCycle } from '../../model/network/splits';
import { centreOf } from '../layout/geometry';
import { scaleBar } from '../layout/row-scene';
import { layOutOutline } from '../layout/split-outline';
import type { DrawWithinHeight, FigureContent } from './artwork';
import { diagramShapes } from './diagram';
import { markup } from './markup';
import { drawOutline, fitOutline } from './outline-diagram';
import { shapesSvg } from './shapes-svg';

/** The sizes of type, of which the largest that names every species is used. The last is 6 points. */
const FONT_SIZES = [11, 10, 9, 8];
/** If no size names them all, larger type is worth leaving out this share more of the names. */
const SPARE_SHARE = 0.02;

export function outlineFigure(content: FigureContent, cycle: SplitCycle): DrawWithinHeight {
  const { tree, annotations, width, isNarrow } = content;
  const outline = layOutOutline(tree.network, cycle);
  return (height) => {
    const size = { width, height: Math.min(height, 1.2 * width) };
    const tries = FONT_SIZES.slice(isNarrow ? 2 : 0).map((fontSize) => {
      const frame = fitOutline(outline, content, size, fontSize);
      return { frame, ...drawOutline(outline, content, frame) };
    });
    const fewest = Math.min(...tries.map(({ unnamed }) => unnamed));
    const allowed = fewest === 0 ? 0 : fewest + SPARE_SHARE * outline.tips.length;
    const { frame, diagram, bounds, unnamed } = tries.filter((one) => one.unnamed <= allowed)[0];
    const shapes = shapesSvg(diagramShapes(diagram));
    return {
      height: bounds.bottom - bounds.top,
      cuts: [],
      draw: () =>
        markup`<g transform="translate(${width / 2 - centreOf(bounds).x} ${-bounds.top})">\n${shapes}</g>\n`,
      bar: scaleBar({ span: 1 }, frame.scale),
      rings: annotations.redList ? [annotations.redList] : [],
      caveats: unnamed > 0 ? [`${countOf(unnamed, 'name is', 'names are')} left out for want of room.`] : [],
    };
  };
}
