/**
 * A lower and an upper bound on 2^bits * ln((d + n) / (d - n)), for n / d from 0 to 1/3. That logarithm is
 * twice the sum of (n / d)^i / i over odd i.
 */
function boundSeries(n: bigint, d: bigint, bits: bigint): [bigint, bigint] {
  let sum = 0n;
  let terms = 0n;
  for (let power = (n << bits) / d; power > 0n; power = (power * n * n) / (d * d))
    sum += power / (2n * terms++ + 1n);
  // Every division rounds down. A power is short by under 1 + 1/9 + 1/81 + ... = 9/8, so a term by under 3,
  // and once a power reads 0 the terms that are left sum to under 2.
  return [2n * sum, 2n * (sum + 3n * terms + 2n)];
}

export function bitLength(value: bigint): bigint {
  return value === 0n ? 0n : BigInt(value.toString(2).length);
}

/**
 * The whole part of 2^bits * ln(value), for a value of 2 or more. Digits are added until a lower and an upper
 * bound agree on it. They must in the end, since the logarithm is irrational.
 */
export function floorLog(value: bigint, bits: bigint): bigint {
  const exponent = bitLength(value) - 1n;
  const base = 1n << exponent;
  for (let spare = 16n; ; spare *= 2n) {
    const two = boundSeries(1n, 3n, bits + spare);
    const rest = boundSeries(value - base, value + base, bits + spare);
    const [low, high] = [0, 1].map((side) => (exponent * two[side] + rest[side]) >> spare);
    if (low === high) return low;
  }
}
