import type { DistanceData } from './distance-data';

/** The species of each individual, as a PHYLONET block gives them: `-a <A:a1,a2; B:b1>`. */
export function readPhyloNetIndividuals(text: string): [individual: string, species: string][] {
  const block = text.search(/\bbegin\s+phylonet\b/i);
  if (block < 0) return [];
  const commands = text.slice(block).replace(/\[[^[\]]*\]/g, '');
  const unquoted = (name: string): string => name.trim().replace(/^(['"])(.*)\1$/, '$2');
  return [...commands.matchAll(/\s-(?:a|tm)\s*<([^<>]*)>/gi)].flatMap(([, taxonMap]) =>
    taxonMap.split(';').flatMap((entry) => {
      const [species, individuals] = entry.split(':');
      return (individuals?.split(',') ?? []).map((one): [string, string] => [
        unquoted(one),
        unquoted(species),
      ]);
    }),
  );
}

/** The name under which each label is matched to a tip: its species, if the files give one and it is no tip itself. */
export function namesToMatch(
  { labels, speciesOfIndividual }: DistanceData,
  tips: readonly string[],
): string[] {
  const isTip = new Set(tips);
  return labels.map((label) => (isTip.has(label) ? label : (speciesOfIndividual?.get(label) ?? label)));
}
