import { countOf } from '../../base/words/words';
import type { Row } from '../tables/sheet';
import { badShape, isName, isNumber, namedRows, type MatrixLayout } from './matrix-layout';

const STRICT_NAME_WIDTH = 10;

const wordsOf = (line: string): string[] => line.trim().split(/\s+/).filter(Boolean);

/** A name may hold spaces, and in strict PHYLIP one of ten characters may touch the first distance. */
function cellsOf(line: string): string[] {
  const words = wordsOf(line);
  const name = line.slice(0, STRICT_NAME_WIDTH);
  const after = wordsOf(line.slice(STRICT_NAME_WIDTH));
  const touches = /^\S\d\.\d{3,}(?:\s|$)/.test(line.slice(STRICT_NAME_WIDTH - 1));
  if (touches && !/\s[-\d]+$/.test(name) && !after.some(isName)) return [name.trim(), ...after];
  let end = 1;
  while (end < words.length && isName(words[end])) end++;
  return [words.slice(0, end).join(' '), ...words.slice(end)];
}

/**
 * Whether each name fills the first ten columns, as PHYLIP's own programs write them, with decimal distances. Only
 * then is the 1 of "Pop 1" known to be part of a name.
 */
function hasNamesOfTenColumns(lines: readonly string[], count: number): boolean {
  const isDecimal = (word: string): boolean => /^-?\d*\.\d/.test(word);
  const named = lines.filter((line) => /^\S/.test(line));
  return (
    named.length === count &&
    named.every(
      (line) =>
        !/^\S\S/.test(line.slice(STRICT_NAME_WIDTH - 1)) &&
        !wordsOf(line.slice(0, STRICT_NAME_WIDTH)).slice(1).some(isDecimal) &&
        wordsOf(line.slice(STRICT_NAME_WIDTH)).every(isDecimal),
    ) &&
    named.some((line) => line.trimEnd().length > STRICT_NAME_WIDTH)
  );
}

const strictCellsOf = (line: string): string[] => [
  line.slice(0, STRICT_NAME_WIDTH).trim(),
  ...wordsOf(line.slice(STRICT_NAME_WIDTH)),
];

/** A count, then a name and its distances for each species, which may run over several lines. */
export function findPhylipLayout(text: string): MatrixLayout | undefined {
  const opening = /^\s*(\d+)(?:[ \t]+\1)?[ \t]*\n/.exec(text);
  if (opening === null) return undefined;
  const count = Number(opening[1]);
  const [head, ...lines] = text
    .split('\n')
    .map((content, at) => ({ content, line: at + 1 }))
    .filter(({ content }) => content.trim() !== '');
  const isStrict = hasNamesOfTenColumns(
    lines.map(({ content }) => content),
    count,
  );
  const rows: { line: number; cells: string[] }[] = [];
  for (const { content, line } of lines) {
    const words = wordsOf(content);
    const isContinued = isStrict
      ? /^\s/.test(content)
      : lines.length > count && !isName(words[0]) && !/^\d+\s/.test(content);
    if (isContinued && rows.length > 0) for (const word of words) rows[rows.length - 1].cells.push(word);
    else rows.push({ line, cells: isStrict ? strictCellsOf(content) : cellsOf(content) });
  }
  if (!rows.some(({ cells }) => cells.slice(1).some(isNumber))) return undefined;
  if (rows.length !== count) {
    const first: Row = { line: head.line, cells: [count] };
    throw badShape(`The file announces ${count} species but has ${countOf(rows.length, 'row')}.`, first);
  }
  // Here a missing value leaves no empty cell, so the values after it would go to the wrong species.
  const widths = rows.map(({ cells }) => cells.length - 1);
  const step =
    Math.sign(widths[count - 1] - widths[0]) * (Math.min(widths[0], widths[count - 1]) > 1 ? 0 : 1);
  const expected = (i: number): number => (step === 0 ? count : widths[0] + step * i);
  const odd = widths.findIndex((width, i) => width !== expected(i));
  if (odd >= 0)
    throw badShape(`This row has ${countOf(widths[odd], 'distance')}, not ${expected(odd)}.`, rows[odd]);
  return { ...namedRows(rows), kind: 'phylip' };
}
