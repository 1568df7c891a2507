import { commentEnd, endsWord, isQuote, isSpace, quoteEnd, skipBlank, unquote } from '../newick/lexing';
import { errorAt } from '../place';
import { quoted } from '../../format/quoting';

const EQUALS = 61;

export interface Token {
  /** Empty at the end of the text. */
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

export function readTranslate(text: string, from: number): { translation: Map<string, string>; end: number } {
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
    translation.set(key.value, words.length === 1 ? words[0].value : name);
  };
  const end = readCommand(text, from, (token) => (is(token, ',') ? endPair() : pair.push(token)));
  endPair();
  return { translation, end };
}

/** With no Translate table, a tip may be given by its place in the list of taxa. */
export function readTaxLabels(
  text: string,
  from: number,
): { translation: Map<string, string> | undefined; end: number } {
  const labels: string[] = [];
  const end = readCommand(text, from, ({ value }) => labels.push(value));
  const areNumbers = labels.some((label) => /^\d+$/.test(label));
  return {
    translation: areNumbers ? undefined : new Map(labels.map((label, i) => [String(i + 1), label])),
    end,
  };
}
