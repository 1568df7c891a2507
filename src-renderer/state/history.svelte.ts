const MOST_STEPS = 200;
/** Changes of one kind that follow each other this closely, as in a drag, are one step. */
const MERGE_MILLISECONDS = 700;

/** Undo and redo over immutable states. */
export class History<State> {
  private states: readonly State[];
  private position = $state(0);
  private lastChange: { kind: string | undefined; time: number } | undefined;

  constructor(first: State) {
    this.states = $state.raw([first]);
  }

  get present(): State {
    return this.states[this.position];
  }

  /** The state one step back (-1) or forward (1), if there is one. */
  peek(step: -1 | 1): State | undefined {
    return this.states[this.position + step];
  }

  move(step: -1 | 1): void {
    this.position += step;
    this.seal();
  }

  push(state: State, kind?: string): void {
    const time = performance.now();
    const merges =
      kind !== undefined &&
      kind === this.lastChange?.kind &&
      time - this.lastChange.time < MERGE_MILLISECONDS;
    this.states = [...this.states.slice(0, this.position + (merges ? 0 : 1)), state].slice(-MOST_STEPS);
    this.position = this.states.length - 1;
    this.lastChange = { kind, time };
  }

  /** Corrects the state that was just pushed, within the same step. */
  amend(state: State): void {
    this.states = [...this.states.slice(0, this.position), state];
  }

  /** Keeps the present state from being merged into the next. */
  seal(): void {
    this.lastChange = undefined;
  }
}
