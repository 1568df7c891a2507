import { toFraction, toNumeral } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import { listed } from '../../base/words/quoting';
import { childCount } from '../../model/network/network';
import { requireSpecies } from '../names/name-lists';
import { Namer } from './namer';
import { branchAt, replaceBranches, type Branch, type Outline } from './outline';
import { findRootOptions } from './root-options';
import { Rooting } from './rooting';

function refuse(rooting: Rooting, code: string, problem: string): never {
  const { species, groups } = findRootOptions(rooting);
  const offers = [
    species.length > 0 && `Valid outgroups of one species: ${listed(species, String, 30)}.`,
    groups.length > 0 && `Valid groups: ${listed(groups, (group) => `(${listed(group, String, 8)})`, 5)}.`,
  ];
  throw new InputError({
    code,
    problem,
    remedy: offers.filter(Boolean).join(' ') || 'No other root is possible.',
  });
}

/** The node whose major branch is to hold the root. */
function findPosition(rooting: Rooting, outgroup: number[], names: string): number {
  const { graph, hybridAbove, leaves, species } = rooting;
  if (outgroup.length === species.length) {
    refuse(rooting, 'outgroup-not-a-group', 'The outgroup holds every species, which leaves no ingroup.');
  }
  const separators = rooting.separators(outgroup);
  if (separators.length === 0) {
    refuse(rooting, 'outgroup-not-a-group', `No single branch parts ${names} from the other species.`);
  }
  // A lone species is an outgroup only if the root is on its own branch.
  const allowed = (node: number): boolean =>
    hybridAbove[node] < 0 && (outgroup.length > 1 || hybridAbove[leaves[outgroup[0]]] < 0);
  const position = separators.find(allowed);
  if (position !== undefined) return position;
  const hybrid = Math.max(
    ...[...separators.slice(0, 2), leaves[outgroup[0]]].map((node) => hybridAbove[node]),
  );
  const name = new Namer(rooting.outline).node(graph.rank.indexOf(hybrid));
  const problem = `The network cannot be rooted on ${names}: that root would lie below a hybrid (${name}), which would then be an ancestor of its own parents.`;
  return refuse(rooting, 'outgroup-below-hybrid', problem);
}

/** A former root with two branches is no longer a split, so they become one, unless a known length would be lost. */
function joinAt(outline: Outline, node: number, id: number): void {
  const places = [outline.child.indexOf(node), outline.parent.indexOf(node)];
  const [upper, lower] = places.map((branch) => branchAt(outline, branch));
  if ((upper.length === undefined) !== (lower.length === undefined)) return;
  const length =
    upper.length && lower.length && toNumeral(toFraction(upper.length).add(toFraction(lower.length)));
  const joined = { ...lower, parent: upper.parent, length, id };
  outline.became.set(upper.id, [id]).set(lower.id, [id]);
  replaceBranches(
    outline,
    new Map([
      [places[0], [joined]],
      [places[1], []],
    ]),
  );
}

/**
 * Puts the root halfway along the branch that parts the outgroup from the rest, and says so in words. The
 * branches that this makes get ids from `firstNewId` up, the same ones whenever the root is put there.
 */
export function reroot(outline: Outline, outgroupNames: readonly string[], firstNewId: number): string {
  const rooting = new Rooting(outline);
  const { graph } = rooting;
  const outgroup = requireSpecies(outgroupNames, rooting.species);
  const names = listed(outgroup, (species) => rooting.species[species], 10);
  const position = findPosition(rooting, outgroup, names);
  const wasBinary = childCount(graph, 0) === 2;
  let top = position;
  while (rooting.above(top) > 0 && childCount(graph, rooting.above(top)) === 1) top = rooting.above(top);
  if (wasBinary && rooting.above(top) === 0)
    return `The outgroup is ${names}, on which the file is already rooted.`;

  const replacements = new Map<number, Branch[]>();
  for (let node = rooting.above(position); node > 0; node = rooting.above(node)) {
    const branch = branchAt(outline, rooting.branchAbove(node));
    replacements.set(rooting.branchAbove(node), [{ ...branch, parent: branch.child, child: branch.parent }]);
  }
  const cut = branchAt(outline, rooting.branchAbove(position));
  const oldRoot = outline.root;
  outline.root = outline.labels.length;
  outline.labels = [...outline.labels, undefined];
  const length = cut.length && toNumeral(toFraction(cut.length).div(2));
  const ids = [1, 2].map((half) => firstNewId + 2 * cut.id + half);
  const halves = [cut.child, cut.parent].map((child, half) => ({
    ...cut,
    parent: outline.root,
    child,
    length,
    id: ids[half],
  }));
  outline.became.set(cut.id, ids);
  replaceBranches(outline, replacements.set(rooting.branchAbove(position), halves));
  if (wasBinary) joinAt(outline, oldRoot, firstNewId);
  return `The network was rooted on ${names}, halfway along the branch that parts the outgroup from the rest.`;
}
