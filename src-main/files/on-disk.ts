import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../src-core/base/input-error';
import type { SourceFile } from '../../src-core/model/study';
import { explainDiskError } from './disk-error';

/** Enough of a file's start to know its format by. */
const OPENING_BYTES = 8192;
/** Small reads are served from a page of this size: a raster may have thousands of tiny strips. */
const PAGE_BYTES = 2 ** 18;

type OnDisk = NonNullable<SourceFile['onDisk']>;

/** The page that was read last. There is one for all files, so that thousands of them take no memory. */
let page: { readonly file: OnDisk; readonly start: number; readonly bytes: Uint8Array } | undefined;

function readRange(path: string, size: number, start: number, end: number): Uint8Array {
  const bytes = new Uint8Array(end - start);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    let filled = 0;
    for (let count = 1; filled < bytes.length && count > 0; filled += count)
      count = readSync(descriptor, bytes, filled, Math.min(2 ** 30, bytes.length - filled), start + filled);
    if (filled === bytes.length && fstatSync(descriptor).size === size) return bytes;
  } catch (error) {
    throw explainDiskError(error, path, 'read');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  const problem = `"${basename(path)}" has changed since it was added.`;
  throw new InputError({ code: 'file-changed', problem, remedy: 'Add it again.' });
}

/** A file that is read from disk piece by piece, when it is needed. */
export function onDiskAt(path: string, length: number): OnDisk {
  const subarray = (start: number, wantedEnd: number): Uint8Array => {
    const end = Math.min(wantedEnd, length);
    if (!(Number.isInteger(start + end) && start >= 0 && start < end)) return new Uint8Array();
    if (page?.file !== file || start < page.start || end > page.start + page.bytes.length) {
      const first = start - (start % PAGE_BYTES);
      if (end - start > PAGE_BYTES) return readRange(path, length, start, end);
      page = {
        file,
        start: first,
        bytes: readRange(path, length, first, Math.min(length, Math.max(end, first + PAGE_BYTES))),
      };
    }
    return page.bytes.subarray(start - page.start, end - page.start);
  };
  const file = { path, whole: { length, subarray } };
  return file;
}

/** A file of which only the opening is held. */
export function leftOnDisk(path: string, size: number): SourceFile {
  const bytes = readRange(path, size, 0, Math.min(size, OPENING_BYTES));
  return { name: basename(path), bytes, onDisk: onDiskAt(path, size) };
}
