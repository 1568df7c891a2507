import { InputError } from '../../../base/input-error';
import { isSiteModel } from '../../../model/site-model';
import { createFigure, type Figure } from '../../figure/figure';
import type { Markup } from '../../figure/markup';
import { DEFAULT_VIEW, type ViewOptions } from '../../layout/view-options';
import type { Outcome } from './outcome';
import type { ReportInput } from './report-input';
import type { SiteResults } from './site-results';

/** Draws the map of the chosen sites within a box, in pixels. */
export type MapDrawer = (box: { width?: number; maxHeight?: number }) => Markup;

/** With a `maxHeight` it is one whole figure of any network. */
export function networkFigure(
  { study, problem, view = DEFAULT_VIEW }: Pick<ReportInput, 'study' | 'problem' | 'view'>,
  { speciesModel, gamma, protectedSpecies }: Outcome,
  maxHeight?: number,
  change?: Partial<ViewOptions>,
): Figure {
  const chosenWord = isSiteModel(problem.model) ? 'Protected' : undefined;
  const details = { rows: study.species, unit: study.unit, maxHeight, chosenWord };
  return createFigure(speciesModel.given, gamma, protectedSpecies, { ...view, ...change }, details);
}

export async function mapDrawer(
  { siteMap, view }: ReportInput,
  { model, chosen, scores }: SiteResults,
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
  const colouring = view?.colouring ?? 'richness';
  const shown = {
    sites: model.sites,
    chosen: chosen.map(({ site }) => site),
    colouring,
    values: scores[colouring],
  };
  return (box) => mapSvg(scene, shown, box);
}
