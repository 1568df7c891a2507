import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { errorAt } from '../../text/place';
import { bracketedName, bracketsDropped, bracketsKept } from '../newick/bracketed-names';
import { wordsJoined } from '../newick/cursor';
import { commentEnd, endsWord, isQuote, isSpace, quoteEnd, skipBlank, unquote } from '../newick/lexing';

const EQUALS = 61;

export interface Token {
  /** The word without its quotes. It is empty at the end of the text. */
  readonly value: string;
  readonly isQuoted: boolean;
  readonly start: number;
  readonly end: number;
}

export function nextToken(text: string, from: number): Token {
  const start = skipBlank(text, from, text.length);
  const closed = isQuote(text.charCodeAt(start)) ? quoteEnd(text, start, text.length) : -1;
  if (closed >= 0) return { value: unquote(text.slice(start, closed)), isQuoted: true, start, end: closed };
  if (text[start] === '[' && commentEnd(text, start, text.length) < 0) {
    return { value: '', isQuoted: false, start, end: text.length };
  }
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isSpace(code) || endsWord(code) || code === EQUALS) break;
  }
  if (end === start && start < text.length) end++;
  else if (text[start - 1] === ']' || text[end] === '[') {
    const first = start > from && text[start - 1] === ']' ? text.lastIndexOf('[', start) : start;
    const name = bracketedName(text.slice(first, first + 500).replace(/\s[^]*/, ''), 0);
    if (name !== undefined && first + name.length >= end)
      return { value: name, isQuoted: false, start: first, end: first + name.length };
  }
  return { value: text.slice(start, end), isQuoted: false, start, end };
}

export function is(token: Token, punctuation: string): boolean {
  return !token.isQuoted && token.value === punctuation;
}

/** Hands over each token up to the command's semicolon, and gives the offset after that. */
export function readCommand(text: string, from: number, onToken?: (token: Token) => void): number {
  let token = nextToken(text, from);
  for (; !is(token, ';') && !is(token, ''); token = nextToken(text, token.end)) onToken?.(token);
  return token.end;
}

type Note = (notice: Notice) => void;

/** The name that a token gives, with a note if brackets touch it. */
function nameOf(text: string, { value, isQuoted, start, end }: Token, note: Note): string {
  if (isQuoted) return value.trim() === '' ? '' : value;
  if (value.includes('[')) note(bracketsKept(value));
  else if (text[end] === '[' || text[start - 1] === ']') {
    const after = /^\[[^&\]]*\]/.exec(text.slice(end, end + 100));
    const comment = after ?? /\[[^&[\]]*\]$/.exec(text.slice(Math.max(0, start - 100), start));
    if (comment !== null) note(bracketsDropped(comment[0]));
  }
  return value;
}

export function readTranslate(
  text: string,
  from: number,
  note: Note,
): { translation: Map<string, string>; end: number } {
  const translation = new Map<string, string>();
  let pair: Token[] = [];
  const endPair = (): void => {
    const [key, ...words] = pair;
    pair = [];
    if (key === undefined) return;
    const name = text.slice(words[0]?.start, words.at(-1)?.end);
    const isBroken = words.length === 0 || (words.length > 1 && (name.includes('\n') || words[0].isQuoted));
    if (isBroken || translation.has(key.value)) {
      const problem = `The Translate table does not give ${quoted(key.value)} exactly one name.`;
      throw errorAt(text, key.start, 'bad-translate', problem, 'Each entry is a number, a name and a comma.');
    }
    const whole =
      words[0].start > key.end + 1
        ? bracketedName(text.slice(key.end, words.at(-1)?.end).trim(), 0)
        : undefined;
    if (whole !== undefined) note(bracketsKept(whole));
    else if (words.length > 1) note(wordsJoined(name));
    translation.set(key.value, whole ?? (words.length === 1 ? nameOf(text, words[0], note) : name));
  };
  const end = readCommand(text, from, (token) => (is(token, ',') ? endPair() : pair.push(token)));
  endPair();
  return { translation, end };
}

/** R's ape leaves names with spaces unquoted, one to a line. That shows when the lines number `count` and the words do not. */
export function readTaxLabels(
  text: string,
  from: number,
  count: number | undefined,
  note: Note,
): { labels: string[]; end: number } {
  const words: string[] = [];
  const lineStarts: number[] = [];
  let before = from;
  const end = readCommand(text, from, (token) => {
    if (is(token, ',')) return;
    if (words.length === 0 || text.slice(before, token.start).includes('\n')) lineStarts.push(words.length);
    words.push(nameOf(text, token, note));
    before = token.end;
  });
  if (lineStarts.length !== count) return { labels: words, end };
  return { labels: lineStarts.map((start, line) => words.slice(start, lineStarts[line + 1]).join(' ')), end };
}

/** The first word of each row of a matrix. Only their number shows whether these are all its taxa. */
export function readRowNames(text: string, from: number): { names: string[]; end: number } {
  const names = new Set<string>();
  let before = from;
  const end = readCommand(text, from, (token) => {
    if (text.slice(before, token.start).includes('\n')) names.add(token.value);
    before = token.end;
  });
  return { names: [...names], end };
}
