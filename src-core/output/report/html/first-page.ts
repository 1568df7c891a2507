import { formatCount } from '../../../base/words/numbers';
import { countOf } from '../../../base/words/words';
import { markup, type Content, type Markup } from '../../figure/markup';
import { describeCountries } from '../../wording/targets';
import { describeAnswer, describeInput, headline } from '../content/prose';
import type { Report } from '../content/report';
import { proofAndCaveats } from './caveats';
import { ROOM_FOR_A_NAME, type Block } from './elements';
import { keyFigures } from './key-figures';
import { memberLayoutOf } from './member-layout';
import { countriesOfPlan, isLargePlan } from './plan';
import { PAGE_HEIGHT } from './style';
import { clipText, fitting, LINE, linesOf, textSize } from './text-limits';

/** The characters that each part of the page may take. */
const ROOM = { title: 170, author: 190, source: 60, names: 5 * LINE };
/** The least height of the figure, in pixels. A note that would leave the figure less opens the second page instead. */
const SMALLEST_FIGURE = 380;
const TEXT_LINE = 18;
const CAPTION = 46;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

function heading(report: Report): Block {
  const [year, month, day] = report.created.split(/\D/).map(Number);
  const [title, author] = (['title', 'author'] as const).map((key) =>
    clipText(report.study.report?.[key]?.trim() ?? '', ROOM[key]),
  );
  const answer = headline(report);
  return {
    content: markup`<p class="masthead muted"><span>NetPD report · <bdi>${clipText(describeInput(report), ROOM.source)}</bdi></span> <span>${day} ${MONTHS[month - 1]} ${year}</span></p>
<h1 dir="auto">${title || answer}</h1>
${author !== '' && markup`<p class="author" dir="auto">${author}</p>\n`}${title !== '' && markup`<p class="answer">${answer}.</p>\n`}`,
    height: 40 + 30 * linesOf(title || answer, 52) + 22 * linesOf(author) + (title ? 30 : 0),
  };
}

function paragraph(text: string): Block {
  return { content: markup`<p>${text}</p>\n`, height: 6 + TEXT_LINE * linesOf(text) };
}

/** Where the sites of a large plan lie, if that is in several countries. */
function chosenCountries(report: Report): Block {
  const countries = countriesOfPlan(report);
  if (countries.length === 0) return { content: undefined, height: 0 };
  const text = `${countOf(report.members.length, 'site')}: ${describeCountries(countries)}.`;
  return {
    content: markup`<p><strong>To protect:</strong> ${text}</p>\n`,
    height: paragraph(`To protect: ${text}`).height,
  };
}

function chosenNames(report: Report): Block {
  const { members, study } = report;
  if (members.length === 0) return { content: undefined, height: 0 };
  const layout = memberLayoutOf(report);
  const all = members.map((member, i) => {
    const { content, extraSize } = layout.label(member, i + 1);
    return { content, size: Math.min(textSize(member.name), ROOM_FOR_A_NAME) + extraSize };
  });
  const shown = fitting(all, study.report?.note ? ROOM.names : ROOM.names + 2 * LINE, ({ size }) => size);
  const items = shown.map(({ content }, i) => markup`<span>${content}${i < shown.length - 1 && ','}</span> `);
  const more = all.length > shown.length && `and ${formatCount(all.length - shown.length)} more`;
  return {
    content: markup`<p class="names"><strong>To protect:</strong> ${items}${more}</p>\n`,
    height: 6 + TEXT_LINE * Math.ceil(shown.reduce((sum, { size }) => sum + size, 25) / LINE),
  };
}

export function noteParagraphs(note: string): Content {
  return note.split(/\s*\n\s*/).map((text) => markup`<p class="note" dir="auto">${text}</p>\n`);
}

/** The page that stands alone. `figure` draws within a height. The user's note is handed back if it finds no room. */
export function firstPage(
  report: Report,
  figure: (maxHeight: number) => Markup,
): { page: Markup; note?: string } {
  const blocks = [
    heading(report),
    paragraph(clipText(describeAnswer(report), 5 * LINE)),
    { content: keyFigures(report), height: 80 },
    isLargePlan(report) ? chosenCountries(report) : chosenNames(report),
    proofAndCaveats(report),
  ];
  const room = blocks.reduce((left, { height }) => left - height, PAGE_HEIGHT - CAPTION);
  const note = report.study.report?.note?.trim() ?? '';
  const noteHeight = note.split(/\s*\n\s*/).reduce((sum, text) => sum + paragraph(text).height, 0);
  const hasRoom = note !== '' && room - noteHeight >= SMALLEST_FIGURE;
  const maxHeight = Math.max(hasRoom ? room - noteHeight : room, SMALLEST_FIGURE);
  return {
    page: markup`<header class="first">\n${blocks.map(({ content }) => content)}${hasRoom && noteParagraphs(note)}${figure(maxHeight)}</header>\n`,
    note: hasRoom || note === '' ? undefined : note,
  };
}
