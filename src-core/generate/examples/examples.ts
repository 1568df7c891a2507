import butterflies from '../../../examples/alpine-butterflies.nwk?raw';
import frogTable from '../../../examples/cloud-forest-frogs.csv?raw';
import frogs from '../../../examples/cloud-forest-frogs.nwk?raw';
import cycadTable from '../../../examples/highland-cycads.csv?raw';
import cycads from '../../../examples/highland-cycads.nwk?raw';
import daisies from '../../../examples/island-daisies.nwk?raw';
import grasses from '../../../examples/mountain-grasses.nwk?raw';
import barbs from '../../../examples/river-barbs.nwk?raw';
import geckoSites from '../../../examples/simulated-gecko-sites.csv?raw';
import geckos from '../../../examples/simulated-geckos.nwk?raw';
import sedgeGenes from '../../../examples/simulated-sedge-genes.tre?raw';
import sedges from '../../../examples/simulated-sedges.nwk?raw';
import type { Numeral } from '../../base/arithmetic/numeral';
import type { RangeTarget } from '../../model/range-target';

interface ExampleFile {
  readonly fileName: string;
  readonly text: string;
}

/** Every example is illustrative: its species and numbers are invented. */
export interface Example extends ExampleFile {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The number of species or sites to choose for the example to make its point. */
  readonly k: number;
  /** A budget of money, with which the example opens in place of `k`. */
  readonly budget?: Numeral;
  /** A species table. If it has a column of categories, the example opens under the EDGE2 chances. */
  readonly table?: ExampleFile;
  /** A file of what occurs where. If it is given, `k` counts sites. */
  readonly sites?: ExampleFile;
  /** What secures a species in the sites, if one site does not. */
  readonly rangeTarget?: RangeTarget;
  /** Gene trees to estimate lengths from, and where to root the network, if it has no lengths of its own. */
  readonly genes?: ExampleFile & { readonly outgroup: string };
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'first-look',
    title: 'Island daisies',
    description:
      'In this dated network with two hybrids, 5 of the 16 species keep over half of the diversity.',
    fileName: 'island-daisies.nwk',
    text: daisies,
    k: 5,
  },
  {
    id: 'red-list',
    title: 'Highland cycads',
    description:
      'From Red List categories: the top of the EDGE2 list takes two sisters, and the best four avert more loss.',
    fileName: 'highland-cycads.nwk',
    text: cycads,
    k: 4,
    table: { fileName: 'highland-cycads.csv', text: cycadTable },
  },
  {
    id: 'sites',
    title: 'Simulated geckos',
    description:
      'Eight reserves lie where geckos are richest. Twelve more sites go where they fall short of 30% of a range.',
    fileName: 'simulated-geckos.nwk',
    text: geckos,
    k: 12,
    rangeTarget: '30%',
    sites: { fileName: 'simulated-gecko-sites.csv', text: geckoSites },
  },
  {
    id: 'gene-trees',
    title: 'Simulated sedges',
    description:
      'A network as SNaQ writes it gets its root and real branch lengths from 30 simulated gene trees.',
    fileName: 'simulated-sedges.nwk',
    text: sedges,
    k: 4,
    genes: { fileName: 'simulated-sedge-genes.tre', text: sedgeGenes, outgroup: 'Stone_sedge' },
  },
  {
    id: 'greedy-misses',
    title: 'Mountain grasses',
    description:
      'Greedy choice starts with the hybrid, the best single species, and so misses the best set of four.',
    fileName: 'mountain-grasses.nwk',
    text: grasses,
    k: 4,
  },
  {
    id: 'costs-and-survival',
    title: 'Cloud-forest frogs',
    description:
      'With costs and chances of survival, the most distinct frog is not worth its price on a budget of 65,000.',
    fileName: 'cloud-forest-frogs.nwk',
    text: frogs,
    k: 5,
    budget: '65000',
    table: { fileName: 'cloud-forest-frogs.csv', text: frogTable },
  },
  {
    id: 'several-networks',
    title: 'River barbs',
    description:
      'Of twelve simulated bootstrap networks, all choose the cave barb, but they disagree on the other three species.',
    fileName: 'river-barbs.nwk',
    text: barbs,
    k: 4,
  },
  {
    id: 'blobs-interact',
    title: 'Alpine butterflies',
    description:
      'Solving each blob alone picks the hybrid ringlet, but the glacier ringlet keeps more of the long branch above.',
    fileName: 'alpine-butterflies.nwk',
    text: butterflies,
    k: 2,
  },
];
