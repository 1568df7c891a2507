import { looseName } from './loose-name';
import { NameIndex, type Unmatched } from './match-names';

/** The most leftovers that get suggestions: nobody settles more by hand. */
const MOST_WITH_SUGGESTIONS = 500;
/** Past this many pairs, only names that share a word are compared. */
const MOST_PAIRS = 1_000_000;
const COMMONEST_WORD = 200;

const wordsOf = (name: string): string[] => looseName(name).split(' ');

function suggester(names: readonly string[], others: readonly string[]): (name: string) => string[] {
  if (names.length * others.length <= MOST_PAIRS) {
    const index = new NameIndex(others);
    return (name) => index.suggest(name);
  }
  const holders = new Map(names.flatMap(wordsOf).map((word) => [word, [] as string[]]));
  for (const other of others) for (const word of wordsOf(other)) holders.get(word)?.push(other);
  return (name) => {
    const groups = wordsOf(name).map((word) => holders.get(word) ?? []);
    const near = groups.filter((group) => group.length <= COMMONEST_WORD).flat();
    return new NameIndex([...new Set(near)]).suggest(name);
  };
}

/** The leftovers of one side, the first few hundred with what they may mean among those of the other. */
export function withSuggestions(names: readonly string[], others: readonly string[]): Unmatched[] {
  const suggest = suggester(names.slice(0, MOST_WITH_SUGGESTIONS), others);
  return names.map((name, i) => ({ name, suggestions: i < MOST_WITH_SUGGESTIONS ? suggest(name) : [] }));
}
