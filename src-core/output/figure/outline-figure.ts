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

export function outlineFigure(content: FigureContent, cycle: SplitCycle): DrawWithinHeight {
  const { tree, annotations, width, isNarrow } = content;
  const outline = layOutOutline(tree.network, cycle);
  return (height) => {
    const size = { width, height: Math.min(height, 1.2 * width) };
    const sizes = FONT_SIZES.slice(isNarrow ? 2 : 0);
    let frame = fitOutline(outline, content, size, sizes[0]);
    let drawing = drawOutline(outline, content, frame);
    for (const fontSize of sizes.slice(1)) {
      if (drawing.unnamed === 0) break;
      frame = fitOutline(outline, content, size, fontSize);
      drawing = drawOutline(outline, content, frame);
    }
    const { diagram, bounds, unnamed } = drawing;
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
