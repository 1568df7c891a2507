import { isZero } from '../../../base/arithmetic/judge-numeral';
import type { Numeral } from '../../../base/arithmetic/numeral';
import { quoted, shortened } from '../../../base/words/quoting';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { placeAt } from '../../text/place';
import type { Draft } from '../draft/draft';
import { EdgeList } from '../draft/edge-list';
import { finishDraft, type Sketch } from '../draft/finish-draft';
import { turnAgesIntoLengths } from './ages';
import { marksIgnored } from './branch-marks';
import { BranchReader } from './branch-reader';
import { Cursor, END, wordsJoined } from './cursor';
import { DecimalCommas } from './decimal-commas';
import { reviewDeclaredTaxa } from './declared-taxa';
import { areBranchClasses, groupOccurrences, mergeHybrids, type Occurrence } from './hybrids';
import { LabelReader } from './label-reader';
import { CLOSE_PAREN, COLON, COMMA, decimalEnd, OPEN_PAREN, plainNameEnd, SEMICOLON } from './lexing';
import { settleSecondFields } from './second-fields';
import { findUntaggedHybrids } from './untagged-hybrids';

/** A stretch of a file's text that should hold one network. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  /** The number of branches, if it is known: their columns then need not grow. */
  readonly branches?: number;
  /** Whether it holds a `#`, and so most likely a hybrid. */
  readonly hasTag?: boolean;
  /** The names that a NEXUS Translate table gives to the tips. */
  readonly translation?: ReadonlyMap<string, string>;
  /** The taxa that the file lists. */
  readonly declared?: readonly string[];
  /** Whether a label used twice is a hybrid, as in BPP. */
  readonly repeatsAreHybrids?: boolean;
}

class Parser {
  private readonly cursor: Cursor;
  private readonly sketch: Sketch;
  private readonly label: LabelReader;
  private readonly branch: BranchReader;
  private readonly decimalCommas: DecimalCommas;
  private nodeCount = 0;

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
      emptyNameHint: 'In Newick, look for a stray comma.',
    };
    this.decimalCommas = new DecimalCommas(this.cursor, this.sketch, span.translation);
    this.label = new LabelReader(this.cursor, labels, span.translation);
    this.branch = new BranchReader(this.cursor, this.sketch);
  }

  parse(): Draft {
    const { cursor, sketch, label, branch } = this;
    const { secondFields } = branch;
    const { declared = [], translation, repeatsAreHybrids = false } = this.span;
    cursor.peek();
    if (/\[&U\]/i.test(cursor.annotations)) {
      this.note(
        'unrooted',
        'The file marks this network as unrooted, yet the result depends on the root. Root it on an outgroup.',
      );
    }
    cursor.annotations = '';
    this.readNodes();
    sketch.labels.length = this.nodeCount;
    sketch.edges.trim();
    this.decimalCommas.check();
    this.dropBranchClasses();
    const groups = groupOccurrences(label.occurrences);
    if (label.mayHideHybrids)
      findUntaggedHybrids(sketch, groups, repeatsAreHybrids || branch.showsBpp || cursor.sawTheta);
    if (secondFields.length > 0 && !branch.hasThreeFields)
      settleSecondFields(sketch, secondFields, groups.length === 0);
    if (groups.length > 0) mergeHybrids(cursor, sketch, groups);
    if (label.translatedTips < declared.length) reviewDeclaredTaxa(sketch, declared, translation);
    // The root is the last node to be read.
    if (!(cursor.sawTheta && turnAgesIntoLengths(sketch, branch.length)))
      this.noteUnusedNumbers(branch.length);
    if (cursor.spacedName !== undefined) cursor.note(wordsJoined(cursor.spacedName));
    if (cursor.joinedWord !== undefined) {
      this.note(
        'wrapped-line',
        `Names and numbers cut by a line end are joined, as in ${quoted(cursor.joinedWord)}.`,
      );
    }
    sketch.notices.push(...cursor.notes.values());
    return finishDraft(sketch, groups.length === 0);
  }

  private note(code: string, message: string): void {
    this.cursor.note({ code, message });
  }

  private noteUnusedNumbers(stem: Numeral = '0'): void {
    if (!isZero(stem))
      this.note('stem', `The stem above the first split (length ${shortened(stem)}) is not counted.`);
    if (this.cursor.sawTheta)
      this.note('branch-marks', `Decimals after " #", such as BPP's theta or PAML's dN/dS, are not used.`);
  }

  private dropBranchClasses(): void {
    const isNumbered = ({ key }: Occurrence): boolean => /^#\d+$/.test(key);
    const numbered = this.label.occurrences.filter(isNumbered);
    if (numbered.length === 0 || !areBranchClasses(this.sketch, numbered)) return;
    this.label.occurrences = this.label.occurrences.filter((occurrence) => !isNumbered(occurrence));
    this.cursor.note(marksIgnored(numbered[0].key));
  }

  private readNodes(): void {
    const { cursor } = this;
    const open: number[] = [];
    if (cursor.peek() !== OPEN_PAREN) {
      throw cursor.error(
        'syntax',
        'A network must begin with "(".',
        'Write it in Newick form, such as ((A,B),C);',
      );
    }
    for (;;) {
      for (; cursor.peek() === OPEN_PAREN; cursor.at++) open.push(this.addNode());
      const tip = this.addNode();
      if (!this.readPlainNode(tip, open[open.length - 1], false))
        this.readNode(tip, open[open.length - 1], false);
      let next = cursor.peek();
      for (; next === CLOSE_PAREN && open.length > 0; next = cursor.peek()) {
        cursor.at++;
        const node = open.pop() as number;
        const parent = open.length > 0 ? open[open.length - 1] : -1;
        if (!this.readPlainNode(node, parent, true)) this.readNode(node, parent, true);
      }
      if (open.length === 0 && (next === END || next === SEMICOLON)) return;
      if (next !== COMMA || open.length === 0) this.refuse(next, open.length);
      cursor.at++;
    }
  }

  private refuse(next: number, depth: number): never {
    const { cursor } = this;
    this.decimalCommas.check();
    if (next === SEMICOLON && /^;[^\n(]*[,)]/.test(cursor.text.slice(cursor.at, cursor.at + 300))) {
      const remedy = 'Put a name that holds one in quotes, and part branches with commas.';
      throw cursor.error('syntax', 'A semicolon stands inside the network.', remedy);
    }
    if (next === END || next === SEMICOLON) {
      const problem = `The network ends with ${depth} "(" still open.`;
      throw cursor.error(
        'unbalanced',
        problem,
        'Add the missing ")", or check that the file was not cut short.',
      );
    }
    if (depth === 0 && (next === CLOSE_PAREN || next === COMMA)) {
      const problem = 'The network goes on after its last "(" was closed.';
      throw cursor.error('unbalanced', problem, 'Remove a ")" or add the missing "(".');
    }
    const remedy = 'A comma may be missing. Put names that hold ( ) [ ] : ; or , in quotes.';
    throw cursor.error('syntax', `${quoted(cursor.text[cursor.at])} is not expected here.`, remedy);
  }

  private addNode(): number {
    if (this.nodeCount - this.label.bareHybrids > MAX_NODES) throw tooManyNodes();
    this.sketch.labels[this.nodeCount] = undefined;
    return this.nodeCount++;
  }

  /**
   * Reads `name:0.5` at a tip or `:0.5` above one, as in nearly all of a large tree. For all else it reads nothing.
   */
  private readPlainNode(node: number, parent: number, hasChildren: boolean): boolean {
    const { cursor, sketch } = this;
    const { text, at } = cursor;
    const { end, translation } = this.span;
    const colon = hasChildren ? at : plainNameEnd(text, at, end);
    if (parent < 0 || colon >= end || text.charCodeAt(colon) !== COLON || cursor.annotations !== '')
      return false;
    const after = decimalEnd(text, colon + 1, end);
    const next = after >= 0 && after < end ? text.charCodeAt(after) : END;
    if (next !== COMMA && next !== CLOSE_PAREN) return false;
    if (!hasChildren) {
      if (colon === at || translation !== undefined || cursor.hasRemarkAt(at)) return false;
      sketch.labels[node] = text.slice(at, colon);
    }
    sketch.edges.add(parent, node, at, text.slice(colon + 1, after), undefined);
    cursor.at = after;
    return true;
  }

  /** Reads what follows a tip or a closing bracket: `name#tag:length:support:probability`. */
  private readNode(node: number, parent: number, hasChildren: boolean): void {
    const { cursor, label, branch } = this;
    const at = cursor.at;
    const isHybrid = label.read(node, at, hasChildren, parent < 0);
    branch.length = branch.probability = undefined;
    const next = cursor.peek();
    if (!hasChildren && cursor.hasRemarkAt(at) && !isHybrid) label.noteRemark();
    if (next === COLON) branch.readFields(isHybrid, hasChildren, parent < 0);
    else if (!hasChildren) this.decimalCommas.watch(node, at);
    if (cursor.annotations !== '') branch.readAnnotations(at, isHybrid);
    if (parent >= 0) this.sketch.edges.add(parent, node, at, branch.length, branch.probability);
  }
}

/** Parses extended and Rich Newick, in one pass and without recursion. */
export function parseNewick(span: Span): Draft {
  return new Parser(span).parse();
}
