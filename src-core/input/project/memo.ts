/** Keeps the last value, and makes it again only when something that it came from has changed. */
export class Memo<Value> {
  private held: { readonly from: readonly unknown[]; readonly value: Value } | undefined;

  get(from: readonly unknown[], make: () => Value): Value {
    if (!this.held?.from.every((part, i) => part === from[i])) this.held = { from, value: make() };
    return this.held.value;
  }
}
