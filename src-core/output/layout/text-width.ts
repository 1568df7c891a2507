const NARROW = /[ .,:;'!|()ijlftI]/;
const WIDE = /[mwMW@%…\u1100-\u11ff\u2e80-\u{10ffff}]/u;
const MARK = /\p{Mn}/u;
const CAPITAL = /\p{Lu}/u;

function emsOf(character: string): number {
  if (NARROW.test(character)) return 0.33;
  if (MARK.test(character)) return 0;
  if (WIDE.test(character)) return 1;
  return CAPITAL.test(character) ? 0.75 : character < '\u0250' ? 0.6 : 0.68;
}

/** A table for speed, as every name in the drawing is measured at each change of budget. */
const EMS_OF_ASCII = Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

/** How much wider than its estimate bold type may be, in the widest of the fonts that a reader may have. */
export const BOLD_WIDENING = 1.12;

/** A generous estimate, in pixels: the core has no fonts to measure, and a reader's fonts differ anyway. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += EMS_OF_ASCII[character.charCodeAt(0)] ?? emsOf(character);
  return ems * fontSize;
}

/** The text, or its two ends, of which the first gets the share `head` of the room. */
export function shorten(text: string, fontSize: number, width: number, head: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  const characters = [...text];
  const fitting = (order: string[], share: number): string[] => {
    let room = (width / fontSize - 1) * share;
    return order.filter((character) => (room -= emsOf(character)) >= 0);
  };
  return `${fitting(characters, head).join('')}…${fitting(characters.reverse(), 1 - head)
    .reverse()
    .join('')}`;
}

/** The width to set aside for a column of names. A few outliers are shortened rather than squeeze the tree. */
export function roomForNames(names: readonly string[], fontSize: number, most: number): number {
  const widths = Float64Array.from(names, (name) => textWidth(name, fontSize)).sort();
  const usual = widths[Math.floor(0.9 * (widths.length - 1))];
  return Math.min(widths[widths.length - 1], Math.max(1.7 * usual, most * 0.65), most);
}
