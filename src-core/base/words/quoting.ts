import { listOf } from './words';

const LONGEST_QUOTE = 60;

/** The user's own text, in quotation marks and cut short if it would swamp a message. */
export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A list such as "A, B and C", or "A, B, C and 4 more". Only the items that are shown are described. */
export function listed<T>(items: readonly T[], describe: (item: T) => string = String, most = 3): string {
  return listOf(
    items.map((item, i) => (i < most ? describe(item) : '')),
    most,
  );
}
