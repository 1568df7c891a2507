import { countOf } from '../../base/words/words';
import { LAYER_KINDS } from '../../model/gridding-options';
import type { SourceFile } from '../../model/study';
import { companionNames } from '../networks/companions';
import { siteCompanionNames } from '../sites/companions';
import { recogniseMaps, type MapKind } from '../sites/recognise-maps';
import { findKind, type FileKind, type Known, type Verdict } from './file-kind';

type DataKind = FileKind | MapKind;

/** Files that are read together. */
export interface FileGroup extends Pick<Verdict, 'isSure'> {
  readonly kind: DataKind;
  readonly name: string;
  /** Their places among the files given. */
  readonly members: readonly number[];
}

/** In the order in which they are best added: each may need those before it. */
const ORDER: DataKind[] = [
  'network',
  'names',
  'species',
  'occurrences',
  'ranges',
  'site-polygons',
  'site-table',
  'shapes',
  ...LAYER_KINDS,
  'distances',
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

function joined(groups: readonly FileGroup[], kind: DataKind, first: FileGroup): FileGroup {
  const members = groups.flatMap((group) => group.members);
  const name =
    groups.length === 1 ? first.name : `${first.name} and ${countOf(members.length - 1, 'more file')}`;
  return { kind, isSure: true, name, members };
}

/** Sorts the files that a user adds by their content. Several files of trees are the genes of one study, and several ranges are read together. */
export async function recogniseFiles(
  files: readonly SourceFile[],
  known: Known & { readonly hasCells?: boolean },
): Promise<FileGroup[]> {
  const found: (FileGroup & { isTree?: boolean })[] = [];
  const hasMaps = files.some(({ name }) => /\.(?:tiff?|asc|shp)$/i.test(name));
  for (const members of withCompanions(files)) {
    const own = members.map((place) => files[place]);
    if (hasMaps && own.every(({ name }) => BESIDE_MAPS.test(name))) continue;
    const verdict = (await recogniseMaps(own, known)) ?? (await findKind(own, known));
    found.push({ ...verdict, members, name: (own.find(({ name }) => /\.shp$/i.test(name)) ?? own[0]).name });
  }
  const trees = found.filter(({ isTree }) => isTree);
  let groups: FileGroup[] = found.map(({ kind, isSure, name, members }) => ({ kind, isSure, name, members }));
  if (trees.length > 1) {
    // The logs that lie beside gene trees go with them: their reader says that it left them out.
    const isAlong = ({ kind, isSure }: FileGroup, at: number): boolean =>
      found[at].isTree ?? (kind === 'network' || !isSure);
    groups = [
      ...groups.filter((group, at) => !isAlong(group, at)),
      joined(groups.filter(isAlong), 'distances', trees[0]),
    ];
  }
  const ranges = groups.filter(({ kind }) => kind === 'ranges');
  if (ranges.length > 1)
    groups = [...groups.filter(({ kind }) => kind !== 'ranges'), joined(ranges, 'ranges', ranges[0])];
  return groups.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
