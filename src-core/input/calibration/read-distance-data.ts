import { errorIn, InputError, orRefusal, type Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { refusalOnSplits } from '../../model/split-diversity';
import type { SourceFile } from '../../model/study';
import { rootedEntries, chooseEntry, tryRead, type Reading } from '../networks/draft/reading';
import { openSource } from '../networks/open-source';
import { decode } from '../text/decode';
import { unpack } from '../text/unpack';
import type { DistanceData, DistanceMatrix, GeneTree, GeneTrees, LeftOutGene } from './distance-data';
import { toGeneTree } from './gene-tree';
import { readPhyloNetIndividuals } from './individuals';
import { readMatrix } from './read-matrix';
import { cancellable, type Task, type Watch } from './task';

interface TreeFile {
  readonly name: string;
  readonly reading: Reading;
  readonly individuals: readonly [individual: string, species: string][];
}

const WANTED = 'Give gene trees with branch lengths, or a distance matrix as CSV, xlsx, PHYLIP or NEXUS.';
/** Faults which show that a file is a matrix, though a small one could pass for a table of branches. */
const MATRIX_FAULTS = ['negative-distance', 'asymmetric-matrix', 'matrix-too-large', 'repeated-pair'];

/** Notices for a user who opens a file as the network, and not as gene trees. */
const ABOUT_NETWORKS = ['several-networks', 'gene-trees'];

async function recogniseFile(packed: SourceFile): Promise<TreeFile | DistanceMatrix> {
  const file = await unpack(packed);
  const matrix = await orRefusal(() => readMatrix(file));
  if (matrix instanceof InputError) {
    if (MATRIX_FAULTS.includes(matrix.fault.code)) throw matrix;
  } else if (matrix !== undefined) return matrix;
  const reading = await orRefusal(async () => {
    const opened = await openSource([file]);
    const trees = { ...opened, entries: rootedEntries(opened) };
    if (trees.entries.length === 0) throw refusalOnSplits('Finding gene trees');
    chooseEntry(trees);
    return trees;
  });
  if (!(reading instanceof InputError)) {
    const individuals = reading.format === 'NEXUS' ? readPhyloNetIndividuals(decode(file.bytes).text) : [];
    return { name: file.name, reading, individuals };
  }
  if (matrix !== undefined || !/^unknown-format$|species-table/.test(reading.fault.code))
    throw matrix ?? reading;
  const problem = 'Neither trees nor a distance matrix were found.';
  throw new InputError({ code: 'no-distance-data', problem, remedy: WANTED });
}

/** A folder often holds a gene's bootstrap sample or report beside its tree, and each would count again. */
function reviewFiles(files: readonly TreeFile[]): Notice[] {
  if (files.length === 1) return [];
  const advice = 'Every tree counts as one gene, so leave out any samples or copies of the same gene.';
  const several = files.filter(({ reading }) => reading.entries.length > 1).map(({ name }) => name);
  const endings = [...new Set(files.map(({ name }) => /\.[a-z]+$/i.exec(name)?.[0] ?? 'none'))];
  const findings = [
    several.length > 0 && `There are several trees in ${listed(several, quoted)}.`,
    endings.length > 1 && `The tree files have different endings: ${listed(endings)}.`,
  ].filter(Boolean);
  return findings.length === 0
    ? []
    : [{ code: 'repeated-genes', message: `${findings.join(' ')} ${advice}` }];
}

function gatherGenes(files: readonly TreeFile[], task: Task): GeneTrees {
  const numbers = new Map<string, number>();
  const numberOf = (label: string): number => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1;
  const genes: GeneTree[] = [];
  const leftOut: LeftOutGene[] = [];
  const negative: string[] = [];
  const notices = reviewFiles(files);
  const mention = (name: string, { code, message }: Notice): void => {
    if (!notices.some((one) => one.code === code))
      notices.push({ code, message: `In ${quoted(name)}: ${message}` });
  };
  const total = files.reduce((sum, { reading }) => sum + reading.entries.length, 0);
  for (const { name: file, reading } of files) {
    for (const notice of reading.notices) if (!ABOUT_NETWORKS.includes(notice.code)) mention(file, notice);
    reading.entries.forEach((entry, index) => {
      task.advance('reading', (genes.length + leftOut.length) / total);
      const name = reading.entries.length === 1 ? file : `${file}:${index + 1}`;
      const { draft, fault } = tryRead(entry);
      if (fault !== undefined && !leftOut.some(({ reason }) => reason === 'unreadable'))
        notices.push({ code: 'broken-gene', message: describe(name, fault) });
      for (const notice of draft?.notices ?? []) if (/length|ages/.test(notice.code)) mention(name, notice);
      const tree = draft === undefined ? 'unreadable' : toGeneTree(draft, numberOf);
      if (typeof tree === 'string') return void leftOut.push({ name, reason: tree });
      genes.push({ name, label: tree.label, depth: tree.depth, parting: tree.parting });
      if (tree.hasNegative) negative.push(name);
    });
  }
  if (genes.length === 0) {
    const lacking = leftOut.filter(({ reason }) => reason === 'no-lengths').map(({ name }) => name);
    throw new InputError({
      code: lacking.length > 0 ? 'no-gene-lengths' : 'no-distance-data',
      problem:
        lacking.length > 0
          ? `No gene tree has all its branch lengths: they are missing in ${listed(lacking, quoted)}.`
          : `${quoted(leftOut[0].name)} is a network, not a gene tree.`,
      remedy:
        'Give the gene trees as IQ-TREE, RAxML or MrBayes wrote them, with lengths in substitutions per site.',
    });
  }
  if (negative.length > 0) {
    const message = `Negative branch lengths count as 0 in ${countOf(negative.length, 'gene')}: ${listed(negative)}.`;
    notices.push({ code: 'negative-gene-length', message });
  }
  const speciesOfIndividual = new Map(files.flatMap(({ individuals }) => individuals));
  if (speciesOfIndividual.size > 0) {
    const message = `The PHYLONET block gives the species of ${countOf(speciesOfIndividual.size, 'individual')}.`;
    notices.push({ code: 'phylonet-individuals', message });
  }
  const names = files.map(({ name }) => name);
  return {
    kind: 'gene-trees',
    files: names,
    labels: [...numbers.keys()],
    speciesOfIndividual,
    genes,
    leftOut,
    notices,
  };
}

function describe(name: string, { place, problem }: Fault): string {
  return `${quoted(name)}${place === undefined ? '' : `, line ${place.line}`}: ${problem}`;
}

/**
 * Recognises files by their content: as gene trees if any holds a tree, or else as one matrix. Other files are
 * named in a notice and left out. Gives nothing if the user stops it.
 */
export async function readDistanceData(
  files: readonly SourceFile[],
  watch: Watch = {},
): Promise<DistanceData | undefined> {
  const trees: TreeFile[] = [];
  const matrices: DistanceMatrix[] = [];
  const faults: { name: string; fault: Fault }[] = [];
  // The order of a folder's listing must not change a seeded resampling.
  for (const file of [...files].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
    if (watch.shouldStop?.()) return undefined;
    const found = await orRefusal(() => recogniseFile(file));
    if (found instanceof InputError) faults.push({ name: file.name, fault: found.fault });
    else if ('reading' in found) trees.push(found);
    else matrices.push(found);
  }
  if (trees.length === 0 && matrices.length > 1) {
    const problem = `There are several distance matrices: ${listed(matrices, ({ files }) => quoted(files[0]))}.`;
    throw new InputError({ code: 'several-matrices', problem, remedy: 'Give only one of them.' });
  }
  if (trees.length + matrices.length === 0) {
    if (faults.length === 0)
      throw new InputError({ code: 'no-distance-data', problem: 'No file was given.', remedy: WANTED });
    const { name, fault } = faults.find((one) => one.fault.code !== 'no-distance-data') ?? faults[0];
    throw errorIn(quoted(name), fault);
  }
  const data = trees.length > 0 ? cancellable(watch, (task) => gatherGenes(trees, task)) : matrices[0];
  if (data === undefined) return undefined;
  const used = new Set(data.files);
  const strays = files.map(({ name }) => name).filter((name) => !used.has(name));
  if (strays.length === 0) return data;
  const what = trees.length > 0 ? 'no tree' : 'no matrix';
  const broken = faults.find(({ fault }) => fault.place !== undefined && fault.code !== 'matrix-shape');
  const message = `${countOf(strays.length, 'file is', 'files are')} left out, with ${what} that can be read: ${listed(strays, quoted, 10)}.${broken ? ` ${describe(broken.name, broken.fault)}` : ''}`;
  return { ...data, notices: [{ code: 'stray-files', message }, ...data.notices] };
}
