import { isNumeral, toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { quoted } from '../../../base/words/quoting';
import { checkSplitCounts } from '../../text/limits';
import { errorAt } from '../../text/place';
import type { Split } from '../draft/split-system';
import { is, nextToken, type Token } from './commands';

/** Which fields stand before the taxa in each row of a matrix of splits. */
export interface SplitFormat {
  readonly labels: boolean;
  readonly weights: boolean;
  readonly confidences: boolean;
  readonly intervals: boolean;
}

/** The place, from 0, of the taxon whose number is `word`. */
export function taxonAt(text: string, offset: number, word: string, taxonCount: number): number {
  const number = Number(word);
  if (Number.isInteger(number) && number >= 1 && number <= taxonCount) return number - 1;
  const problem = `${quoted(word)} is not the number of a taxon, from 1 to ${taxonCount}.`;
  const remedy = 'Check that FORMAT says which of labels, weights and confidences each split has.';
  throw errorAt(text, offset, 'bad-split', problem, remedy);
}

/** Reads the rows of the MATRIX command of a Splits block. */
export class SplitRows {
  private token: Token;

  constructor(
    private readonly text: string,
    from: number,
    private readonly format: SplitFormat,
    private readonly taxonCount: number,
  ) {
    this.token = nextToken(text, from);
  }

  readAll(): Split[] {
    const splits: Split[] = [];
    while (!is(this.token, ';')) {
      if (is(this.token, ',')) this.take();
      else checkSplitCounts(this.taxonCount, splits.push(this.readRow()));
    }
    return splits;
  }

  private refuse(offset: number, problem: string, remedy: string): never {
    throw errorAt(this.text, offset, 'bad-split', problem, remedy);
  }

  private take(): Token {
    const { token } = this;
    if (is(token, '')) {
      const remedy = 'Check that the file was saved or copied in full.';
      this.refuse(token.start, 'The file stops within its matrix of splits.', remedy);
    }
    this.token = nextToken(this.text, token.end);
    return token;
  }

  private takeNumber(what: string): Numeral {
    const { value, start } = this.take();
    if (isNumeral(value) && Number.isFinite(toNumber(value))) return value;
    const remedy = 'Check that FORMAT says which of labels, weights and confidences each split has.';
    this.refuse(start, `${quoted(value)} cannot be the ${what} of a split.`, remedy);
  }

  /** SplitsTree 4 writes an interval as `(low,high)`, and phangorn as one value. */
  private skipInterval(): void {
    if (is(this.take(), '(')) while (!is(this.take(), ')'));
  }

  private readRow(): Split {
    const { format } = this;
    const label = format.labels ? this.take().value : undefined;
    const weight = format.weights ? this.takeNumber('weight') : '1';
    const confidence = format.confidences ? this.take().value : undefined;
    if (format.intervals) this.skipInterval();
    return {
      side: this.readSide(),
      weight,
      // A label that is a number only counts the rows.
      label: label === undefined || /^(?:\d*|null)$/.test(label) ? undefined : label,
      confidence: confidence !== undefined && /^[\d.]/.test(confidence) ? confidence : undefined,
    };
  }

  /** The taxa of one side. SplitsTree 6 may write the other side too, after a bar. */
  private readSide(): Uint16Array {
    const { start } = this.token;
    const isListed = new Uint8Array(this.taxonCount);
    const taxa: number[] = [];
    let bar: number | undefined;
    while (!is(this.token, ',') && !is(this.token, ';')) {
      const { value, start: offset } = this.take();
      for (const word of value.includes('|') ? value.split(/(?=\|)|(?<=\|)/) : [value]) {
        if (word === '|' && bar === undefined) {
          bar = taxa.length;
          continue;
        }
        const taxon = taxonAt(this.text, offset, word, this.taxonCount);
        if (isListed[taxon]++)
          this.refuse(offset, `A split lists taxon ${word} twice.`, 'Look for a missing comma before it.');
        taxa.push(taxon);
      }
    }
    if (bar !== undefined && taxa.length < this.taxonCount)
      this.refuse(start, 'The two sides of a split leave out some taxa.', 'List each taxon on one side.');
    return Uint16Array.from(taxa.slice(0, bar));
  }
}
