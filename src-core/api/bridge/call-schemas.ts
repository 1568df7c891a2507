import { z } from 'zod';
import { workSchema } from '../../input/project/study-schema';
import type { Calls } from './bridge';
import { COMMANDS, EXPORT_FORMATS } from './vocabulary';

export type CallInput<Name extends keyof Calls> = Parameters<Calls[Name]>[0];

const nothing = z.undefined();
const name = z.string().min(1);
const bytes = z.instanceof(Uint8Array);
const part = z.strictObject({ sourceId: name, members: z.array(z.int().nonnegative()).min(1).optional() });

/** Main trusts nothing that the window sends until it has passed one of the schemas in this file. */
export const CALL_SCHEMAS: { [Name in keyof Calls]: z.ZodType<CallInput<Name>> } = {
  ready: nothing,
  chooseFile: z.strictObject({ kind: z.enum(['network', 'species']), several: z.boolean().optional() }),
  chooseFiles: z.strictObject({ folder: z.boolean().optional() }),
  pickFiles: part.extend({ name: name.optional() }),
  joinFiles: z.strictObject({ parts: z.array(part).min(1) }),
  openRecent: z.strictObject({ id: name }),
  openText: z.strictObject({ name, text: z.string() }),
  reopen: nothing,
  adopt: z.strictObject({ sourceId: name }),
  replaceSource: z.strictObject({ sourceId: name, json: z.string() }),
  close: nothing,
  remember: z.strictObject({ json: z.string(), dirty: z.boolean() }),
  save: workSchema.extend({ as: z.boolean() }).strict(),
  exportFile: z.strictObject({ name, format: z.enum(EXPORT_FORMATS), content: z.union([bytes, z.string()]) }),
  exportPdf: z.strictObject({ name, html: z.string() }),
  revealExport: nothing,
  readClipboard: nothing,
  writeClipboard: z.strictObject({ text: z.string() }),
  enableCommands: z.strictObject({ enabled: z.array(z.enum(COMMANDS)) }),
};

export const workJsonSchema = z
  .string()
  .transform((json, context): unknown => {
    try {
      return JSON.parse(json);
    } catch {
      context.addIssue('It is not JSON.');
      return z.NEVER;
    }
  })
  .pipe(workSchema);

export const callSchema = z.strictObject({
  name: z.enum(Object.keys(CALL_SCHEMAS) as (keyof Calls)[]),
  input: z.unknown(),
});

/** A file dragged out of a mail or an archive may have no place on disk. */
export const dropSchema = z
  .array(z.union([z.strictObject({ path: name }), z.strictObject({ name, bytes })]))
  .min(1);

export const slotSchema = z.string().min(1).max(100);

/** The engine checks the input of each job itself. */
export const jobSchema = z.strictObject({ ticket: z.int(), slot: slotSchema, name, input: z.unknown() });
