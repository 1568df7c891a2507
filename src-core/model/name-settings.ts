import { z } from 'zod';
import { fileHashSchema } from '../base/file-hash';

export const nameSettingsSchema = z.object({
  /** A table of names: the name that other files use for a tip. */
  table: z.array(z.object({ tip: z.string(), name: z.string() })).optional(),
  /** The file that the table of names was read from. */
  tableFile: fileHashSchema.optional(),
  /** Match on genus and epithet, where that is unambiguous. */
  binomial: z.boolean().optional(),
  /** Where several tips fit one name: give it to all, or keep the one with the shortest label. Absent until asked. */
  several: z.enum(['all', 'one']).optional(),
  /** The user's own, which come before every rule. No tips means that the name is to match nothing. */
  decisions: z
    .array(
      z.object({ name: z.string(), tips: z.array(z.string()), leaveOut: z.array(z.string()).optional() }),
    )
    .optional(),
});

export type NameSettings = z.infer<typeof nameSettingsSchema>;
export type NamePair = NonNullable<NameSettings['table']>[number];
