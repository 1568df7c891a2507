import { InputError } from '../../../base/input-error';
import { shortened } from '../../../base/words/quoting';
import type { Row, Sheet } from '../../tables/sheet';

/** The numbers of species and areas, perhaps the names of the areas, and then a species with its digits. */
const OPENING = /^\d+[ \t]+(\d+)[ \t]*(?:\(([^)\r\n]*)\))?[ \t]*[\r\n]+\S.*?[ \t]+([01?]+)[ \t]*(?:[\r\n]|$)/;

export function isAreaFile(opening: string): boolean {
  const [, count, names, digits] = OPENING.exec(opening) ?? [];
  return (
    count !== undefined && (names !== undefined || (digits.length === Number(count) && digits.length > 1))
  );
}

/** The geography file of BioGeoBEARS and Lagrange, as a matrix. Areas with no names are lettered, as there. */
export function readAreaFile(text: string, name: string): Sheet {
  const [, count, names] = OPENING.exec(text.trimStart()) ?? [];
  const lettered = (): string[] =>
    Array.from({ length: Number(count) }, (_, at) =>
      at < 26 ? String.fromCharCode(65 + at) : `Area ${at + 1}`,
    );
  const areas = names?.trim().split(/[\s,]+/) ?? lettered();
  const rows: Row[] = [];
  text.split('\n').forEach((written, at) => {
    const line = at + 1;
    if (written.trim() === '') return;
    const [, species, digits = ''] = /^(.*?)\s+([01?]+)$/.exec(written.trim()) ?? [];
    if (rows.length === 0) rows.push({ line, cells: ['species', ...areas] });
    else if (digits.length === areas.length) rows.push({ line, cells: [species, ...digits] });
    else {
      throw new InputError({
        code: 'bad-areas',
        problem: `This row does not have a 0 or 1 for each of the ${areas.length} areas.`,
        remedy: 'Write the species, a tab, and one digit for each area.',
        place: { line, column: 1, excerpt: shortened(written) },
      });
    }
  });
  return { name, rows };
}
