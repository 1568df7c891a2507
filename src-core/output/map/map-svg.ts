import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import type { Site } from '../../model/sites';
import { FIGURE_WIDTH, FONT_FAMILY } from '../figure/figure';
import { markup, type Markup } from '../figure/markup';
import { COLOURINGS, colourScale, LIGHT_MAP as INK, type Colouring } from './map-colours';
import { legendHeight, paintLegend } from './map-legend';
import type { MapScene } from './map-scene';
import { fitView, mapScaleBar } from './map-view';
import { paintChoice } from './paint-choice';
import { paintMap } from './paint-map';
import { Pen } from './pen';
import { SvgSurface } from './svg-surface';

export interface MapContent {
  readonly sites: readonly Site[];
  /** Numbered from 1 in this order. */
  readonly chosen: readonly number[];
  readonly colouring: Colouring;
  /** By site: the values that `colouring` names. */
  readonly values: ArrayLike<number>;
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
  const [map, key] = [new SvgSurface(), new SvgSurface()];
  const pen = new Pen(map, scene, view);
  paintMap(pen, { scale, excluded }, INK);
  paintChoice(pen, { chosen, kept }, INK);

  const unplaced = sites.length - scene.drawn.length;
  const { name } = COLOURINGS[colouring];
  const title = unplaced > 0 ? `${name} (${countOf(unplaced, 'site')} without a place not shown)` : name;
  const [hasKept, hasExcluded, bar] = [kept.length > 0, excluded.length > 0, mapScaleBar(scene, view)];
  paintLegend(key, { title, scale, hasKept, hasExcluded, bar, credit: scene.credit }, width);

  const whole = height + legendHeight(width);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${whole}" viewBox="0 0 ${width} ${whole}" font-family="${FONT_FAMILY}" stroke-linejoin="round" role="img">
<title>Map of ${countOf(sites.length, 'site')} by ${name.toLowerCase()}, with the ${formatCount(chosen.length)} chosen marked</title>
<rect width="${width}" height="${whole}" fill="${INK.surface}"/>
<clipPath id="map-${width}-${height}"><rect width="${width}" height="${height}"/></clipPath>
<g clip-path="url(#map-${width}-${height})">${map.finish()}</g>
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="none" stroke="${INK.coast}" stroke-width="0.7"/>
<g transform="translate(0 ${height})">${key.finish()}</g></svg>\n`;
}
