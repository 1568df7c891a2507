import { Gunzip, Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../notice/input-error';
import { checkFileSize } from '../limits';

/** Deflate expands at most 1,032 times, so a step of this size cannot overshoot the limit by much. */
const STEP = 16 * 1024;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, '\x1f\x8b');
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04');

function damaged(): InputError {
  return new InputError({
    code: 'damaged-archive',
    problem: 'The file is compressed, but it is damaged or was cut short.',
    remedy: 'Copy or download it again.',
  });
}

function feed(bytes: Uint8Array, stream: { push(chunk: Uint8Array, isLast: boolean): void }): void {
  try {
    for (let at = 0; at < bytes.length; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  /** Where each member ends, packed and unpacked. Files that were appended to have several. */
  const ends: [number, number][] = [];
  const stream = new Gunzip((chunk) => {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  });
  stream.onmember = (offset) => ends.push([offset, size]);
  feed(bytes, stream);
  ends.push([bytes.length, size]);

  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  // fflate does not check the sum, and a flipped bit can leave a valid network with other numbers.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  ends.forEach(([packed, unpacked], member) => {
    const content = whole.subarray(ends[member - 1]?.[1] ?? 0, unpacked);
    if (packed < 18 || view.getInt32(packed - 8, true) !== crc32(content)) throw damaged();
  });
  return whole;
}

/** The names in a zip archive, after unpacking it into nothing to see that it is within the limit. */
export function listZip(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let size = 0;
  const stream = new Unzip((file) => {
    names.push(file.name);
    checkFileSize(size + (file.originalSize ?? 0));
    file.ondata = (error, chunk) => {
      if (error) throw error;
      checkFileSize((size += chunk.length));
    };
    file.start();
  });
  stream.register(UnzipInflate);
  feed(bytes, stream);
  return names;
}
