import type { Fault } from '../../../src-core/base/input-error';
import type { Notice } from '../../../src-core/base/notice';
import { formatCount } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import type { Completed } from '../../../src-core/input/completion/complete';
import { findHybridStructure } from '../../../src-core/model/network/structure';
import { columns } from '../output';
import type { OpenFile } from '../study/open-file';

interface Counts {
  readonly taxa: number;
  /** Only a split network has this count. */
  readonly splits?: number;
  readonly reticulations: number;
  readonly blobs: number;
  readonly level: number;
  /** False while lengths wait for --missing-lengths. */
  readonly solvable: boolean;
}

export interface NetworkSummary extends Partial<Counts> {
  readonly network: number;
  readonly name: string;
  readonly notices: readonly Notice[];
  /** The fault of a broken network, which has no counts. */
  readonly error?: Fault;
}

export function countsOf({ network, pending }: Completed): Counts {
  const { reticulations, blobs, level } = findHybridStructure(network);
  return {
    taxa: network.species.length,
    splits: network.splits?.count,
    reticulations,
    blobs: blobs.length,
    level,
    solvable: pending.length === 0,
  };
}

export function headOf({ reading }: OpenFile, index: number): Pick<NetworkSummary, 'network' | 'name'> {
  return { network: index + 1, name: reading.entries[index].name ?? `Network ${index + 1}` };
}

export function summariesText({ reading }: OpenFile, summaries: readonly NetworkSummary[]): string[] {
  const areSplits = reading.entries.every(({ isSplitNetwork }) => isSplitNetwork);
  const headings = areSplits ? ['Splits'] : ['Reticulations', 'Blobs', 'Level'];
  const rows = summaries.map(({ network, name, error, solvable, ...counts }) => [
    network,
    ...[
      counts.taxa,
      ...(areSplits ? [counts.splits] : [counts.reticulations, counts.blobs, counts.level]),
    ].map((count) => (count === undefined ? '-' : formatCount(count))),
    error === undefined ? (solvable ? 'ready' : 'needs --missing-lengths') : 'broken',
    reading.entries[network - 1].name === undefined ? '' : name,
  ]);
  const name = rows.some((row) => row.at(-1) !== '') ? 'Name' : '';
  return [
    `${reading.format}, ${countOf(reading.entries.length, 'network')}`,
    ...columns([['Network', 'Species', ...headings, 'State', name], ...rows]),
  ];
}
