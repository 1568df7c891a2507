import type { SourceFile } from '../../model/study';
import { isProject } from './is-project';
import { arrangeGroups, judgeFiles, type FileGroup, type JudgedGroup } from './recognise-files';

/** Files that came before any network was open. */
export interface SortedFiles {
  /** The project, network or tree to open, if there is one. */
  readonly network?: FileGroup;
  /** All the other files. Their kinds are a first guess, as there are no tips yet to hold them against. */
  readonly data: readonly FileGroup[];
}

const NOTHING_OPEN = { tips: [], siteNames: [], wantsLengths: false };
/** More files of one tree each than this are genes, unless the name of one sets it apart. */
const MOST_RIVAL_TREES = 3;
const SPECIES_TREE = /species|astral|consensus|mcc|dated|chronogram|timetree/i;

/** A network comes before a tree, one tree before a sample, and a broken file, whose reader says why, last. */
function chooseNetwork(candidates: readonly JudgedGroup[]): JudgedGroup | undefined {
  const network = candidates.find(({ trees }) => trees?.isPlain === false);
  if (network !== undefined) return network;
  const singles = candidates.filter(({ trees }) => trees?.count === 1);
  const named = singles.filter(({ name }) => SPECIES_TREE.test(name));
  if (named.length === 1) return named[0];
  if (singles.length > MOST_RIVAL_TREES) return undefined;
  const tipCount = ({ trees }: JudgedGroup): number => trees?.tips.length ?? 0;
  return [...(singles.length > 0 ? singles : candidates)].sort((a, b) => tipCount(b) - tipCount(a)).at(0);
}

/** Finds what to open among files that come all at once, and what the rest may be. */
export async function sortFiles(files: readonly SourceFile[]): Promise<SortedFiles> {
  const judged = await judgeFiles(files, NOTHING_OPEN);
  const chosen =
    judged.find(({ members }) => isProject(files[members[0]].bytes)) ??
    chooseNetwork(judged.filter(({ kind }) => kind === 'network'));
  const others = judged.filter((group) => group !== chosen);
  return {
    network: chosen && arrangeGroups([chosen])[0],
    data: arrangeGroups(others.map((group) => ({ ...group, namesNoTip: false }))),
  };
}
