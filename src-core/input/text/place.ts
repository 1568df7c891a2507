import { InputError, type Place } from '../../base/input-error';

const CONTEXT = 30;

/** The place of an offset in a text whose lines end in `\n`. */
export function placeAt(text: string, offset: number): Place {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  const from = Math.max(lineStart, offset - CONTEXT);
  const to = Math.min(lineEnd(text, offset), offset + CONTEXT);
  const shown = text.slice(from, to).replace(/\p{Cc}/gu, ' ');
  const excerpt = `${from > lineStart ? '…' : ''}${shown}${to < lineEnd(text, to) ? '…' : ''}`;
  return { line, column: offset - lineStart + 1, excerpt: excerpt.trim() };
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

export function errorAt(
  text: string,
  offset: number,
  code: string,
  problem: string,
  remedy: string,
): InputError {
  return new InputError({ code, problem, remedy, place: placeAt(text, offset) });
}
