import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import type { Site } from '../../model/sites';
import { FIGURE_WIDTH, FONT_FAMILY } from '../figure/figure';
import { scaleBarEntry, type LegendEntry } from '../figure/legend';
import { flowLegend } from '../figure/legend-svg';
import { markup, type Markup } from '../figure/markup';
import { plain } from '../figure/shapes';
import { shapesSvg } from '../figure/shapes-svg';
import { COLOURINGS, colourScale, LIGHT_MAP, type Colouring, type ColourScale } from './map-colours';
import { mapKey, rampShapes, rampWidth } from './map-legend';
import type { MapScene } from './map-scene';
import { fitView, mapScaleBar } from './map-view';
import { paintChoice } from './paint-choice';
import { paintMap } from './paint-map';
import { Pen } from './pen';
import { SvgSurface } from './svg-surface';

/** In one column of a journal, the parts of the legend stand under each other. */
const isNarrow = (width: number): boolean => width < 600;
const legendHeight = (width: number): number => (isNarrow(width) ? 106 : 72);

export interface MapContent {
  readonly sites: readonly Site[];
  /** The chosen sites, which are numbered from 1 in this order. */
  readonly chosen: readonly number[];
  readonly colouring: Colouring;
  /** Each site's value of the score that `colouring` names. */
  readonly values: ArrayLike<number>;
}

/** The legend under a map: what the colours stand for, their strip, the marks with the scale bar, and the credit. */
function mapLegendSvg(
  title: string,
  scale: ColourScale,
  entries: LegendEntry[],
  credit: string,
  width: number,
): Markup {
  const { text, muted } = LIGHT_MAP;
  const start = isNarrow(width) ? { x: 0, y: 52 } : { x: Math.max(rampWidth(scale), 200) + 10, y: 19.5 };
  const texts = [
    { x: 0, y: 14, parts: plain(title), size: 10.5, colour: text },
    {
      x: 0,
      y: legendHeight(width) - 11,
      parts: plain(credit),
      size: isNarrow(width) ? 8.5 : 9.5,
      colour: muted,
    },
  ];
  return markup`${shapesSvg(texts)}<g transform="translate(0 23)">${shapesSvg(rampShapes(scale, LIGHT_MAP))}</g>
<g transform="translate(${start.x} ${start.y})">${flowLegend([entries], width - 8 - start.x, 10.5).svg}</g>`;
}

/** A map for paper, all in vectors. `maxHeight` includes the legend under it. */
export function mapSvg(
  scene: MapScene,
  { sites, chosen, colouring, values }: MapContent,
  { width = FIGURE_WIDTH, maxHeight = 640 }: { width?: number; maxHeight?: number } = {},
): Markup {
  const { left, top, right, bottom } = scene.bounds;
  const natural = (width * (bottom - top)) / (right - left) || 0;
  const height = Math.floor(Math.min(maxHeight - legendHeight(width), Math.max(0.42 * width, natural)));
  const view = fitView(scene, width, height, 22);
  const [kept, excluded] = ['keep', 'exclude'].map((status) =>
    [...sites.keys()].filter((site) => sites[site].status === status),
  );
  const scale = colourScale(values);
  const map = new SvgSurface();
  const pen = new Pen(map, scene, view);
  paintMap(pen, { scale, excluded }, LIGHT_MAP);
  paintChoice(pen, { chosen, kept }, LIGHT_MAP);

  const unplaced = sites.length - scene.drawn.length;
  const { name } = COLOURINGS[colouring];
  const title = unplaced > 0 ? `${name} (${countOf(unplaced, 'site')} without a place not shown)` : name;
  const entries = [
    ...mapKey({ chosen, kept, excluded }, LIGHT_MAP),
    scaleBarEntry(mapScaleBar(scene, view), LIGHT_MAP.text),
  ];

  const whole = height + legendHeight(width);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${whole}" viewBox="0 0 ${width} ${whole}" font-family="${FONT_FAMILY}" stroke-linejoin="round" role="img">
<title>Map of ${countOf(sites.length, 'site')} by ${name.toLowerCase()}, with the ${formatCount(chosen.length)} chosen marked</title>
<rect width="${width}" height="${whole}" fill="${LIGHT_MAP.surface}"/>
<clipPath id="map-${width}-${height}"><rect width="${width}" height="${height}"/></clipPath>
<g clip-path="url(#map-${width}-${height})">${map.finish()}</g>
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="none" stroke="${LIGHT_MAP.coast}" stroke-width="0.7"/>
<g transform="translate(4 ${height})">${mapLegendSvg(title, scale, entries, scene.credit, width)}</g></svg>\n`;
}
