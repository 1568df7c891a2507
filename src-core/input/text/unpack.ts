import { InputError } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { checkFileSize, MAX_FILE_BYTES } from './limits';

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

function inSteps(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(new Uint8Array(bytes.subarray(at, (at += STEP)))) : stream.close(),
  });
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

/** The members of a gzip file. bgzip and `cat` write several, of which newer platforms read only the first. */
async function splitMembers(bytes: Uint8Array): Promise<Uint8Array[]> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let size = 0;
  const scanner = new Gunzip((chunk) => checkFileSize((size += chunk.length)));
  scanner.onmember = (offset) => starts.push(offset);
  for (let at = 0; at < bytes.length; at += STEP) scanner.push(bytes.subarray(at, at + STEP));
  return starts.map((start, i) => bytes.subarray(start, starts[i + 1]));
}

/** The platform's own decompression is the faster, and checks each member's checksum. */
async function inflate(members: readonly Uint8Array[]): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const member of members) {
    const reader = inSteps(member).pipeThrough(new DecompressionStream('gzip')).getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        checkFileSize((size += next.value.length));
        if (size > CONVINCING) checkDeclaredSize(member);
        chunks.push(next.value);
      }
    } catch (error) {
      if (error instanceof InputError) await reader.cancel();
      throw error;
    }
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  return inflate([bytes])
    .catch(async (error: unknown) => {
      if (error instanceof InputError) throw error;
      return inflate(await splitMembers(bytes));
    })
    .catch((error: unknown) => {
      throw error instanceof InputError ? error : damagedArchive();
    });
}

/** The file without its gzip, if it has one. */
export async function unpack(file: SourceFile): Promise<SourceFile> {
  checkFileSize(file.bytes.length);
  return isGzip(file.bytes) ? { ...file, bytes: await gunzip(file.bytes) } : file;
}
