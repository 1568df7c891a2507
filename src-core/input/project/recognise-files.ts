import { InputError } from '../../base/input-error';
import { countOf } from '../../base/words/words';
import type { SourceFile } from '../../model/study';
import { readMatrix } from '../calibration/read-matrix';
import { tipLabels } from '../completion/rename';
import { NameIndex } from '../names/match-names';
import { isNameTable } from '../names/name-table';
import { companionNames } from '../networks/companions';
import { chooseEntry } from '../networks/draft/reading';
import { openSource } from '../networks/open-source';
import { siteCompanionNames } from '../sites/companions';
import { asciiOpening } from '../sites/files/tables';
import { recogniseSiteFiles } from '../sites/recognise';
import { previewTable, readSheets } from '../species/preview-table';
import { unpack } from '../text/unpack';

export type FileKind =
  'species' | 'names' | 'occurrences' | 'site-table' | 'shapes' | 'distances' | 'network';

interface Verdict {
  /** `distances` are gene trees or a matrix. A file that nothing can read is a `network`, whose reader says why. */
  readonly kind: FileKind;
  /** If not, the user should be asked. */
  readonly isSure: boolean;
}

/** Files that are read together. */
export interface FileGroup extends Verdict {
  readonly name: string;
  /** Their places among the files given. */
  readonly members: readonly number[];
}

/** What is open already. */
export interface Known {
  /** Under every name that they go by. */
  readonly tips: readonly string[];
  readonly siteNames: readonly string[];
  /** Whether the network lacks real lengths, so that more trees are probably its gene trees. */
  readonly wantsLengths: boolean;
}

/** In the order in which they are best added: each may need those before it. */
const ORDER: FileKind[] = ['network', 'names', 'species', 'occurrences', 'site-table', 'shapes', 'distances'];
const TREE_TEXT = /^\s*(?:[(<]|\[[^\]]*\]\s*\(|#NEXUS[^]*begin\s+(?:trees|networks?)\b)/i;
const NOT_A_NETWORK = /^(?:unknown-format|species-table-file|no-network)$/;

async function attempt<Value>(read: () => Promise<Value>): Promise<Value | InputError> {
  return read().catch((error: unknown) => (error instanceof InputError ? error : Promise.reject(error)));
}

/** A shapefile, a Marxan project and TreeMix's output each lie in several files. */
function withCompanions(files: readonly SourceFile[]): number[][] {
  const placeOf = new Map(files.map(({ name }, place) => [name, place]));
  const taken = new Set<number>();
  const wishes = files.map(({ name, bytes }, place) => {
    const wanted = [...siteCompanionNames(name, bytes), ...companionNames(name, bytes)];
    return [...new Set([place, ...wanted.flatMap((path) => placeOf.get(path.replace(/.*\//, '')) ?? [])])];
  });
  return wishes
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const free = taken.has(group[0]) ? [] : group.filter((place) => !taken.has(place));
      for (const place of free) taken.add(place);
      return free.length === 0 ? [] : [free];
    });
}

function sharesTips(labels: readonly string[], tips: readonly string[]): boolean {
  const index = new NameIndex(tips);
  const isTip = (label: string): boolean =>
    index.find(label) !== undefined || index.withBinomialOf(label).length > 0;
  const sample = labels.slice(0, 1000);
  return sample.filter(isTip).length >= Math.min(sample.length, tips.length) / 2;
}

async function asTrees(
  files: readonly SourceFile[],
  known: Known,
): Promise<(Verdict & { isTree: boolean }) | InputError> {
  return attempt(async () => {
    const reading = await openSource([files[0], ...files.slice(1)]);
    const { draft } = chooseEntry(reading);
    const isTree =
      draft.edges.child.length < draft.labels.length && !reading.entries.some(({ hasTag }) => hasTag);
    const mayBeGenes = isTree && reading.entries.length > 1 && known.wantsLengths;
    if (!mayBeGenes) return { kind: 'network', isSure: true, isTree };
    return {
      kind: sharesTips(tipLabels(draft), known.tips) ? 'distances' : 'network',
      isSure: false,
      isTree,
    };
  });
}

async function asTable(file: SourceFile, tips: readonly string[]): Promise<Verdict> {
  const { mapping, rows } = await previewTable(file, tips, {}, { withCategories: true });
  const isNames = isNameTable((await readSheets(file, tips)).sheets[mapping.sheet].rows, tips);
  const fields = Object.keys(mapping.columns).length - 1;
  // With no header, a second column is taken for costs.
  if (isNames && (fields === 0 || mapping.headerRow < 0)) return { kind: 'names', isSure: true };
  return { kind: 'species', isSure: fields > 0 || rows.length > 0 };
}

async function recogniseGroup(
  files: readonly SourceFile[],
  known: Known,
): Promise<Verdict & { isTree?: boolean }> {
  const isTreeText = TREE_TEXT.test(asciiOpening(files[0].bytes));
  const ofSites = isTreeText ? undefined : await recogniseSiteFiles(files, known.tips, known.siteNames);
  if (ofSites?.isSure) return ofSites;
  const matrix = isTreeText ? undefined : await attempt(async () => readMatrix(await unpack(files[0])));
  const isMatrix =
    matrix instanceof InputError
      ? /^(?:negative-distance|asymmetric-matrix)$/.test(matrix.fault.code) && !ofSites
      : matrix && sharesTips(matrix.labels, known.tips);
  if (isMatrix) return { kind: 'distances', isSure: !(matrix instanceof InputError) };
  const trees = await asTrees(files, known);
  if (!(trees instanceof InputError)) return trees;
  if (isTreeText) return { kind: 'network', isSure: true };
  const table = ofSites ?? (await attempt(() => asTable(files[0], known.tips)));
  const isForeign = table instanceof InputError || (!ofSites && !table.isSure);
  if (isForeign && !NOT_A_NETWORK.test(trees.fault.code)) return { kind: 'network', isSure: true };
  return table instanceof InputError ? { kind: 'species', isSure: false } : table;
}

/** Sorts the files that a user adds by their content. Several files of trees are the genes of one study. */
export async function recogniseFiles(files: readonly SourceFile[], known: Known): Promise<FileGroup[]> {
  const found: (FileGroup & { isTree?: boolean })[] = [];
  for (const members of withCompanions(files)) {
    const verdict = await recogniseGroup(
      members.map((place) => files[place]),
      known,
    );
    found.push({ ...verdict, members, name: files[members[0]].name });
  }
  const trees = found.filter(({ isTree }) => isTree);
  let groups: FileGroup[] = found.map(({ kind, isSure, name, members }) => ({ kind, isSure, name, members }));
  if (trees.length > 1) {
    // The logs that lie beside gene trees go with them: their reader says that it left them out.
    const isAlong = ({ kind, isSure }: FileGroup, at: number): boolean =>
      found[at].isTree ?? (kind === 'network' || !isSure);
    const members = groups.filter(isAlong).flatMap((group) => group.members);
    const name = `${trees[0].name} and ${countOf(members.length - 1, 'more file')}`;
    groups = [
      ...groups.filter((group, at) => !isAlong(group, at)),
      { kind: 'distances', isSure: true, name, members },
    ];
  }
  return groups.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
