import { z } from 'zod';
import { renameTips } from '../../input/completion/rename';
import { rootOptions } from '../../input/completion/root-options';
import { matchNames } from '../../input/names/match-names';
import { splitNames } from '../../input/names/name-lists';
import { writeNewick } from '../../output/write/write-newick';
import { defineJob } from './define-job';
import { networkSpec } from './inputs';
import type { Loaded } from './outputs';

/** A posterior sample is too long for a menu, and its names would take longer to send than to read. */
const MOST_NAMED = 200;

export const READING_JOBS = {
  read: defineJob(networkSpec.partial({ networkIndex: true }), async (input, { cache }): Promise<Loaded> => {
    const { format, entries } = await cache.reading(input.source);
    const { index } = await cache.choice(input);
    return {
      ...(await cache.completed(input)),
      format,
      networkIndex: index,
      networkName: entries[index].name,
      networkCount: entries.length,
      isGeneTrees: await cache.isGeneTrees(input.source),
      networkNames: entries.length <= MOST_NAMED ? entries.map(({ name }) => name) : undefined,
    };
  }),

  roots: defineJob(networkSpec, async (input, { cache }) =>
    rootOptions(renameTips((await cache.choice(input)).draft, input.completion).draft),
  ),

  newick: defineJob(networkSpec, async (input, { cache }) => {
    const { network, pending } = await cache.completed(input);
    return `${writeNewick(network, pending)}\n`;
  }),

  matchNames: defineJob(networkSpec.extend({ text: z.string() }), async (input, { cache }) => {
    const { species } = (await cache.completed(input)).network;
    return matchNames(splitNames(input.text, species), species);
  }),
};
