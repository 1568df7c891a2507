import { errorIn, faultOf, InputError } from '../../../src-core/base/input-error';
import type { Reading } from '../../../src-core/input/networks/draft/reading';
import { Pipeline } from '../../../src-core/input/project/pipeline';
import type { Attachment } from '../../../src-core/model/attachment';
import type { Source, Study } from '../../../src-core/model/study';
import { readWithCompanions } from '../../files/read-source';
import { checkFlags } from '../flags/check-flags';
import type { Flags } from '../flags/flags';

/** The id of FILE in the pipeline. */
export const SOURCE = 'FILE';

export interface OpenFile {
  readonly path: string;
  readonly pipeline: Pipeline;
  readonly reading: Reading;
  /** The saved study, if FILE is a project. */
  readonly saved?: Study;
  /** Gives the pipeline the files of a flag. */
  attach(flag: string, name: string, files: Source): Attachment;
}

export async function openFile(path: string, flags: Flags): Promise<OpenFile> {
  const { source, work, attachments = [] } = await readWithCompanions(path);
  checkFlags(flags, work?.study);
  const files = new Map<string, Source>([...attachments, [SOURCE, source]]);
  const pipeline = new Pipeline((id) => {
    const found = files.get(id);
    if (found !== undefined) return found;
    const problem = 'The project lacks a file that was added to it.';
    throw new InputError({
      code: 'bad-project',
      problem,
      remedy: 'Add the file again in the app, and save.',
    });
  });
  return {
    path,
    pipeline,
    reading: await pipeline.reading(SOURCE),
    saved: work?.study,
    attach(id, name, added) {
      files.set(id, added);
      return { id, name };
    },
  };
}

/** Several files are being read, and a line number alone would not say which. */
export async function inFile<Value>(what: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw errorIn(what, faultOf(error));
  }
}
