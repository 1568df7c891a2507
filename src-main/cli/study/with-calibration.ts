import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../../src-core/base/input-error';
import { listed, quoted } from '../../../src-core/base/words/quoting';
import { requestOf } from '../../../src-core/input/calibration/fit-completion';
import type { Attachment } from '../../../src-core/model/attachment';
import type { SourceFile, Study } from '../../../src-core/model/study';
import { isFolder, readFiles } from '../../files/read-files';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { namesIn } from '../names';
import { SOURCE, type OpenFile } from './open-file';

/** A folder may hold the network too, which is no gene tree. */
async function attach(file: OpenFile, paths: readonly string[]): Promise<Attachment> {
  // Windows' shells pass a wildcard on as it was typed.
  const pattern = paths.find((path) => path.includes('*') && !existsSync(path));
  if (pattern !== undefined) {
    throw new InputError({
      code: 'file-not-found',
      problem: `No file is called ${quoted(pattern)}: the shell did not turn the * into names.`,
      remedy: 'Give the folder that holds the gene trees, or name each file.',
    });
  }
  const [network] = file.pipeline.filesOf(SOURCE);
  const isNetwork = ({ name, bytes }: SourceFile): boolean =>
    name === network.name && Buffer.compare(bytes, network.bytes) === 0;
  const hasFolder = (await Promise.all(paths.map(isFolder))).includes(true);
  const [first, ...others] = (await readFiles(paths)).filter((one) => !hasFolder || !isNetwork(one));
  if (first !== undefined) return file.attach('--calibrate', basename(paths[0]), [first, ...others]);
  throw new InputError({
    code: 'no-distance-data',
    problem: `There is nothing but the network in ${listed(paths, quoted)}.`,
    remedy: 'Give the gene trees, the folder that directly holds them, or a distance matrix.',
  });
}

async function genesToDrop(
  { pipeline }: OpenFile,
  { id }: Attachment,
  values: readonly string[],
): Promise<string[]> {
  const data = await pipeline.distances(id);
  if (data?.kind !== 'gene-trees')
    throw usageError('--drop-genes needs gene trees, not a matrix.', 'Leave it out.');
  const known = [...data.genes, ...data.leftOut].map(({ name }) => name);
  const names = namesIn(values, known);
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length === 0) return names;
  const remedy = `Name genes by their files: ${listed(known, quoted)}.`;
  throw new InputError({
    code: 'unknown-gene',
    problem: `No gene is called ${listed(unknown, quoted)}.`,
    remedy,
  });
}

/** Estimates the lengths, from the files of --calibrate or else again from those of the project. */
export async function withCalibration(file: OpenFile, study: Study, flags: Flags): Promise<Study> {
  const stored = study.completion.calibration && requestOf(study.completion.calibration);
  const files = flags.calibrate === undefined ? stored?.files : await attach(file, flags.calibrate);
  if (files === undefined) return study;
  const leaveOut = flags.dropGenes
    ? await genesToDrop(file, files, flags.dropGenes)
    : flags.calibrate
      ? undefined
      : stored?.leaveOut;
  const request = {
    files,
    leaveOut,
    rootAge: flags.rootAge ?? stored?.rootAge,
    unit: flags.unit ?? stored?.unit,
  };
  const subject = { ...study, source: SOURCE, completion: { ...study.completion, calibration: undefined } };
  const { completion = study.completion } = (await file.pipeline.calibrate(subject, request)) ?? {};
  // A fit replaces the lengths that a project set earlier, but those of --set-length lie over it.
  const lengths = (flags.setLength ?? []).map(([edge, length]) => ({ edge: edge - 1, length }));
  return { ...study, completion: { ...completion, edits: [...(completion.edits ?? []), ...lengths] } };
}
