import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { companionNames } from '../../src-core/input/networks/companions';
import type { Attachments } from '../../src-core/input/project/attachments';
import { isProject } from '../../src-core/input/project/is-project';
import type { Work } from '../../src-core/input/project/study-schema';
import { checkFileSize } from '../../src-core/input/text/limits';
import type { Source, SourceFile } from '../../src-core/model/study';
import { CompanionFinder } from './companion-finder';
import { explainDiskError } from './disk-error';

export interface FileContents {
  readonly source: Source;
  /** The study and view, when the file is a project. */
  readonly work?: Work;
  readonly attachments?: Attachments;
}

/** Reads a pipe, which does not tell its size beforehand. */
async function readStream(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path)) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readSourceFile(path: string): Promise<SourceFile> {
  try {
    const stats = await stat(path);
    checkFileSize(stats.size);
    return { name: basename(path), bytes: await (stats.isFile() ? readFile(path) : readStream(path)) };
  } catch (error) {
    throw explainDiskError(error, path, 'read');
  }
}

/** A project gives up the source inside it; any other file is its own. */
export async function contentsOf(file: SourceFile): Promise<FileContents> {
  checkFileSize(file.bytes.length);
  if (!isProject(file.bytes)) return { source: [file] };
  const { readProject } = await import('../../src-core/input/project/project');
  const { source, attachments, ...work } = readProject(file.bytes);
  return { source, work, attachments };
}

/** A project, or a file with the companions that lie beside it. */
export async function readWithCompanions(path: string): Promise<FileContents> {
  const file = await readSourceFile(path);
  if (isProject(file.bytes)) return contentsOf(file);
  const companions = await new CompanionFinder([path]).beside(path, companionNames(file.name, file.bytes));
  return { source: [file, ...(await Promise.all(companions.map(readSourceFile)))] };
}
