/** How the values of partial solutions combine. */
export interface Algebra<Value> {
  readonly one: Value;
  /** The value of two independent parts together; undefined if the whole can be dropped. */
  both(a: Value, b: Value): Value | undefined;
  /** The value of a state that can be reached in two ways. */
  either(a: Value, b: Value): Value;
  /** Is told how many states are about to be made, and throws to end the computation. */
  spend(states: number): void;
}

/** A value for each state of some yes-or-no variables. Bit i of a state is `variables[i]`. */
interface Table<Value> {
  readonly variables: readonly number[];
  readonly cells: Map<bigint, Value>;
}

/** Emits the states that follow from one. `bits` are those of the step's variables, in their order. */
type Transition<Value> = (
  state: bigint,
  value: Value,
  bits: readonly bigint[],
  emit: (state: bigint, value: Value | undefined) => void,
) => void;

/** A dynamic programme over variables that start as "no". Tables stay apart until a step touches both. */
export class Frontier<Value> {
  /** The value of each independent part whose variables are all closed; undefined if it has no solution. */
  readonly finished: (Value | undefined)[] = [];
  private readonly tableOf = new Map<number, Table<Value>>();

  constructor(private readonly algebra: Algebra<Value>) {}

  /** Applies a transition to the variables `touched`, then forgets those of them that no later step reads. */
  step(touched: readonly number[], closing: readonly number[], transition: Transition<Value>): void {
    const { variables, cells } = this.gather(touched);
    const bits = touched.map((variable) => 1n << BigInt(variables.indexOf(variable)));
    const places = closing.map((variable) => variables.indexOf(variable)).sort((a, b) => b - a);
    const lowBits = places.map((place) => (1n << BigInt(place)) - 1n);
    const next = new Map<bigint, Value>();
    const emit = (full: bigint, value: Value | undefined): void => {
      if (value === undefined) return;
      let state = full;
      for (const low of lowBits) state = (state & low) | ((state >> 1n) & ~low);
      const known = next.get(state);
      next.set(state, known === undefined ? value : this.algebra.either(known, value));
    };
    this.algebra.spend(cells.size);
    for (const [state, value] of cells) transition(state, value, bits, emit);

    const table = { variables: variables.filter((variable) => !closing.includes(variable)), cells: next };
    for (const variable of closing) this.tableOf.delete(variable);
    for (const variable of table.variables) this.tableOf.set(variable, table);
    if (table.variables.length === 0) this.finished.push(next.get(0n));
  }

  private gather(touched: readonly number[]): Table<Value> {
    const variables: number[] = [];
    let cells: Map<bigint, Value> | undefined;
    for (const variable of touched) {
      if (variables.includes(variable)) continue;
      const table = this.tableOf.get(variable);
      if (table !== undefined)
        cells = cells ? this.join(cells, table.cells, variables.length) : shifted(table);
      for (const one of table?.variables ?? [variable]) variables.push(one);
    }
    return { variables, cells: cells ?? new Map([[0n, this.algebra.one]]) };

    function shifted(table: Table<Value>): Map<bigint, Value> {
      const shift = BigInt(variables.length);
      if (shift === 0n) return table.cells;
      return new Map(Array.from(table.cells, ([state, value]) => [state << shift, value]));
    }
  }

  private join(low: Map<bigint, Value>, high: Map<bigint, Value>, lowWidth: number): Map<bigint, Value> {
    this.algebra.spend(low.size * high.size);
    const cells = new Map<bigint, Value>();
    for (const [highState, b] of high) {
      const shifted = highState << BigInt(lowWidth);
      for (const [lowState, a] of low) {
        const value = this.algebra.both(a, b);
        if (value !== undefined) cells.set(lowState | shifted, value);
      }
    }
    return cells;
  }
}
