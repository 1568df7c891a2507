/** The taxon of each species at one rank. A blank takes the value on which the rest of its genus agrees. */
export function fillFromGenus(
  values: readonly (string | undefined)[],
  genera: readonly (string | undefined)[],
): (string | undefined)[] {
  const agreed = new Map<string | undefined, string | undefined>();
  values.forEach((value, species) => {
    const genus = genera[species];
    if (value === undefined || genus === undefined) return;
    agreed.set(genus, !agreed.has(genus) || agreed.get(genus) === value ? value : undefined);
  });
  return values.map((value, species) => value ?? agreed.get(genera[species]));
}

/** The name of a taxon above the species, with "Fabaceae" for the IUCN's "FABACEAE". */
export function taxonName(cell: string | undefined): string | undefined {
  const name = cell?.replace(/_+/g, ' ').trim();
  if (!name) return undefined;
  return /^\p{Lu}{5,}$/u.test(name) ? name[0] + name.slice(1).toLowerCase() : name;
}
