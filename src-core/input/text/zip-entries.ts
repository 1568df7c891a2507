import { InputError } from '../../base/input-error';
import { damagedArchive } from './unpack';

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  readonly data: Uint8Array;
}

const END = 0x06054b50;
const END_64 = 0x07064b50;
const ENTRY = 0x02014b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const WIDE = 0xffffffff;

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END) end--;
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
      data: bytes.subarray(start, start + packed),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/**
 * The files of a zip archive, still packed. They are found by its directory: a reader that streams must find the
 * end of an entry by a signature, which a large entry may hold by chance.
 */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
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
  return [Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0), data, new Uint8Array(trailer.buffer)];
}
