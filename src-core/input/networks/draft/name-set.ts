/** Tells whether a name was seen before. On a large tree a `Set` takes several times as long. */
export class NameSet {
  /** Open addressing: each slot holds a place in `names` plus 1, or 0. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(private readonly names: readonly (string | undefined)[]) {
    this.shift = Math.clz32(names.length) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
  }

  /** Adds the name at this place. False if it was already there. */
  add(place: number): boolean {
    const { names, slots } = this;
    const name = names[place] ?? '';
    let hash = 0;
    for (let i = 0; i < name.length; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ name.charCodeAt(i), 0x9e3779b1);
    let slot = hash >>> this.shift;
    for (; slots[slot] !== 0; slot = (slot + 1) % slots.length) {
      if (names[slots[slot] - 1] === name) return false;
    }
    slots[slot] = place + 1;
    return true;
  }
}
