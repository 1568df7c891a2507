import type { ByteRange } from '../../base/byte-range';
import { InputError } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { isOfficeDocument, MEGABYTE, memberOfEntry, visibleEntries, type Member } from './members';
import { concatenate, gunzip, isGzip, isZip } from './unpack';
import { zipEntries } from './zip-entries';

/** A file of a map, which may be far larger than a table. */
export interface LargeFile extends Member {
  /** The content, if it can be read in any order without unpacking. */
  readonly whole?: ByteRange;
}

/** The most that one file of an archive may unpack to, since it is then held in memory. */
const MAX_UNPACKED_FILE = 2e9;

function checkUnpacked(name: string, size: number): void {
  if (size <= MAX_UNPACKED_FILE) return;
  const problem = `Unpacked, "${name}" is larger than the limit of 2 GB.`;
  throw new InputError({
    code: 'file-too-large',
    problem,
    remedy: 'Unpack the archive, and add its folder.',
  });
}

export async function openWhole({ name, size, whole, chunks }: LargeFile): Promise<ByteRange> {
  if (whole !== undefined) return whole;
  checkUnpacked(name, size);
  const pieces: Uint8Array[] = [];
  let unpacked = 0;
  for await (const piece of chunks()) {
    pieces.push(piece);
    checkUnpacked(name, (unpacked += piece.length));
  }
  return concatenate(pieces);
}

export async function allBytesOf(file: LargeFile): Promise<Uint8Array> {
  const whole = await openWhole(file);
  return whole.subarray(0, whole.length);
}

function* stepsOf(whole: ByteRange): Generator<Uint8Array> {
  for (let at = 0; at < whole.length; at += MEGABYTE) yield whole.subarray(at, at + MEGABYTE);
}

/** The files of an archive. Those of an archive within it, as the WDPA is packed, are named after that. */
async function unzipped(archive: ByteRange, folder: string, isInner = false): Promise<LargeFile[]> {
  const files: LargeFile[] = [];
  const entries = zipEntries(archive);
  for (const entry of isOfficeDocument(entries) ? [] : visibleEntries(entries)) {
    const file = { ...memberOfEntry(entry), name: folder + entry.path };
    if (!isInner && /\.zip$/i.test(file.name))
      files.push(...(await unzipped(await openWhole(file), `${file.name}/`, true)));
    else files.push(file);
  }
  return files;
}

/** The files that were given, with those of any archives in their place. Nothing is unpacked but inner archives. */
export async function largeFilesOf(given: readonly SourceFile[]): Promise<LargeFile[]> {
  const files: LargeFile[] = [];
  for (const { name, bytes, onDisk } of given) {
    const whole = onDisk?.whole ?? bytes;
    const size = whole.length;
    if (isZip(bytes)) files.push(...(await unzipped(whole, given.length > 1 ? `${name}/` : '')));
    else if (isGzip(bytes))
      files.push({ name: name.replace(/\.gz$/i, ''), size, chunks: () => gunzip(whole.subarray(0, size)) });
    else files.push({ name, size, whole, bytes, chunks: () => stepsOf(whole) });
  }
  return files;
}

/** Makes a function that finds the file beside another: the one with this in place of its ending, in any case. */
export function besideFinder(
  files: readonly LargeFile[],
): (file: LargeFile, ending: string) => LargeFile | undefined {
  const named = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  return ({ name }, ending) => named.get(name.toLowerCase().replace(/(?:\.[^./]*)?$/, ending));
}

/** The name of a file without its folders and its ending. */
export const stemOf = (name: string): string => name.replace(/^.*\//, '').replace(/\.[a-z]{3,7}$/i, '');
