import type { PenaltyTerms } from './need-penalty';
import { OPEN, TAKEN } from './restrict';

/** The sets that hold `taken`, and beyond those only some of `sites` within `room`, with a point to relax them from. */
export interface SharedSites {
  readonly taken: readonly number[];
  readonly sites: Int32Array;
  /** How much is bought of each of `sites`, from 0 to 1. */
  readonly share: Float64Array;
  readonly room: bigint;
  /** How the relaxation heeds the species that must be covered. Without this it ignores them. */
  readonly penalty?: PenaltyTerms;
}

/** What is left once some of the sites are taken or dropped. Undefined if the taken ones do not fit. */
export function narrow(
  part: SharedSites,
  fixing: Uint8Array,
  costs: readonly bigint[],
): SharedSites | undefined {
  const added = [...part.sites.filter((_, place) => fixing[place] === TAKEN)];
  const room = added.reduce((left, site) => left - costs[site], part.room);
  if (room < 0n) return undefined;
  const isOpen = (_: number, place: number): boolean =>
    fixing[place] === OPEN && costs[part.sites[place]] <= room;
  const taken = added.length > 0 ? [...part.taken, ...added] : part.taken;
  return {
    taken,
    sites: part.sites.filter(isOpen),
    share: part.share.filter(isOpen),
    room,
    penalty: part.penalty,
  };
}

/** The places of the sites of which anything is bought, the largest share first. */
export function byShare({ share }: SharedSites): number[] {
  return [...share.keys()].filter((place) => share[place] > 0).sort((a, b) => share[b] - share[a]);
}

/** The taken sites, and then those with the largest shares while they fit. */
export function roundShares(part: SharedSites, costs: readonly bigint[]): number[] {
  const rounded = [...part.taken];
  let left = part.room;
  for (const site of byShare(part).map((place) => part.sites[place])) {
    if (costs[site] > left) continue;
    rounded.push(site);
    left -= costs[site];
  }
  return rounded;
}
