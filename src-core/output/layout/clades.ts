import { displayName, type NamePart } from '../wording/names';
import { findGroupings, labelledClades, largestRun, runName, type Grouping } from './groupings';
import type { MajorTree } from './major-tree';
import type { RowsBySpecies } from './species-columns';

/** Names for runs of species: from the file's inner labels, the table's order and family, and the genera. */
export class Clades {
  readonly groupings: readonly Grouping[];
  private readonly labels = new Map<string, string>();

  constructor(
    readonly tree: MajorTree,
    rows: RowsBySpecies = [],
  ) {
    const labelled = labelledClades(tree);
    for (const { from, to, name } of labelled) this.labels.set(`${from} ${to}`, name);
    this.groupings = findGroupings(tree, rows, labelled);
  }

  /** The name that these species, and no others, have. */
  wholeName(from: number, to: number): NamePart | undefined {
    const label = this.labels.get(`${from} ${to}`);
    if (label !== undefined) return { text: label, isItalic: false };
    for (const grouping of this.groupings) {
      const run = grouping.runs[grouping.runAt[from]];
      if (run?.isWhole && run.from === from && run.to === to) return runName(grouping, run);
    }
    return undefined;
  }

  /** "Primates", "Rattus (part)" or "Cercopithecus to Lemur": never a name that some of them do not have. */
  nameOf(from: number, to: number): NamePart[] {
    const upright = (text: string): NamePart => ({ text, isItalic: false });
    const whole = this.wholeName(from, to);
    if (whole) return [whole];
    // A range runs from the largest group on one side of the clade's first fork to the largest on the other.
    const { network, leaves, ancestry, firstRank, speciesBelow } = this.tree;
    const top = ancestry.commonAncestor(leaves[from], leaves[to - 1]);
    const sides = [from, to - 1].map((rank) => ancestry.childToward(top, leaves[rank]));
    const ends = this.groupings.flatMap((grouping) => {
      const [first, last] = sides.map((side) =>
        largestRun(
          grouping,
          Math.max(from, firstRank[side]),
          Math.min(to, firstRank[side] + speciesBelow[side]),
        ),
      );
      return first && last ? [{ grouping, first, last }] : [];
    });
    const shared = ends.filter(({ first }) => first.from <= from && to <= first.to).at(-1);
    const range = ends.find(({ first, last }) => first.name !== last.name);
    if (shared && (range === undefined || range.grouping.source === 'genus'))
      return [runName(shared.grouping, shared.first), upright(' (part)')];
    if (range)
      return [runName(range.grouping, range.first), upright(' to '), runName(range.grouping, range.last)];
    if (ends.length > 0) return [runName(ends[0].grouping, ends[0].first), upright(' and others')];
    const names = [from, to - 1].map((rank) => displayName(network.species[network.speciesAt[leaves[rank]]]));
    return [upright(names.join(' to '))];
  }
}
