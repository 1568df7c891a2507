import { InputError, orRefusal } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { readMatrix } from '../calibration/read-matrix';
import { NameIndex } from '../names/match-names';
import { isNameTable } from '../names/name-table';
import { findEdgeHeader } from '../networks/graphs/edge-columns';
import { openSource } from '../networks/open-source';
import { asciiOpening, readSheets } from '../tables/open-tables';
import { recogniseSiteFiles } from '../sites/recognise';
import { countFound, siteFinder } from '../sites/site-finder';
import { guessMapping } from '../species/guess-mapping';
import { prepareSheets } from '../species/preview-table';
import { textOf } from '../tables/sheet';
import { unpack } from '../text/unpack';
import { describeTreeFile, holdsGeneTrees, type TreeFile } from './tree-file';

export type FileKind =
  'species' | 'names' | 'occurrences' | 'site-table' | 'shapes' | 'reserve-list' | 'distances' | 'network';

export interface Verdict {
  /** `distances` are gene trees or a matrix. A file that nothing can read is a `network`, whose reader says why. */
  readonly kind: FileKind;
  /** If not, the user should be asked. */
  readonly isSure: boolean;
  /** Present if it can be read as trees or networks. */
  readonly trees?: TreeFile;
  /** Whether it is a table that names no tip, and so may prove to be one of sites. */
  readonly namesNoTip?: boolean;
}

/** What is open already. */
export interface Known {
  /** Under every name that they go by. */
  readonly tips: readonly string[];
  readonly siteNames: readonly string[];
  /** Whether the network lacks real lengths, so that more trees are probably its gene trees. */
  readonly wantsLengths: boolean;
}

const TREE_TEXT = /^\s*(?:[(<]|\[[^\]]*\]\s*\(|#NEXUS[^]*begin\s+(?:trees|networks?)\b)/i;
const SAMPLE_ROWS = 1000;
const NOT_A_NETWORK = /^(?:unknown-format|species-table-file|no-network)$/;

export const opensLikeTrees = ({ bytes }: SourceFile): boolean => TREE_TEXT.test(asciiOpening(bytes));

function countTips(names: readonly string[], tips: readonly string[]): number {
  const index = new NameIndex(tips);
  return names.filter((name) => index.find(name) !== undefined || index.withBinomialOf(name).length > 0)
    .length;
}

function sharesTips(labels: readonly string[], tips: readonly string[]): boolean {
  const sample = labels.slice(0, SAMPLE_ROWS);
  return countTips(sample, tips) >= Math.min(sample.length, tips.length) / 2;
}

async function asTrees(files: readonly SourceFile[], known: Known): Promise<Verdict> {
  const trees = describeTreeFile(await openSource([files[0], ...files.slice(1)]));
  // Dated trees beside a network that has lengths are more likely a sample to open.
  const mayBeGenes = trees.isPlain && trees.count > 1 && (known.wantsLengths || trees.isUndated);
  if (!mayBeGenes) return { kind: 'network', isSure: true, trees };
  const areGenes = holdsGeneTrees(trees) || (known.tips.length > 0 && sharesTips(trees.tips, known.tips));
  return { kind: areGenes ? 'distances' : 'network', isSure: false, trees };
}

interface TableVerdict extends Verdict {
  /** Whether its headings name fields of species, so that it need not be tried as anything else. */
  readonly isHeaded?: boolean;
}

async function asTable(file: SourceFile, { tips, siteNames }: Known): Promise<TableVerdict> {
  const index = new NameIndex(tips);
  const written = (await readSheets(file, tips)).sheets.map((sheet) => ({
    ...sheet,
    rows: sheet.rows.slice(0, SAMPLE_ROWS),
  }));
  const sheets = prepareSheets(written, index);
  const { sheet, headerRow, columns } = guessMapping(sheets, index, {}, { withCategories: true });
  const hasFields = Object.keys(columns).length > 1;
  const names = sheets[sheet].rows.map((row) => textOf(row, columns.name));
  const namesNoTip = countTips(names, tips) === 0;
  if (hasFields && headerRow >= 0 && written.every((one) => findEdgeHeader(one) < 0))
    return { kind: 'species', isSure: true, isHeaded: true, namesNoTip };
  // With no header, a second column of any kind is taken for costs.
  if (columns.category === undefined && isNameTable(written[sheet].rows, tips))
    return { kind: 'names', isSure: true };
  const isList = sheets[sheet].rows.every(({ cells }) => cells.length === 1);
  if (isList && namesNoTip && countFound(names, siteFinder(siteNames)) >= Math.max(1, names.length / 2))
    return { kind: 'reserve-list', isSure: false };
  // Names beside columns of no known kind may as well be a table of names.
  return { kind: 'species', isSure: (hasFields || isList) && !namesNoTip, namesNoTip };
}

async function asMatrix(file: SourceFile, tips: readonly string[]): Promise<Verdict | undefined> {
  const matrix = await orRefusal(async () => readMatrix(await unpack(file)));
  if (matrix instanceof InputError)
    return /^(?:negative-distance|asymmetric-matrix)$/.test(matrix.fault.code)
      ? { kind: 'distances', isSure: false }
      : undefined;
  return matrix && sharesTips(matrix.labels, tips) ? { kind: 'distances', isSure: true } : undefined;
}

/** What a file is, with its companions. */
export async function findKind(files: readonly SourceFile[], known: Known): Promise<Verdict> {
  const unreadable = { kind: 'network', isSure: true } as const;
  if (opensLikeTrees(files[0])) {
    const trees = await orRefusal(() => asTrees(files, known));
    return trees instanceof InputError ? unreadable : trees;
  }
  const ofSites = await recogniseSiteFiles(files, known.tips, known.siteNames);
  if (ofSites?.isSure) return ofSites;
  const read = await orRefusal(() => asTable(files[0], known));
  const table: TableVerdict = read instanceof InputError ? { kind: 'species', isSure: false } : read;
  if (table.isHeaded) return { ...table, isSure: ofSites === undefined };
  const matrix = await asMatrix(files[0], known.tips);
  if (matrix && (matrix.isSure || !ofSites)) return matrix;
  const trees = await orRefusal(() => asTrees(files, known));
  if (!(trees instanceof InputError)) return trees;
  // An alignment names the tips too.
  if (/^(?!species-table|archive|spreadsheet).*-file$/.test(trees.fault.code) && !ofSites) return unreadable;
  return ofSites ?? (table.isSure || NOT_A_NETWORK.test(trees.fault.code) ? table : unreadable);
}
