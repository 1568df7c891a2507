import { formatCount } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import { Clades } from '../layout/clades';
import { rowOfRank } from '../layout/folding';
import type { RowLayout, TipRow } from '../layout/layout';
import { rankOfSpecies } from '../layout/major-tree';
import { shorten, textWidth } from '../layout/text-width';
import type { ViewOptions } from '../layout/view-options';
import { nameParts, type NamePart } from '../wording/names';
import { plain, textOfParts } from './shapes';

/** For each row, those of these species that it holds. */
export function groupByRow({ tree, rows }: RowLayout, species: readonly number[] = []): number[][] {
  const folding = [...rows.map(({ first }) => first), tree.leaves.length];
  const groups = rows.map((): number[] => []);
  for (const one of species) groups[rowOfRank(folding, rankOfSpecies(tree, one))]?.push(one);
  return groups;
}

/** Shortens a name as `shorten` does, and keeps the italics of both its ends. */
function shortenParts(parts: readonly NamePart[], fontSize: number, width: number, head: number): NamePart[] {
  const whole = textOfParts(parts);
  const short = shorten(whole, fontSize, width, head);
  if (short === whole) return [...parts];
  const cut = short.indexOf('…');
  const resumes = whole.length - (short.length - cut - 1);
  let end = 0;
  return parts.flatMap(({ text, isItalic }) => {
    const start = end;
    end += text.length;
    const dots = start <= cut && cut < end ? '…' : '';
    const kept = text.slice(0, Math.max(0, cut - start)) + dots + text.slice(Math.max(0, resumes - start));
    return kept === '' ? [] : { text: kept, isItalic };
  });
}

/** A name without the voucher or authority that follows a binomial. */
export function scientificName(label: string): NamePart[] {
  const parts = nameParts(label);
  return parts[0].isItalic && parts[0].text.includes(' ') && !parts.at(-1)?.isItalic
    ? parts.slice(0, -1)
    : parts;
}

/** A name too long loses what follows its scientific name, then all but the initial of its genus, then its middle. */
export function fitName(label: string, fontSize: number, width: number, isBrief = false): NamePart[] {
  const fits = (parts: NamePart[]): boolean => textWidth(textOfParts(parts), fontSize) <= width;
  const whole = nameParts(label);
  if (!isBrief && fits(whole)) return whole;
  const parts = scientificName(label);
  if (!fits(parts) && parts[0].isItalic)
    parts[0] = { ...parts[0], text: parts[0].text.replace(/(?<=^.)\S+(?= )/u, '.') };
  if (fits(parts)) return parts;
  const isBinomial = parts.length === 1 && parts[0].isItalic && parts[0].text.includes(' ');
  return shortenParts(parts, fontSize, width, isBinomial ? 1 : 0.7);
}

/**
 * The name of its species, or "Primates · 254 species, 3 chosen". To fit the width, a folded row gives up the name of
 * its one chosen species, then the word "species", then the end of its own name.
 */
export function describeRow(
  clades: Clades,
  { node, first, count }: TipRow,
  chosen: readonly number[],
  { fontSize = 1, width = Infinity, chosenWord = 'Chosen' } = {},
): NamePart[] {
  const { species, speciesAt } = clades.tree.network;
  if (count === 1) return fitName(species[speciesAt[node]], fontSize, width);
  const name = clades.nameOf(first, first + count);
  const picked = chosen.length > 0 ? `, ${formatCount(chosen.length)} ${chosenWord.toLowerCase()}` : '';
  const counts = ` · ${countOf(count, 'species')}${picked}`;
  const brief = ` · ${formatCount(count)}${picked}`;
  const options = [
    ...(chosen.length === 1 ? [[...name, ...plain(`${counts}: `), ...nameParts(species[chosen[0]])]] : []),
    [...name, ...plain(counts)],
    [...name, ...plain(brief)],
  ];
  const fitting = options.find((parts) => textWidth(textOfParts(parts), fontSize) <= width);
  if (fitting) return fitting;
  const room = width - textWidth(brief, fontSize);
  return [...shortenParts(name, fontSize, room, 0.6), ...plain(brief)];
}

/** What the legend and the toolbar need to know of either layout. */
export interface AnyLayout extends Pick<RowLayout, 'tree' | 'span' | 'age' | 'isStretched'> {
  readonly arrows: readonly unknown[];
}

/** Wherever the drawing departs from the network, a sentence that says so. */
export function caveatsOf({ tree, arrows, span, isStretched }: AnyLayout, view: ViewOptions): string[] {
  const caveats: string[] = [];
  if (arrows.length < tree.minorEdges.length) {
    const all = countOf(tree.minorEdges.length, tree.network.splits ? 'arrow' : 'minor edge');
    caveats.push(`${formatCount(arrows.length)} of ${all} drawn.`);
  }
  if (span === undefined) {
    const why = view.branches === 'scaled' ? ': their lengths are all 0, or too extreme to draw' : '';
    caveats.push(`Branches are not to scale${why}.`);
  }
  if (isStretched) caveats.push('The shortest branches are lengthened to stay visible.');
  return caveats;
}
