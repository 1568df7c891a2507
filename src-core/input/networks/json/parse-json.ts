import { quoted } from '../../../base/words/quoting';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { errorAt } from '../../text/place';

/** A value and its offset. It has `fields` if it is an object, `items` if a list, and otherwise `text`. */
export interface Json {
  readonly at: number;
  readonly fields?: Record<string, Json | undefined>;
  readonly items?: Json[];
  /** A string's value, or a number or word as it is written. */
  readonly text?: string;
  readonly isString?: boolean;
}

/** Each node of the deepest tree that is allowed is an object in a list. */
const MAX_DEPTH = 2 * MAX_NODES + 100;

const SPACE = /[ \t\n]*/y;
const STRING_PART = /[^"\\\n]*/y;
// Python writes NaN and Infinity, although JSON has neither.
const WORD = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;

class Scanner {
  at = 0;

  constructor(private readonly text: string) {}

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  peek(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 32) this.pass(SPACE);
    return this.text[this.at];
  }

  take(character: string): boolean {
    const matches = this.peek() === character;
    if (matches) this.at++;
    return matches;
  }

  refuse(wanted: string): never {
    const { text, at } = this;
    const problem = `The JSON ${at < text.length ? `has ${quoted(text[at])}` : 'ends'} where ${wanted} should be.`;
    const remedy = 'Check that the file was not cut short, or export it again.';
    throw errorAt(text, Math.min(at, text.length), 'json-syntax', problem, remedy);
  }

  string(): string {
    if (!this.take('"')) this.refuse('a name in quotes');
    const start = this.at;
    while (this.pass(STRING_PART) && this.text[this.at] === '\\') this.at += 2;
    if (this.text[this.at] !== '"') this.refuse('a closing quote');
    const written = this.text.slice(start, this.at++);
    try {
      return written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written;
    } catch {
      const problem = 'This text has a backslash that JSON does not allow.';
      throw errorAt(this.text, start, 'json-syntax', problem, 'Write a backslash twice.');
    }
  }

  /** Reads the next value. An object or a list is only begun. */
  value(): Json {
    const first = this.peek();
    const at = this.at;
    if (first === '"') return { at, text: this.string(), isString: true };
    if (this.take('{')) return { at, fields: {} };
    if (this.take('[')) return { at, items: [] };
    if (!this.pass(WORD)) this.refuse('a value');
    return { at, text: this.text.slice(at, this.at) };
  }
}

/** The most values to keep: a node of a tree takes up to eight. */
const MAX_KEPT = 8 * MAX_NODES;

/**
 * Parses JSON and, unlike `JSON.parse`, keeps the text of numbers and the place of values. Fields whose names are
 * not `wanted` are checked and dropped, since they are most of a large file. `onDrop` is told the name of each, and
 * that of the field which held it.
 */
export function parseJson(
  text: string,
  wanted: ReadonlySet<string>,
  onDrop?: (key: string, within?: string) => void,
): Json {
  const scanner = new Scanner(text);
  const root = scanner.value();
  const open = root.text === undefined ? [root] : [];
  const openKeys: (string | undefined)[] = [];
  /** The depth from which nothing is kept. */
  let droppedFrom = Infinity;
  let kept = 0;
  for (let isFirst = true; open.length > 0;) {
    const { fields, items } = open[open.length - 1];
    const closer = fields === undefined ? ']' : '}';
    if (scanner.take(closer)) {
      if (open.length === droppedFrom) droppedFrom = Infinity;
      open.pop();
      isFirst = false;
      continue;
    }
    if (!isFirst && !scanner.take(',')) scanner.refuse(`"," or "${closer}"`);
    const key = fields && scanner.string();
    if (fields && !scanner.take(':')) scanner.refuse('":"');
    const value = scanner.value();
    const isKept = open.length < droppedFrom && (key === undefined || wanted.has(key));
    if (isKept && ++kept > MAX_KEPT) throw tooManyNodes();
    if (isKept && fields && key !== undefined) {
      if (key in fields)
        throw errorAt(text, value.at, 'json-syntax', `${quoted(key)} is given twice.`, 'Remove one of them.');
      fields[key] = value;
    } else if (isKept) items?.push(value);
    else if (key !== undefined && open.length < droppedFrom) onDrop?.(key, openKeys[open.length - 1]);
    isFirst = value.text === undefined;
    if (isFirst) openKeys[open.length] = key;
    if (isFirst && open.push(value) > MAX_DEPTH) throw tooManyNodes();
    if (isFirst && !isKept) droppedFrom = Math.min(droppedFrom, open.length);
  }
  if (scanner.peek() !== undefined) scanner.refuse('the end of the file');
  return root;
}
