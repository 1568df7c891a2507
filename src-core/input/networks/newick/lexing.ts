export const NEWLINE = 10;
export const HASH = 35;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const COMMA = 44;
export const COLON = 58;
export const SEMICOLON = 59;
export const OPEN_COMMENT = 91;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
const CLOSE_COMMENT = 93;
const POINT = 46;

const SINGLE_QUOTES = "'‘’‚";
const DOUBLE_QUOTES = '"“”„';
const LETTER = /\p{L}/u;

const WIDE_SPACES = new Set([0x2002, 0x2003, 0x2009, 0x200b, 0x202f, 0x3000, 0xfeff]);

const ENDS_WORD = new Uint8Array(128);
for (const code of [OPEN_PAREN, CLOSE_PAREN, COMMA, COLON, SEMICOLON, OPEN_COMMENT, CLOSE_COMMENT])
  ENDS_WORD[code] = 1;

export function endsWord(code: number): boolean {
  return code < 128 && ENDS_WORD[code] === 1;
}

const IS_PLAIN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.|/-]/.test(String.fromCharCode(code))),
);

/** The offset after the ASCII letters, digits and harmless marks at `start`. */
export function plainNameEnd(text: string, start: number, end: number): number {
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 128 || IS_PLAIN[code] === 0) break;
  }
  return at;
}

/** The offset after the digits at `start`, which may hold one point, or -1. */
export function decimalEnd(text: string, start: number, end: number): number {
  let at = start;
  let points = 0;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT) points++;
    else if (code < 48 || code > 57) break;
  }
  return points <= 1 && at - start > points ? at : -1;
}

/** Whether a character is white space, as are the no-break and zero-width spaces of text pasted from a page. */
export function isSpace(code: number): boolean {
  return code <= 32 || (code > 0xff && WIDE_SPACES.has(code));
}

/** Whether a character is a straight quote, or one of the curly ones that a word processor makes of them. */
export function isQuote(code: number): boolean {
  return code === 39 || code === 34 || (code >= 0x2018 && code <= 0x201e);
}

/** The offset after the comment that opens at `start`, or -1 if it never closes. Comments nest. */
export function commentEnd(text: string, start: number, end: number): number {
  let depth = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_COMMENT) depth++;
    else if (code === CLOSE_COMMENT && --depth === 0) return at + 1;
  }
  return -1;
}

/** The offset of the next thing that is neither space nor a whole comment. */
export function skipBlank(text: string, start: number, end: number): number {
  let at = start;
  while (at < end) {
    const code = text.charCodeAt(at);
    const next = code === OPEN_COMMENT ? commentEnd(text, at, end) : isSpace(code) ? at + 1 : -1;
    if (next < 0) break;
    at = next;
  }
  return at;
}

export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const STATE_MAP = /\{[^{}()]*(?:(?<=nan)\(\w*\)[^{}()]*){0,100}\}/iy;
const NAN_PAYLOAD = /(?<=[\s:)+-][qs]?nan)\((?:ind|snan|0x[\da-f]+|\d*)\)/iy;
const REST_OF_LABEL = /; ?\p{L}[^\n(),:[\]]{0,300}(?=[:,)])/uy;

/** The offset after SIMMAP's `{a,0.5:b,1.5}` at `start`, or -1. */
export const stateMapEnd = (text: string, start: number): number => endOfMatch(STATE_MAP, text, start);

/** The offset after the `(ind)` of C's `-nan(ind)` at `start`, or -1. */
export const nanPayloadEnd = (text: string, start: number): number =>
  (text.charCodeAt(start - 1) | 32) === 110 ? endOfMatch(NAN_PAYLOAD, text, start) : -1;

/** The offset after the `;f__Bus` of a label such as `o__Aus;f__Bus` at `start`, or -1. */
export const restOfLabelEnd = (text: string, start: number): number => endOfMatch(REST_OF_LABEL, text, start);

/** A name may end in a backslash, so `\'` is an escape only where the name cannot end. */
const ESCAPED_QUOTE = /\\['"](?:['"](?=[:,);])|(?!\s*(?:[:,();[#'"]|$)))/y;

/** A straight quote is closed only by itself, so that a name may hold curly ones. */
function closers(opener: string): string {
  if (opener === "'" || opener === '"') return opener;
  return SINGLE_QUOTES.includes(opener) ? SINGLE_QUOTES : DOUBLE_QUOTES;
}

/**
 * The offset after the quoted name that opens at `start`, or -1 if it is not closed by the end of the next
 * line: a lost quote must not swallow the networks that follow.
 */
export function quoteEnd(text: string, start: number, end: number): number {
  const closing = closers(text[start]);
  let breaks = 0;
  for (let at = start + 1; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE && (++breaks > 1 || text.charCodeAt(at - 1) === SEMICOLON)) break;
    if (code === 92 && text[at + 1] === closing && endOfMatch(ESCAPED_QUOTE, text, at) >= 0) at++;
    if (!isQuote(code) || !closing.includes(text[at])) continue;
    const next = at + 1 < end ? text[at + 1] : ' ';
    const isApostrophe = LETTER.test(next) && LETTER.test(text[at - 1]);
    if (closing.includes(next)) at++;
    else if (!isApostrophe) return at + 1;
  }
  return -1;
}

/** The name inside a quoted token, in which a doubled quote, or one after a backslash, stands for one. */
export function unquote(token: string): string {
  const closing = closers(token[0]);
  const inner = token.slice(1, -1).replaceAll('\n', ' ');
  if (closing.length === 1) return inner.replace(closing === "'" ? /''|\\'(?!')/g : /""|\\"(?!")/g, closing);
  return inner.replace(new RegExp(`[${closing}]{2}`, 'g'), closing[0]);
}
