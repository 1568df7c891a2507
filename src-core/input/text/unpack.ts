import { InputError } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { checkFileSize, checkUnpackedSize, MAX_FILE_BYTES } from './limits';

/** Deflate expands at most 1,032 times, so a step of this size cannot overshoot the limit by much. */
export const STEP = 16 * 1024;
/** Once this much is unpacked, a file that claims to pass the limit is believed. */
const CONVINCING = 20 * 1024 * 1024;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, '\x1f\x8b');
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04');

export function damagedArchive(): InputError {
  return new InputError({
    code: 'damaged-archive',
    problem: 'The file is compressed, but it is damaged or was cut short.',
    remedy: 'Copy or download it again.',
  });
}

export function* inSteps(pieces: readonly Uint8Array[], step: number): Generator<Uint8Array> {
  for (const piece of pieces)
    for (let at = 0; at < piece.length; at += step) yield piece.subarray(at, at + step);
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** The last four bytes of a gzip file give its size. In one that was cut short they are noise. */
function checkDeclaredSize(bytes: Uint8Array): void {
  const declared = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(
    bytes.length - 4,
    true,
  );
  if (declared <= MAX_FILE_BYTES) return;
  throw new InputError({
    code: 'file-too-large',
    problem: 'By its own account this compressed file is larger than the limit of 200 MB when unpacked.',
    remedy: 'Thin the sample. If it should be smaller, it was cut short: copy or download it again.',
  });
}

/** Unpacks one gzip stream, given in pieces. The platform's own decompression is the faster, and tests the checksum. */
export async function* inflate(pieces: readonly Uint8Array[]): AsyncGenerator<Uint8Array> {
  const steps = inSteps(pieces, 4 * STEP);
  const packed = new ReadableStream<BufferSource>({
    pull: (stream) => {
      const { done, value } = steps.next();
      return done ? stream.close() : stream.enqueue(new Uint8Array(value));
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let size = 0; ;) {
      const { done, value } = await reader.read().catch(() => Promise.reject(damagedArchive()));
      if (done) return;
      checkUnpackedSize((size += value.length));
      yield value;
    }
  } finally {
    // A stream that has failed refuses to be cancelled.
    await reader.cancel().catch(() => undefined);
  }
}

/** The gzip streams of a file. bgzip and `cat` write several, of which newer platforms read only the first. */
async function* splitStreams(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let size = 0;
  const scanner = new Gunzip((chunk) => checkUnpackedSize((size += chunk.length)));
  scanner.onmember = (offset) => starts.push(offset);
  for (const step of inSteps([bytes], STEP)) {
    try {
      scanner.push(step);
    } catch (error) {
      throw error instanceof InputError ? error : damagedArchive();
    }
    while (starts.length > 1) yield bytes.subarray(starts.shift(), starts[0]);
  }
  yield bytes.subarray(starts[0]);
}

/** The content of a gzip file, a chunk at a time. */
export async function* gunzip(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  let delivered = 0;
  try {
    for await (const chunk of inflate([bytes])) {
      delivered += chunk.length;
      yield chunk;
    }
    return;
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.code !== 'damaged-archive') throw error;
  }
  for await (const stream of splitStreams(bytes)) {
    for await (const chunk of inflate([stream])) {
      if (chunk.length > delivered) yield chunk.subarray(delivered);
      delivered = Math.max(0, delivered - chunk.length);
    }
  }
}

/** Refuses a file that is too large, or that was left on disk for the readers of maps. */
export function requireInMemory({ name, bytes, onDisk }: SourceFile): void {
  checkFileSize(onDisk?.whole.length ?? bytes.length);
  if (onDisk === undefined) return;
  throw new InputError({
    code: 'map-file',
    problem: `"${name}" is a raster or part of a large set of maps, which cannot be read in this way.`,
    remedy: 'Add it as the ranges of species, or as costs, reserves, land to exclude or the study area.',
  });
}

/** The file without its gzip, if it has one. */
export async function unpack(file: SourceFile): Promise<SourceFile> {
  requireInMemory(file);
  if (!isGzip(file.bytes)) return file;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of gunzip(file.bytes)) {
    checkFileSize((size += chunk.length));
    if (size > CONVINCING) checkDeclaredSize(file.bytes);
    chunks.push(chunk);
  }
  return { ...file, bytes: concatenate(chunks) };
}
