import { countOf } from '../../base/words/words';
import { LAYER_KINDS } from '../../model/gridding-options';
import type { SourceFile } from '../../model/study';
import { companionNames } from '../networks/companions';
import { siteCompanionNames } from '../sites/companions';
import { recogniseMaps, type MapKind } from '../sites/recognise-maps';
import { findKind, opensLikeTrees, type FileKind, type Known, type Verdict } from './file-kind';
import { isProject } from './is-project';

/** Among several files, one that nothing can read is `unknown`, and what programs leave beside maps is `unused`. */
type DataKind = FileKind | MapKind | 'unknown' | 'unused';

/** Files that are read together. */
export interface FileGroup extends Pick<Verdict, 'isSure'> {
  readonly kind: DataKind;
  readonly name: string;
  /** Their places among the files given. */
  readonly members: readonly number[];
}

/** In the order in which they are best added: each may need those before it. */
const ORDER: DataKind[] = [
  'names',
  'species',
  'occurrences',
  'ranges',
  'site-polygons',
  'site-table',
  'shapes',
  ...LAYER_KINDS,
  'reserve-list',
  'distances',
  'network',
  'unknown',
  'unused',
];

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

/** What GIS programs and Maxent leave beside maps. */
const BESIDE_MAPS = /\.(?:sb[nx]|qix|qmd|qml|xml|ovr|tfw|prj|lyr|html?|png|pdf|lambdas|log)$/i;

/** A group with all that was found out about it. */
export type JudgedGroup = FileGroup & Omit<Verdict, 'kind'>;

function joined(groups: readonly FileGroup[], kind: DataKind, first = groups[0]): FileGroup {
  const members = groups.flatMap((group) => group.members);
  const name =
    groups.length === 1 ? first.name : `${first.name} and ${countOf(members.length - 1, 'more file')}`;
  return { kind, isSure: true, name, members };
}

type KnownStudy = Known & { readonly hasCells?: boolean };

/** Judges each file, with its companions, by itself. Every file is in exactly one group. */
export async function judgeFiles(files: readonly SourceFile[], known: KnownStudy): Promise<JudgedGroup[]> {
  const hasMaps = files.some(({ name }) => /\.(?:tiff?|asc|shp)$/i.test(name));
  const groups = withCompanions(files);
  async function judge(own: readonly SourceFile[]): Promise<Omit<JudgedGroup, 'name' | 'members'>> {
    if (isProject(own[0].bytes)) return { kind: 'network', isSure: true };
    const mayBeTrees = opensLikeTrees(own[0]);
    const isBesideMaps = hasMaps && own.every(({ name }) => BESIDE_MAPS.test(name));
    if (isBesideMaps && !mayBeTrees) return { kind: 'unused', isSure: true };
    const map = await recogniseMaps(own, known);
    if (map !== undefined) return map;
    const verdict = await findKind(own, known);
    if (verdict.kind !== 'network' || verdict.trees !== undefined || groups.length === 1) return verdict;
    if (isBesideMaps) return { kind: 'unused', isSure: true };
    // The reader of a broken tree says where it is broken.
    return mayBeTrees ? verdict : { kind: 'unknown', isSure: true };
  }
  const judged: JudgedGroup[] = [];
  for (const members of groups) {
    const own = members.map((place) => files[place]);
    const { name } = own.find(({ name }) => /\.shp$/i.test(name)) ?? own[0];
    judged.push({ ...(await judge(own)), members, name });
  }
  return judged;
}

/** Joins what is read together: several files of trees are the genes of one study, and several ranges one set of sites. */
export function arrangeGroups(judged: readonly JudgedGroup[]): FileGroup[] {
  let groups = judged;
  function join(kind: DataKind, isMember: (group: JudgedGroup) => boolean, first?: FileGroup): void {
    const members = groups.filter(isMember);
    if (members.length > 1)
      groups = [...groups.filter((group) => !isMember(group)), joined(members, kind, first)];
  }
  const plainTrees = groups.filter(({ trees }) => trees?.isPlain);
  // The logs that lie beside gene trees go with them: their reader says that it left them out.
  const isWithGenes = ({ trees, kind, isSure }: JudgedGroup): boolean =>
    trees?.isPlain ?? (kind === 'network' || kind === 'unknown' || (!isSure && kind === 'species'));
  if (plainTrees.length > 1) join('distances', isWithGenes, plainTrees[0]);
  join('ranges', ({ kind }) => kind === 'ranges');
  join('unused', ({ kind }) => kind === 'unused');
  // Once the sites are there, such a table can be told by their names.
  const placeOf = ({ kind, namesNoTip }: JudgedGroup): number =>
    ORDER.indexOf(namesNoTip ? 'site-table' : kind);
  return [...groups]
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map(({ kind, isSure, name, members }) => ({ kind, isSure, name, members }));
}

/** Sorts the files that a user adds by their content, in the order in which to add them. */
export async function recogniseFiles(files: readonly SourceFile[], known: KnownStudy): Promise<FileGroup[]> {
  return arrangeGroups(await judgeFiles(files, known));
}
