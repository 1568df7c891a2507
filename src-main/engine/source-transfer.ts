import type { Source, SourceFile } from '../../src-core/model/study';
import { onDiskAt } from '../files/on-disk';

/** One message of 50 MB takes longer than many small ones, which reuse their memory. */
const PIECE_BYTES = 2 ** 18;

/** A file as it crosses between processes and threads. Of one that is left on disk, its place crosses too. */
interface SentFile extends Omit<SourceFile, 'onDisk'> {
  readonly place?: { readonly path: string; readonly size: number };
}

/** A part of one file of a source, on its way from main to the utility process. */
export interface Piece extends SentFile {
  readonly file: number;
  readonly fileSize: number;
  readonly at: number;
}

export function* piecesOf(source: Source): Generator<Piece> {
  for (const [file, { name, bytes, onDisk }] of source.entries()) {
    const place = onDisk && { place: { path: onDisk.path, size: onDisk.whole.length } };
    for (let at = 0; at === 0 || at < bytes.length; at += PIECE_BYTES) {
      // A view would be sent with all of the memory behind it.
      const copy = new Uint8Array(bytes.subarray(at, at + PIECE_BYTES));
      yield { file, name, fileSize: bytes.length, at, bytes: copy, ...place };
    }
  }
}

/** Puts the pieces, which arrive in order, into memory that all threads share. */
export function addPiece(
  source: Source | undefined,
  { file, name, fileSize, at, bytes, place }: Piece,
): Source {
  const target = source?.[file] ?? {
    name,
    bytes: new Uint8Array(new SharedArrayBuffer(fileSize)),
    ...(place && { place }),
  };
  target.bytes.set(bytes, at);
  if (source === undefined) return [target];
  return file < source.length ? source : [...source, target];
}

/** A copy of a source in ordinary memory, since decoders refuse shared memory. */
export function unshared([first, ...rest]: Source): Source {
  const copy = ({ name, bytes, place }: SentFile): SourceFile => ({
    name,
    bytes: new Uint8Array(bytes),
    ...(place && { onDisk: onDiskAt(place.path, place.size) }),
  });
  return [copy(first), ...rest.map(copy)];
}
