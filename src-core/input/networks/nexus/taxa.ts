import type { Span } from '../newick/parse-newick';

export type Taxa = Pick<Span, 'translation' | 'declared'>;

const isNumber = (word: string): boolean => /^\d+$/.test(word);

/** A tip is a key of the Translate table, a name, or a place in the list of taxa. One tree may mix all three. */
export function joinTaxa(labels: readonly string[] = [], table?: ReadonlyMap<string, string>): Taxa {
  const translated = [...(table?.values() ?? [])];
  const declared = labels.length >= translated.length ? labels : translated;
  const isNumbered = table !== undefined && table.size >= labels.length && [...table.keys()].every(isNumber);
  if (isNumbered || labels.length === 0 || labels.some(isNumber)) return { translation: table, declared };
  const places = labels.map((label, i): [string, string] => [String(i + 1), label]);
  return { translation: new Map([...places, ...(table ?? [])]), declared };
}
