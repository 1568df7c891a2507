import { InputError } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { readMatrix } from '../calibration/read-matrix';
import { tipLabels } from '../completion/rename';
import { NameIndex } from '../names/match-names';
import { isNameTable } from '../names/name-table';
import { chooseEntry } from '../networks/draft/reading';
import { findEdgeHeader } from '../networks/graphs/edge-columns';
import { openSource } from '../networks/open-source';
import { asciiOpening, readSheets } from '../tables/open-tables';
import { recogniseSiteFiles } from '../sites/recognise';
import { guessMapping } from '../species/guess-mapping';
import { prepareSheets } from '../species/preview-table';
import { textOf } from '../tables/sheet';
import { unpack } from '../text/unpack';

export type FileKind =
  'species' | 'names' | 'occurrences' | 'site-table' | 'shapes' | 'distances' | 'network';

export interface Verdict {
  /** `distances` are gene trees or a matrix. A file that nothing can read is a `network`, whose reader says why. */
  readonly kind: FileKind;
  /** If not, the user should be asked. */
  readonly isSure: boolean;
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

async function attempt<Value>(read: () => Promise<Value>): Promise<Value | InputError> {
  return read().catch((error: unknown) => (error instanceof InputError ? error : Promise.reject(error)));
}

function countTips(names: readonly string[], tips: readonly string[]): number {
  const index = new NameIndex(tips);
  return names.filter((name) => index.find(name) !== undefined || index.withBinomialOf(name).length > 0)
    .length;
}

function sharesTips(labels: readonly string[], tips: readonly string[]): boolean {
  const sample = labels.slice(0, SAMPLE_ROWS);
  return countTips(sample, tips) >= Math.min(sample.length, tips.length) / 2;
}

async function asTrees(files: readonly SourceFile[], known: Known): Promise<Verdict & { isTree: boolean }> {
  const reading = await openSource([files[0], ...files.slice(1)]);
  const { draft } = chooseEntry(reading);
  const isTree =
    draft.splitSystem === undefined &&
    draft.edges.child.length < draft.labels.length &&
    !reading.entries.some(({ hasTag }) => hasTag);
  const mayBeGenes = isTree && reading.entries.length > 1 && known.wantsLengths;
  if (!mayBeGenes) return { kind: 'network', isSure: true, isTree };
  return { kind: sharesTips(tipLabels(draft), known.tips) ? 'distances' : 'network', isSure: false, isTree };
}

/** `isHeaded`: its headings name fields of species, so it need not be tried as anything else. */
async function asTable(file: SourceFile, tips: readonly string[]): Promise<Verdict & { isHeaded?: boolean }> {
  const index = new NameIndex(tips);
  const written = (await readSheets(file, tips)).sheets.map((sheet) => ({
    ...sheet,
    rows: sheet.rows.slice(0, SAMPLE_ROWS),
  }));
  const sheets = prepareSheets(written, index);
  const { sheet, headerRow, columns } = guessMapping(sheets, index, {}, { withCategories: true });
  const hasFields = Object.keys(columns).length > 1;
  if (hasFields && headerRow >= 0 && written.every((one) => findEdgeHeader(one) < 0))
    return { kind: 'species', isSure: true, isHeaded: true };
  // With no header, a second column of any kind is taken for costs.
  if (columns.category === undefined && isNameTable(written[sheet].rows, tips))
    return { kind: 'names', isSure: true };
  const names = sheets[sheet].rows.map((row) => textOf(row, columns.name));
  const isList = sheets[sheet].rows.every(({ cells }) => cells.length === 1);
  // Names beside columns of no known kind may as well be a table of names.
  return { kind: 'species', isSure: (hasFields || isList) && countTips(names, tips) > 0 };
}

async function asMatrix(file: SourceFile, tips: readonly string[]): Promise<Verdict | undefined> {
  const matrix = await attempt(async () => readMatrix(await unpack(file)));
  if (matrix instanceof InputError)
    return /^(?:negative-distance|asymmetric-matrix)$/.test(matrix.fault.code)
      ? { kind: 'distances', isSure: false }
      : undefined;
  return matrix && sharesTips(matrix.labels, tips) ? { kind: 'distances', isSure: true } : undefined;
}

/** What a file is, with its companions. `isTree` is given for networks only. */
export async function findKind(
  files: readonly SourceFile[],
  known: Known,
): Promise<Verdict & { isTree?: boolean }> {
  const unreadable = { kind: 'network', isSure: true } as const;
  if (TREE_TEXT.test(asciiOpening(files[0].bytes))) {
    const trees = await attempt(() => asTrees(files, known));
    return trees instanceof InputError ? unreadable : trees;
  }
  const ofSites = await recogniseSiteFiles(files, known.tips, known.siteNames);
  if (ofSites?.isSure) return ofSites;
  const read = await attempt(() => asTable(files[0], known.tips));
  const table = read instanceof InputError ? { kind: 'species' as const, isSure: false } : read;
  if (table.isHeaded) return { kind: 'species', isSure: ofSites === undefined };
  const matrix = await asMatrix(files[0], known.tips);
  if (matrix && (matrix.isSure || !ofSites)) return matrix;
  const trees = await attempt(() => asTrees(files, known));
  if (!(trees instanceof InputError)) return trees;
  // An alignment names the tips too.
  if (/^(?!species-table|archive|spreadsheet).*-file$/.test(trees.fault.code) && !ofSites) return unreadable;
  return ofSites ?? (table.isSure || NOT_A_NETWORK.test(trees.fault.code) ? table : unreadable);
}
