import { formatShare, shareOf } from '../../../base/words/numbers';
import { CLADE_SHARES_NOTE } from '../../figure/clade-shares';
import { markup, type Content, type Markup } from '../../figure/markup';
import { securedWord } from '../../wording/targets';
import type { CladeResult, Report } from '../content/report';
import {
  countColumn,
  lead,
  percentColumn,
  plainName,
  restNote,
  scoreColumn,
  section,
  shareBar,
  table,
} from './elements';

export const MOST_CLADES = 20;

export function cladeTable(report: Report, rows: readonly CladeResult[]): Markup {
  const { study, noun, unprotected } = report;
  const share = ({ kept, total }: CladeResult): number => shareOf(kept, total);
  return table(rows, [
    {
      heading: 'Clade',
      kind: 'name',
      cell: ({ parts }) =>
        parts.map(({ text, isItalic }) => (isItalic ? markup`<i>${plainName(text)}</i>` : plainName(text))),
    },
    countColumn('Species', ({ species }) => species),
    countColumn(securedWord(noun, report), ({ chosen }) => chosen),
    scoreColumn('Diversity', study.unit, rows, ({ total }) => total),
    unprotected > 0 &&
      percentColumn('Kept\u00a0with\u00a0no protection', (row) =>
        formatShare(shareOf(row.unprotected, row.total)),
      ),
    percentColumn('Kept', (row) => formatShare(share(row))),
    { heading: '', kind: 'share', cell: (row) => shareBar(share(row)) },
  ]);
}

export function cladesSection(report: Report): Content {
  const { clades } = report;
  if (clades.length < 2) return undefined;
  const listed = clades.slice(0, MOST_CLADES);
  return section(
    'How much of each clade is kept',
    true,
    lead(CLADE_SHARES_NOTE),
    cladeTable(report, listed),
    restNote(report, listed.length, clades.length),
  );
}
