/** A set of items: 0 is empty, -1 - i is item i alone, and a positive number is a union stored in `ItemSets`. */
type ItemSet = number;

export const NO_ITEMS: ItemSet = 0;

export function onlyItem(item: number): ItemSet {
  return -1 - item;
}

/** Remembers how the set of each row was put together, at two numbers a row. */
export class ItemSets {
  private parts = new Int32Array(1024);
  /** How many numbers of `parts` are in use. */
  length = 2;

  union(a: ItemSet, b: ItemSet): ItemSet {
    if (a === NO_ITEMS || b === NO_ITEMS) return a + b;
    if (this.length === this.parts.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.parts);
      this.parts = grown;
    }
    this.parts[this.length++] = a;
    this.parts[this.length++] = b;
    return this.length - 2;
  }

  items(choice: ItemSet): number[] {
    const items: number[] = [];
    const open = [choice];
    for (let next = open.pop(); next !== undefined; next = open.pop()) {
      if (next < 0) items.push(-1 - next);
      else if (next > 0) open.push(this.parts[next], this.parts[next + 1]);
    }
    return items;
  }
}
