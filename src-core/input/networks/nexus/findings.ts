import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { formatCount } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { foreignFile } from '../../text/foreign';

/** What a NEXUS file turned out to hold. */
interface Contents {
  readonly blocks: ReadonlySet<string>;
  /** The block in which the file stops, if any. */
  readonly openBlock: string | undefined;
  readonly trees: number;
  readonly networks: number;
  readonly repeats: number;
}

export function describeContents({ blocks, openBlock, trees, networks, repeats }: Contents): Notice[] {
  const notices: Notice[] = [];
  const note = (code: string, holds: boolean, message: string): unknown =>
    holds && notices.push({ code, message });
  const hasNetworks = networks > 0;
  note(
    'gene-trees-left-out',
    hasNetworks && trees > 0,
    `The TREES block beside the NETWORKS block holds ${countOf(trees, 'gene tree')}, left out here.`,
  );
  note(
    'gene-trees',
    !hasNetworks && blocks.has('phylonet'),
    "This is an input file of PhyloNet, so its trees are probably gene trees. PhyloNet's output holds the network.",
  );
  note(
    'splits-last',
    blocks.has('splits') && trees + networks > 0,
    `The file also holds a split network, which is network ${formatCount((networks || trees) + 1)}.`,
  );
  note(
    'repeats-left-out',
    repeats > 0,
    `${countOf(repeats, 'repeat from another block is', 'repeats from other blocks are')} left out.`,
  );
  note(
    'cut-short',
    openBlock === 'trees' || openBlock === 'networks',
    'The file stops without "End;", as when a run is cut short. Every whole network in it is read.',
  );
  return notices;
}

export function whyNoNetwork(blocks: ReadonlySet<string>): InputError {
  const has = (...names: string[]): boolean => names.some((name) => blocks.has(name));
  if (has('drawing')) return foreignFile('phylosketch');
  if (has('network')) return foreignFile('splits-network');
  if (has('data', 'characters')) return foreignFile('alignment');
  if (has('distances')) return foreignFile('distances');
  const problem = 'This NEXUS file holds no tree or network.';
  return new InputError({
    code: 'no-network',
    problem,
    remedy: has('trees', 'networks')
      ? 'In its block, write each one as "tree NAME = (…);".'
      : 'Bring one with a TREES or NETWORKS block.',
  });
}
