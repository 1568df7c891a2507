import { InputError } from '../../base/input-error';
import { listed, quoted } from '../../base/words/quoting';
import { differInGenus } from './binomial';
import { matchNames, NameIndex, type Unmatched } from './match-names';

/** The names in a typed or pasted list: one a line, or between commas, semicolons or tabs, in quotes if need be. */
export function splitNames(text: string, species: readonly string[]): string[] {
  const index = new NameIndex(species);
  const split = (line: string): string[] =>
    Array.from(line.matchAll(/ *"((?:[^"]|"")*)" *(?=[,;\t]|$)|[^,;\t]+/g), ([plain, inQuotes]) =>
      inQuotes === undefined ? plain.trim() : inQuotes.replaceAll('""', '"'),
    );
  return text
    .split(/[\r\n]+/)
    .flatMap((line) => (index.find(line.trim()) === undefined ? split(line) : line.trim()))
    .filter((name) => name !== '');
}

/** What follows a suggestion in a sentence, so that another genus is not taken for a mended spelling. */
export const genusCaution = (name: string, suggestion: string): string =>
  differInGenus(name, suggestion) ? ', of another genus' : '';

export function describeUnmatched({ name, suggestions }: Unmatched): string {
  if (suggestions.length === 0) return quoted(name);
  const offered = suggestions.map((one) => one + genusCaution(name, one));
  return `${quoted(name)} (did you mean ${offered.join(' or ')}?)`;
}

/** In a long list, such as a whole Red List export, the names that may be meant are those worth seeing. */
export function suggestedFirst<T extends Unmatched>(unmatched: readonly T[]): T[] {
  return [...unmatched].sort((a, b) => Math.sign(b.suggestions.length) - Math.sign(a.suggestions.length));
}

/** The species of these names. Throws an `InputError` if any is not in the network. */
export function requireSpecies(names: readonly string[], species: readonly string[]): number[] {
  if (names.length === 0) return [];
  const { matched, unmatched } = matchNames(names, species);
  if (unmatched.length === 0) return matched;
  throw new InputError({
    code: 'unknown-species',
    problem: `No single species of the network matches ${listed(unmatched, describeUnmatched, 10)}.`,
    remedy: `Use the names as the network has them: ${listed(species)}.`,
  });
}
