import { rootOptions } from '../complete/root-options';
import { matchNames } from '../species/match-names';
import { splitNames } from '../species/name-lists';
import { previewTable } from '../species/preview-table';
import { writeNewick } from '../write/write-newick';
import type { Handlers } from './jobs';

/** A posterior sample is too long for a menu, and its names would take longer to send than to read. */
const MOST_NAMED = 200;

export const READING: Handlers<'read' | 'roots' | 'newick' | 'matchNames' | 'previewTable'> = {
  async read(subject, { desk }) {
    const { format, entries } = await desk.reading(subject.source);
    const { index } = await desk.choice(subject);
    return {
      ...(await desk.completed(subject)),
      format,
      networkIndex: index,
      networkName: entries[index].name,
      networkCount: entries.length,
      networkNames: entries.length <= MOST_NAMED ? entries.map(({ name }) => name) : undefined,
    };
  },

  roots: async (subject, { desk }) => rootOptions((await desk.choice(subject)).draft),

  async newick(subject, { desk }) {
    const { network, pending } = await desk.completed(subject);
    return `${writeNewick(network, pending)}\n`;
  },

  async matchNames(input, { desk }) {
    const { species } = (await desk.completed(input)).network;
    return matchNames(splitNames(input.text, species), species);
  },

  async previewTable(input, { desk, source }) {
    const { species } = (await desk.completed(input)).network;
    return previewTable(source(input.table)[0], species, input.mapping);
  },
};
