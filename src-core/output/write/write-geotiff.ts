import { zlibSync } from 'fflate';
import { globals } from 'geotiff';
import { geoKeysOf, type GeoKeys } from '../../base/geography/geo-keys';
import { groupsByKey } from '../../base/groups';
import { InputError } from '../../base/input-error';
import type { SiteGrid, SiteMap } from '../../input/sites/records/geometry';

// The writer of `geotiff` does not compress, has room for few tags, and puts a grid of no system on WGS 84.

/** What to write for each site, and what the band is called. */
export interface SiteBand {
  readonly name: string;
  /** Whole numbers from 0. A site without one is no data, like the cells that are no site. */
  readonly values: ArrayLike<number | undefined>;
}

type Values = Uint8Array | Uint16Array | Uint32Array | Float64Array;
type Entry = [tag: number, values: Values];

/** TIFF's type of field for each size of number; bytes are text. */
const FIELD_TYPES: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };
const DEFLATE = 8;
const PIXEL_IS_AREA = 1;
const STRIP_BYTES = 2 ** 18;
const MOST_CELLS = 1e9;

const { tags, geoKeys: KEY_CODES } = globals;
const shorts = (...values: number[]): Values => Uint16Array.from(values);
const text = (value: string): Values => new TextEncoder().encode(`${value}\0`);

/** Sizes of ellipsoids and units, and the parameters of projections, are doubles. The other numbers are codes. */
const isDouble = (key: number): boolean =>
  [2053, 2055, 2057, 2058, 2059, 2061, 2062].includes(key) || (key >= 3077 && key <= 3096);

function geoKeyEntries(keys: GeoKeys): Entry[] {
  const directory: number[] = [];
  const doubles: number[] = [];
  let ascii = '';
  const coded = Object.entries({ ...keys, GTRasterTypeGeoKey: PIXEL_IS_AREA })
    .map(([name, value]) => ({
      key: KEY_CODES[name as keyof typeof KEY_CODES],
      value: value as GeoKeys[string],
    }))
    .sort((a, b) => a.key - b.key);
  for (const { key, value } of coded) {
    if (value === undefined || key === undefined) continue;
    if (typeof value === 'string') {
      directory.push(key, tags.GeoAsciiParams, value.length + 1, ascii.length);
      ascii += `${value.replace(/[^ -~]/g, ' ')}|`;
    } else if (isDouble(key)) {
      directory.push(key, tags.GeoDoubleParams, [value].flat().length, doubles.length);
      doubles.push(...[value].flat());
    } else directory.push(key, 0, 1, Number(value));
  }
  const entries: Entry[] = [[tags.GeoKeyDirectory, shorts(1, 1, 0, directory.length / 4, ...directory)]];
  if (doubles.length > 0) entries.push([tags.GeoDoubleParams, Float64Array.from(doubles)]);
  if (ascii !== '') entries.push([tags.GeoAsciiParams, text(ascii)]);
  return entries;
}

/** A little-endian TIFF of one image: its header, its strips, its directory, and the values that do not fit in that. */
function assemble(strips: readonly Uint8Array[], given: readonly Entry[]): Uint8Array {
  let end = 8;
  const place = (length: number): number => (end += length + (length % 2)) - length - (length % 2);
  const offsets = Uint32Array.from(strips, ({ length }) => place(length));
  const entries: Entry[] = [
    ...given,
    [tags.StripOffsets, offsets],
    [tags.StripByteCounts, Uint32Array.from(strips, ({ length }) => length)],
  ];
  entries.sort(([a], [b]) => a - b);
  const directory = place(2 + 12 * entries.length + 4);
  const places = entries.map(([, { byteLength }], i) =>
    byteLength <= 4 ? directory + 2 + 12 * i + 8 : place(byteLength),
  );
  const file = new Uint8Array(end);
  const view = new DataView(file.buffer);
  file.set(text('II*'));
  view.setUint32(4, directory, true);
  strips.forEach((strip, i) => file.set(strip, offsets[i]));
  view.setUint16(directory, entries.length, true);
  entries.forEach(([tag, values], i) => {
    const at = directory + 2 + 12 * i;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, FIELD_TYPES[values.BYTES_PER_ELEMENT], true);
    view.setUint32(at + 4, values.length, true);
    if (values.byteLength > 4) view.setUint32(at + 8, places[i], true);
    file.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), places[i]);
  });
  return file;
}

function requireGrid(map: SiteMap | undefined): SiteGrid {
  const { columns = Infinity, rows = 1 } = map?.grid?.raster ?? map?.grid ?? {};
  if (map?.grid !== undefined && columns * rows <= MOST_CELLS) return map.grid;
  throw new InputError({
    code: 'no-grid',
    problem: map?.grid
      ? 'The grid of the sites has too many cells for a GeoTIFF.'
      : 'A GeoTIFF holds the cells of a grid, and these sites are not such cells.',
    remedy:
      'Export GeoJSON or CSV. GeoTIFF is for sites that come from rasters, or from points or ranges on a grid.',
  });
}

/** A GeoTIFF on the grid that the sites came from: where cells were merged, each has the value of its site. */
export function writeSitesGeoTiff(map: SiteMap | undefined, { name, values }: SiteBand): Uint8Array {
  const grid = requireGrid(map);
  const { columns, rows, merged = 1, geoKeys } = { ...grid, ...grid.raster };
  const Cells = Array.from(values).every((value = 0) => value < 255) ? Uint8Array : Uint32Array;
  const noData = 2 ** (8 * Cells.BYTES_PER_ELEMENT) - 1;
  const stripRows = Math.ceil(STRIP_BYTES / (columns * Cells.BYTES_PER_ELEMENT));
  const sitesInRow = groupsByKey(grid.cells.keys(), (site) => Math.floor(grid.cells[site] / grid.columns));
  const strips: Uint8Array[] = [];
  for (let top = 0; top < rows; top += stripRows) {
    const cells = new Cells(Math.min(stripRows, rows - top) * columns).fill(noData);
    for (let start = 0, row = top; start < cells.length; start += columns, row++) {
      for (const site of sitesInRow.get(Math.floor(row / merged)) ?? []) {
        const left = (grid.cells[site] % grid.columns) * merged;
        cells.fill(values[site] ?? noData, start + left, start + Math.min(columns, left + merged));
      }
    }
    strips.push(zlibSync(new Uint8Array(cells.buffer), { level: 3 }));
  }
  const system = map?.projection ?? (map?.isDegrees ? 'EPSG:4326' : undefined);
  const keys = geoKeys ?? (system === undefined ? undefined : geoKeysOf(system, map?.isDegrees === true));
  return assemble(strips, [
    [tags.ImageWidth, Uint32Array.of(columns)],
    [tags.ImageLength, Uint32Array.of(rows)],
    [tags.BitsPerSample, shorts(8 * Cells.BYTES_PER_ELEMENT)],
    [tags.Compression, shorts(DEFLATE)],
    [tags.PhotometricInterpretation, shorts(globals.photometricInterpretations.BlackIsZero)],
    [tags.SamplesPerPixel, shorts(1)],
    [tags.RowsPerStrip, Uint32Array.of(stripRows)],
    [tags.ModelPixelScale, Float64Array.of(grid.cellWidth / merged, grid.cellHeight / merged, 0)],
    [tags.ModelTiepoint, Float64Array.of(0, 0, 0, grid.west, grid.north, 0)],
    ...(keys ? geoKeyEntries(keys) : []),
    [
      tags.GDAL_METADATA,
      text(
        `<GDALMetadata><Item name="DESCRIPTION" sample="0" role="description">${name}</Item></GDALMetadata>`,
      ),
    ],
    [tags.GDAL_NODATA, text(String(noData))],
  ]);
}
