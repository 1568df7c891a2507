import { foreignFile } from '../../text/foreign';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { tidyName } from '../draft/marked-up';
import type { Reading } from '../draft/reading';
import { gatherNetworks, noNetwork } from './gather-networks';
import { readNexmlGraph, type Otus } from './nexml-graph';

/** Finds the trees and networks of a NeXML file. Each is built when it is asked for. */
export function readNexml(text: string): Reading {
  const blocks = new Map<string | undefined, Otus>();
  let otus = new Map<string, string | undefined>();
  let declared = 0;
  let hasCharacters = false;
  const { entries, notices } = gatherNetworks(text, (add) => ({
    close({ name, attributes, parent, at }, _, end) {
      if (name === 'otu' && parent?.name === 'otus') {
        if (++declared > MAX_NODES) throw tooManyNodes();
        otus.set(attributes.id ?? '', tidyName(attributes.label));
      } else if (name === 'otus') {
        blocks.set(attributes.id, otus);
        otus = new Map();
      } else if ((name === 'tree' || name === 'network') && parent?.name === 'trees') {
        const block = parent.attributes.otus;
        const label = tidyName(attributes.label ?? attributes.id);
        const ownOtus = (): Otus =>
          blocks.get(block) ?? (blocks.size === 1 ? [...blocks.values()][0] : new Map());
        add({
          name: label,
          hasTag: name === 'network',
          read: () => readNexmlGraph({ text, start: at, end }, label, ownOtus()),
        });
      }
      hasCharacters ||= name === 'characters';
    },
  }));
  if (entries.length === 0) throw hasCharacters ? foreignFile('alignment') : noNetwork('NeXML');
  if (hasCharacters)
    notices.push({
      code: 'characters-ignored',
      message: 'The file also holds characters, which are not used.',
    });
  return { format: 'NeXML', entries, notices };
}
