import { GeoTIFF, getDecoder } from 'geotiff';
import type { GeoKeys } from '../../../base/geography/geo-keys';
import { InputError } from '../../../base/input-error';
import type { ByteRange } from '../../../base/byte-range';
import { unpackLzw } from './lzw';
import { damagedRaster, unreadRaster } from './raster';
import type { TiffBlocks } from './tiff-blocks';

/** The tags of a TIFF's first image. One that is absent has no numbers and no text. */
export interface TiffTags {
  readonly isLittleEndian: boolean;
  readonly geoKeys: GeoKeys;
  numbers(tag: string): number[];
  text(tag: string): string;
}

/** The bits of NewSubfileType. */
const OVERVIEW = 1;
const MASK = 4;
const MOST_IMAGES = 40;
/** The library asks for somewhat more than a directory needs, even at the end of a file. */
const READ_AHEAD = 8192;

const NO_COMPRESSION = 1;
const LZW = 5;
const ZSTANDARD = 50000;
/** Deflate under its two codes, and PackBits. */
const LEFT_TO_LIBRARY = [8, 32946, 32773];
const UNREAD_COMPRESSIONS: Partial<Record<number, string>> = {
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  6: 'JPEG',
  7: 'JPEG',
  34887: 'LERC',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};

async function parseTags(name: string, file: ByteRange): Promise<TiffTags> {
  const slice = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    if (length > file.length + READ_AHEAD) throw damagedRaster(name);
    return new Uint8Array(file.subarray(offset, offset + length)).buffer;
  };
  const source = { fetch: async (slices: Parameters<typeof slice>[0][]) => slices.map(slice) };
  const tiff = await GeoTIFF.fromSource(source as Parameters<typeof GeoTIFF.fromSource>[0]);
  // The library takes every list that it reads late for little-endian.
  tiff.parser.eager = true;
  const first = await tiff.requestIFD(0);
  for (let image = 1, last = first; last.nextIFDByteOffset !== 0 && image < MOST_IMAGES; image++) {
    last = await tiff.requestIFD(image);
    const kind = Number(last.getValue('NewSubfileType') ?? 0);
    if (kind & MASK) throw unreadRaster(name, 'marks its missing cells with a mask');
    if (!(kind & OVERVIEW)) throw unreadRaster(name, 'holds several images in place of bands');
  }
  const valueOf = (tag: string): unknown => first.getValue(tag as Parameters<typeof first.getValue>[0]);
  const keyCount = Number((valueOf('GeoKeyDirectory') as ArrayLike<number> | undefined)?.[3] ?? 0);
  const keys = Object.entries(keyCount > 0 ? (first.parseGeoKeyDirectory() ?? {}) : {});
  const toNumbers = (value: unknown): number[] =>
    typeof value === 'number'
      ? [value]
      : typeof value === 'object'
        ? Array.from(value as ArrayLike<number>)
        : [];
  return {
    isLittleEndian: tiff.littleEndian,
    geoKeys: Object.fromEntries(
      keys.flatMap(([key, value]) =>
        key.endsWith('GeoKey') ? [[key, typeof value === 'object' ? toNumbers(value) : value]] : [],
      ),
    ),
    numbers: (tag) => toNumbers(valueOf(tag)),
    text: (tag) => String(valueOf(tag) ?? '').replace(/\0/g, ''),
  };
}

export function readTiffTags(name: string, file: ByteRange): Promise<TiffTags> {
  return parseTags(name, file).catch((error: unknown) =>
    Promise.reject(error instanceof InputError ? error : damagedRaster(name)),
  );
}

function fill(output: Uint8Array, unpacked: Uint8Array): boolean {
  output.set(unpacked.subarray(0, output.length));
  return unpacked.length >= output.length;
}

/** What unpacks the blocks of a compression. Those that lose detail or hide a mask are refused by name. */
export async function unpackerOf(
  name: string,
  compression: number,
  blockBytes: number,
): Promise<TiffBlocks['unpack']> {
  if (compression === NO_COMPRESSION) return (packed, output) => fill(output, packed);
  if (compression === LZW) return unpackLzw;
  if (compression === ZSTANDARD) {
    // `geotiff` does not tell this decoder the size of a block, and it then never ends on a damaged one.
    const zstd = new (await import('zstddec')).ZSTDDecoder();
    await zstd.init();
    return (packed, output) => fill(output, zstd.decode(packed, blockBytes));
  }
  if (!LEFT_TO_LIBRARY.includes(compression))
    throw unreadRaster(
      name,
      `is compressed with ${UNREAD_COMPRESSIONS[compression] ?? `method ${compression}`}`,
    );
  const decoder = await getDecoder(compression, {} as Parameters<typeof getDecoder>[1]);
  return (packed, output) => {
    try {
      return fill(output, new Uint8Array(decoder.decodeBlock(new Uint8Array(packed).buffer) as ArrayBuffer));
    } catch {
      return false;
    }
  };
}
