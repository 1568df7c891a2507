import { countOf } from '../../../base/words/words';
import { tidyName } from '../draft/marked-up';
import type { Reading } from '../draft/reading';
import { describesNetwork } from './clade-relations';
import { gatherNetworks, noNetwork } from './gather-networks';
import { readPhylogeny } from './phylogeny';

/** Finds the phylogenies of a phyloXML file. Each is built when it is asked for. */
export function readPhyloXml(text: string): Reading {
  let name: string | undefined;
  let hasClade = false;
  let hasTag = false;
  let empty = 0;
  const { entries, notices } = gatherNetworks(text, (add) => ({
    close(element, content, end) {
      if (element.depth === 2) {
        if (element.name === 'name') name = tidyName(content);
        hasClade ||= element.name === 'clade';
        hasTag ||= element.name === 'clade_relation' && describesNetwork(element);
      }
      if (element.depth !== 1) return;
      const stretch = { text, start: element.at, end };
      if (element.name === 'phylogeny' && hasClade) add({ name, hasTag, read: () => readPhylogeny(stretch) });
      else if (element.name === 'phylogeny') empty++;
      name = undefined;
      hasClade = false;
      hasTag = false;
    },
  }));
  if (entries.length === 0) throw noNetwork('phyloXML');
  if (empty > 0) {
    const what = countOf(empty, 'phylogeny has no clades and is', 'phylogenies have no clades and are');
    notices.push({ code: 'broken-network', message: `${what} left out.` });
  }
  return { format: 'phyloXML', entries, notices };
}
