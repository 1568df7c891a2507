import { gammaOf, speciesOutcome } from '../../../analyse/answer/explain';
import { securedSpecies } from '../../../analyse/answer/secured';
import { InputError } from '../../../base/input-error';
import { speciesModelOf } from '../../../model/site-model';
import { createFigure, type Figure } from '../../figure/figure';
import type { Markup } from '../../figure/markup';
import { DEFAULT_VIEW, type ViewOptions } from '../../layout/view-options';
import { colouringOf, scaleOfColouring, type Colouring } from '../../map/colourings';
import { securedWord } from '../../wording/targets';
import type { SetMember, SiteResults } from './choice';
import type { ReportInput } from './report-input';

/** Draws the map of the chosen sites within a box, in pixels. The colouring is that of the view, unless given. */
export type MapDrawer = (box: { width?: number; maxHeight?: number }, colouring?: Colouring) => Markup;

/** The figure of the network. Given a `maxHeight`, it is one whole figure however large the network. */
export function networkFigure(
  { study, problem: { model }, solution: { chosen }, view = DEFAULT_VIEW }: Omit<ReportInput, 'curve'>,
  maxHeight?: number,
  change?: Partial<ViewOptions>,
): Figure {
  const outcome = speciesOutcome(model, chosen);
  const chosenWord = securedWord(model.noun, outcome);
  const details = { rows: study.species, unit: study.unit, targets: outcome.targets, maxHeight, chosenWord };
  return createFigure(
    speciesModelOf(model).given,
    gammaOf(model, chosen),
    securedSpecies(outcome),
    { ...view, ...change },
    details,
  );
}

export async function mapDrawer(
  { siteMap, view }: ReportInput,
  { model, scores, ranks }: SiteResults,
  members: readonly SetMember[],
): Promise<MapDrawer> {
  if (siteMap === undefined) {
    throw new InputError({
      code: 'no-map',
      problem: 'The sites have no coordinates, so there is no map.',
      remedy: 'Add a table of sites with longitude and latitude, or a file of their shapes.',
    });
  }
  const [{ createMapScene }, { mapSvg }] = await Promise.all([
    import('../../map/map-scene'),
    import('../../map/map-svg'),
  ]);
  const scene = await createMapScene(siteMap);
  const chosen = members.map(({ candidate }) => candidate);
  return (box, colouring = colouringOf(view?.colouring, chosen.length)) => {
    const scale = scaleOfColouring(colouring, scores, ranks);
    return mapSvg(scene, { sites: model.sites, chosen, colouring, scale }, box);
  };
}
