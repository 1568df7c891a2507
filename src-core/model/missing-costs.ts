import { isNegative } from '../base/arithmetic/judge-numeral';
import { isNumeral, toFraction, toNumber, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { ALREADY_PROTECTED } from './site-fields';

/**
 * What becomes of a species with no cost, among others that have one, when money is spent: `exclude`, `median`,
 * or an amount. `assumed` is a cost of 1 that nobody chose, as in a project of format 1.
 */
export type MissingCosts = 'exclude' | 'median' | 'assumed' | (Numeral & {});

/** Whether the text is a choice that a user can make. */
export function isCostChoice(text: string): boolean {
  if (text === 'exclude' || text === 'median') return true;
  return isNumeral(text) && !isNegative(text) && toNumber(text) < Infinity;
}

/** What the rule for missing costs reads of a species or a site. */
export interface PricedRow {
  readonly name: string;
  readonly cost?: Numeral;
  readonly status?: string;
}

/** The species or sites that may be chosen but have no cost, where others have. */
export interface CostGap {
  readonly names: readonly string[];
  /** The ones that must be kept, and so cannot be left out. */
  readonly kept: readonly string[];
  /** The median of the costs that are given. */
  readonly median: Numeral;
}

function medianOf(costs: readonly Numeral[]): Numeral {
  const sorted = costs.map((cost) => ({ cost, value: toNumber(cost) })).sort((a, b) => a.value - b.value);
  const [low, high] = [(costs.length - 1) >> 1, costs.length >> 1].map((at) => toFraction(sorted[at].cost));
  return toNumeral(low.add(high).div(2));
}

export function findCostGap(candidates: readonly string[], rows: readonly PricedRow[]): CostGap | undefined {
  if (rows.every(({ cost }) => cost === undefined)) return undefined;
  const rowOf = new Map(rows.map((row) => [row.name, row]));
  const names: string[] = [];
  const kept: string[] = [];
  const costs: Numeral[] = [];
  for (const name of candidates) {
    const { cost, status } = rowOf.get(name) ?? {};
    if (status === 'exclude' || status === ALREADY_PROTECTED) continue;
    if (cost !== undefined) costs.push(cost);
    else names.push(name);
    if (cost === undefined && status === 'keep') kept.push(name);
  }
  return names.length > 0 && costs.length > 0 ? { names, kept, median: medianOf(costs) } : undefined;
}

/** The species with no cost of their own, if any other has one. A table that we write marks them. */
export function withoutCost(species: readonly string[], rows: readonly PricedRow[]): Set<string> {
  const priced = new Set(rows.flatMap(({ name, cost }) => (cost === undefined ? [] : name)));
  const others = species.filter((name) => !priced.has(name));
  return new Set(others.length < species.length ? others : []);
}

/** The amount that a choice gives each species of the gap, if it gives one. */
export function filledCost(gap: CostGap, choice: MissingCosts | undefined): Numeral | undefined {
  if (choice === 'median') return gap.median;
  return choice === 'exclude' || choice === 'assumed' ? undefined : choice;
}

/** The rows with the gap closed as the user chose. */
export function fillCosts<Row extends PricedRow>(
  rows: readonly Row[],
  gap: CostGap,
  choice: MissingCosts,
): readonly Row[] {
  if (choice === 'assumed') return rows;
  const cost = filledCost(gap, choice);
  const filled = new Map(rows.map((row) => [row.name, row]));
  for (const name of gap.names) {
    const row = filled.get(name) ?? ({ name } as Row);
    filled.set(name, cost === undefined ? { ...row, status: row.status ?? 'exclude' } : { ...row, cost });
  }
  return [...filled.values()];
}
