type Names = readonly (string | undefined)[];

function hashOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ name.charCodeAt(i), 0x9e3779b1);
  return hash;
}

/** Tells whether a name was seen before. On a large tree a `Set` takes several times as long. */
export class NameSet {
  /** Open addressing: each slot holds a place in `names`, if its mark is not 0. */
  private readonly slots: Int32Array;
  /**
   * For each slot, a byte of the name's hash, never 0. Most searches read only this table, which fits in the cache.
   */
  private readonly marks: Uint8Array;
  private readonly shift: number;

  /** At most `capacity` of the names may be added. */
  constructor(
    private readonly names: Names,
    capacity = names.length,
  ) {
    this.shift = Math.clz32(capacity) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
    this.marks = new Uint8Array(this.slots.length);
  }

  /** Adds the name at this place. Returns false if it was already there. */
  add(place: number): boolean {
    const { names, slots, marks } = this;
    const name = names[place] ?? '';
    const hash = hashOf(name);
    const mark = (hash & 255) | 1;
    let slot = hash >>> this.shift;
    for (; marks[slot] !== 0; slot = (slot + 1) & (marks.length - 1)) {
      if (marks[slot] === mark && names[slots[slot]] === name) return false;
    }
    marks[slot] = mark;
    slots[slot] = place;
    return true;
  }
}
