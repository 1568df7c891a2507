import type { Box, Point } from './geometry';

const CELL = 2;
/** How far a curve or a label may stray to the left of the root or above the first row. */
const MARGIN = 8;

export const LINE_INK = 1;
export const TEXT_INK = 40;
const OUTSIDE_INK = 60;

const cellAt = (pixels: number): number => Math.floor((pixels + MARGIN) / CELL);

/** A coarse picture of what has been drawn, for finding free room. Ink says how bad it is to cover a place. */
export class InkMap {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = cellAt(width + MARGIN);
    this.rows = cellAt(height + MARGIN);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  private inkAt(column: number, row: number): number {
    const isInside = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return isInside ? this.cells[row * this.columns + column] : OUTSIDE_INK;
  }

  at({ x, y }: Point): number {
    return this.inkAt(cellAt(x), cellAt(y));
  }

  within(box: Box): number {
    let sum = 0;
    for (let row = cellAt(box.top); row <= cellAt(box.bottom); row++) {
      for (let column = cellAt(box.left); column <= cellAt(box.right); column++)
        sum += this.inkAt(column, row);
    }
    return sum;
  }

  /** Whether the box lies within the picture and touches no text. */
  isFreeOfText(box: Box): boolean {
    for (let row = cellAt(box.top); row <= cellAt(box.bottom); row++) {
      for (let column = cellAt(box.left); column <= cellAt(box.right); column++)
        if (this.inkAt(column, row) >= TEXT_INK) return false;
    }
    return true;
  }

  paint(box: Box, ink: number): void {
    for (let row = cellAt(box.top); row <= cellAt(box.bottom); row++) {
      for (let column = cellAt(box.left); column <= cellAt(box.right); column++) {
        if (this.inkAt(column, row) < ink) this.cells[row * this.columns + column] = ink;
      }
    }
  }
}
