/** Whole costs and amounts in other numbers. A set fits an amount in these exactly if it does in the originals. */
interface CompactCosts {
  readonly costs: readonly bigint[];
  amount(original: bigint): bigint;
}

/** Numbers written to 15 digits keep their ratio to within one part in this many. */
const PRECISION = 5n * 10n ** 13n;
/** Any ratio comes that close to some fraction with a larger denominator than this. */
const MAX_PARTS = 10n ** 6n;

const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const nearest = (n: bigint, d: bigint): bigint => (2n * n + d) / (2n * d);

/** The least denominator of a fraction that is n / d but for rounding, by continued fractions. */
function denominatorNear(n: bigint, d: bigint): bigint {
  let before = 0n;
  let parts = 1n;
  for (let [a, b] = [d, n % d]; b * PRECISION > n * parts && parts <= MAX_PARTS; [a, b] = [b, a % b])
    [before, parts] = [parts, (a / b) * parts + before];
  return parts;
}

/**
 * Round prices that were converted or divided, such as 1000 / 1.17 written to 15 digits, are multiples of one step
 * plus a residual. Many sets then differ only in their residuals, so those cannot be rounded away. But while they
 * sum to under half a step, the step can shrink to twice their sum. Other costs are returned as they are.
 */
export function compactCosts(costs: readonly bigint[]): CompactCosts {
  const unchanged: CompactCosts = { costs, amount: (original) => original };
  const step = costs.reduce(
    (least, cost) => (cost > 0n && (least === 0n || cost < least) ? cost : least),
    0n,
  );
  if (step === 0n) return unchanged;
  // Every cost is scaled by `parts`, so that the least one serves as the step.
  let parts = 1n;
  for (const cost of costs) {
    parts *= denominatorNear(cost * parts, step);
    if (parts > MAX_PARTS) return unchanged;
  }
  const residualOf = (cost: bigint): bigint => cost * parts - nearest(cost * parts, step) * step;
  const residuals = costs.reduce((sum, cost) => sum + abs(residualOf(cost)), 0n);
  const shortStep = 2n * residuals + 2n;
  if (shortStep * parts >= step) return unchanged;
  const amount = (original: bigint): bigint => {
    const residual = residualOf(original);
    const clamped = residual > residuals ? residuals : residual < -residuals ? -residuals - 1n : residual;
    return nearest(original * parts, step) * shortStep + clamped;
  };
  return { costs: costs.map(amount), amount };
}
