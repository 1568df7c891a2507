import { isZero } from '../../../base/arithmetic/judge-numeral';
import { isNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { Notice } from '../../../base/notice';
import { listed, quoted, shortened } from '../../../base/words/quoting';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { errorAt, placeAt } from '../../text/place';
import type { Draft } from './draft';
import { EdgeList } from './edge-list';
import { finishDraft, type Sketch } from './finish-draft';
import { isMissingNumber } from './missing-number';

/** A name on one line: XML and JSON can hold line ends and control characters, which no other format could write. */
export function tidyName(written: string | undefined): string | undefined {
  return written?.replace(/[\s\p{Cc}]+/gu, (run) => (/[^ ]/.test(run) ? ' ' : run)).trim() || undefined;
}

/** A network that is being read from XML or JSON. Places are offsets in `text`. */
export class MarkedUpSketch implements Sketch {
  name: string | undefined;
  readonly labels: (string | undefined)[] = [];
  readonly edges = new EdgeList();
  readonly notices: Notice[] = [];
  /** The kinds of annotation that were met and have no use here. */
  readonly unused = new Set<string>();
  readonly locate: Sketch['locate'] = (at) => placeAt(this.text, at);

  constructor(private readonly text: string) {}

  addNode(label?: string): number {
    if (this.labels.length >= MAX_NODES) throw tooManyNodes();
    return this.labels.push(label) - 1;
  }

  refuse(at: number, code: string, problem: string, remedy: string): never {
    throw errorAt(this.text, at, code, problem, remedy);
  }

  number(written: string | undefined, what: string, at: number): Numeral | undefined {
    const word = written?.trim().replace('−', '-') ?? '';
    if (isNumeral(word)) return word;
    if (isMissingNumber(word)) return undefined;
    const problem = `The ${what} ${quoted(word)} is not a number.`;
    return this.refuse(at, 'bad-number', problem, 'Write a number such as 0.25 or 2.5e-8.');
  }

  note(code: string, message: string, edges?: readonly number[]): void {
    this.notices.push(edges === undefined ? { code, message } : { code, message, edges });
  }

  noteStem(length: Numeral | undefined): void {
    if (length === undefined || isZero(length)) return;
    this.note('stem', `The stem above the first split (length ${shortened(length)}) is not counted.`);
  }

  /** Notes that the network is unrooted. `finding` is what the file says of its root. */
  noteUnrooted(finding: string): void {
    this.note('unrooted', `${finding}, yet the result depends on the root. Root it on an outgroup.`);
  }

  /** Marks the nodes that have children. */
  findInner(): Uint8Array {
    const isInner = new Uint8Array(this.labels.length);
    for (let edge = 0; edge < this.edges.count; edge++) isInner[this.edges.parent[edge]] = 1;
    return isInner;
  }

  toDraft(): Draft {
    if (this.unused.size > 0) {
      this.note('annotations-ignored', `Annotations are not used: ${listed([...this.unused], quoted, 6)}.`);
    }
    return finishDraft(this);
  }
}
