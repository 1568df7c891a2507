import { withLayerValues, type LayerOnSites } from './gridding/apply-layers';
import type { WrittenOccurrences } from './read-occurrences';
import type { NamedOccurrences } from './records/records';

function occurrencesIn(
  { start, name, presence, amounts }: NamedOccurrences,
  sites: readonly number[],
): NamedOccurrences {
  const kept: number[] = [];
  const starts = new Int32Array(sites.length + 1);
  sites.forEach((site, place) => {
    for (let at = start[site]; at < start[site + 1]; at++) kept.push(at);
    starts[place + 1] = kept.length;
  });
  return {
    start: starts,
    name: Int32Array.from(kept, (at) => name[at]),
    ...(presence && { presence: kept.map((at) => presence[at]) }),
    ...(amounts && { amounts: Float64Array.from(kept, (at) => amounts[at]) }),
  };
}

/** The occurrences with what the layers say of their sites. Those outside a study area are no longer there at all. */
export function withLayers(written: WrittenOccurrences, layers: readonly LayerOnSites[]): WrittenOccurrences {
  const sites = withLayerValues(written.sites, layers);
  const notices = [...written.notices, ...layers.flatMap((layer) => layer.notices)];
  const area = layers.find(({ kind }) => kind === 'study-area')?.values;
  if (area === undefined) return { ...written, sites, notices };
  const inside = [...sites.keys()].filter((site) => area[site] === 1);
  const occurrences = occurrencesIn(written.occurrences, inside);
  const { map } = written;
  const grid = map?.grid && { ...map.grid, cells: map.grid.cells.filter((_, site) => area[site] === 1) };
  return {
    ...written,
    sites: inside.map((site) => sites[site]),
    occurrences,
    ...(map && {
      map: { ...map, geometry: inside.map((site) => map.geometry[site]), ...(grid && { grid }) },
    }),
    ...(written.gridding && { recordCount: occurrences.name.length }),
    notices,
  };
}
