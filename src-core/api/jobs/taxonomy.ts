import { z } from 'zod';
import { studySchema } from '../../input/project/study-schema';
import { defineJob } from './define-job';

export const TAXONOMY_JOBS = {
  /** What else the file of a tree from taxonomy can be used for. */
  furtherData: defineJob(z.object({ source: z.string() }), async (input, { cache, source }) => {
    const { findFurtherData } = await import('../../input/taxonomy/further-data');
    const { tips } = await cache.renaming({ ...input, completion: {} });
    return findFurtherData(source(input.source), tips);
  }),

  /** The study as it would be on the tree of another file. */
  replaceTree: defineJob(
    z.object({
      from: z.object({ source: z.string(), study: studySchema }),
      source: z.string(),
      onlyOwnSpecies: z.boolean(),
    }),
    async ({ from, source, onlyOwnSpecies }, { cache }) => {
      const { replaceTree } = await import('../../input/project/replace-tree');
      return replaceTree(cache, from, source, onlyOwnSpecies);
    },
  ),
};
