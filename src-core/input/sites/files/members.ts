import type { SourceFile } from '../../../model/study';
import { checkFileSize } from '../../text/limits';
import { damagedArchive, isGzip, isZip, STEP } from '../../text/unpack';
import { checkUnpackedSize } from './limits';
import { asGzip, zipEntries } from './zip-entries';

/** A file that was given, or one inside an archive that was. It is unpacked only as far as it is read. */
export interface Member {
  readonly name: string;
  /** Unpacked, where that is known beforehand. */
  readonly size: number;
  /** If it is not packed. */
  readonly bytes?: Uint8Array;
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export const MEGABYTE = 1024 * 1024;

function* inSteps(pieces: readonly Uint8Array[], step: number): Generator<Uint8Array> {
  for (const piece of pieces)
    for (let at = 0; at < piece.length; at += step) yield piece.subarray(at, at + step);
}

async function* gunzip(pieces: readonly Uint8Array[]): AsyncGenerator<Uint8Array> {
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

function membersOfFile({ name, bytes }: SourceFile): Member[] {
  checkFileSize(bytes.length);
  const size = bytes.length;
  if (isGzip(bytes)) return [{ name: name.replace(/\.gz$/i, ''), size, chunks: () => gunzip([bytes]) }];
  const entries = isZip(bytes) ? zipEntries(bytes) : undefined;
  if (entries === undefined || entries.some(({ path }) => /^(?:xl|word)\/|^content\.xml$/.test(path)))
    return [{ name, size, bytes, chunks: () => inSteps([bytes], MEGABYTE) }];
  return entries
    .filter(({ path }) => !/\/$|(?:^|\/)(?:__MACOSX|\.[^./])/.test(path))
    .map((entry) => ({
      name: entry.path,
      size: entry.size,
      chunks: () => {
        checkUnpackedSize(entry.size);
        return entry.isDeflated ? gunzip(asGzip(entry)) : inSteps([entry.data], MEGABYTE);
      },
    }));
}

export function membersOf(files: readonly SourceFile[]): Member[] {
  return files.flatMap(membersOfFile);
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The first `most` bytes, or else all of them, within the limit on files. */
export async function bytesOf(member: Member, most = Infinity): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of member.chunks()) {
    chunks.push(chunk);
    checkFileSize((size += chunk.length));
    if (size >= most) break;
  }
  return concatenate(chunks).subarray(0, most);
}
