import type { Clock } from '../../base/clock';
import { ConcaveRelaxation } from './concave-relaxation';
import { OPEN, TAKEN } from './restrict';
import { byShare, narrow, type SharedSites } from './shared-sites';
import type { SiteChoice } from './site-choice';

/** Each stage takes this share of what is bought in part. */
const TAKEN_AT_A_TIME = 0.12;
const ROUNDS_PER_STAGE = 6;
const NEARLY_WHOLE = 0.98;

/** Makes a set from shares: takes the sites with the largest, lets the others adjust, and so on. It proves nothing. */
export function dive(choice: SiteChoice, from: SharedSites, clock: Clock): readonly number[] {
  const { costs } = choice.units;
  let part = from;
  while (part.sites.length > 0) {
    const relaxation = new ConcaveRelaxation(choice, part, clock);
    for (let round = 0; round < ROUNDS_PER_STAGE && relaxation.climb(); round++);
    const { reached } = relaxation;
    const { share, sites } = reached;
    const bought = byShare(reached);
    const whole = bought.filter((place) => share[place] > NEARLY_WHOLE).length;
    const inPart = bought.slice(whole).reduce((sum, place) => sum + share[place], 0);
    const fixing = new Uint8Array(share.length).fill(OPEN);
    let left = part.room;
    for (const place of bought.slice(0, whole + Math.ceil(TAKEN_AT_A_TIME * inPart))) {
      if (costs[sites[place]] > left) continue;
      left -= costs[sites[place]];
      fixing[place] = TAKEN;
    }
    const rest = left < part.room && narrow(reached, fixing, costs);
    if (!rest) break;
    part = rest;
  }
  return part.taken;
}
