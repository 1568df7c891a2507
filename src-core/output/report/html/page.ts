import { markup, type Content } from '../../figure/markup';
import type { MapDrawer } from '../content/figures';
import { describeInput } from '../content/prose';
import type { Report } from '../content/report';
import { appendices } from './appendices';
import { chosenSection } from './chosen';
import { cladesSection } from './clades';
import { assumptionsSection, methodsSection, provenanceSection } from './closing';
import { curveSection } from './curve';
import { footnote, section, whereRestIs } from './elements';
import { leadingFigure, networkInStrips, networkSection, rankSection } from './figures';
import { firstPage, noteParagraphs } from './first-page';
import { measuresSection } from './measures';
import { redListSection } from './red-list';
import { selectionSection } from './selection';
import { onlyHereSection } from './sites';
import { structureSection } from './structure';
import { STYLE } from './style';
import { reservesSection, targetsSection } from './targets';
import { clipText, LINE } from './text-limits';

/** The limits of a note, in characters and in paragraphs: about half a page. */
const LONGEST_NOTE = LINE * 21;
const MOST_PARAGRAPHS = 8;

/** A note that the first page had no room for, and whether it is cut short here too. */
function noteSection(report: Report, note: string): { content: Content; isCut: boolean } {
  const paragraphs = clipText(note, LONGEST_NOTE).split(/\s*\n\s*/);
  const text = [
    ...paragraphs.slice(0, MOST_PARAGRAPHS - 1),
    paragraphs.slice(MOST_PARAGRAPHS - 1).join(' '),
  ].join('\n');
  const isCut = clipText(note, LONGEST_NOTE) !== note;
  const rest = isCut && footnote('The note goes on. ', whereRestIs(report));
  return { content: section('From the author', false, noteParagraphs(text.trim()), rest), isCut };
}

/** One file with no script and no outside resource. */
export function reportHtml(report: Report, map?: MapDrawer): string {
  const { study } = report;
  const { page, note } = firstPage(report, (maxHeight) => leadingFigure(report, map, maxHeight));
  const longNote = note === undefined ? undefined : noteSection(report, note);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${study.report?.title?.trim() || `NetPD report: ${describeInput(report)}`}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${[
  page,
  longNote?.content,
  chosenSection(report),
  map && rankSection(report, map),
  targetsSection(report),
  reservesSection(report),
  onlyHereSection(report),
  curveSection(report),
  redListSection(report),
  selectionSection(report),
  map && networkSection(report),
  cladesSection(report),
  measuresSection(report),
  structureSection(report),
  assumptionsSection(report),
  methodsSection(report),
  provenanceSection(report),
  study.report?.appendices &&
    appendices(report, networkInStrips(report), longNote?.isCut && noteParagraphs(note ?? '')),
]}</main>
</body>
</html>
`.text;
}
