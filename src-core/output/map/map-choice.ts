/** The sites that a map marks, by their numbers. */
export interface MapChoice {
  /** The chosen sites. A handful are numbered from 1 in this order. */
  readonly chosen: readonly number[];
  /** The sites that must be chosen. They have square marks. */
  readonly kept: readonly number[];
  /** The sites that are already protected. */
  readonly reserves?: readonly number[];
}

const MOST_NUMBERED = 12;

/** Whether a map numbers so many chosen sites. More numbers would hide it. */
export const isNumbered = (chosenCount: number): boolean => chosenCount <= MOST_NUMBERED;
