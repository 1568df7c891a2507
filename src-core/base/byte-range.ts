/** Bytes that can be read in any order, without all being in memory. A `Uint8Array` is one. */
export interface ByteRange {
  readonly length: number;
  /** Gives fewer bytes if the range runs past the end. */
  subarray(start: number, end: number): Uint8Array;
}
