import { formatCount } from './numbers';

function pluralOf(noun: string): string {
  if (noun.endsWith('species')) return noun;
  return /(ch|sh|s|x)$/.test(noun) ? `${noun}es` : noun.replace(/([^aeiou])y$/, '$1ie') + 's';
}

/** A count with its noun: "1 blob", "2 branches", "4,510 species". */
export function countOf(count: number, noun: string, plural = pluralOf(noun)): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** A list such as "A, B and C", or past `most` names "A, B and 7 more". */
export function listOf(names: readonly string[], most = Infinity): string {
  const shown =
    names.length > most ? [...names.slice(0, most), `${formatCount(names.length - most)} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
