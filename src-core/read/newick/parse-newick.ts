import type { Draft } from '../draft';
import { isNumeral, toNumber, type Numeral } from '../../number/numeral';
import { EdgeList } from '../edge-list';
import { finishDraft, type Sketch } from '../finish-draft';
import { MAX_NODES, tooManyNodes } from '../limits';
import { isZero } from '../../number/judge-numeral';
import { placeAt } from '../place';
import { quoted, shortened } from '../../format/quoting';
import { turnAgesIntoLengths } from './ages';
import { isMissingNumber } from '../missing-number';
import { bracketedName, bracketsDropped, bracketsKept } from './bracketed-names';
import { areBranchClasses, MARK_AFTER_NAME, marksIgnored, readStateMap } from './branch-marks';
import { Cursor, END, wordsJoined } from './cursor';
import { decimalComma, DecimalCommas } from './decimal-commas';
import { reviewDeclaredTaxa } from './declared-taxa';
import { groupOccurrences, mergeHybrids, splitTag, type Occurrence } from './hybrids';
import {
  APOSTROPHE,
  CLOSE,
  CLOSE_BRACE,
  COLON,
  COMMA,
  HASH,
  OPEN,
  OPEN_BRACE,
  OPEN_COMMENT,
  restOfLabelEnd,
  SEMICOLON,
} from './lexing';
import { settleSecondFields, type SecondField } from './second-fields';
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
  /** The taxa that the file lists. */
  readonly declared?: readonly string[];
  /** Whether a label used twice is a hybrid, as in BPP. */
  readonly repeatsAreHybrids?: boolean;
}

const GAMMA = /[&,:]\s*(?:gamma|phi)\s*=\s*["“]?([^,:\]"”]*)/i;
const GAMMA_WITH_COMMA = /(?:gamma|phi)\s*=\s*["“]?\d+,\d+[,:\]"”]/i;

class Parser {
  private readonly cursor: Cursor;
  private readonly sketch: Sketch;
  private occurrences: Occurrence[] = [];
  private readonly secondFields: SecondField[] = [];
  private readonly decimalCommas: DecimalCommas;
  /** Whether a hybrid has all three fields, so that the file plainly means support by the second. */
  private hasThreeFields = false;
  private translatedTips = 0;
  private repeatsAreHybrids: boolean;
  private mayHideHybrids = false;
  private nodeCount = 0;
  private bareHybrids = 0;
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
      emptyNameHint: 'In Newick, look for a stray comma.',
    };
    this.decimalCommas = new DecimalCommas(this.cursor, this.sketch, span.translation);
    this.repeatsAreHybrids = span.repeatsAreHybrids ?? false;
  }

  parse(): Draft {
    const { cursor, sketch, secondFields } = this;
    const { declared = [], translation } = this.span;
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
    const groups = groupOccurrences(this.occurrences);
    if (this.mayHideHybrids) findUntaggedHybrids(sketch, groups, this.repeatsAreHybrids || cursor.sawTheta);
    if (secondFields.length > 0 && !this.hasThreeFields)
      settleSecondFields(sketch, secondFields, groups.length === 0);
    if (groups.length > 0) mergeHybrids(cursor, sketch, groups);
    if (this.translatedTips < declared.length) reviewDeclaredTaxa(sketch, declared, translation);
    // The root is the last node to be read.
    if (!(cursor.sawTheta && turnAgesIntoLengths(sketch, this.length))) this.noteUnusedNumbers(this.length);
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
    const numbered = this.occurrences.filter(isNumbered);
    if (numbered.length === 0 || !areBranchClasses(this.sketch, numbered)) return;
    this.occurrences = this.occurrences.filter((occurrence) => !isNumbered(occurrence));
    this.cursor.note(marksIgnored(numbered[0].key));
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
    const isHybrid = this.readLabel(node, at, hasChildren, parent < 0);
    this.length = this.probability = undefined;
    const next = cursor.peek();
    if (!hasChildren && cursor.hasRemarkAt(at) && !isHybrid) this.noteRemark();
    if (next === COLON) this.readFields(isHybrid, hasChildren, parent < 0);
    else if (!hasChildren) this.decimalCommas.watch(node, at);
    if (cursor.annotations !== '') this.readAnnotations(at, isHybrid);
    if (parent >= 0) this.sketch.edges.add(parent, node, at, this.length, this.probability);
  }

  private noteRemark(): void {
    const { text, remarkStart, remarkEnd, notes } = this.cursor;
    if (!notes.has('comment-in-name')) this.cursor.note(bracketsDropped(text.slice(remarkStart, remarkEnd)));
  }

  /** An unquoted label, which may run on through brackets or semicolons. */
  private readWord(at: number, hasChildren: boolean, isRoot: boolean): string {
    const { cursor } = this;
    const { text } = cursor;
    let word = cursor.word();
    const next = text.charCodeAt(cursor.at);
    if (!hasChildren && (next === OPEN_COMMENT || cursor.hasRemarkAt(at))) {
      const start = cursor.hasRemarkAt(at) ? cursor.remarkStart : at;
      const name = bracketedName(text, start);
      if (name !== undefined) {
        [word, cursor.at, cursor.remarkEnd] = [name, start + name.length, -2];
        cursor.sawHash = name.includes('#');
        cursor.note(bracketsKept(name));
      }
    } else if (next === SEMICOLON && !isRoot && word !== '') {
      const end = restOfLabelEnd(text, cursor.at);
      // Between tips that have no lengths, it is more likely a comma mistyped.
      if (end >= 0 && (hasChildren || text[end] === ':')) {
        word += text.slice(cursor.at, end).trimEnd();
        cursor.at = end;
        cursor.sawHash = word.includes('#');
        this.note('semicolon-in-name', `A semicolon is read as part of a name, as in ${quoted(word)}.`);
      }
    }
    const last = word.charCodeAt(word.length - 1);
    if (last === CLOSE_BRACE && /^[\d.e+-]+\}$/i.test(word)) {
      const remedy = 'Put a colon before a map of states, as in A:{x,1.5}, or put the name in quotes.';
      throw cursor.error('syntax', `${quoted(word)} looks like the end of a list in braces.`, remedy, at);
    }
    const mayBeMarked = last === CLOSE_BRACE || last === APOSTROPHE || cursor.sawSpace || hasChildren;
    const mark = mayBeMarked && word !== '' ? MARK_AFTER_NAME.exec(word) : null;
    if (mark === null || (last === CLOSE_BRACE && !hasChildren && next === COLON)) return word;
    cursor.note(marksIgnored(mark[0]));
    return word.slice(0, mark.index).trimEnd();
  }

  private readLabel(node: number, at: number, hasChildren: boolean, isRoot: boolean): boolean {
    const { cursor } = this;
    let name = cursor.quotedName();
    let tagged;
    if (name === undefined) {
      name = this.readWord(at, hasChildren, isRoot);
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
      this.sketch.labels[node] = hasChildren ? name : this.translate(name, tagged !== undefined) || undefined;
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
    if (translated !== undefined && !isHybrid) this.translatedTips++;
    if (translated === undefined && !isHybrid && /^\d+$/.test(name)) {
      const message = `The file's list of names has none for the tip ${quoted(name)}, which keeps its number.`;
      this.note('untranslated-tip', message);
    }
    return translated ?? name;
  }

  private readFields(isHybrid: boolean, hasChildren: boolean, isRoot: boolean): void {
    const { cursor } = this;
    cursor.at++;
    this.length = cursor.peek() === OPEN_BRACE ? readStateMap(cursor) : cursor.number('branch length');
    if (cursor.peek() !== COLON) return;
    cursor.at++;
    const at = cursor.at;
    const support = cursor.field();
    if (/[^\d.eE+\-/ ]/.test(support) && !/^na/i.test(support) && !isMissingNumber(support)) {
      throw cursor.error(
        'bad-number',
        `The support ${quoted(support)} is not a number.`,
        'A comma may be missing.',
        at,
      );
    }
    if (support !== '' && !isHybrid && !isRoot)
      this.secondFields.push({ edge: this.sketch.edges.count, value: support, isTip: !hasChildren });
    if (cursor.peek() === COLON) {
      this.hasThreeFields ||= isHybrid && support !== '';
      cursor.at++;
      this.probability = cursor.number('inheritance probability');
      cursor.peek();
    } else if (isHybrid && support !== '') {
      this.note(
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
      this.note(
        'no-genome-shares',
        'The file gives the segments or sites that each branch carries. These are not read as inheritance probabilities.',
      );
    }
    const gamma: Numeral | undefined = GAMMA.exec(annotations)?.[1].replace(/\s/g, '');
    if (gamma === undefined) return;
    if (GAMMA_WITH_COMMA.test(annotations)) throw decimalComma(this.cursor, at);
    if (gamma !== '' && isMissingNumber(gamma)) return this.cursor.missing(gamma);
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
}

/** Extended and Rich Newick, in one pass and without recursion. */
export function parseNewick(span: Span): Draft {
  return new Parser(span).parse();
}
