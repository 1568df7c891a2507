import type { ByteRange } from '../../base/byte-range';
import { InputError } from '../../base/input-error';
import { damagedArchive } from './unpack';

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  /** Reads the entry, still packed. */
  data(): Uint8Array;
}

const END = 0x06054b50;
const END_64 = 0x07064b50;
const ENTRY = 0x02014b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const WIDE = 0xffffffff;

/** The end of the directory is followed only by a comment, of at most this length. */
const LONGEST_COMMENT = 0xffff;

function readDirectory(bytes: ByteRange): ZipEntry[] {
  const viewAt = (at: number, length: number): DataView => {
    if (at < 0) throw damagedArchive();
    const part = bytes.subarray(at, at + length);
    return new DataView(part.buffer, part.byteOffset, part.length);
  };
  const short = (at: number): number => viewAt(at, 2).getUint16(0, true);
  const long = (at: number): number => viewAt(at, 4).getUint32(0, true);
  const wide = (at: number): number => Number(viewAt(at, 8).getBigUint64(0, true));
  let end = bytes.length - 22;
  while (long(end) !== END) if (bytes.length - 22 - --end > LONGEST_COMMENT) throw damagedArchive();
  const entries: ZipEntry[] = [];
  let at = long(end - 20) === END_64 ? wide(wide(end - 12) + 48) : long(end + 16);
  while (long(at) === ENTRY) {
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    extra -= 4;
    const [size, packed, header] = [24, 20, 42].map((field) =>
      long(at + field) === WIDE ? wide((extra += 8)) : long(at + field),
    );
    const method = short(at + 10);
    if (short(at + 8) % 2 === 1 || (method !== 0 && method !== 8)) {
      throw new InputError({
        code: 'unreadable-archive',
        problem: 'The archive has a password, or is packed in a way that NetPD does not read.',
        remedy: 'Unpack it and add the files inside.',
      });
    }
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      path: new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/'),
      size,
      checksum: long(at + 16),
      isDeflated: method === 8,
      data: () => bytes.subarray(start, start + packed),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/**
 * The files of a zip archive, still packed. They are found by its directory: a reader that streams must find the
 * end of an entry by a signature, which a large entry may hold by chance.
 */
export function zipEntries(bytes: ByteRange): ZipEntry[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damagedArchive() : error;
  }
}

/** The entry in the wrapping of gzip, so that the platform unpacks it and tests its checksum. */
export function asGzip({ data, checksum, size }: ZipEntry): Uint8Array[] {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size % 2 ** 32, true);
  return [Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0), data(), new Uint8Array(trailer.buffer)];
}
