import { isNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import type { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { errorAt } from '../../text/place';
import { isMissingNumber } from '../draft/missing-number';
import { MARK_AFTER_LENGTH, marksIgnored } from './branch-marks';
import {
  commentEnd,
  decimalEnd,
  endsWord,
  HASH,
  isQuote,
  isSpace,
  nanPayloadEnd,
  OPEN_COMMENT,
  OPEN_PAREN,
  quoteEnd,
  unquote,
} from './lexing';

export const END = -1;
/** BPP's population size. Hybrid-Lambda's `h#0.2` differs in having no space. */
const THETA = /(?<=[\s)\]])#\s?\d*\.\d+(?:e-\d+)?/iy;

export function wordsJoined(name: string): Notice {
  const message = `Words with no comma between them are read as one name, as in ${quoted(name)}.`;
  return { code: 'unquoted-space', message };
}

/** Reads the words of one Newick string. Plain names and decimals, nearly all of a large tree, take one pass. */
export class Cursor {
  /** The `[&...]` comments passed since this was last cleared. */
  annotations = '';
  /** Whether the last word held a `#`, or a space. */
  sawHash = false;
  sawSpace = false;
  sawTheta = false;
  /** The first unquoted name that holds a space. */
  spacedName: string | undefined;
  /** The first name or number that was joined across a line end. */
  joinedWord: string | undefined;

  /** Where the last comment that is no annotation begins and ends. */
  remarkStart = -1;
  remarkEnd = -2;
  /** Notes on the way the string is written: the first of each code. */
  readonly notes = new Map<string, Notice>();

  constructor(
    readonly text: string,
    public at: number,
    private readonly end: number,
  ) {}

  error(code: string, problem: string, remedy: string, at = this.at): InputError {
    return errorAt(this.text, at, code, problem, remedy);
  }

  note(notice: Notice): void {
    if (!this.notes.has(notice.code)) this.notes.set(notice.code, notice);
  }

  /** Whether a comment that is no annotation touches what begins at `at`, or has been passed since. */
  hasRemarkAt(at: number): boolean {
    return this.remarkEnd >= at || (this.remarkEnd === at - 1 && this.text[at - 1] === ' ');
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
    else {
      this.remarkStart = this.at;
      this.remarkEnd = after;
    }
    this.at = after;
  }

  quotedName(): string | undefined {
    if (!isQuote(this.peek())) return undefined;
    const start = this.at;
    const after = quoteEnd(this.text, start, this.end);
    if (after < 0)
      throw this.error('open-quote', 'This quotation mark is never closed.', 'Close it after the name.');
    this.at = after;
    const token = this.text.slice(start, after);
    const name = unquote(token);
    if (token.includes('\\') && name.split('\\').length < token.split('\\').length) {
      const message = `A quotation mark after a backslash is read as part of the name, as in ${quoted(name)}.`;
      this.note({ code: 'escaped-quote', message });
    }
    return name;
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
    if (text.charCodeAt(at) === OPEN_PAREN) at = Math.max(at, nanPayloadEnd(text, at));
    this.at = at;
    this.sawSpace = spaced;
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
    const at = decimalEnd(text, start, end);
    if (at >= 0 && endsWord(text.charCodeAt(at))) {
      this.at = at;
      return text.slice(start, at);
    }
    const word = this.withoutMark(this.word().replace('−', '-'));
    if (isNumeral(word)) return word;
    if (isMissingNumber(word)) return this.missing(word);
    const remedy = word.includes(' ')
      ? 'A comma may be missing.'
      : 'Write a number such as 0.25, 2.5e-8 or 1/3, and put names that hold a colon in quotes.';
    throw this.error('bad-number', `The ${what} ${quoted(word)} is not a number.`, remedy, start);
  }

  private withoutMark(word: string): string {
    const mark = MARK_AFTER_LENGTH.exec(word);
    if (mark === null || !/^[^{]/.test(word.slice(0, mark.index))) return word;
    if (!this.notes.has('branch-marks')) this.note(marksIgnored(mark[0]));
    return word.slice(0, mark.index).trimEnd();
  }

  /** Notes a word that stands where a number is missing. */
  missing(word: string): undefined {
    if (word !== '')
      this.note({ code: 'missing-number', message: `${quoted(word)} is read as a missing number.` });
  }

  /** Passes a field whose value is not used, and gives its text. */
  field(): string {
    this.peek();
    return this.word();
  }
}
