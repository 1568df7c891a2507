export const WGS84_PRJ =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

/** An ESRI ASCII grid of these rows, from the north. */
export function asciiGrid(rows, { west = 20, south = -30, size = 1 } = {}) {
  const header = `ncols ${rows[0].length}\nnrows ${rows.length}\nxllcorner ${west}\nyllcorner ${south}\ncellsize ${size}\nNODATA_value -9999\n`;
  return `${header}${rows.map((row) => row.join(' ')).join('\n')}\n`;
}

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

/** GeoJSON of polygons, each given as its properties and then its rings. */
export function polygonsJson(...features) {
  return JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([properties, ...coordinates]) => ({
      type: 'Feature',
      properties,
      geometry: { type: 'Polygon', coordinates },
    })),
  });
}

/** A closed ring with a ragged edge, around a centre. */
export function raggedRing(random, [x, y], radius, corners) {
  const ring = Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * i) / corners;
    const reach = radius * (0.3 + 0.7 * random());
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return [...ring, ring[0]];
}
