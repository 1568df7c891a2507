import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../base/input-error';
import { checkFileSize } from '../text/limits';
import { damagedArchive, STEP } from '../text/unpack';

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
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damagedArchive();
  }
  return names;
}
