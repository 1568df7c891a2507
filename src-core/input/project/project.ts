import { z } from 'zod';
import { InputError } from '../../base/input-error';
import type { Source } from '../../model/study';
import { embeddedFileSchema, embedFile } from './embedded-file';
import { PROJECT_FORMAT } from './is-project';
import { migrate } from './migrate';
import { workSchema, type Work } from './study-schema';

const VERSION = 2;

export interface SavedProject extends Work {
  readonly source: Source;
}

const headerSchema = z.object({ format: z.literal(PROJECT_FORMAT), version: z.int().positive() });
const bodySchema = workSchema.extend({ source: z.tuple([embeddedFileSchema], embeddedFileSchema) });

export function writeProject({ source, study, view }: SavedProject): Uint8Array {
  const project = { format: PROJECT_FORMAT, version: VERSION, study, view, source: source.map(embedFile) };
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
  const project = check(bodySchema, json);
  return { ...project, study: migrate(project.study, version) };
}
