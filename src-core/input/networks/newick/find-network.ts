import { lineEnd } from '../../text/place';
import { skipBlank } from './lexing';
import type { Span } from './parse-newick';
import { scanNetwork } from './scan';

/** A network after a caption, as in `net1 = ((A,B),C);`. A list such as `(g1, g2);` in a command is not one. */
const AFTER_CAPTION = /["'‘“:=\]\s]\((?=[^()]{0,500}[(:])/;
/** An opening that prose in brackets does not have. */
const SURE_OPENING = /^\(\s*(?:\(|[^\s(),:]+:\s*\.?\d)/;
export const COMMENTED_OUT = /^(?:#|\/\/)/;
const LONGEST_CAPTION = 1000;

export interface NetworkSpan {
  readonly span: Span;
  readonly isWhole: boolean;
  /** The text before the network on its line. */
  readonly caption: string;
}

export class NetworkFinder {
  /** The end of the last scan that came to nothing. Never scanning it twice keeps the search linear. */
  private scanned = 0;
  /** After one comment that never closes, the end of the next is looked for only nearby, for the same reason. */
  private hasOpenComment = false;

  constructor(private readonly text: string) {}

  /** The offset of the next thing that is neither space nor a whole comment. */
  skipBlank(from: number): number {
    const { text } = this;
    const start = skipBlank(
      text,
      from,
      this.hasOpenComment ? Math.min(text.length, from + LONGEST_CAPTION) : text.length,
    );
    this.hasOpenComment ||= text[start] === '[';
    return start;
  }

  /** The network on the line at `start`, if it has one. `from` is where the comments before it begin. */
  find(from: number, start: number, afterText: boolean): NetworkSpan | undefined {
    const { text } = this;
    if (text[start] !== '(') return this.findAfterCaption(start);
    const { end, isWhole, hasSemicolon, branches, hasTag } = scanNetwork(text, start);
    const isRemark =
      afterText && !hasSemicolon && !/^\([^()]*(?:\(|:\s*[\d.])/.test(text.slice(start, start + 500));
    return isRemark
      ? undefined
      : { span: { text, start: from, end, branches, hasTag }, isWhole, caption: '' };
  }

  private findAfterCaption(start: number): NetworkSpan | undefined {
    const { text } = this;
    const line = text.slice(start, lineEnd(text, start));
    const open = (AFTER_CAPTION.exec(line.slice(0, LONGEST_CAPTION))?.index ?? -2) + 1;
    const caption = line.slice(0, Math.max(open, 0));
    if (open < 0 || COMMENTED_OUT.test(line) || /,\s*$/.test(caption) || !line.includes(',', open))
      return undefined;
    const isSure = SURE_OPENING.test(line.slice(open, open + 500)) && start >= this.scanned;
    // A string copied from code or a spreadsheet ends at its closing quote, with or without a semicolon.
    const closingQuote = caption.endsWith('"') && isSure ? line.lastIndexOf('"') : -1;
    const isQuoted = closingQuote > open;
    const limit = start + (isQuoted ? closingQuote : line.length);
    const { isWhole, hasSemicolon, ...extent } = scanNetwork(
      text,
      start + open,
      isSure && !isQuoted ? text.length : limit,
    );
    const rooting = /\[&U\]\s*$/i.exec(caption)?.index;
    const found = { span: { text, start: start + (rooting ?? open), ...extent }, isWhole, caption };
    if (isWhole ? hasSemicolon || isQuoted : isSure && hasSemicolon) return found;
    this.scanned = Math.max(this.scanned, extent.end);
    return undefined;
  }
}
