import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../../base/words/numbers';
import type { MajorTree } from './major-tree';

/** Published trees round their lengths, so their tips line up only within this share of the root's age. */
const TOLERANCE = 0.005;

/** The age of the root, if the network is dated: all species are equally far from it, and not by counting edges. */
export function rootAge({ network, leaves, depth }: MajorTree): number | undefined {
  let least = Infinity;
  let most = 0;
  for (const leaf of leaves) {
    least = Math.min(least, depth[leaf]);
    most = Math.max(most, depth[leaf]);
  }
  const isDated = leaves.length > 1 && most > 0 && most - least <= TOLERANCE * most;
  return isDated && network.length.some((length) => length !== 1 && length !== 0) ? most : undefined;
}

export interface AgeTick {
  /** The tick's distance from the root, in pixels. */
  readonly at: number;
  readonly text: string;
}

/** Round ages, at least `gap` pixels apart, along a drawing whose `pixels` stand for the length `span`. */
export function ageTicks(age: number, span: number, pixels: number, gap: number): AgeTick[] {
  const perAge = pixels / span;
  const ages = (count: number): number[] => scaleLinear([0, age], []).ticks(count);
  let count = Math.min(Math.max(1, Math.floor((age * perAge) / gap)), 2000);
  const isTight = (ticks: number[]): boolean =>
    ticks[1] * perAge < Math.max(gap, 7 * formatNumber(ticks.at(-1) ?? 0).length + 6);
  while (count > 1 && isTight(ages(count))) count--;
  return ages(count).map((one) => ({ at: (age - one) * perAge, text: formatNumber(one, 6) }));
}

export function axisTitle(unit: string | undefined): string {
  return unit?.trim() ? `Age (${unit.trim()})` : 'Age';
}
