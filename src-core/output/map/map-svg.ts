import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import { reservesOf, type Site } from '../../model/sites';
import { FIGURE_WIDTH, FONT_FAMILY } from '../figure/figure';
import { scaleBarEntry, type LegendEntry } from '../figure/legend';
import { flowLegend, type LegendSvg } from '../figure/legend-svg';
import { markup, type Markup } from '../figure/markup';
import { plain } from '../figure/shapes';
import { shapesSvg } from '../figure/shapes-svg';
import { COLOURINGS, type Colouring } from './colourings';
import { LIGHT_MAP, type ColourScale } from './map-colours';
import { mapKey, rampShapes, rampWidth } from './map-legend';
import type { MapScene } from './map-scene';
import { fitView, mapScaleBar } from './map-view';
import { paintChoice } from './paint-choice';
import { paintMap } from './paint-map';
import { Pen } from './pen';
import { SvgSurface } from './svg-surface';

/** In one column of a journal, the parts of the legend stand under each other. */
const isNarrow = (width: number): boolean => width < 600;

export interface MapContent {
  readonly sites: readonly Site[];
  /** The chosen sites. A handful are numbered from 1 in this order. */
  readonly chosen: readonly number[];
  readonly colouring: Colouring;
  readonly scale: ColourScale;
}

/** What the colours stand for, their strip, and the key to the marks. */
function mapKeySvg(title: string, scale: ColourScale, entries: LegendEntry[], width: number): LegendSvg {
  const start = isNarrow(width) ? { x: 0, y: 50 } : { x: Math.max(rampWidth(scale), 200) + 10, y: 19.5 };
  const key = flowLegend([entries], width - 8 - start.x, 10.5);
  const heading = { x: 0, y: 14, parts: plain(title), size: 10.5, colour: LIGHT_MAP.text };
  const svg = markup`${shapesSvg([heading])}<g transform="translate(0 23)">${shapesSvg(rampShapes(scale, LIGHT_MAP))}</g>
<g transform="translate(${start.x} ${start.y})">${key.svg}</g>`;
  return { svg, height: Math.ceil(Math.max(50, start.y + key.height)) };
}

/** A map for paper, all in vectors. `maxHeight` includes the legend under it. */
export function mapSvg(
  scene: MapScene,
  { sites, chosen, colouring, scale }: MapContent,
  { width = FIGURE_WIDTH, maxHeight = 640 }: { width?: number; maxHeight?: number } = {},
): Markup {
  const [kept, excluded] = ['keep', 'exclude'].map((status) =>
    [...sites.keys()].filter((site) => sites[site].status === status),
  );
  const choice = { chosen, kept, reserves: reservesOf(sites) };
  const shading = { scale, excluded, plan: colouring === 'plan' ? choice : undefined };
  const unplaced = sites.length - scene.drawn.length;
  const { name, short } = COLOURINGS[colouring];
  const title = unplaced > 0 ? `${name} (${countOf(unplaced, 'site')} without a place not shown)` : name;
  const key = mapKeySvg(title, scale, mapKey(choice, shading, LIGHT_MAP), width);
  const legendHeight = key.height + (isNarrow(width) ? 34 : 22);

  const { left, top, right, bottom } = scene.bounds;
  const natural = (width * (bottom - top)) / (right - left) || 0;
  const height = Math.floor(Math.min(maxHeight - legendHeight, Math.max(0.42 * width, natural)));
  const view = fitView(scene, width, height, 22);
  const map = new SvgSurface();
  const pen = new Pen(map, scene, view);
  paintMap(pen, shading, LIGHT_MAP);
  paintChoice(pen, choice, LIGHT_MAP);

  const bar = scaleBarEntry(mapScaleBar(scene, view), LIGHT_MAP.text);
  const footer = flowLegend([[bar, { text: scene.credit }]], width - 8, isNarrow(width) ? 8.5 : 9.5);
  const whole = height + legendHeight;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${whole}" viewBox="0 0 ${width} ${whole}" font-family="${FONT_FAMILY}" stroke-linejoin="round" role="img">
<title>Map of ${countOf(sites.length, 'site')} coloured by ${short.toLowerCase()}, with the ${formatCount(chosen.length)} chosen marked</title>
<rect width="${width}" height="${whole}" fill="${LIGHT_MAP.surface}"/>
<clipPath id="map-${width}-${height}"><rect width="${width}" height="${height}"/></clipPath>
<g clip-path="url(#map-${width}-${height})">${map.finish()}</g>
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="none" stroke="${LIGHT_MAP.coast}" stroke-width="0.7"/>
<g transform="translate(4 ${height})">${key.svg}
<g transform="translate(0 ${key.height + 2})">${footer.svg}</g></g></svg>\n`;
}
