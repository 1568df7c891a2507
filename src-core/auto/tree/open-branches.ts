import TinyQueue from 'tinyqueue';
import type { Circuit } from '../../circuit/circuit';
import type { Saturation } from '../../circuit/settle';
import { Stopped } from '../../solve/clock';

/** The sets of a circuit that obey some decisions. The smaller circuit is built only when its turn comes. */
export interface Branch {
  readonly circuit: Circuit;
  readonly fates: Uint8Array;
  readonly saturation?: Saturation;
  readonly bound: number;
  /** A guess at the price of cost. */
  readonly price: number;
}

/** With the tables' 400 MB, this keeps a search within 1 GB. */
const MAX_BYTES = 300e6;

function bytesOf({ circuit }: Branch): number {
  return 3000 + 64 * circuit.size;
}

/** Hands out the branch with the highest bound. Past half of its memory it goes depth first, which needs little. */
export class OpenBranches {
  private readonly byBound = new TinyQueue<Branch>([], (a, b) => b.bound - a.bound);
  private readonly dive: Branch[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes = MAX_BYTES) {}

  /** Of every set in an open branch. */
  get bound(): number {
    return this.dive.reduce(
      (most, { bound }) => Math.max(most, bound),
      this.byBound.peek()?.bound ?? -Infinity,
    );
  }

  push(branch: Branch): void {
    this.bytes += bytesOf(branch);
    if (this.bytes > this.maxBytes) throw new Stopped('memory');
    if (this.bytes > this.maxBytes / 2) this.dive.push(branch);
    else this.byBound.push(branch);
  }

  pop(): Branch | undefined {
    const branch = this.dive.pop() ?? this.byBound.pop();
    if (branch !== undefined) this.bytes -= bytesOf(branch);
    return branch;
  }
}
