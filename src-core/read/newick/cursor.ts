import type { InputError } from '../../notice/input-error';
import { isNumeral, type Numeral } from '../../number/numeral';
import { meansMissing } from '../../number/judge-numeral';
import { errorAt } from '../place';
import { quoted } from '../../format/quoting';
import { commentEnd, endsWord, HASH, isQuote, isSpace, OPEN_COMMENT, quoteEnd, unquote } from './lexing';

export const END = -1;
const POINT = 46;
/** BPP's population size. Hybrid-Lambda's `h#0.2` differs in having no space. */
const THETA = /(?<=[\s)\]])#\s?\d*\.\d+(?:e-\d+)?/iy;

/** Reads the words of one Newick string. Plain names and decimals, nearly all of a large tree, take one pass. */
export class Cursor {
  /** The `[&...]` comments passed since this was last cleared. */
  annotations = '';
  /** Whether the last word held a `#`. */
  sawHash = false;
  sawTheta = false;
  /** The first unquoted name that holds a space. */
  spacedName: string | undefined;
  /** The first name or number that was joined across a line end. */
  joinedWord: string | undefined;

  constructor(
    readonly text: string,
    public at: number,
    private readonly end: number,
  ) {}

  error(code: string, problem: string, remedy: string, at = this.at): InputError {
    return errorAt(this.text, at, code, problem, remedy);
  }

  /** Passes spaces and comments, and gives the code of the next character or `END`. */
  peek(): number {
    while (this.at < this.end) {
      const code = this.text.charCodeAt(this.at);
      if (code === OPEN_COMMENT) this.passComment();
      else if (isSpace(code)) this.at++;
      else if (code === HASH && this.isTheta(this.at)) this.at = THETA.lastIndex;
      else return code;
    }
    return END;
  }

  private isTheta(at: number): boolean {
    THETA.lastIndex = at;
    return THETA.test(this.text) && (this.sawTheta = true);
  }

  private passComment(): void {
    const after = commentEnd(this.text, this.at, this.end);
    if (after < 0) throw this.error('open-comment', 'This comment is never closed.', 'End it with "]".');
    if (this.text[this.at + 1] === '&') this.annotations += this.text.slice(this.at, after);
    this.at = after;
  }

  /** The quoted name that comes next, if one does. */
  quotedName(): string | undefined {
    if (!isQuote(this.peek())) return undefined;
    const start = this.at;
    const after = quoteEnd(this.text, start, this.end);
    if (after < 0)
      throw this.error('open-quote', 'This quotation mark is never closed.', 'Close it after the name.');
    this.at = after;
    return unquote(this.text.slice(start, after));
  }

  /** The unquoted text up to the next punctuation; it may be empty. */
  word(): string {
    const { text, end, at: start } = this;
    let spaced = false;
    let at = start;
    this.sawHash = false;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (endsWord(code) || (code === HASH && this.isTheta(at))) break;
      if (code === HASH) this.sawHash = true;
      else if (isSpace(code)) spaced = true;
    }
    this.at = at;
    return spaced ? this.tidy(text.slice(start, at)) : text.slice(start, at);
  }

  private tidy(raw: string): string {
    const lines = raw
      .replace(/[\u200b\ufeff]/g, '')
      .trim()
      .split('\n');
    const word = lines
      .map((line) => line.trim())
      .join('')
      .replace(/\s+/g, ' ');
    if (lines.length > 1) this.joinedWord ??= word;
    return word;
  }

  /** The number that comes next, or `undefined` for an empty field. */
  number(what: string): Numeral | undefined {
    this.peek();
    const { text, end, at: start } = this;
    let at = start;
    let points = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === POINT) points++;
      else if (code < 48 || code > 57) break;
    }
    if (points <= 1 && at - start > points && endsWord(text.charCodeAt(at))) {
      this.at = at;
      return text.slice(start, at);
    }
    const word = this.word().replace('−', '-');
    if (isNumeral(word)) return word;
    if (meansMissing(word)) return undefined;
    const remedy = word.includes(' ')
      ? 'A comma may be missing.'
      : 'Write a number such as 0.25, 2.5e-8 or 1/3, and put names that hold a colon in quotes.';
    throw this.error('bad-number', `The ${what} ${quoted(word)} is not a number.`, remedy, start);
  }

  /** Passes a field whose value is not used, and gives its text. */
  field(): string {
    this.peek();
    return this.word();
  }
}
