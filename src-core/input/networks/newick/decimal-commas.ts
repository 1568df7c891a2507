import type { InputError } from '../../../base/input-error';
import type { Sketch } from '../draft/finish-draft';
import type { Cursor } from './cursor';

const DECIMALS = /^\d+(?:e[+-]?\d+)?$/i;

export function decimalComma(cursor: Cursor, at: number): InputError {
  const remedy = 'Write numbers with a decimal point. If this is the name of a species, put it in quotes.';
  return cursor.error('decimal-comma', 'This looks like a number with a decimal comma.', remedy, at);
}

/** `A:0,5` is valid Newick for a species named 5, which is hardly ever what its author meant. */
export class DecimalCommas {
  /** The tips without a length that may be the decimals of the number before them. */
  private readonly suspects: { node: number; at: number; word: string; followsTip: boolean }[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly sketch: Sketch,
    private readonly translation?: ReadonlyMap<string, string>,
  ) {}

  /** Notes a tip without a length as a suspect. Call this before its edge is added. */
  watch(node: number, at: number): void {
    const { text } = this.cursor;
    if (text[at - 1] !== ',' || !(text[at] >= '0' && text[at] <= '9')) return;
    const word = text.slice(at, this.cursor.at).replace(/[\s[{][^]*/, '');
    if (!DECIMALS.test(word) || !/[:\]]\s*-?\d+,$/.test(text.slice(Math.max(0, at - 20), at))) return;
    const { child, length, count } = this.sketch.edges;
    if (length[count - 1] === undefined && !text.slice(Math.max(0, at - 20), at).includes('::')) return;
    this.suspects.push({ node, at, word, followsTip: child[count - 1] === node - 1 });
  }

  /**
   * Refuses a decimal comma. Where species are numbered, `(2,3):1,4` is what it seems, unless the numbers do not
   * fit.
   */
  check(): void {
    const { suspects, translation } = this;
    if (suspects.length === 0) return;
    const { labels, edges } = this.sketch;
    const inner = new Set(edges.parent);
    const tips = labels.filter((label, node) => label !== undefined && !inner.has(node));
    const uses = new Map<string | undefined, number>();
    for (const tip of tips) uses.set(tip, (uses.get(tip) ?? 0) + 1);
    const areNumbered = tips.every((tip) => DECIMALS.test(tip ?? ''));
    const afterTips = suspects.filter(({ followsTip }) => followsTip).length;
    const areHalfOfTips = afterTips > 1 && afterTips + suspects.length >= tips.length;
    const culprit = suspects.find(
      ({ node, word }) =>
        areHalfOfTips || !(translation?.has(word) ?? areNumbered) || uses.get(labels[node]) !== 1,
    );
    if (culprit !== undefined) throw decimalComma(this.cursor, culprit.at);
  }
}
