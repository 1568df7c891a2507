/**
 * The body of a report stays within ten pages because every list and every text of the user's has a limit.
 * Limits are in characters, of which a line of the page holds about this many in a wide typeface.
 */
export const LINE = 100;

const WIDE = /[\u2e80-\ud7af\uff00-\uff60\u{10000}-\u{10ffff}WM@]/u;

const widthOf = (character: string): number =>
  WIDE.test(character) ? 2 : /\p{Lu}/u.test(character) ? 1.25 : 1;

/** The room that a text takes, in ordinary characters. */
export function textSize(text: string): number {
  let size = 0;
  for (const character of text) size += widthOf(character);
  return size;
}

/** The start of a text that is too long, ending at a word where one is near. */
export function clipText(text: string, most: number): string {
  let size = 0;
  let end = 0;
  for (const character of text) {
    size += widthOf(character);
    if (size > most) return `${text.slice(0, end).replace(/(?<=.{20})\s\S{0,15}$/, '')}…`;
    end += character.length;
  }
  return text;
}

/** As many items from the start as fit in the room, and at least one. */
export function fitting<Item>(items: readonly Item[], room: number, size: (item: Item) => number): Item[] {
  let used = 0;
  const over = items.findIndex((item) => (used += size(item)) > room);
  return items.slice(0, over < 0 ? items.length : Math.max(1, over));
}

/** Every text, with the longest cut so that together they fit. */
export function clipAll(texts: readonly string[], room: number): string[] {
  const sizes = texts.map(textSize).sort((a, b) => a - b);
  let left = room;
  for (const [done, size] of sizes.entries()) {
    const share = left / (sizes.length - done);
    if (size > share) return texts.map((text) => clipText(text, share));
    left -= size;
  }
  return [...texts];
}

export const linesOf = (text: string, line = LINE): number => Math.ceil(textSize(text) / line);
