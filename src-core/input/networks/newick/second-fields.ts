import { isNumeral, toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { quoted, shortened } from '../../../base/words/quoting';
import type { Sketch } from '../draft/finish-draft';

/** The `y` of `:x:y`, on a branch into a node that is no hybrid. */
export interface SecondField {
  readonly edge: number;
  readonly value: string;
  readonly isTip: boolean;
}

/** A first field this many times any length of the tree is taken not to be a length. */
const OUT_OF_SCALE = 10;

/** Whether every first field is larger than any length, and one is out of all scale. */
function dwarfLengths(fields: SecondField[], firsts: Numeral[], others: Numeral[]): boolean {
  const lengths = [...others, ...fields.map(({ value }) => value)];
  const longest = lengths.reduce((most, length) => Math.max(most, toNumber(length)), 0);
  const values = firsts.map(toNumber);
  return values.every((first) => first > longest) && values.some((first) => first > OUT_OF_SCALE * longest);
}

/** What the first of two fields is, where the tree shows that it is not the length. */
function judgeFirstField({ edges }: Sketch, fields: SecondField[]): 'support' | 'name' | undefined {
  const firsts = fields.map(({ edge }) => edges.length[edge] ?? '');
  if (!firsts.every(isNumeral) || !fields.every(({ value }) => isNumeral(value))) return undefined;
  const doubled = new Set(fields.map(({ edge }) => edge));
  const others = edges.length.filter((length, edge): length is Numeral => !!length && !doubled.has(edge));
  if (others.length === 0) return undefined;
  if (fields.every(({ isTip }, i) => isTip && /^\d+$/.test(firsts[i])))
    return dwarfLengths(fields, firsts, others) ? 'name' : undefined;
  // Older Biopython writes the support first, with two decimals, and by default every length with five.
  if (!fields.every(({ isTip }, i) => !isTip && /^(?:100\.00|\d\d?\.\d\d)$/.test(firsts[i])))
    return undefined;
  const hasFiveDecimals = (length: string): boolean => /\.\d{5}$/.test(length);
  const isBiopython = others.every(hasFiveDecimals) && fields.every(({ value }) => hasFiveDecimals(value));
  return isBiopython || dwarfLengths(fields, firsts, others) ? 'support' : undefined;
}

/** Rich Newick has `:length:support`, but a tree seldom means that. Says how the two fields are read. */
export function settleSecondFields(sketch: Sketch, fields: SecondField[], isTree: boolean): void {
  const { labels, edges, notices } = sketch;
  const [{ edge, value }] = fields;
  const pair = quoted(`:${edges.length[edge] ?? ''}:${value}`);
  const first = isTree ? judgeFirstField(sketch, fields) : undefined;
  if (first === undefined) {
    const message = `In ${pair} the first number is read as the length, and ${shortened(value)} is not used. If a name holds a colon, put it in quotes; if the support comes first, remove it.`;
    notices.push({ code: 'second-field', message });
    return;
  }
  for (const { edge, value } of fields) {
    const node = edges.child[edge];
    if (first === 'name' && labels[node] !== undefined) labels[node] += `:${edges.length[edge]}`;
    edges.length[edge] = value;
  }
  notices.push(
    first === 'name'
      ? {
          code: 'colon-in-name',
          message: `A whole number far larger than any length is read as part of the name before it, as in ${quoted(labels[edges.child[edge]] ?? '')}. The number after it is the length.`,
        }
      : {
          code: 'support-first',
          message: `In ${pair} the first number is read as support and the second as the length, as older Biopython writes them.`,
        },
  );
}
