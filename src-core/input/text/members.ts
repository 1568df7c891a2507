import type { SourceFile } from '../../model/study';
import { checkFileSize, checkUnpackedSize } from './limits';
import { concatenate, gunzip, inflate, inSteps, isGzip, isZip, requireInMemory } from './unpack';
import { asGzip, zipEntries, type ZipEntry } from './zip-entries';

/** A file that was given, or one inside an archive that was. It is unpacked only as far as it is read. */
export interface Member {
  readonly name: string;
  /** The size when unpacked, where that is known beforehand. */
  readonly size: number;
  /** The content, if it is not packed. */
  readonly bytes?: Uint8Array;
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export const MEGABYTE = 1024 * 1024;

export function memberOfEntry(entry: ZipEntry): Member {
  return {
    name: entry.path,
    size: entry.size,
    chunks: () => {
      checkUnpackedSize(entry.size);
      return entry.isDeflated ? inflate(asGzip(entry)) : inSteps([entry.data()], MEGABYTE);
    },
  };
}

/** The entries that are files, without those that the system hides. */
export const visibleEntries = (entries: readonly ZipEntry[]): ZipEntry[] =>
  entries.filter(({ path }) => !/\/$|(?:^|\/)(?:__MACOSX|\.[^./])/.test(path));

/** Whether a zip is a workbook or a document, and so one file to the user. */
export const isOfficeDocument = (entries: readonly ZipEntry[]): boolean =>
  entries.some(({ path }) => /^(?:xl|word)\/|^content\.xml$/.test(path));

function membersOfFile(file: SourceFile): Member[] {
  requireInMemory(file);
  const { name, bytes } = file;
  const size = bytes.length;
  if (isGzip(bytes)) return [{ name: name.replace(/\.gz$/i, ''), size, chunks: () => gunzip(bytes) }];
  const entries = isZip(bytes) ? zipEntries(bytes) : undefined;
  if (entries === undefined || isOfficeDocument(entries))
    return [{ name, size, bytes, chunks: () => inSteps([bytes], MEGABYTE) }];
  return visibleEntries(entries).map(memberOfEntry);
}

export function membersOf(files: readonly SourceFile[]): Member[] {
  return files.flatMap(membersOfFile);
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
