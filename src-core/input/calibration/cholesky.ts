/**
 * Factors a positive definite matrix in place, from its lower triangle, and returns a solver for it. It works from
 * the last row up and skips zeros: with parents before children, the tree-like parts of a network cause no fill.
 */
export function factor(matrix: Float64Array, size: number): (right: Float64Array) => Float64Array {
  for (let last = size - 1; last >= 0; last--) {
    const row = last * size;
    const pivot = Math.sqrt(matrix[row + last]);
    if (!(pivot > 0)) throw new RangeError('The matrix is not positive definite.');
    for (let j = 0; j <= last; j++) matrix[row + j] /= pivot;
    for (let i = 0; i < last; i++) {
      const entry = matrix[row + i];
      if (entry !== 0) for (let j = 0; j <= i; j++) matrix[i * size + j] -= entry * matrix[row + j];
    }
  }
  return (right) => {
    const x = right.slice();
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= matrix[i * size + i];
      for (let j = 0; j < i; j++) x[j] -= matrix[i * size + j] * x[i];
    }
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) x[i] -= matrix[i * size + j] * x[j];
      x[i] /= matrix[i * size + i];
    }
    return x;
  };
}
