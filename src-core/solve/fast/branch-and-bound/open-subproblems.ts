import TinyQueue from 'tinyqueue';
import { Stopped } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import type { Saturation } from '../../../score/circuit/settle';
import type { WarmStart } from '../relaxation/relax-by-tangents';

/** The sets of a circuit that obey some decisions. The smaller circuit is built only when its turn comes. */
export interface Subproblem {
  readonly circuit: Circuit;
  readonly fixings: Uint8Array;
  readonly saturation?: Saturation;
  readonly bound: number;
  /** A guess at the price of cost. */
  readonly price: number;
  readonly warmStart?: WarmStart;
}

/** The memory for open subproblems. Beside the tables' 400 MB, it keeps a search within 1 GB. */
const MAX_BYTES = 300e6;

function bytesOf({ circuit }: Subproblem): number {
  return 3000 + 80 * circuit.size;
}

/** Hands out the branch with the highest bound. Past half of its memory it goes depth first, which needs little. */
export class OpenSubproblems {
  private readonly byBound = new TinyQueue<Subproblem>([], (a, b) => b.bound - a.bound);
  private readonly dive: Subproblem[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes = MAX_BYTES) {}

  /** An upper bound on every set in an open branch. */
  get bound(): number {
    return this.dive.reduce(
      (most, { bound }) => Math.max(most, bound),
      this.byBound.peek()?.bound ?? -Infinity,
    );
  }

  push(branch: Subproblem): void {
    this.bytes += bytesOf(branch);
    if (this.bytes > this.maxBytes) throw new Stopped('memory');
    if (this.bytes > this.maxBytes / 2) this.dive.push(branch);
    else this.byBound.push(branch);
  }

  pop(): Subproblem | undefined {
    const branch = this.dive.pop() ?? this.byBound.pop();
    if (branch !== undefined) this.bytes -= bytesOf(branch);
    return branch;
  }
}
