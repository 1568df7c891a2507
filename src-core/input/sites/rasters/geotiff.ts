import { systemOfGeoKeys } from '../../../base/geography/geo-keys';
import type { Grid } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import type { ByteRange } from '../../../base/byte-range';
import { notesBeside, notesInTiff } from './gdal-metadata';
import { checkGrid, damagedRaster, unreadRaster, type Raster } from './raster';
import { scanBlocks, type TiffBlocks } from './tiff-blocks';
import { bytesInRow, isReadable, type SampleLayout } from './tiff-samples';
import { readTiffTags, unpackerOf, type TiffTags } from './tiff-tags';

/** The texts of the files beside a raster. */
export interface Sidecars {
  readonly prj?: string;
  readonly worldFile?: string;
  readonly auxXml?: string;
}

const PIXEL_IS_POINT = 2;
const SEPARATE_PLANES = 2;
const MAX_BLOCK_BYTES = 2 ** 30;

/** GDAL's six numbers: x of the first corner, its steps by column and by row, and then the same for y. */
function geoTransformOf(tags: TiffTags, worldFile = ''): number[] | undefined {
  const scale = tags.numbers('ModelPixelScale');
  const tie = tags.numbers('ModelTiepoint');
  const matrix = tags.numbers('ModelTransformation');
  const world = worldFile.trim().split(/\s+/).map(Number);
  const fromCentre = ([x, xByColumn, xByRow, y, yByColumn, yByRow]: number[]): number[] => [
    ...[x - (xByColumn + xByRow) / 2, xByColumn, xByRow],
    ...[y - (yByColumn + yByRow) / 2, yByColumn, yByRow],
  ];
  let transform: number[];
  if (scale.length >= 2 && tie.length >= 6) {
    const height = Math.abs(scale[1]);
    transform = [tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * height, 0, -height];
  } else if (matrix.length === 16) transform = [3, 0, 1, 7, 4, 5].map((place) => matrix[place]);
  else return world.length === 6 ? fromCentre([4, 0, 2, 5, 1, 3].map((place) => world[place])) : undefined;
  return tags.geoKeys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? fromCentre(transform) : transform;
}

function placeOf(name: string, tags: TiffTags, { worldFile }: Sidecars): { grid: Grid; isSouthUp: boolean } {
  const transform = geoTransformOf(tags, worldFile);
  if (transform === undefined) {
    throw new InputError({
      code: 'unplaced-raster',
      problem: `${quoted(name)} is a plain TIFF picture: it does not say where its cells lie.`,
      remedy: 'Export it from your GIS as a GeoTIFF, or keep its .tfw file beside it.',
    });
  }
  const [west, cellWidth, xByRow, y, yByColumn, yByRow] = transform;
  const [orientation = 1] = tags.numbers('Orientation');
  if (xByRow !== 0 || yByColumn !== 0 || cellWidth < 0 || orientation !== 1)
    throw unreadRaster(name, 'is rotated or mirrored');
  const [columns] = tags.numbers('ImageWidth');
  const [rows] = tags.numbers('ImageLength');
  const grid = {
    west,
    north: Math.max(y, y + rows * yByRow),
    cellWidth,
    cellHeight: Math.abs(yByRow),
    columns,
    rows,
  };
  checkGrid(name, grid);
  return { grid, isSouthUp: yByRow > 0 };
}

function layoutOf(name: string, tags: TiffTags, bandCount: number, grid: Grid): SampleLayout {
  const [bits = 1, ...otherBits] = new Set(tags.numbers('BitsPerSample'));
  const [format = 1, ...otherFormats] = new Set(tags.numbers('SampleFormat'));
  const [predictor = 1] = tags.numbers('Predictor');
  const [width = grid.columns] = tags.numbers('TileWidth');
  const interleaved = tags.numbers('PlanarConfiguration')[0] === SEPARATE_PLANES ? 1 : bandCount;
  const layout = { format, bits, predictor, isLittleEndian: tags.isLittleEndian, interleaved, width };
  if (otherBits.length + otherFormats.length > 0) throw unreadRaster(name, 'has bands of different types');
  if (tags.numbers('FillOrder')[0] === 2) throw unreadRaster(name, 'has its bits in reverse order');
  if (isReadable(layout)) return layout;
  throw unreadRaster(name, format > 3 ? 'holds complex numbers' : `holds numbers of ${bits} bits`);
}

function blocksOf(
  name: string,
  tags: TiffTags,
  { grid, layout, file }: Pick<TiffBlocks, 'grid' | 'layout' | 'file'>,
  bandCount: number,
): Pick<TiffBlocks, 'height' | 'offsets' | 'sizes'> & { blockBytes: number } {
  const kind = tags.numbers('TileWidth').length > 0 ? 'Tile' : 'Strip';
  const [stated = grid.rows] = tags.numbers(kind === 'Tile' ? 'TileLength' : 'RowsPerStrip');
  const height = Math.min(stated, grid.rows);
  const offsets = tags.numbers(`${kind}Offsets`);
  const sizes = tags.numbers(`${kind}ByteCounts`);
  const count =
    Math.ceil(grid.columns / layout.width) * Math.ceil(grid.rows / height) * (bandCount / layout.interleaved);
  const areWhole = [layout.width, height, bandCount].every((value) => Number.isInteger(value) && value > 0);
  const areInFile = offsets.every((offset, block) => offset >= 0 && offset + sizes[block] <= file.length);
  if (!areWhole || offsets.length !== count || !areInFile) throw damagedRaster(name);
  const blockBytes = (kind === 'Tile' ? stated : height) * bytesInRow(layout);
  if (blockBytes > MAX_BLOCK_BYTES) throw unreadRaster(name, 'is stored in blocks of over 1 GB');
  return { height, offsets, sizes, blockBytes };
}

export async function openGeoTiff(name: string, file: ByteRange, sidecars: Sidecars): Promise<Raster> {
  const tags = await readTiffTags(name, file);
  const { grid, isSouthUp } = placeOf(name, tags, sidecars);
  const [bandCount = 1] = tags.numbers('SamplesPerPixel');
  if (bandCount > 0xffff) throw damagedRaster(name);
  const [compression = 1] = tags.numbers('Compression');
  const layout = layoutOf(name, tags, bandCount, grid);
  const { blockBytes, ...blocks } = blocksOf(name, tags, { grid, layout, file }, bandCount);
  const unpack = await unpackerOf(name, compression, blockBytes);
  const own = notesInTiff(tags.text('GDAL_METADATA'));
  const beside = notesBeside(sidecars.auxXml ?? '');
  const notes = Array.from({ length: bandCount }, (_, band) => ({
    ...own.get(band),
    ...beside.notes.get(band),
  }));
  const scaling = notes.map(({ scale = 1, offset = 0 }) => ({
    scale: Number(scale),
    offset: Number(offset),
  }));
  if (scaling.some(({ scale, offset }) => !Number.isFinite(scale + offset))) throw damagedRaster(name);
  const noDataText = notes[0].nodatavalue ?? tags.text('GDAL_NODATA');
  const noData = noDataText === '' ? undefined : Number(noDataText);
  const ownCrs = systemOfGeoKeys(tags.geoKeys);
  const tiff = { name, file, grid, isSouthUp, layout, compression, noData, scaling, unpack, ...blocks };
  return {
    name,
    grid,
    crs: ownCrs ?? beside.crs ?? sidecars.prj,
    geoKeys: ownCrs === undefined ? undefined : tags.geoKeys,
    bands: notes.map(({ description = '' }) => description),
    noData,
    scan: (scan) => scanBlocks(tiff, scan),
  };
}
