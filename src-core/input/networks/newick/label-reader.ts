import { quoted } from '../../../base/words/quoting';
import { bracketedName, bracketsDropped, bracketsKept } from './bracketed-names';
import { MARK_AFTER_NAME, marksIgnored } from './branch-marks';
import type { Cursor } from './cursor';
import { splitTag, type Occurrence } from './hybrids';
import { APOSTROPHE, CLOSE_BRACE, COLON, HASH, OPEN_COMMENT, restOfLabelEnd, SEMICOLON } from './lexing';

export class LabelReader {
  occurrences: Occurrence[] = [];
  translatedTips = 0;
  bareHybrids = 0;
  /** Whether some label could be that of a hybrid with no tag. */
  mayHideHybrids = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly labels: (string | undefined)[],
    private readonly translation: ReadonlyMap<string, string> | undefined,
  ) {}

  noteRemark(): void {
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
        word = name;
        cursor.at = start + name.length;
        cursor.remarkEnd = -2;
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
        this.cursor.note({
          code: 'semicolon-in-name',
          message: `A semicolon is read as part of a name, as in ${quoted(word)}.`,
        });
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

  /** Reads a node's label, and returns whether it has the tag of a hybrid. */
  read(node: number, at: number, hasChildren: boolean, isRoot: boolean): boolean {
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
      this.labels[node] = hasChildren ? name : this.translate(name, tagged !== undefined) || undefined;
      if (hasChildren && !this.mayHideHybrids && tagged === undefined)
        this.mayHideHybrids = Number.isNaN(Number(name));
    }
    if (tagged === undefined) return false;
    this.occurrences.push({ node, at, hasChildren, key: tagged.key, firstShare: tagged.firstShare });
    if (!hasChildren) this.bareHybrids++;
    return true;
  }

  private translate(name: string, isHybrid: boolean): string {
    const { translation } = this;
    if (translation === undefined) return name;
    const translated = translation.get(name);
    if (translated !== undefined && !isHybrid) this.translatedTips++;
    if (translated === undefined && !isHybrid && /^\d+$/.test(name)) {
      const message = `The file's list of names has none for the tip ${quoted(name)}, which keeps its number.`;
      this.cursor.note({ code: 'untranslated-tip', message });
    }
    return translated ?? name;
  }
}
