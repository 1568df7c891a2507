import { InputError } from '../../base/input-error';
import { readDelimited } from '../tables/delimited';
import type { Sheet } from '../tables/sheet';
import { foreignFile, refuseForeignText } from '../text/foreign';
import { errorAt, lineEnd } from '../text/place';
import { isBpp, readBpp } from './bpp';
import type { Reading } from './draft/reading';
import { isDotGraph, readDot } from './graphs/dot';
import { findEdgeHeader, isBareEdgeList, refuseSpeciesTable } from './graphs/edge-columns';
import { readEdgeTable } from './graphs/edge-table';
import { isQpGraph, readQpGraph } from './graphs/qpgraph';
import { countMigrations, isTreeMixEdges, isTreeMixVertices, readTreeMix } from './graphs/treemix';
import { readNewick } from './newick/read-newick';
import { isNexus, readNexus } from './nexus/read-nexus';
import { readProgramOutput } from './program-output';

/** A format shows itself within so many characters, which bounds the cost of asking. */
const HEAD = 32 * 1024;

/** TreeMix fits hundreds of populations at most, so any migrations begin well within this. */
const TREEOUT_HEAD = 4 * 1024 * 1024;

interface TextFile {
  readonly text: string;
  /** The text's opening, from the first character that is not blank. */
  readonly head: string;
  /** The opening as a table, with no rows if it cannot be one. */
  readonly table: () => Sheet;
  readonly companions: () => string[];
}

/** Loads a reader that would slow every start if it were always there, and reads the file with it. */
export type LazyReading = () => Promise<Reading>;

interface Format {
  /** Whether a file looks like this format. If it is absent, every file that gets this far is tried. */
  readonly matches?: (file: TextFile) => boolean;
  /** Reads the file, or gives nothing to pass it on to the next format, or throws an `InputError` to refuse it. */
  readonly read: (file: TextFile) => Reading | LazyReading | undefined;
}

/** Newick, alone or in a log, unless it is the tree of a TreeMix graph. */
function readOpenText({ text, head, companions }: TextFile): Reading | undefined {
  const afterFirstLine = text.slice(lineEnd(text, 0), TREEOUT_HEAD);
  const migrations = /^[ \t]*\(/m.test(head) ? countMigrations(afterFirstLine) : 0;
  return migrations > 0 ? readTreeMix(companions(), migrations) : readNewick(text);
}

const readEdges = ({ text }: TextFile): Reading => readEdgeTable(readDelimited(text));

function lazily(load: () => Promise<(text: string) => Reading>): Format['read'] {
  return ({ text }) =>
    async () =>
      (await load())(text);
}

/** Whether XML has this as its outermost element, under any prefix. */
function hasRoot(head: string, name: string): boolean {
  if (!head.startsWith('<')) return false;
  const first = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''));
  return first?.[1].toLowerCase() === name;
}

/** The formats in the order in which they are tried: the surer a format's sign, the earlier it stands. */
const FORMATS: readonly Format[] = [
  { matches: ({ head }) => head.startsWith('(') && !isNexus(head), read: readOpenText },
  {
    matches: ({ head }) => hasRoot(head, 'nexml'),
    read: lazily(async () => (await import('./xml/nexml')).readNexml),
  },
  {
    matches: ({ head }) => hasRoot(head, 'phyloxml'),
    read: lazily(async () => (await import('./xml/phyloxml')).readPhyloXml),
  },
  {
    matches: ({ head }) => /^(?:\[\s*)?\{\s*"/.test(head),
    read: lazily(async () => (await import('./json/read-json')).readJson),
  },
  // PAML's output begins like an alignment, so it stands before the refusals.
  { read: ({ head, text }) => readProgramOutput(head, text) },
  { read: ({ head }) => void refuseForeignText(head) },
  { matches: ({ head }) => isNexus(head), read: ({ text }) => readNexus(text) },
  { matches: ({ head, text }) => isBpp(head, text), read: ({ text }) => readBpp(text) },
  { matches: ({ head }) => isDotGraph(head), read: ({ text }) => readDot(text) },
  {
    matches: ({ head }) => isTreeMixEdges(head) || isTreeMixVertices(head),
    read: ({ text, companions }) => readTreeMix([text, ...companions()]),
  },
  { matches: ({ table }) => findEdgeHeader(table()) >= 0, read: readEdges },
  { matches: ({ head }) => isQpGraph(head), read: ({ text }) => readQpGraph(text) },
  { matches: ({ table }) => isBareEdgeList(table()), read: readEdges },
  { read: readOpenText },
  { read: ({ table }) => void refuseSpeciesTable(table()) },
];

function openingTable(head: string): Sheet {
  try {
    return readDelimited(head.length < HEAD ? head : head.slice(0, head.lastIndexOf('\n') + 1));
  } catch (error) {
    if (error instanceof InputError) return { name: '', rows: [] };
    throw error;
  }
}

/** Hands a text to the first format that takes it. Throws an `InputError` if it holds no network. */
export function recognise(text: string, companions: () => string[]): Reading | LazyReading {
  const start = text.search(/[^\s\0]/);
  if (start < 0) throw foreignFile('empty');
  const head = text.slice(start, start + HEAD);
  let table: Sheet | undefined;
  const file = { text, head, companions, table: () => (table ??= openingTable(head)) };
  for (const { matches, read } of FORMATS) {
    const reading = (matches?.(file) ?? true) ? read(file) : undefined;
    if (reading !== undefined) return reading;
  }
  const remedy =
    'Bring extended Newick, NEXUS, phyloXML, NeXML, the output of SNaQ, PhyloNet, BPP, TreeMix, qpGraph, PAML or TNT, or a table with the columns parent, child, length and probability.';
  throw errorAt(text, start, 'unknown-format', 'No network was found in this file.', remedy);
}
