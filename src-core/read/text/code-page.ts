import type { Notice } from '../../notice/notice';
import { quoted } from '../wording';

/** In order of preference. */
const CODE_PAGES = [
  ['windows-1252', 'Western European (Windows)'],
  ['windows-1250', 'Central European (Windows)'],
  ['windows-1251', 'Cyrillic (Windows)'],
  ['macintosh', 'Western European (Mac)'],
] as const;

const SAMPLE = 64 * 1024;

/** What text read in the wrong code page is full of, and names are not. */
const ODDITIES = [
  /[\x80-\x9f]/g,
  /\p{L}[^\p{L}\0-\x7f‘’“”–—×\xa0€°]|[^\p{L}\0-\x7f‘’“”„–—×\xa0]\p{L}/gu,
  /\p{L}[‘“”–—]\p{Ll}/gu,
  /\p{Ll}[^\P{Lu}\0-\x7f]/gu,
  /[a-zA-Z]\p{Script=Cyrillic}|\p{Script=Cyrillic}[a-zA-Z]/gu,
  /[À-ɏ]{3}/g,
];

// Without `stream`, some versions of Node read windows-1252 as Latin-1 and lose € and the curly quotes.
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

/** Nothing in a file names its code page, so the likeliest is taken and the user is shown a word to check. */
export function decodeCodePage(bytes: Uint8Array): { text: string; notice: Notice } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const candidates = CODE_PAGES.map(([encoding, name]) => {
    const sample = decodeAs(encoding, bytes.subarray(start, start + SAMPLE));
    const oddities = ODDITIES.reduce((count, pattern) => count + (sample.match(pattern)?.length ?? 0), 0);
    return { encoding, name, sample, oddities };
  });
  const { encoding, name, sample } = candidates.reduce((best, next) =>
    next.oddities < best.oddities ? next : best,
  );
  const word = /[\p{L}_]{0,20}[^\0-\x7f][\p{L}_]{0,20}/u.exec(sample)?.[0] ?? '';
  const message = `The file is not Unicode, so it is read as ${name}. If ${quoted(word)} looks wrong, save it again as UTF-8.`;
  return { text: decodeAs(encoding, bytes), notice: { code: 'code-page', message } };
}
