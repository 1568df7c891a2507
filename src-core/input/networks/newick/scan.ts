import { MAX_EDGES, tooManyNodes } from '../../text/limits';
import { lineEnd } from '../../text/place';
import {
  CLOSE_PAREN,
  COMMA,
  commentEnd,
  endOfMatch,
  endsWord,
  HASH,
  isQuote,
  isSpace,
  nanPayloadEnd,
  NEWLINE,
  OPEN_BRACE,
  OPEN_COMMENT,
  OPEN_PAREN,
  quoteEnd,
  restOfLabelEnd,
  SEMICOLON,
  stateMapEnd,
} from './lexing';

export interface TextSpan {
  /** The offset after the network and its semicolon. */
  readonly end: number;
  /** Whether its brackets, quotes and comments all close. */
  readonly isWhole: boolean;
  readonly hasSemicolon: boolean;
  readonly branches: number;
  /** Whether a `#` stands outside its quotes and comments. */
  readonly hasTag: boolean;
}

const MATTERS = new Uint8Array(128);
for (const code of [
  OPEN_PAREN,
  CLOSE_PAREN,
  COMMA,
  SEMICOLON,
  OPEN_COMMENT,
  OPEN_BRACE,
  NEWLINE,
  HASH,
  34,
  39,
])
  MATTERS[code] = 1;

/** The rest of the root's label, comment and length, wrapped onto a new line. */
const WRAPPED_ROOT = /(?!end\s*;)(?:[^\s(;]{0,200}\s{0,20};|[:),])/iy;
const NEXT_COMMAND = /end\s*;|(?:tree|network)\s[^=(),\n]{1,200}=/iy;

function lastBefore(text: string, at: number): number {
  let before = at - 1;
  while (before > 0 && isSpace(text.charCodeAt(before))) before--;
  return before;
}

/** Whether a network that lacks its semicolon ends at the line break at `at`; the next line starts at `next`. */
function endsAtLine(text: string, at: number, next: number, depth: number): boolean {
  if (depth <= 0) return endOfMatch(WRAPPED_ROOT, text, next) < 0;
  if (text[next] === '(') return !'(,]'.includes(text[lastBefore(text, at)]);
  return endOfMatch(NEXT_COMMAND, text, next) >= 0;
}

/** Finds where the network that opens at `start` ends, without building it. */
export function scanNetwork(text: string, start: number, limit = text.length): TextSpan {
  let depth = 0;
  let branches = 0;
  let isWhole = true;
  let hasTag = false;
  let hasSemicolon = false;
  let end = lastBefore(text, limit) + 1;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 ? MATTERS[code] === 0 : !isQuote(code)) continue;
    if (code === OPEN_PAREN && nanPayloadEnd(text, at) >= 0) {
      at = nanPayloadEnd(text, at) - 1;
    } else if (code === OPEN_PAREN || code === COMMA) {
      if (depth === 0 && branches > 0) isWhole = false;
      if (code === OPEN_PAREN) depth++;
      if (++branches > MAX_EDGES) throw tooManyNodes();
    } else if (code === CLOSE_PAREN) {
      if (--depth < 0) isWhole = false;
    } else if (code === OPEN_BRACE) {
      if (':]'.includes(text[lastBefore(text, at)])) at = Math.max(at, stateMapEnd(text, at) - 1);
    } else if (code === SEMICOLON) {
      if (depth > 0 && restOfLabelEnd(text, at) >= 0) {
        at = restOfLabelEnd(text, at) - 1;
        continue;
      }
      end = at + 1;
      hasSemicolon = true;
      break;
    } else if (code === HASH) {
      hasTag ||= !text.startsWith('1.', at - 2);
    } else if (code === OPEN_COMMENT) {
      at = commentEnd(text, at, limit) - 1;
      if (at >= 0) continue;
      end = limit;
      isWhole = false;
      break;
    } else if (code === NEWLINE) {
      let next = at;
      while (next < limit && isSpace(text.charCodeAt(next))) next++;
      if (endsAtLine(text, at, next, depth)) {
        end = at;
        break;
      }
      at = next - 1;
    } else if (endsWord(text.charCodeAt(lastBefore(text, at)))) {
      // A quote opens a name only at its start, so Darwin's_finch needs none.
      const after = quoteEnd(text, at, limit);
      if (after < 0) {
        end = lineEnd(text, at);
        isWhole = false;
        break;
      }
      at = after - 1;
    }
  }
  return { end, isWhole: isWhole && depth === 0, hasSemicolon, branches, hasTag };
}
