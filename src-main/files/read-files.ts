import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../src-core/base/input-error';
import { formatCount } from '../../src-core/base/words/numbers';
import { quoted } from '../../src-core/base/words/quoting';
import { companionNames } from '../../src-core/input/networks/companions';
import { siteCompanionNames } from '../../src-core/input/sites/companions';
import { isAsciiGrid } from '../../src-core/input/sites/rasters/ascii-grid';
import { isTiff } from '../../src-core/input/sites/rasters/is-raster';
import { MAX_FILE_BYTES } from '../../src-core/input/text/limits';
import type { Source, SourceFile } from '../../src-core/model/study';
import { CompanionFinder, isFile } from './companion-finder';
import { explainDiskError } from './disk-error';
import { leftOnDisk } from './on-disk';
import { readSourceFile } from './read-source';

const MAX_FILES = 20_000;
const MAX_MAP_BYTES = 20e9;
const RASTER = /\.(?:tiff?|asc|ovr)$/i;
const OTHER_MAP = /\.(?:shp|dbf|geojson|zip|asc\.gz)$/i;

/** Node cannot see Windows' hidden attribute, so what Explorer, Office and the Finder leave is known by name. */
const HIDDEN = /^(?:\.|~\$|(?:desktop\.ini|thumbs\.db|icon\r)$)/i;

const pathsRead = new WeakMap<SourceFile, string>();

/** Where a file that `readFiles` read lies. */
export const pathOf = (file: SourceFile): string | undefined => pathsRead.get(file);

export const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );

/** The files of a folder, without the hidden ones and those of the folders within it. */
async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: unknown) =>
    Promise.reject(explainDiskError(error, folder, 'read')),
  );
  const paths: string[] = [];
  for (const name of names.sort())
    if (!HIDDEN.test(name) && (await isFile(join(folder, name)))) paths.push(join(folder, name));
  if (paths.length > 0) return paths;
  const problem = `The folder ${quoted(basename(folder))} holds no files.`;
  throw new InputError({
    code: 'empty-folder',
    problem,
    remedy: 'Choose the folder that holds the files themselves.',
  });
}

function overLimit(
  limit: string,
  remedy = 'Choose only those that are needed, such as one tree for each gene.',
): InputError {
  return new InputError({
    code: 'too-many-files',
    problem: `The files are over the limit of ${limit}.`,
    remedy,
  });
}

function checkCount(count: number): void {
  if (count > MAX_FILES) throw overLimit(`${formatCount(MAX_FILES)} files`);
}

/** The size of a plain file. Anything else is left to its reader. */
const sizeOf = (path: string): Promise<number | undefined> =>
  stat(path).then(
    (stats) => (stats.isFile() ? stats.size : undefined),
    () => undefined,
  );

/** The file, left on disk, if it is a raster, or another map among files that are too large to hold. */
function mapOnDisk(path: string, size: number, total: number): SourceFile | undefined {
  if (OTHER_MAP.test(path)) return total > MAX_FILE_BYTES ? leftOnDisk(path, size) : undefined;
  const file = RASTER.test(path) ? leftOnDisk(path, size) : undefined;
  return file && (isTiff(file.bytes) || isAsciiGrid(file.bytes)) ? file : undefined;
}

/**
 * Files and folders as one source, each file once, followed by the companions that lie beside them. Rasters stay on
 * disk, and so do other maps if the files are too large to hold.
 */
export async function readFiles(given: readonly (string | SourceFile)[]): Promise<Source> {
  const files = given.filter((one) => typeof one !== 'string');
  const paths = new Set<string>();
  for (const path of given.filter((one) => typeof one === 'string'))
    for (const one of (await isFolder(path)) ? await filesIn(path) : [path]) paths.add(resolve(one));
  const chosen = new Set(paths);
  const companions = new CompanionFinder(chosen);
  checkCount(files.length + paths.size);
  let total = 0;
  for (const path of paths) total += (await sizeOf(path)) ?? 0;
  if (total > MAX_MAP_BYTES)
    throw overLimit('20 GB together', 'Choose only the species that you study, or crop their maps.');
  let held = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  for (const path of paths) {
    const size = await sizeOf(path);
    const file =
      (size !== undefined && mapOnDisk(path, size, Math.max(total, held + size))) ||
      (await readSourceFile(path));
    checkCount(files.push(file));
    pathsRead.set(file, path);
    if (file.onDisk === undefined && (held += file.bytes.length) > MAX_FILE_BYTES)
      throw overLimit('200 MB together');
    if (!chosen.has(path)) continue;
    const names = [...companionNames(file.name, file.bytes), ...siteCompanionNames(file.name, file.bytes)];
    for (const companion of await companions.beside(path, names)) paths.add(companion);
  }
  return [files[0], ...files.slice(1)];
}
