import type { NameSettings } from '../../model/name-settings';

export interface NameMatch {
  /** The tips that the name matches, as places in the list of tips. */
  readonly tips: readonly number[];
  readonly by: 'exact' | 'loose' | 'table' | 'binomial' | 'decision';
}

/** Names and tips that fit one another in more than one way. No rule chooses among them. */
export interface Ambiguity {
  readonly names: readonly string[];
  readonly tips: readonly string[];
}

export class Matching {
  readonly matches = new Map<string, NameMatch>();
  readonly ambiguous: Ambiguity[] = [];
  readonly leftOut: string[] = [];
  readonly ignored: string[] = [];
  readonly staleDecisions: string[] = [];
  /** Names that match nothing, and that later rules leave alone. */
  private readonly settled = new Set<string>();
  readonly isTaken: Uint8Array;

  constructor(
    readonly tips: readonly string[],
    private readonly several: NameSettings['several'],
  ) {
    this.isTaken = new Uint8Array(tips.length);
  }

  isSettled(name: string): boolean {
    return this.matches.has(name) || this.settled.has(name);
  }

  match(name: string, tips: readonly number[], by: NameMatch['by']): void {
    if (tips.length > 0) this.matches.set(name, { tips, by });
    else this.settled.add(name);
    for (const tip of tips) this.isTaken[tip] = 1;
  }

  leaveOut(tips: readonly number[]): void {
    for (const tip of tips) this.isTaken[tip] = 1;
    for (const tip of tips) this.leftOut.push(this.tips[tip]);
  }

  /** Matches names to the tips that fit them, unless that needs a choice that the user has not made. */
  offer(names: readonly string[], fitting: readonly number[], by: NameMatch['by'], mayShare: boolean): void {
    const { tips, several } = this;
    if ((names.length > 1 && !mayShare) || (fitting.length > 1 && several === undefined)) {
      this.ambiguous.push({ names, tips: fitting.map((tip) => tips[tip]) });
      for (const name of names) this.settled.add(name);
      for (const tip of fitting) this.isTaken[tip] = 1;
      return;
    }
    const kept =
      several === 'one' ? [fitting.reduce((a, b) => (tips[b].length < tips[a].length ? b : a))] : fitting;
    if (several === 'one') this.leaveOut(fitting.filter((tip) => tip !== kept[0]));
    for (const name of names) this.match(name, kept, by);
  }
}
