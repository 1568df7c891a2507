import { MAX_EDGES, tooManyNodes } from '../limits';
import { lineEnd } from '../place';
import {
  CLOSE,
  CLOSE_COMMENT,
  COMMA,
  commentEnd,
  endsWord,
  isQuote,
  isSpace,
  NEWLINE,
  OPEN,
  OPEN_COMMENT,
  quoteEnd,
  SEMICOLON,
} from './lexing';

export interface Extent {
  /** The offset after the network and its semicolon. */
  readonly end: number;
  /** Whether its brackets, quotes and comments all close. */
  readonly isWhole: boolean;
  readonly hasSemicolon: boolean;
}

const MATTERS = new Uint8Array(128);
for (const code of [OPEN, CLOSE, COMMA, SEMICOLON, OPEN_COMMENT, NEWLINE, 34, 39]) MATTERS[code] = 1;

/** The rest of a root's label and length on a wrapped line; anything else there is no part of the network. */
const WRAPPED_TAIL = /[^\s(;]{0,200}\s{0,20};|[:[),]/y;

/** A quote opens a name only at its start, so Darwin's_finch needs none. */
function opensName(text: string, at: number): boolean {
  let before = at - 1;
  while (before > 0 && isSpace(text.charCodeAt(before))) before--;
  return endsWord(text.charCodeAt(before)) || text.charCodeAt(before) === CLOSE_COMMENT;
}

/** Finds where the network that starts at `start` ends, without building it. */
export function scanNetwork(text: string, start: number): Extent {
  const limit = text.length;
  let depth = 0;
  let branches = 0;
  let isWhole = true;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 ? MATTERS[code] === 0 : !isQuote(code)) continue;
    if (code === OPEN || code === COMMA) {
      if (depth === 0 && branches > 0) isWhole = false;
      if (code === OPEN) depth++;
      if (++branches > MAX_EDGES) throw tooManyNodes();
    } else if (code === CLOSE) {
      if (--depth < 0) isWhole = false;
    } else if (code === SEMICOLON) {
      return { end: at + 1, isWhole: isWhole && depth === 0 && branches > 0, hasSemicolon: true };
    } else if (code === OPEN_COMMENT) {
      at = commentEnd(text, at, limit) - 1;
      if (at < 0) return { end: limit, isWhole: false, hasSemicolon: false };
    } else if (code === NEWLINE) {
      if (depth > 0 || branches === 0) continue;
      let next = at;
      while (next < limit && isSpace(text.charCodeAt(next))) next++;
      WRAPPED_TAIL.lastIndex = next;
      const isNext = text[next] === '[' && text[commentEnd(text, next, limit)] !== ':';
      if (isNext || /^end/i.test(text.slice(next, next + 3)) || !WRAPPED_TAIL.test(text))
        return { end: at, isWhole, hasSemicolon: false };
      at = next - 1;
    } else if (opensName(text, at)) {
      const after = quoteEnd(text, at, limit);
      if (after < 0) return { end: lineEnd(text, at), isWhole: false, hasSemicolon: false };
      at = after - 1;
    }
  }
  let end = limit;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return { end, isWhole: isWhole && depth === 0 && branches > 0, hasSemicolon: false };
}
