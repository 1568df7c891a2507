import { InputError, type Fault } from '../../../src-core/base/input-error';
import type { Notice } from '../../../src-core/base/notice';
import { formatCount } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import { complete, type Completed } from '../../../src-core/input/completion/complete';
import { findStructure } from '../../../src-core/model/network/structure';
import { listEdges, edgesText } from '../edge-list';
import type { Flags } from '../flags';
import { NoticeTally } from '../notice-tally';
import { chooseNetwork, completionOf, openFile, type OpenFile } from '../open-network';
import { columns, plainNotices, type Result } from '../output';
import { speciesRows } from '../species-rows';

interface Counts {
  readonly taxa: number;
  readonly reticulations: number;
  readonly blobs: number;
  readonly level: number;
  /** False while lengths wait for --missing-lengths. */
  readonly solvable: boolean;
}

interface Summary extends Partial<Counts> {
  readonly network: number;
  readonly name: string;
  readonly notices: readonly Notice[];
  /** In place of the counts, if this network is broken. */
  readonly error?: Fault;
}

/** Nobody reads the table of a whole posterior sample, and each row costs a parse. */
const MOST_SHOWN = 200;

function countsOf({ network, pending }: Completed): Counts {
  const { reticulations, blobs, level } = findStructure(network);
  return {
    taxa: network.species.length,
    reticulations,
    blobs: blobs.length,
    level,
    solvable: pending.length === 0,
  };
}

function headOf({ reading }: OpenFile, index: number): Pick<Summary, 'network' | 'name'> {
  return { network: index + 1, name: reading.entries[index].name ?? `Network ${index + 1}` };
}

function summariesText({ reading }: OpenFile, summaries: readonly Summary[]): string[] {
  const rows = summaries.map(({ network, name, error, solvable, ...counts }) => [
    network,
    ...[counts.taxa, counts.reticulations, counts.blobs, counts.level].map((count) =>
      count === undefined ? '-' : formatCount(count),
    ),
    error === undefined ? (solvable ? 'ready' : 'needs --missing-lengths') : 'broken',
    reading.entries[network - 1].name === undefined ? '' : name,
  ]);
  const name = rows.some((row) => row.at(-1) !== '') ? 'Name' : '';
  return [
    `${reading.format}, ${countOf(reading.entries.length, 'network')}`,
    ...columns([['Network', 'Species', 'Reticulations', 'Blobs', 'Level', 'State', name], ...rows]),
  ];
}

async function inspectOne(file: OpenFile, flags: Flags): Promise<Result> {
  const opened = chooseNetwork(file, flags);
  const { completed } = opened;
  const table = await speciesRows(file, flags, completed.network.species);
  const notices = plainNotices([...opened.notices, ...table.notices]);
  const summary = { ...headOf(file, opened.index), ...countsOf(completed), notices };
  const edges = flags.edges ? listEdges(completed) : undefined;
  return {
    notices,
    json: () => ({
      format: file.reading.format,
      networks: [{ ...summary, species: completed.network.species, edges }],
    }),
    text: () => [
      ...summariesText(file, [summary]),
      ...(edges === undefined ? [] : ['', ...edgesText(edges)]),
    ],
  };
}

async function inspectAll(file: OpenFile, flags: Flags): Promise<Result> {
  const { format, entries, notices: ofFile } = file.reading;
  const tally = new NoticeTally();
  const species = new Set<string>();
  const shown = flags.json ? entries : entries.slice(0, MOST_SHOWN);
  const summaries = shown.map((entry, index): Summary => {
    try {
      const draft = entry.read();
      const completed = complete(draft, completionOf(file, flags, draft, index));
      tally.add(index, completed.notices);
      for (const name of completed.network.species) species.add(name);
      const notices = plainNotices([...ofFile, ...completed.notices]);
      return { ...headOf(file, index), ...countsOf(completed), notices };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const notices = [{ code: 'broken-network', message: error.message }];
      tally.add(index, notices);
      return { ...headOf(file, index), error: error.fault, notices };
    }
  });
  const [{ error }] = summaries;
  if (error !== undefined && species.size === 0) throw new InputError(error);
  const table = await speciesRows(file, flags, [...species]);
  return {
    notices: [...ofFile, ...tally.notices(), ...table.notices],
    json: () => ({ format, networks: summaries }),
    text: () => [
      ...summariesText(file, summaries),
      ...(shown.length < entries.length
        ? [`These are the first ${MOST_SHOWN}. --network shows any other, and --json all.`]
        : []),
    ],
  };
}

export async function inspect(path: string, flags: Flags): Promise<Result> {
  const file = await openFile(path);
  const isAboutOne = (flags.network ?? flags.edges ?? flags.setLength ?? flags.setProbability) !== undefined;
  return isAboutOne || file.reading.entries.length === 1 ? inspectOne(file, flags) : inspectAll(file, flags);
}
