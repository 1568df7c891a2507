import { countOf } from '../format/words';
import { InputError } from '../notice/input-error';
import type { Notice } from '../notice/notice';
import type { Source } from '../study/study';
import { isBpp, readBpp } from './bpp';
import { foreignFile, refuseForeignText } from './foreign';
import { isDot, readDot } from './graphs/dot';
import { findEdgeHeader, isBareEdgeList, refuseSpeciesTable } from './graphs/edge-columns';
import { readEdgeTable } from './graphs/edge-table';
import { isQpGraph, readQpGraph } from './graphs/qpgraph';
import { countMigrations, isTreeMixEdges, isTreeMixVertices, readTreeMix } from './graphs/treemix';
import { readNewick } from './newick/read-newick';
import { isNexus, readNexus } from './nexus/read-nexus';
import { errorAt, lineEnd } from './place';
import type { Entry, Reading } from './reading';
import { readDelimited } from './table/delimited';
import type { Sheet } from './table/sheet';
import { decode } from './text/decode';

/** A format shows itself within so many characters, which bounds the cost of asking. */
const HEAD = 32 * 1024;

/** TreeMix fits hundreds of populations at most, so any migrations begin well within this. */
const TREEOUT_HEAD = 4 * 1024 * 1024;

/** The opening as a table, if it can be one. */
function openingTable(head: string): Sheet {
  try {
    return readDelimited(head.length < HEAD ? head : head.slice(0, head.lastIndexOf('\n') + 1));
  } catch (error) {
    if (error instanceof InputError) return { name: '', rows: [] };
    throw error;
  }
}

/** Newick, alone or in a log, unless it is the tree of a TreeMix graph. */
function readOpenText(text: string, head: string, companions: () => string[]): Reading | undefined {
  const afterFirstLine = text.slice(lineEnd(text, 0), TREEOUT_HEAD);
  const migrations = /^[ \t]*\(/m.test(head) ? countMigrations(afterFirstLine) : 0;
  return migrations > 0 ? readTreeMix(companions(), migrations) : readNewick(text);
}

function readText(text: string, companions: () => string[]): Reading {
  const start = text.search(/[^\s\0]/);
  if (start < 0) throw foreignFile('empty');
  const head = text.slice(start, start + HEAD);
  const isNewick = head.startsWith('(') && !isNexus(head);
  const plain = isNewick ? readOpenText(text, head, companions) : undefined;
  if (plain !== undefined) return plain;

  refuseForeignText(head);
  if (isNexus(head)) return readNexus(text);
  if (isBpp(head, text)) return readBpp(text);
  if (isDot(head)) return readDot(text);
  if (isTreeMixEdges(head) || isTreeMixVertices(head)) return readTreeMix([text, ...companions()]);
  const table = openingTable(head);
  if (findEdgeHeader(table) >= 0) return readEdgeTable(readDelimited(text));
  if (isQpGraph(head)) return readQpGraph(text);
  if (isBareEdgeList(table)) return readEdgeTable(readDelimited(text));
  const reading = readOpenText(text, head, companions);
  if (reading !== undefined) return reading;
  refuseSpeciesTable(table);
  const remedy =
    'Bring extended Newick, NEXUS, the output of SNaQ, PhyloNet, BPP, TreeMix or qpGraph, or a table with the columns parent, child, length and probability.';
  throw errorAt(text, start, 'unknown-format', 'No network was found in this file.', remedy);
}

/** Files often begin with the tree that a search started from, which is seldom what the user came for. */
function describeCount(entries: readonly Entry[]): Notice[] {
  if (entries.length === 1) return [];
  const first = entries.findIndex(({ hasTag }) => hasTag);
  const sentences = [
    `The file holds ${countOf(entries.length, 'network')}.`,
    first > 0 && `The first is a tree; the first with a hybrid is network ${first + 1}.`,
    /^(?:STATE_|gen\.|rep\.)0$/i.test(entries[0].name ?? '') &&
      'They are the samples of a chain, and the first is its starting point, not an estimate.',
  ];
  return [{ code: 'several-networks', message: sentences.filter(Boolean).join(' ') }];
}

/** Recognises a text file by its content. Throws an `InputError` if it holds no network. */
export function readSource([file, ...companions]: Source): Reading {
  const decoded = decode(file.bytes);
  const { format, entries, notices } = readText(decoded.text, () =>
    companions.map(({ bytes }) => decode(bytes).text),
  );
  return { format, entries, notices: [...describeCount(entries), ...decoded.notices, ...notices] };
}
