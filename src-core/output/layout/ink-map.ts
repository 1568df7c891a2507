import type { Point } from './layout';

const CELL = 2;
/** How far a curve or a label may stray to the left of the root or above the first row. */
const MARGIN = 8;

export const LINE_INK = 1;
export const TEXT_INK = 40;
const OUTSIDE_INK = 60;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boxAround(a: Point, b: Point, padX: number, padY = padX): Box {
  return {
    left: Math.min(a.x, b.x) - padX,
    top: Math.min(a.y, b.y) - padY,
    right: Math.max(a.x, b.x) + padX,
    bottom: Math.max(a.y, b.y) + padY,
  };
}

const cellOf = (pixels: number): number => Math.floor((pixels + MARGIN) / CELL);

/** A coarse picture of what has been drawn, for finding free room. Ink says how bad it is to cover a place. */
export class InkMap {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = cellOf(width + MARGIN);
    this.rows = cellOf(height + MARGIN);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  private inkAt(column: number, row: number): number {
    const isInside = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return isInside ? this.cells[row * this.columns + column] : OUTSIDE_INK;
  }

  at({ x, y }: Point): number {
    return this.inkAt(cellOf(x), cellOf(y));
  }

  within(box: Box): number {
    let sum = 0;
    for (let row = cellOf(box.top); row <= cellOf(box.bottom); row++) {
      for (let column = cellOf(box.left); column <= cellOf(box.right); column++)
        sum += this.inkAt(column, row);
    }
    return sum;
  }

  /** Whether the box lies within the picture and touches no text. */
  isFreeOfText(box: Box): boolean {
    for (let row = cellOf(box.top); row <= cellOf(box.bottom); row++) {
      for (let column = cellOf(box.left); column <= cellOf(box.right); column++)
        if (this.inkAt(column, row) >= TEXT_INK) return false;
    }
    return true;
  }

  paint(box: Box, ink: number): void {
    for (let row = cellOf(box.top); row <= cellOf(box.bottom); row++) {
      for (let column = cellOf(box.left); column <= cellOf(box.right); column++) {
        if (this.inkAt(column, row) < ink) this.cells[row * this.columns + column] = ink;
      }
    }
  }
}
