import { SaxesParser } from 'saxes';
import { InputError } from '../../../base/input-error';
import type { Dialect } from '../../tables/open-tables';

/** What meta.xml says of one table of a Darwin Core archive. */
export interface FileDescription extends Dialect {
  readonly rowType: string;
  readonly isCore: boolean;
  readonly headerLines: number;
  /** The names of the files. A large table may be spread over several. */
  readonly locations: string[];
  /** The column that joins the file to the core. */
  id?: number;
  readonly fields: { term: string; column?: number; fallback: string }[];
}

const lastPart = (uri = ''): string => uri.replace(/^.*[/#:]/, '');

export function readMeta(xml: string): FileDescription[] {
  const files: FileDescription[] = [];
  const parser = new SaxesParser();
  let isInLocation = false;
  parser.on('opentag', ({ name, attributes }) => {
    const tag = lastPart(name);
    const file = files.at(-1);
    const column = /^\d{1,4}$/.test(attributes.index ?? '') ? Number(attributes.index) : undefined;
    isInLocation = tag === 'location';
    if (tag === 'core' || tag === 'extension') {
      files.push({
        rowType: lastPart(attributes.rowType),
        isCore: tag === 'core',
        delimiter: (attributes.fieldsTerminatedBy || ',').replace('\\t', '\t').replace(/^ $/, '\t'),
        hasQuotes: attributes.fieldsEnclosedBy !== '',
        headerLines: Number(attributes.ignoreHeaderLines) || 0,
        locations: [],
        fields: [],
      });
    } else if (file && (tag === 'id' || tag === 'coreid')) file.id = column;
    else if (tag === 'field')
      file?.fields.push({ term: lastPart(attributes.term), column, fallback: attributes.default ?? '' });
  });
  parser.on('text', (text) => {
    if (isInLocation && text.trim() !== '') files.at(-1)?.locations.push(text.trim());
  });
  parser.on('error', () => {
    const problem = 'The meta.xml of this Darwin Core archive is damaged.';
    throw new InputError({
      code: 'damaged-archive',
      problem,
      remedy: 'Download it again, or unpack it and add its table of occurrences.',
    });
  });
  parser.write(xml).close();
  return files;
}
