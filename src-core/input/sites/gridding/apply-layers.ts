import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { LAYER_NAMES, type LayerKind } from '../../../model/gridding-options';
import { ALREADY_PROTECTED } from '../../../model/site-fields';
import type { Site } from '../../../model/sites';
import { isHalf, overlapsOf } from '../overlay/overlaps';
import type { PlacedSites } from '../records/geometry';
import { mapOfStored, storeSites, type GriddedLayer } from './gridded-file';
import { NO_COST } from './layer-values';

/** What a layer says of the sites that there are now. */
export interface LayerOnSites {
  readonly kind: LayerKind;
  /** The cost of each site, or NaN for none; or else 1 for each site that the layer covers, and 0 for the others. */
  readonly values: readonly number[];
  /** The first says what the layer does to the sites. */
  readonly notices: readonly Notice[];
}

/** The values of a layer that was laid over other cells, carried over by the ground that they share with the sites. */
async function carriedValues(
  kind: LayerKind,
  name: string,
  layer: GriddedLayer,
  { names, map }: PlacedSites,
): Promise<number[]> {
  const earlierMap = mapOfStored(layer.sites);
  const overlaps = earlierMap ? await overlapsOf(earlierMap, map) : [];
  if (overlaps.length === 0) {
    throw new InputError({
      code: 'layer-of-other-sites',
      problem: `${quoted(name)}, with the ${LAYER_NAMES[kind]}, was laid over other sites than these.`,
      remedy: 'Add it again, or remove it.',
    });
  }
  const values = new Array<number>(names.length).fill(kind === 'costs' ? NO_COST : 0);
  for (const { earlier, later, shareOfEarlier, shareOfLater } of overlaps) {
    const value = layer.values[earlier];
    if (value !== NO_COST)
      values[later] = Math.max(0, values[later]) + value * (kind === 'costs' ? shareOfEarlier : shareOfLater);
  }
  return values.map((value) => Number(value.toPrecision(9)));
}

function describeEffect(kind: LayerKind, name: string, values: readonly number[]): string {
  const count = values.filter((value) => (kind === 'costs' ? value >= 0 : value === 1)).length;
  const some = `${formatCount(count)} of ${countOf(values.length, 'site')}`;
  if (kind === 'costs') return `${quoted(name)} gives the cost of ${some}.`;
  const outcome = {
    reserves: 'Already protected',
    'exclude-area': 'Excluded',
    'study-area': 'In the study area',
  }[kind];
  return `${outcome}: ${some}, each at least half covered by ${quoted(name)}.`;
}

export async function layerOnSites(
  kind: LayerKind,
  name: string,
  layer: GriddedLayer,
  sites: PlacedSites,
): Promise<LayerOnSites> {
  const placesOf = ({ names, map }: GriddedLayer['sites']): string =>
    JSON.stringify([
      names,
      map?.projection,
      map?.grid.west,
      map?.grid.north,
      map?.grid.cellWidth,
      map?.grid.cellHeight,
    ]);
  const isOfThese = placesOf(layer.sites) === placesOf(storeSites(sites.names, sites.map));
  const found = isOfThese ? layer.values : await carriedValues(kind, name, layer, sites);
  const values = found.map((value) =>
    kind !== 'costs' ? Number(isHalf(value)) : value === NO_COST ? NaN : value,
  );
  if (kind === 'study-area' && !values.includes(1)) {
    throw new InputError({
      code: 'empty-study-area',
      problem: `The study area ${quoted(name)} covers half of no site.`,
      remedy: 'Use smaller cells or a wider area.',
    });
  }
  const carried = {
    code: 'layer-carried',
    message: `${quoted(name)} was laid over other cells, and is carried over to these by area. Add it again for exact values.`,
  };
  const effect = { code: 'layer-read', message: describeEffect(kind, name, values) };
  return { kind, values, notices: [effect, ...layer.notices, ...(isOfThese ? [] : [carried])] };
}

/** The sites with the costs and statuses of the layers. A reserve stays one on land that is excluded. */
export function withLayerValues(sites: readonly Site[], layers: readonly LayerOnSites[]): Site[] {
  const [costs, reserves, excluded] = (['costs', 'reserves', 'exclude-area'] as const).map(
    (wanted) => layers.find(({ kind }) => kind === wanted)?.values,
  );
  return sites.map((site, at) => ({
    ...site,
    ...(costs && costs[at] >= 0 && { cost: String(costs[at]) }),
    ...(excluded?.[at] === 1 && { status: 'exclude' }),
    ...(reserves?.[at] === 1 && { status: ALREADY_PROTECTED }),
  }));
}
