import type { DrawingContent, Marks } from './drawing-content';
import type { Palette } from './palette';

/** From this share of the species chosen, the few others are the news. */
const NEARLY_ALL = 0.85;
/** Among fewer species than this, those that are left out are seen without help. */
const FEWEST_SPECIES = 12;

/** Whether a drawing should stress what is lost, and not what is kept. */
export function isNearlyAllKept({ chosen = [] }: Marks, speciesCount: number): boolean {
  return (
    speciesCount >= FEWEST_SPECIES &&
    chosen.length >= NEARLY_ALL * speciesCount &&
    chosen.length < speciesCount
  );
}

/** The species that stand out, and are named first: the chosen or, where loss is stressed, the others. */
export function stressedSpecies({
  tree,
  marks,
  palette,
}: Pick<DrawingContent, 'tree' | 'marks' | 'palette'>): readonly number[] {
  const { chosen = [] } = marks;
  if (!palette.stressesLoss) return chosen;
  const isChosen = new Set(chosen);
  return [...tree.network.species.keys()].filter((species) => !isChosen.has(species));
}

export const stressedColour = ({ stressesLoss, alarm, kept }: Palette): string =>
  stressesLoss ? alarm : kept;

/** What the stressed species are called, such as "Chosen" or "Not chosen". */
export function stressedWord({ palette, chosenWord }: DrawingContent): string {
  return palette.stressesLoss ? `Not ${chosenWord.toLowerCase()}` : chosenWord;
}
