export const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

export const cell = (x, y, side = 1) => ({
  point: [x + side / 2, y + side / 2],
  outline: [[square(x, y, side)]],
});

/** The cells of a grid, row by row from its south-west corner. */
export const grid = (columns, rows, west = 0, south = 0, side = 1) =>
  Array.from({ length: columns * rows }, (_, i) =>
    cell(west + side * (i % columns), south + side * Math.floor(i / columns), side),
  );

export function areaOf(ring) {
  let sum = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2)
    sum += ring[j] * ring[i + 1] - ring[i] * ring[j + 1];
  return Math.abs(sum / 2);
}
