import { countOf } from '../../base/words/words';
import type { SourceFile } from '../../model/study';
import { companionNames } from '../networks/companions';
import { siteCompanionNames } from '../sites/companions';
import { findKind, type FileKind, type Known, type Verdict } from './file-kind';

/** Files that are read together. */
export interface FileGroup extends Verdict {
  readonly name: string;
  /** Their places among the files given. */
  readonly members: readonly number[];
}

/** In the order in which they are best added: each may need those before it. */
const ORDER: FileKind[] = ['network', 'names', 'species', 'occurrences', 'site-table', 'shapes', 'distances'];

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

/** Sorts the files that a user adds by their content. Several files of trees are the genes of one study. */
export async function recogniseFiles(files: readonly SourceFile[], known: Known): Promise<FileGroup[]> {
  const found: (FileGroup & { isTree?: boolean })[] = [];
  for (const members of withCompanions(files)) {
    const verdict = await findKind(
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
