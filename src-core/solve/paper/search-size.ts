/** The bound of Theorem 3.10: the sum over i <= k of C(hybrids, i). */
export function mostFinalTrees(hybrids: number, k: number): number {
  let sum = 0;
  for (let i = 0, ways = 1; i <= Math.min(k, hybrids) && sum < Infinity; i++) {
    sum += ways;
    ways = (ways * (hybrids - i)) / (i + 1);
  }
  return sum;
}
