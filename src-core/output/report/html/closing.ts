import { formatCount } from '../../../base/words/numbers';
import { warningsFirst } from '../../../model/warnings';
import { markup, type Content, type Markup } from '../../figure/markup';
import { displayName } from '../../wording/names';
import { methodParagraphs, referencesOf } from '../content/methods';
import { describeChoices } from '../content/prose';
import { provenance } from '../content/provenance';
import type { Report } from '../content/report';
import { footnote, lead, section, whereRestIs } from './elements';
import { clipAll, clipText, fitting, LINE, textSize } from './text-limits';

/** The characters that each part may take. */
const ROOM = { note: 5 * LINE, notes: 34 * LINE, methods: 36 * LINE, fact: 1.6 * LINE, command: 8 * LINE };
const MOST_FILES = 5;

/** Every assumption, name decision and edit. */
export function allNotes(report: Report): string[] {
  const labels = new Set(report.speciesModel.given.species);
  // What stands in quotes is as a file has it.
  const forReading = (note: string): string =>
    note.replace(/"[^"]*"|[^\s",()]*[^\s",().;:]/g, (word) => (labels.has(word) ? displayName(word) : word));
  return [
    ...new Set([
      ...report.assumptions.map(({ message }) => message),
      ...describeChoices(report),
      ...warningsFirst(report.notices).map(({ message }) => message),
    ]),
  ].map(forReading);
}

export const noteList = (notes: readonly string[]): Markup =>
  markup`<ul>${notes.map((note) => markup`<li>${note}</li>\n`)}</ul>`;

/** The notes that the body has room for. `isCut` says whether anything is missing. */
export function briefNotes(report: Report): { notes: string[]; more: number; isCut: boolean } {
  const all = allNotes(report);
  const notes = fitting(
    all.map((note) => clipText(note, ROOM.note)),
    ROOM.notes,
    (note) => textSize(note) + 0.8 * LINE,
  );
  return { notes, more: all.length - notes.length, isCut: all.some((note, i) => note !== notes[i]) };
}

export function assumptionsSection(report: Report): Markup {
  const { notes, more, isCut } = briefNotes(report);
  return section(
    'Assumptions and edits',
    notes.length <= 5,
    notes.length === 0
      ? markup`<p>The network was used as the file gives it: nothing was assumed or changed.</p>`
      : noteList(notes),
    isCut &&
      footnote(
        more > 0
          ? `There ${more === 1 ? 'is' : 'are'} ${formatCount(more)} more. `
          : 'Long lists are cut short here. ',
        whereRestIs(report),
      ),
  );
}

export function methodsSection(report: Report): Markup {
  const paragraphs = clipAll(methodParagraphs(report), ROOM.methods);
  return section(
    'Methods',
    textSize(paragraphs.join(' ')) < 10 * LINE,
    paragraphs.map((text) => markup`<p>${text}</p>\n`),
    markup`<ul class="references muted">${referencesOf(report).map((work) => markup`<li>${work}</li>\n`)}</ul>`,
  );
}

export const isCommandLong = ({ command }: Report): boolean =>
  textSize(command.text + command.remarks.join(' ')) > ROOM.command;

export function commandBlock({ command }: Report): Content {
  return [
    lead('To repeat this report, run this in the folder of the input. ', command.remarks.join(' ')),
    markup`<pre>${command.text}</pre>`,
  ];
}

export function provenanceSection(report: Report): Markup {
  const facts = provenance(
    report,
    report.files.slice(0, report.files.length > MOST_FILES ? 1 : MOST_FILES),
  ).filter(
    // A fraction cut short would be another number.
    ([name, value]) => name !== 'Exact score' || (report.solution.exact && value.length <= ROOM.fact),
  );
  return section(
    'Provenance',
    true,
    markup`<table class="facts"><tbody>${facts.map(([name, value]) => markup`<tr><th scope="row">${name}</th><td>${clipText(value, ROOM.fact)}</td></tr>\n`)}</tbody></table>`,
    report.files.length > MOST_FILES &&
      footnote('The Excel and JSON exports have the SHA-256 of every file.'),
    isCommandLong(report)
      ? footnote('The command that repeats this report is too long to show here. ', whereRestIs(report))
      : commandBlock(report),
  );
}
