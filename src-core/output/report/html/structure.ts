import { speciesBelow } from '../../../analyse/blob-shares';
import { formatCount, formatShare } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { markup, type Content } from '../../figure/markup';
import type { Report } from '../content/report';
import { countColumn, lead, nameList, percentColumn, section, speciesName, table } from './elements';

const MOST_BLOBS = 8;
const MOST_NAMES = 1;

export function structureSection({ speciesModel, structure, blobs }: Report): Content {
  if (blobs.length === 0) return undefined;
  const network = speciesModel.given;
  const species = countOf(network.species.length, 'species');
  const largest = [...blobs.keys()]
    .sort((a, b) => blobs[b].reticulations - blobs[a].reticulations)
    .slice(0, MOST_BLOBS)
    .sort((a, b) => a - b);
  const below = (blob: number): string[] =>
    speciesBelow(network, structure.blobs[blob].root)
      .slice(0, MOST_NAMES)
      .map((one) => network.species[one]);
  return section(
    'Hybrids in the network',
    true,
    markup`<p class="lead">The network has ${species}, ${countOf(structure.reticulations, 'reticulation')} and ${countOf(blobs.length, 'blob')}. Its level is ${formatCount(structure.level)}.</p>`,
    lead(
      'A reticulation is an extra parent of a hybrid. A blob is a part of the network that hybrids tie together, ',
      'and the level is the most reticulations in one blob.',
      blobs.length > MOST_BLOBS && ` These are the ${MOST_BLOBS} blobs with the most reticulations.`,
    ),
    table(largest, [
      { heading: 'Blob', kind: 'rank', cell: (blob) => formatCount(blob + 1) },
      {
        heading: 'Species below it',
        cell: (blob) => nameList(speciesName, below(blob), blobs[blob].species),
      },
      countColumn('Reticulations', (blob) => blobs[blob].reticulations),
      percentColumn('Share\u00a0of diversity', (blob) => formatShare(blobs[blob].share)),
      percentColumn('With\u00a0all below\u00a0it', (blob) => formatShare(blobs[blob].shareBelow)),
      percentColumn('Of\u00a0which kept', (blob) => formatShare(blobs[blob].kept)),
    ]),
  );
}
