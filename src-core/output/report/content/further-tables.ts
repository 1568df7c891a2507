import { shareOf } from '../../../base/words/numbers';
import { namesOf } from '../../../model/problem';
import { sitesTable } from '../../write/write-sites';
import type { Report } from './report';
import { allSitesTable, chosenSiteData } from './site-table';
import { rankingTable, scoreCell, type ExportCell } from './species-table';

/** The sheets that only some studies have. */
export function furtherTables(report: Report): [sheet: string, rows: ExportCell[][]][] {
  const { sites, members, ranking, sample, clades, measures, speciesModel } = report;
  const tables: Record<string, ExportCell[][] | false | undefined> = {
    'Chosen sites': sites && sitesTable(chosenSiteData(report, sites, members)),
    'All sites': sites && allSitesTable(report, sites),
    Ranking: ranking && rankingTable(ranking, sample),
    Clades: clades.length > 0 && [
      ['clade', 'species', 'protected', 'diversity', 'kept', 'share_kept'],
      ...clades.map(({ name, species, chosen, total, kept }) => [
        name,
        species,
        chosen,
        ...[total, kept, shareOf(kept, total)].map(scoreCell),
      ]),
    ],
    Measures: measures && [
      ['measure', 'score', 'accuracy', 'best_found', 'upper_bound', 'proof', 'best_set', 'unavailable'],
      ...measures.map(({ measure, own, best, unavailable }) => [
        ...[
          measure,
          scoreCell(own?.score),
          own?.accuracy,
          scoreCell(best?.score),
          scoreCell(best?.upperBound),
          best?.status,
        ],
        best && namesOf(speciesModel, best.chosen).join('; '),
        unavailable?.problem,
      ]),
    ],
  };
  return Object.entries(tables).flatMap(([name, rows]) => (rows ? [[name, rows]] : []));
}
