import { renameTips } from '../../input/completion/rename';
import { rootOptions } from '../../input/completion/root-options';
import { matchNames } from '../../input/names/match-names';
import { splitNames } from '../../input/names/name-lists';
import { writeNewick } from '../../output/write/write-newick';
import type { Handlers } from './jobs';

/** A posterior sample is too long for a menu, and its names would take longer to send than to read. */
const MOST_NAMED = 200;

export const READING: Handlers<'read' | 'roots' | 'newick' | 'matchNames'> = {
  async read(networkSpec, { cache }) {
    const { format, entries } = await cache.reading(networkSpec.source);
    const { index } = await cache.choice(networkSpec);
    return {
      ...(await cache.completed(networkSpec)),
      format,
      networkIndex: index,
      networkName: entries[index].name,
      networkCount: entries.length,
      networkNames: entries.length <= MOST_NAMED ? entries.map(({ name }) => name) : undefined,
    };
  },

  roots: async (networkSpec, { cache }) =>
    rootOptions(renameTips((await cache.choice(networkSpec)).draft, networkSpec.completion).draft),

  async newick(networkSpec, { cache }) {
    const { network, pending } = await cache.completed(networkSpec);
    return `${writeNewick(network, pending)}\n`;
  },

  async matchNames(input, { cache }) {
    const { species } = (await cache.completed(input)).network;
    return matchNames(splitNames(input.text, species), species);
  },
};
