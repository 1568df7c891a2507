import fc from 'fast-check';
import { problems } from '../support/random-problems';

/** A problem with any list of its species, allowed or not. */
export const selections = problems({ least: 3 }).chain((problem) =>
  fc.subarray([...problem.model.traits.keys()]).map((selection) => ({ ...problem, selection })),
);

export const without = (set, ...dropped) => set.filter((species) => !dropped.includes(species));
