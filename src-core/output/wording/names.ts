import { CANDIDATE_KINDS, type Noun } from '../../model/candidate-kinds';

/** A stretch of a name that is set in one style. */
export interface NamePart {
  readonly text: string;
  readonly isItalic: boolean;
}

const GENUS = /^×?\p{Lu}(?:\p{Ll}+(?:-\p{Ll}+)?|\.)?$/u;
const EPITHET = /^×?(?:\p{Ll}{2,}(?:-\p{Ll}{2,})*|\p{Ll}-\p{Ll}{3,})$/u;
const SUBGENUS = /^\(\p{Lu}\p{Ll}+\)$/u;
const HIGHER_RANK = /(?:aceae|oideae|idae|inae|ales|iformes)$/;
/** Upright, and followed by more of the scientific name. */
const CONNECTOR = /^(?:(?:subsp|ssp|var|subvar|f|forma|cf|aff|nr)\.?|[x×])$/;
/** Upright, and the end of the scientific name. */
const NO_EPITHET =
  /^(?:spp?|spec|species|indet|nov|hybrid|ott|clade|sample|isolate|strain|voucher|virus|et|ex|de[lnr]?|du|la|le|v[ao]n)\.?$/;
/** Genus and epithet run together, as in Xhellerii, or a genus alone. */
const LONE_NAME = /^\p{Lu}\p{Ll}{2,}$/u;
const CODE = /\d|^\p{Lu}{2,}$/u;

/** A label for people to read: Newick writes spaces as underscores. Data exports keep the label itself. */
export function displayName(label: string): string {
  return label.replace(/_+/g, ' ').trim() || label;
}

/** Whether each word belongs to the scientific name. */
function findItalics(words: readonly string[]): boolean[] {
  const italics = words.map(() => false);
  const genus = words.findIndex((word) => GENUS.test(word) && !HIGHER_RANK.test(word));
  if (genus < 0 || words.slice(0, genus).some((word) => EPITHET.test(word))) return italics;
  let at = genus + 1;
  let epithets = 0;
  if (SUBGENUS.test(words[at] ?? '') && EPITHET.test(words[at + 1] ?? '')) italics[at++] = true;
  for (; at < words.length && epithets < 2 && !NO_EPITHET.test(words[at]); at++) {
    if (CONNECTOR.test(words[at])) continue;
    if (!EPITHET.test(words[at])) break;
    italics[at] = true;
    epithets++;
  }
  const rest = words.slice(genus + 1);
  const isUnnamed = /^spp?\.?$/.test(rest[0] ?? '');
  const standsAlone = genus === 0 && LONE_NAME.test(words[0]) && rest.every((word) => CODE.test(word));
  italics[genus] = epithets > 0 || isUnnamed || standsAlone;
  return italics;
}

/**
 * The display name in parts: genus, epithets and subspecies in italics, and upright any family, rank, authority,
 * voucher or code. The parts, joined, are `displayName(label)`.
 */
export function nameParts(label: string): NamePart[] {
  const words = displayName(label).split(' ');
  const parts: { text: string; isItalic: boolean }[] = [];
  findItalics(words).forEach((isItalic, i) => {
    const last = parts.at(-1);
    const text = (i > 0 ? ' ' : '') + words[i];
    if (last?.isItalic === isItalic) last.text += text;
    else parts.push({ text, isItalic });
  });
  return parts;
}

/** The name of what is chosen. That of a site stands as it was written. */
export function candidateNameParts(name: string, noun: Noun): NamePart[] {
  return CANDIDATE_KINDS[noun].hasScientificNames ? nameParts(name) : [{ text: name, isItalic: false }];
}

/** The same as plain text, for a sentence. */
export function readableName(name: string, noun: Noun): string {
  return CANDIDATE_KINDS[noun].hasScientificNames ? displayName(name) : name;
}
