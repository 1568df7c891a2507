const TERMS = 16;
const ANGLES = Array.from({ length: TERMS }, (_, i) => (Math.PI * (i + 0.5)) / TERMS);
const COSINES = ANGLES.map((_, degree) => ANGLES.map((angle) => Math.cos(degree * angle)));

/**
 * The Chebyshev interpolant of a function between `from` and `to`, or undefined unless its last terms are
 * within `accuracy` of the first.
 */
export function interpolate(
  at: (x: number) => number,
  from: number,
  to: number,
  accuracy: number,
): ((x: number) => number) | undefined {
  const values = COSINES[1].map((cosine) => at(from + ((to - from) * (1 + cosine)) / 2));
  const terms = COSINES.map(
    (cosines) => (2 / TERMS) * cosines.reduce((sum, cosine, i) => sum + cosine * values[i], 0),
  );
  if (!(Math.abs(terms[TERMS - 1]) + Math.abs(terms[TERMS - 2]) <= accuracy * Math.abs(terms[0])))
    return undefined;
  return (x) => {
    const place = (2 * (x - from)) / (to - from) - 1;
    let next = 0;
    let afterNext = 0;
    for (let degree = TERMS - 1; degree > 0; degree--) {
      const sum = terms[degree] + 2 * place * next - afterNext;
      afterNext = next;
      next = sum;
    }
    return terms[0] / 2 + place * next - afterNext;
  };
}
