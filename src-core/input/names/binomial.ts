const GENUS = /^\p{Lu}\p{Ll}+(?:-\p{Ll}+)?$/u;
/** A species epithet, perhaps with a sample's number joined to it: carnea2, carnea-OM12. */
const EPITHET = /^(\p{Ll}{2,}(?:-\p{Ll}{2,})*|\p{Ll}-\p{Ll}{3,})(?:-?\d.*|-\p{Lu}.*)?$/u;
const HIGHER_RANK = /(?:aceae|oideae|idae|inae|ales|iformes)$/;

/** What stands where an epithet would, when the species is unknown, in doubt, or only an author follows. */
const NO_EPITHET =
  /^(?:spp?|spec|species|ssp|subsp|var|cf|aff|nr|near|gen|nov|indet|hybrid|ott|mrcaott|clade|sample|isolate|strain|voucher|sect|subg|et|ex|de[lnr]?|du|la|le|v[ao]n)$/;
/** Words that are no genus. Some genera end as orders do, but none as a family does. */
const NO_GENUS = /(?:aceae|idae)$|^(?:Cf|Aff|Nr|Spp?)$/;
const HYBRID_SIGN = /^[x×]$/;

function wordsOf(label: string): string[] {
  const words = label
    .normalize('NFKC')
    // A subgenus, or an author: Aus (Xus) bus.
    .replace(/(?<=\p{Ll}[\s_]?)\([^()]*\)/gu, ' ')
    .replaceAll('×', ' × ')
    .replace(/(?<![\p{L}\d])(\p{Lu}\p{Ll}+)-(?=\p{Ll}+(?![\p{Ll}]|[\s_]\p{Ll}))/gu, '$1 ')
    .replace(/(?<=[\d\p{Lu}])-(?=\p{Lu}\p{Ll})/gu, ' ')
    .split(/[^\p{L}\d×-]+/u)
    .filter((word) => word !== '');
  // Where all is in one case, only its place shows the genus.
  if (words.length === 0 || (/\p{Lu}/u.test(label) && /\p{Ll}/u.test(label))) return words;
  const [first, ...rest] = words.map((word) => word.toLowerCase());
  return [first[0].toUpperCase() + first.slice(1), ...rest];
}

/**
 * The genus and epithet in a tip's label or a table's name, as "Erica carnea", without prefix, subgenus, subspecies,
 * authority, voucher or id. It is `undefined` unless the label plainly names one species: for an abbreviated genus,
 * "sp.", "cf.", or a cross of two species. Several labels may share a binomial.
 */
export function binomialOf(label: string): string | undefined {
  if (label.length > 300) return undefined;
  const words = wordsOf(label);
  // Only the first such word is tried: in Aus_Xus_bus, Xus may be a subgenus or Aus a prefix.
  const at = words.findIndex(
    (word, i) => GENUS.test(word) && !(HIGHER_RANK.test(word) && GENUS.test(words[i + 1] ?? '')),
  );
  if (at < 0 || NO_GENUS.test(words[at])) return undefined;
  const [next = '', ...rest] = words.slice(at + (HYBRID_SIGN.test(words[at + 1] ?? '') ? 2 : 1));
  const epithet = EPITHET.exec(next)?.[1];
  if (epithet === undefined || NO_EPITHET.test(epithet)) return undefined;
  const isCross = rest.some((word, i) => HYBRID_SIGN.test(word) && /^\p{L}+$/u.test(rest[i + 1] ?? ''));
  // In L_ewingi_Mount_lofty, the name came before.
  const followsEpithet = at > 1 && /^\p{Lu}$/u.test(words[at - 2]) && /^\p{Ll}+$/u.test(words[at - 1]);
  return isCross || followsEpithet ? undefined : `${words[at]} ${epithet}`;
}

/** Whether two labels name species of different genera. One letter may part a fern from a heath: Pteris, Pieris. */
export function differInGenus(label: string, other: string): boolean {
  const [genus, otherGenus] = [label, other].map((one) => binomialOf(one)?.split(' ')[0]);
  return genus !== undefined && otherGenus !== undefined && genus !== otherGenus;
}
