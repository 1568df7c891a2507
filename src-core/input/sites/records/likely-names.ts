export type NameTest = (text: string) => boolean;

const wordsOf = (name: string): string[] =>
  name
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Every file of a drop is held against the same tips. */
const knownKeys = new WeakMap<readonly string[], Set<string>>();

function keysOf(tips: readonly string[]): Set<string> {
  const known = knownKeys.get(tips);
  if (known !== undefined) return known;
  const keys = new Set<string>();
  for (const words of tips.map(wordsOf)) {
    keys.add(words.join(' '));
    for (let i = 1; i < words.length; i++) keys.add(`${words[i - 1]} ${words[i]}`);
  }
  keys.delete('');
  knownKeys.set(tips, keys);
  return keys;
}

/**
 * Whether a text is probably a tip, perhaps with another voucher or authority. This only finds where a table has
 * its species; which tip a name means is decided when they are joined.
 */
export function tipTest(tips: readonly string[]): (text: string) => boolean {
  const keys = keysOf(tips);
  const verdicts = new Map<string, boolean>();
  return (text) => {
    let isTip = verdicts.get(text);
    if (isTip === undefined) {
      const words = wordsOf(text);
      isTip = keys.has(words.join(' ')) || keys.has(`${words[0]} ${words[1]}`);
      verdicts.set(text, isTip);
    }
    return isTip;
  };
}

const LIST_MARKS = [/[,;|]/, /[,;| ]/];

/** Widens a test to cells that list several names. */
export function orListOf(isName: NameTest): NameTest {
  return (text) =>
    isName(text) ||
    LIST_MARKS.some((mark) => mark.test(text) && text.split(mark, 20).filter(isName).length > 1);
}

export function looksLikeBinomial(text: string): boolean {
  return /^[A-Z][a-z]+[ _.][a-z]{3,}/.test(text);
}

/** The second half of a country's name, as the Red List and ISO write it: "Tanzania, United Republic of". */
const COUNTRY_ENDING =
  /\bof(?: the)?$|^(?:the|British|U\.S\.|Province of China|Sint Eustatius and Saba|Ascension and Tristan da Cunha)$/i;

export function splitList(text: string, usual: string): string[] {
  // Among lists with commas, one whose items hold commas may be typed with semicolons.
  const separator = usual === ',' && text.includes(';') ? ';' : usual;
  const items: string[] = [];
  for (const item of text.split(separator).map((part) => part.trim())) {
    if (separator === ',' && items.length > 0 && COUNTRY_ENDING.test(item))
      items.push(`${items.pop()}, ${item}`);
    else if (item !== '') items.push(item);
  }
  return items;
}
