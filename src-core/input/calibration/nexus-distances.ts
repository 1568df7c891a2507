import { countOf } from '../../base/words/words';
import { is, nextToken, readCommand, type Token } from '../networks/nexus/commands';
import { badShape, isName, type MatrixLayout } from './matrix-layout';

interface Word {
  readonly value: string;
  readonly line: number;
}

/** A species' distances in the order of the file, with the line on which they begin. */
interface MatrixRow {
  readonly line: number;
  readonly cells: string[];
}

interface Format {
  readonly hasLabels: boolean;
  readonly isInterleaved: boolean;
  /** The symbol for a distance that is not known. */
  readonly missing: string;
  /** The species to which a row gives distances, in order. */
  columnsOf(row: number, count: number): number[];
}

/** The words of each command that bears on the matrix, up to the first MATRIX of a DISTANCES block. */
function readCommands(text: string): Map<string, Word[]> {
  const commands = new Map<string, Word[]>();
  let block = '';
  let line = 1;
  let lineEnd = text.indexOf('\n');
  const wordOf = ({ value, start }: Token): Word => {
    for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    return { value, line };
  };
  for (let token = nextToken(text, 0); !is(token, '') && !commands.has('matrix');) {
    const command = token.value.toLowerCase();
    const words: Word[] = [];
    const standsAlone = is(token, ';') || /^(?:#|nexus$)/.test(command);
    const end = standsAlone ? token.end : readCommand(text, token.end, (one) => words.push(wordOf(one)));
    if (command === 'begin') block = words[0]?.value.toLowerCase();
    else if (block === 'distances' || block === 'taxa') commands.set(command, words);
    token = nextToken(text, end);
  }
  return commands;
}

const textOfWords = (words: readonly Word[] = []): string => words.map(({ value }) => value).join(' ');

/** Without a FORMAT command, a matrix is a lower triangle with its diagonal and with labels. */
function readFormat(settings: string): Format {
  const isOff = (name: string): boolean =>
    new RegExp(`(?<!= )\\bno ?${name}|${name} = (?:no|false)`, 'i').test(settings);
  const triangle = /triangle = (\w+)/i.exec(settings)?.[1].toLowerCase() ?? 'lower';
  const isWritten = (row: number, column: number): boolean =>
    row === column ? !isOff('diagonal') : triangle === 'both' || column < row === (triangle === 'lower');
  return {
    hasLabels: !isOff('labels'),
    isInterleaved: /interleave/i.test(settings) && !isOff('interleave'),
    missing: /missing = (\S+)/i.exec(settings)?.[1] ?? '?',
    columnsOf: (row, count) => [...Array(count).keys()].filter((column) => isWritten(row, column)),
  };
}

/** Each line begins with a name, and continues that species' row. */
function interleavedRows(words: readonly Word[]): MatrixRow[] {
  const rows = new Map<string, MatrixRow>();
  let cells: string[] = [];
  words.forEach(({ value, line }, at) => {
    if (line === words[at - 1]?.line) return void cells.push(value);
    const row = rows.get(value) ?? { line, cells: [value] };
    rows.set(value, row);
    cells = row.cells;
  });
  return [...rows.values()];
}

/** Line ends mean nothing here, so the format alone says where a row ends. Words left over go to the last row. */
function consecutiveRows(
  words: readonly Word[],
  taxa: readonly string[],
  count: number,
  format: Format,
): MatrixRow[] {
  const rows: MatrixRow[] = [];
  for (let at = 0; rows.length < count;) {
    const width = format.columnsOf(rows.length, count).length + Number(format.hasLabels);
    if (at >= words.length && width > 0) break;
    const cells = words
      .slice(at, rows.length === count - 1 ? undefined : at + width)
      .map(({ value }) => value);
    const { line } = words[Math.min(at, words.length - 1)];
    rows.push({ line, cells: format.hasLabels ? cells : [taxa[rows.length], ...cells] });
    at += width;
  }
  return rows;
}

/** The DISTANCES block of a NEXUS file, as SplitsTree and PAUP* write it. */
export function findNexusLayout(text: string): MatrixLayout | undefined {
  if (!/\bbegin\s+distances\b/i.test(text)) return undefined;
  const commands = readCommands(text);
  const words = commands.get('matrix') ?? [];
  if (words.length === 0) return undefined;
  const format = readFormat(textOfWords(commands.get('format')));
  const taxa = (commands.get('taxlabels') ?? []).map(({ value }) => value);
  const declared = Number(/ntax = (\d+)/i.exec(textOfWords(commands.get('dimensions')))?.[1]);
  const count = declared || taxa.length || new Set(words.map(({ value }) => value).filter(isName)).size;
  const opening = { line: words[0].line, cells: [words[0].value] };
  if (!format.hasLabels && (taxa.length !== count || format.isInterleaved || count === 0))
    throw badShape('The rows of the matrix have no names.', opening);
  if (count > words.length + 1)
    throw badShape(`The file announces ${count} species, but its matrix is too short for them.`, opening);
  const rows = format.isInterleaved ? interleavedRows(words) : consecutiveRows(words, taxa, count, format);
  if (rows.length !== count)
    throw badShape(`The file announces ${count} species but has ${countOf(rows.length, 'row')}.`, opening);
  return {
    labels: rows.map(({ cells }) => cells[0]),
    rows: rows.map(({ line, cells }, label) => {
      const columns = format.columnsOf(label, count);
      const row = { line, cells: cells.map((cell) => (cell === format.missing ? '?' : cell)) };
      if (cells.length - 1 !== columns.length)
        throw badShape(`This row has ${countOf(cells.length - 1, 'distance')}, not ${columns.length}.`, row);
      return { row, label, first: 1, columns };
    }),
  };
}
