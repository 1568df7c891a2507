import type { Source, SourceFile } from '../../src-core/model/study';

/** One message of 50 MB takes longer than many small ones, which reuse their memory. */
const PIECE_BYTES = 2 ** 18;

/** A part of one file of a source, on its way from main to the utility process. */
export interface Piece {
  readonly file: number;
  readonly name: string;
  readonly fileSize: number;
  readonly at: number;
  readonly bytes: Uint8Array;
}

export function* piecesOf(source: Source): Generator<Piece> {
  for (const [file, { name, bytes }] of source.entries()) {
    for (let at = 0; at === 0 || at < bytes.length; at += PIECE_BYTES) {
      // A view would be sent with all of the memory behind it.
      const copy = new Uint8Array(bytes.subarray(at, at + PIECE_BYTES));
      yield { file, name, fileSize: bytes.length, at, bytes: copy };
    }
  }
}

/** Puts the pieces, which arrive in order, into memory that all threads share. */
export function addPiece(source: Source | undefined, { file, name, fileSize, at, bytes }: Piece): Source {
  const target = source?.[file] ?? { name, bytes: new Uint8Array(new SharedArrayBuffer(fileSize)) };
  target.bytes.set(bytes, at);
  if (source === undefined) return [target];
  return file < source.length ? source : [...source, target];
}

/** A copy of a source in ordinary memory, since decoders refuse shared memory. */
export function unshared([first, ...rest]: Source): Source {
  const copy = ({ name, bytes }: SourceFile): SourceFile => ({ name, bytes: new Uint8Array(bytes) });
  return [copy(first), ...rest.map(copy)];
}
