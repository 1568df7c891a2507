import type { Draft } from '../draft';
import { isNumeral, toNumber, type Numeral } from '../../number/numeral';
import { EdgeList } from '../edge-list';
import { finishDraft, type Sketch } from '../finish-draft';
import { MAX_NODES, tooManyNodes } from '../limits';
import { isZero } from '../../number/judge-numeral';
import { placeAt } from '../place';
import { quoted, shortened } from '../../format/quoting';
import { turnAgesIntoLengths } from './ages';
import { Cursor, END } from './cursor';
import { groupOccurrences, mergeHybrids, splitTag, type Occurrence } from './hybrids';
import { CLOSE, COLON, COMMA, HASH, OPEN, SEMICOLON } from './lexing';
import { findUntaggedHybrids } from './untagged-hybrids';

/** A stretch of a file's text that should hold one network. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  /** How many branches it has, if that is known: their columns then need not grow. */
  readonly branches?: number;
  /** Whether it holds a `#`, and so most likely a hybrid. */
  readonly hasTag?: boolean;
  /** The names that a NEXUS Translate table gives to the tips. */
  readonly translation?: ReadonlyMap<string, string>;
  /** Whether a label used twice is a hybrid, as in BPP. */
  readonly repeatsAreHybrids?: boolean;
}

const GAMMA = /[&,:]\s*(?:gamma|phi)\s*=\s*["“]?([^,:\]"”]*)/i;
const DECIMALS = /^\d+(?:e[+-]?\d+)?$/i;

class Parser {
  private readonly cursor: Cursor;
  private readonly sketch: Sketch;
  private readonly occurrences: Occurrence[] = [];
  /** Notes on the way the string is written, by code. */
  private readonly notes = new Map<string, string>();
  private repeatsAreHybrids: boolean;
  private mayHideHybrids = false;
  private nodeCount = 0;
  private bareHybrids = 0;
  /** Where the first tip stands that may be the decimals of the number before it. */
  private decimalComma: number | undefined;
  /** Of the node that is being read. */
  private length: Numeral | undefined;
  private probability: Numeral | undefined;

  constructor(private readonly span: Span) {
    const { text, start, end, name, branches = 0 } = span;
    this.cursor = new Cursor(text, start, end);
    const labels = new Array<string | undefined>(branches + 1);
    this.sketch = {
      name,
      labels,
      edges: new EdgeList(branches),
      notices: [],
      locate: (at) => placeAt(text, at),
    };
    this.repeatsAreHybrids = span.repeatsAreHybrids ?? false;
  }

  parse(): Draft {
    const { cursor, sketch, notes } = this;
    cursor.peek();
    if (/^\[&U\]/i.test(cursor.annotations)) {
      notes.set(
        'unrooted',
        'The file marks this network as unrooted, yet the result depends on the root. Root it on an outgroup.',
      );
    }
    cursor.annotations = '';
    this.readNodes();
    sketch.labels.length = this.nodeCount;
    sketch.edges.trim();
    this.checkDecimalComma();
    const groups = groupOccurrences(this.occurrences);
    if (this.mayHideHybrids) findUntaggedHybrids(sketch, groups, this.repeatsAreHybrids || cursor.sawTheta);
    if (groups.length > 0) mergeHybrids(cursor, sketch, groups);
    // The root is the last node to be read.
    const aboveRoot = this.length;
    if (!(cursor.sawTheta && turnAgesIntoLengths(sketch, aboveRoot)) && !isZero(aboveRoot ?? '0')) {
      notes.set(
        'stem',
        `The stem above the first split (length ${shortened(aboveRoot ?? '')}) is not counted.`,
      );
    }
    if (cursor.spacedName !== undefined) {
      notes.set(
        'unquoted-space',
        `Words with no comma between them are read as one name, as in ${quoted(cursor.spacedName)}.`,
      );
    }
    if (cursor.joinedWord !== undefined) {
      notes.set(
        'wrapped-line',
        `Names and numbers cut by a line end are joined, as in ${quoted(cursor.joinedWord)}.`,
      );
    }
    for (const [code, message] of notes) sketch.notices.push({ code, message });
    return finishDraft(sketch, groups.length === 0);
  }

  private readNodes(): void {
    const { cursor } = this;
    const open: number[] = [];
    if (cursor.peek() !== OPEN) {
      throw cursor.error(
        'syntax',
        'A network must begin with "(".',
        'Write it in Newick form, such as ((A,B),C);',
      );
    }
    for (;;) {
      for (; cursor.peek() === OPEN; cursor.at++) open.push(this.addNode());
      this.readNode(this.addNode(), open[open.length - 1], false);
      let next = cursor.peek();
      for (; next === CLOSE && open.length > 0; next = cursor.peek()) {
        cursor.at++;
        this.readNode(open.pop() as number, open.length > 0 ? open[open.length - 1] : -1, true);
      }
      if (open.length === 0 && (next === END || next === SEMICOLON)) return;
      if (next !== COMMA || open.length === 0) this.refuse(next, open.length);
      cursor.at++;
    }
  }

  private refuse(next: number, depth: number): never {
    const { cursor } = this;
    this.checkDecimalComma();
    if (next === END || next === SEMICOLON) {
      const problem = `The network ends with ${depth} "(" still open.`;
      throw cursor.error(
        'unbalanced',
        problem,
        'Add the missing ")", or check that the file was not cut short.',
      );
    }
    if (depth === 0 && (next === CLOSE || next === COMMA)) {
      const problem = 'The network goes on after its last "(" was closed.';
      throw cursor.error('unbalanced', problem, 'Remove a ")" or add the missing "(".');
    }
    const remedy = 'A comma may be missing. Put names that hold ( ) [ ] : ; or , in quotes.';
    throw cursor.error('syntax', `${quoted(cursor.text[cursor.at])} is not expected here.`, remedy);
  }

  private addNode(): number {
    if (this.nodeCount - this.bareHybrids > MAX_NODES) throw tooManyNodes();
    this.sketch.labels[this.nodeCount] = undefined;
    return this.nodeCount++;
  }

  /** Reads what follows a tip or a closing bracket: `name#tag:length:support:probability`. */
  private readNode(node: number, parent: number, hasChildren: boolean): void {
    const { cursor } = this;
    const at = cursor.at;
    const isHybrid = this.readLabel(node, at, hasChildren);
    this.length = this.probability = undefined;
    if (cursor.peek() === COLON) this.readFields(isHybrid);
    else if (!hasChildren) this.watchForDecimalComma(at);
    if (cursor.annotations !== '') this.readAnnotations(at, isHybrid);
    if (parent >= 0) this.sketch.edges.add(parent, node, at, this.length, this.probability);
  }

  private readLabel(node: number, at: number, hasChildren: boolean): boolean {
    const { cursor } = this;
    let name = cursor.quotedName();
    let tagged;
    if (name === undefined) {
      name = cursor.word();
      tagged = cursor.sawHash ? splitTag(name) : undefined;
      name = tagged?.name ?? name;
      if (!hasChildren && name.includes(' ')) cursor.spacedName ??= name;
    } else if (cursor.peek() === HASH) {
      const hash = cursor.at;
      tagged = splitTag(cursor.word());
      if (tagged === undefined)
        throw cursor.error('syntax', 'This "#" begins no tag.', 'Tag a hybrid as in #H1.', hash);
    } else {
      this.mayHideHybrids ||= name.includes('#');
      if (name.trim() === '') name = '';
    }
    if (name !== '') {
      this.sketch.labels[node] = hasChildren ? name : this.translate(name, tagged !== undefined);
      if (hasChildren && !this.mayHideHybrids && tagged === undefined)
        this.mayHideHybrids = Number.isNaN(Number(name));
    }
    if (tagged === undefined) return false;
    this.occurrences.push({ node, at, hasChildren, key: tagged.key, firstShare: tagged.firstShare });
    if (!hasChildren) this.bareHybrids++;
    return true;
  }

  private translate(name: string, isHybrid: boolean): string {
    const { translation } = this.span;
    if (translation === undefined) return name;
    const translated = translation.get(name);
    if (translated === undefined && !isHybrid && /^\d+$/.test(name)) {
      const message = `The file's list of names has none for the tip ${quoted(name)}, which keeps its number.`;
      this.notes.set('untranslated-tip', message);
    }
    return translated ?? name;
  }

  private readFields(isHybrid: boolean): void {
    const { cursor } = this;
    cursor.at++;
    this.length = cursor.number('branch length');
    if (cursor.peek() !== COLON) return;
    cursor.at++;
    const at = cursor.at;
    const support = cursor.field();
    if (/[^\d.eE+\-/ ]/.test(support) && !/^na/i.test(support)) {
      throw cursor.error(
        'bad-number',
        `The support ${quoted(support)} is not a number.`,
        'A comma may be missing.',
        at,
      );
    }
    if (cursor.peek() === COLON) {
      cursor.at++;
      this.probability = cursor.number('inheritance probability');
      cursor.peek();
    } else if (isHybrid && support !== '') {
      this.notes.set(
        'support-not-probability',
        `The second number after a hybrid (${shortened(support)}) is read as support. An inheritance probability is the third, as in #H1:1.5::0.3.`,
      );
    }
  }

  private readAnnotations(at: number, isHybrid: boolean): void {
    const { annotations } = this.cursor;
    this.cursor.annotations = '';
    if (/[&,]\s*(?:phi|tau-parent|theta)\s*=/i.test(annotations)) this.repeatsAreHybrids = true;
    if (isHybrid && /relSize=|segments=/.test(annotations)) {
      this.notes.set(
        'no-genome-shares',
        'The file gives the segments or sites that each branch carries. These are not read as inheritance probabilities.',
      );
    }
    const gamma: Numeral | undefined = GAMMA.exec(annotations)?.[1].replace(/\s/g, '');
    if (gamma === undefined) return;
    if (!isNumeral(gamma)) {
      const problem = `The inheritance probability ${quoted(gamma)} is not a number.`;
      throw this.cursor.error('bad-number', problem, 'Write a number from 0 to 1.', at);
    }
    if (this.probability !== undefined && toNumber(this.probability) !== toNumber(gamma)) {
      const problem = `This branch has two inheritance probabilities, ${shortened(gamma)} and ${shortened(this.probability)}.`;
      throw this.cursor.error('two-probabilities', problem, 'Remove one of them.', at);
    }
    this.probability ??= gamma;
  }

  /** `A:0,5` is valid Newick for a species named 5, which is never what its author meant. */
  private watchForDecimalComma(at: number): void {
    const { text } = this.cursor;
    if (this.decimalComma !== undefined || text[at - 1] !== ',' || !(text[at] >= '0' && text[at] <= '9'))
      return;
    const isDecimals = DECIMALS.test(text.slice(at, this.cursor.at));
    if (isDecimals && /:-?\d+,$/.test(text.slice(Math.max(0, at - 20), at))) this.decimalComma = at;
  }

  /** Where all species are numbered, `(2,3):1,4` is what it seems. */
  private checkDecimalComma(): void {
    const { labels, edges } = this.sketch;
    if (this.decimalComma === undefined || this.span.translation !== undefined) return;
    const inner = new Set(edges.parent);
    if (labels.every((label, node) => inner.has(node) || DECIMALS.test(label ?? '0'))) return;
    const remedy = 'Write numbers with a decimal point. If this is the name of a species, put it in quotes.';
    throw this.cursor.error(
      'decimal-comma',
      'This looks like a number with a decimal comma.',
      remedy,
      this.decimalComma,
    );
  }
}

/** Extended and Rich Newick, in one pass and without recursion. */
export function parseNewick(span: Span): Draft {
  return new Parser(span).parse();
}
