import { pluralNoun } from '../../../model/candidate-kinds';
import { figureParts, figureSvg } from '../../figure/figure';
import { markup, type Content, type Markup } from '../../figure/markup';
import { isNumbered } from '../../map/map-choice';
import { networkFigure, type MapDrawer } from '../content/figures';
import type { Report } from '../content/report';
import { lead, section } from './elements';

/** The height in pixels of a figure on a later page, which leaves room there for the curve. */
const LATER_HEIGHT = 560;
/** The height in pixels of the map of ranks, which shares its page with other sections. */
const RANK_MAP_HEIGHT = 430;
/** Up to this many species, the figure of the body names them all. */
const ALWAYS_NAMED = 30;
const FULL_WIDTH = { size: 'two-columns' } as const;

function network(report: Report, maxHeight: number): Markup {
  const { noun, structure, unprotected, speciesModel } = report;
  const { splits } = speciesModel.given;
  const shape = splits ? 'split network' : structure.reticulations > 0 ? 'network' : 'tree';
  const caption = `The ${shape}, coloured by how much of each ${splits ? 'split' : 'branch'} ${unprotected > 0 ? 'is expected to survive with' : 'is kept by'} the chosen ${pluralNoun(noun)}${report.reserves ? ' and the reserves' : ''}${unprotected > 0 ? ' protected' : ''}.`;
  return markup`<figure>${figureSvg(networkFigure(report, maxHeight, FULL_WIDTH))}<figcaption>${caption}</figcaption></figure>\n`;
}

/** The figure of the first page: the map if there is one, or else the network. */
export function leadingFigure(report: Report, map: MapDrawer | undefined, maxHeight: number): Markup {
  if (map === undefined) return network(report, maxHeight);
  const numbered = isNumbered(report.members.length)
    ? ', numbered in the order of what they add'
    : ', outlined';
  return markup`<figure>${map({ maxHeight })}<figcaption>The chosen sites${numbered}${report.reserves && ', and the reserves'}.</figcaption></figure>\n`;
}

/** The map of every site's priority rank, for a plan that is too large to be carried out at once. */
export function rankSection(report: Report, map: MapDrawer): Content {
  if (isNumbered(report.members.length)) return undefined;
  return section(
    'Where to act first',
    true,
    lead(
      'The priority rank takes, again and again, the site that adds most',
      report.problem.budget.kind === 'money' && ' for its cost',
      '. Follow it if the final budget is not known. The best set for one budget may differ from the top ranks.',
    ),
    markup`<figure>${map({ maxHeight: RANK_MAP_HEIGHT }, 'rank')}</figure>\n`,
  );
}

/** The network, for a report whose first page shows a map. */
export function networkSection(report: Report): Markup {
  return section('The diversity that the sites keep', true, network(report, LATER_HEIGHT));
}

/** The network with a row for every name, over as many pages as that takes. */
export function networkInStrips(report: Report): Content {
  if (report.species.length <= ALWAYS_NAMED || report.speciesModel.given.splits) return undefined;
  return figureParts(networkFigure(report, undefined, { ...FULL_WIDTH, layout: 'rectangular' }));
}
