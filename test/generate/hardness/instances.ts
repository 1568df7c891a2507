import fc from 'fast-check';

export const productOf = (values) => values.reduce((product, value) => product * value, 1n);

/** The product is that of some k values, or misses it by one. */
export const subsetProducts = (most) =>
  fc
    .tuple(
      fc.array(fc.bigInt({ min: 2n, max: 60n }), { minLength: 3, maxLength: most, size: 'max' }),
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom(0n, 0n, 1n, -1n),
    )
    .map(([values, k, miss]) => ({ values, k, product: productOf(values.slice(-k)) + miss }))
    .filter(({ product, k }) => product > k);

/** About half have a cover planted among their sets. */
export const exactCovers = fc.constantFrom([...'abcdef'], [...'abcdefghi']).chain((elements) => {
  const shuffled = fc.shuffledSubarray(elements, { minLength: elements.length });
  const triple = shuffled.map((order) => order.slice(0, 3));
  return fc
    .tuple(fc.array(triple, { minLength: 3, maxLength: 3 }), shuffled, fc.boolean())
    .map(([sets, order, planted]) => {
      const cover = [0, 3, 6].map((i) => order.slice(i, i + 3)).filter((set) => set.length > 0);
      return { elements, sets: [...sets, ...cover.slice(planted ? 0 : 1)].sort() };
    });
});
