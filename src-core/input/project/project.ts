import { z } from 'zod';
import { InputError } from '../../base/input-error';
import type { Source } from '../../model/study';
import { attachmentIds, type Attachments } from './attachments';
import { embeddedFileSchema, embedFile, packFile } from './embedded-file';
import { PROJECT_FORMAT } from './is-project';
import { migrate } from './migrate';
import { workSchema, type Work } from './study-schema';

const VERSION = 3;

export interface SavedProject extends Work {
  readonly source: Source;
  /** The added files that the study names. Absent if there are none. */
  readonly attachments?: Attachments;
}

const headerSchema = z.object({ format: z.literal(PROJECT_FORMAT), version: z.int().positive() });
const files = z.tuple([embeddedFileSchema], embeddedFileSchema);
const bodySchema = workSchema.extend({
  source: files,
  attachments: z.array(z.object({ id: z.string(), files })).default([]),
});

export function writeProject({ source, study, view, attachments = new Map() }: SavedProject): Uint8Array {
  const packed = Array.from(attachments, ([id, files]) => ({ id, files: files.map(packFile) }));
  const project = {
    format: PROJECT_FORMAT,
    version: VERSION,
    study,
    view,
    source: source.map(embedFile),
    attachments: packed.length > 0 ? packed : undefined,
  };
  return new TextEncoder().encode(`${JSON.stringify(project, undefined, 2)}\n`);
}

function damaged(how: string): InputError {
  return new InputError({
    code: 'project-damaged',
    problem: `This NetPD project is damaged: ${how}.`,
    remedy: 'Open a backup copy of it, or start again from the network file.',
  });
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw damaged('it is cut short or garbled');
  }
}

function check<Value>(schema: z.ZodType<Value>, json: unknown): Value {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  throw damaged(`the part "${result.error.issues[0].path.join('.')}" is missing or altered`);
}

export function readProject(bytes: Uint8Array): SavedProject {
  const json = parseJson(bytes);
  const { version } = check(headerSchema, json);
  if (version > VERSION) {
    throw new InputError({
      code: 'project-too-new',
      problem: `This project was saved by a newer NetPD, in format ${version}. This one reads up to format ${VERSION}.`,
      remedy: 'Install the latest NetPD to open it.',
    });
  }
  const { attachments: packed, ...project } = check(bodySchema, json);
  const attachments = new Map(packed.map(({ id, files }) => [id, files]));
  if (attachmentIds(project.study).some((id) => !attachments.has(id)))
    throw damaged('a file that was added to it is missing');
  return { ...project, study: migrate(project.study, version), ...(packed.length > 0 && { attachments }) };
}
