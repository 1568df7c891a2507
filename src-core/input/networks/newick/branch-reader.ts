import { isNumeral, toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { quoted, shortened } from '../../../base/words/quoting';
import type { Sketch } from '../draft/finish-draft';
import { isMissingNumber } from '../draft/missing-number';
import type { Cursor } from './cursor';
import { decimalComma } from './decimal-commas';
import { COLON, OPEN_BRACE } from './lexing';
import type { SecondField } from './second-fields';
import { readStateMap } from './state-map';

const GAMMA = /[&,:]\s*(?:gamma|phi)\s*=\s*["“]?([^,:\]"”]*)/i;
const GAMMA_WITH_COMMA = /(?:gamma|phi)\s*=\s*["“]?\d+,\d+[,:\]"”]/i;

/** Reads the `:length:support:probability` and the annotations of each branch. */
export class BranchReader {
  /** The length and the probability of the branch that is being read. */
  length: Numeral | undefined;
  probability: Numeral | undefined;
  readonly secondFields: SecondField[] = [];
  /** Whether a hybrid has all three fields, so that the file plainly means support by the second. */
  hasThreeFields = false;
  /** Whether an annotation is one of BPP's, where a label used twice is a hybrid. */
  showsBpp = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly sketch: Sketch,
  ) {}

  readFields(isHybrid: boolean, hasChildren: boolean, isRoot: boolean): void {
    const { cursor } = this;
    cursor.at++;
    this.length = cursor.peek() === OPEN_BRACE ? readStateMap(cursor) : cursor.number('branch length');
    if (cursor.peek() !== COLON) return;
    cursor.at++;
    const at = cursor.at;
    const support = cursor.field();
    if (/[^\d.eE+\-/ ]/.test(support) && !/^na/i.test(support) && !isMissingNumber(support)) {
      throw cursor.error(
        'bad-number',
        `The support ${quoted(support)} is not a number.`,
        'A comma may be missing.',
        at,
      );
    }
    if (support !== '' && !isHybrid && !isRoot)
      this.secondFields.push({ edge: this.sketch.edges.count, value: support, isTip: !hasChildren });
    if (cursor.peek() === COLON) {
      this.hasThreeFields ||= isHybrid && support !== '';
      cursor.at++;
      this.probability = cursor.number('inheritance probability');
      cursor.peek();
    } else if (isHybrid && support !== '') {
      this.cursor.note({
        code: 'support-not-probability',
        message: `The second number after a hybrid (${shortened(support)}) is read as support. An inheritance probability is the third, as in #H1:1.5::0.3.`,
      });
    }
  }

  readAnnotations(at: number, isHybrid: boolean): void {
    const { annotations } = this.cursor;
    this.cursor.annotations = '';
    if (/[&,]\s*(?:phi|tau-parent|theta)\s*=/i.test(annotations)) this.showsBpp = true;
    if (isHybrid && /relSize=|segments=/.test(annotations)) {
      this.cursor.note({
        code: 'no-genome-shares',
        message:
          'The file gives the segments or sites that each branch carries. These are not read as inheritance probabilities.',
      });
    }
    const gamma: Numeral | undefined = GAMMA.exec(annotations)?.[1].replace(/\s/g, '');
    if (gamma === undefined) return;
    if (GAMMA_WITH_COMMA.test(annotations)) throw decimalComma(this.cursor, at);
    if (gamma !== '' && isMissingNumber(gamma)) return this.cursor.missing(gamma);
    if (!isNumeral(gamma)) {
      const problem = `The inheritance probability ${quoted(gamma)} is not a number.`;
      throw this.cursor.error('bad-number', problem, 'Write a number from 0 to 1.', at);
    }
    if (this.probability !== undefined && toNumber(this.probability) !== toNumber(gamma)) {
      const problem = `This branch has two inheritance probabilities, ${shortened(gamma)} and ${shortened(this.probability)}.`;
      throw this.cursor.error('two-probabilities', problem, 'Remove one of them.', at);
    }
    this.probability ??= gamma;
  }
}
