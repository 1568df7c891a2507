import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';

interface CodePage {
  readonly encoding: string;
  readonly name: string;
  /** What else shows that text is not in it. */
  readonly oddity?: RegExp;
  /** Too like another to be guessed, and so taken only if it spells the expected words. */
  readonly needsHint?: boolean;
}

/** In order of preference. */
const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1252', name: 'Western European (Windows)' },
  { encoding: 'windows-1250', name: 'Central European (Windows)' },
  { encoding: 'windows-1251', name: 'Cyrillic (Windows)', oddity: /[Ђ-Џђ-џ](?<![ЄІЇєії])/g },
  { encoding: 'macintosh', name: 'Western European (Mac)' },
  { encoding: 'windows-1253', name: 'Greek (Windows)' },
  { encoding: 'shift_jis', name: 'Japanese (Windows)', oddity: /[\uff61-\uff9f]/g },
  { encoding: 'euc-kr', name: 'Korean (Windows)', oddity: /\p{Script=Han}/gu },
  { encoding: 'gbk', name: 'Simplified Chinese (Windows)' },
  { encoding: 'big5', name: 'Traditional Chinese (Windows)', needsHint: true },
  { encoding: 'windows-1254', name: 'Turkish (Windows)', needsHint: true },
  { encoding: 'windows-1257', name: 'Baltic (Windows)', needsHint: true },
  { encoding: 'windows-1255', name: 'Hebrew (Windows)', needsHint: true },
  { encoding: 'windows-1256', name: 'Arabic (Windows)', needsHint: true },
  { encoding: 'windows-874', name: 'Thai (Windows)', needsHint: true },
];

const SAMPLE = 16 * 1024;
const MOST_HINTS = 200;
const NOT_ASCII = /[^\0-\x7f]/;

/** What text read in the wrong code page is full of, and names are not. */
const ODDITIES = [
  /[\x80-\x9f\ufffd\p{Co}]/gu,
  /\p{L}[^\p{L}\0-\x7f‘’“”–—×\xa0€°]|[^\p{L}\0-\x7f‘’“”„–—×\xa0]\p{L}/gu,
  /\p{L}[‘“”–—]\p{Ll}/gu,
  /\p{Ll}[^\P{Lu}\0-\x7f]/gu,
  /[a-zA-Z][^\P{L}\p{Script=Latin}µ]|[^\P{L}\p{Script=Latin}µ][a-zA-Z]/gu,
  /[À-ɏ]{3}/g,
];

const countIn = (text: string, pattern?: RegExp): number => (pattern && text.match(pattern)?.length) ?? 0;

// Without `stream`, some versions of Node read windows-1252 as Latin-1 and lose € and the curly quotes.
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function wordAt(text: string, character: RegExp): string {
  const at = text.search(character);
  const before = /[\p{L}_]*$/u.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? '';
  return quoted(before + (/^.[\p{L}_]*/u.exec(text.slice(at, at + 21))?.[0] ?? ''));
}

/**
 * Text that is not valid UTF-8. Nothing in a file names its code page, so the likeliest is taken and the user is
 * shown a word to check. `expected` are names that the text probably holds.
 *
 * Detectors that count letters need prose, and these files have a few names among digits. Of 88 trees and tables in
 * these code pages, chardet 2.2 read 35 rightly and this reads 51; it reads all 74 trees if their names are expected.
 */
export function decodeCodePage(
  bytes: Uint8Array,
  expected: readonly string[],
): { text: string; notice: Notice } {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const sampleAs = (encoding: string): string => decodeAs(encoding, bytes.subarray(start, start + SAMPLE));
  const asUnicode = sampleAs('utf-8');
  if (countIn(asUnicode, /[^\0-\x7f\ufffd]/g) > 2 * countIn(asUnicode, /\ufffd/g)) {
    const text = new TextDecoder().decode(bytes);
    const message = `The file is UTF-8 with some damaged characters, the first in ${wordAt(text, /\ufffd/)}.`;
    return { text, notice: { code: 'damaged-text', message } };
  }
  const hints = expected
    .filter((name) => NOT_ASCII.test(name))
    .slice(0, MOST_HINTS)
    .flatMap((name) =>
      name
        .normalize()
        .toLowerCase()
        .split(/[\s_]+/),
    )
    .filter((word) => NOT_ASCII.test(word));
  const [{ encoding, name, sample }] = CODE_PAGES.map((page) => {
    const sample = sampleAs(page.encoding);
    const lower = sample.toLowerCase();
    const oddities = [...ODDITIES, page.oddity].reduce(
      (count, pattern) => count + countIn(sample, pattern),
      0,
    );
    return { ...page, sample, oddities, found: hints.filter((word) => lower.includes(word)).length };
  })
    .filter(({ needsHint, found }) => !needsHint || found > 0)
    .sort((a, b) => b.found - a.found || a.oddities - b.oddities);
  const message = `The file is not Unicode, so it is read as ${name}. If ${wordAt(sample, NOT_ASCII)} looks wrong, save it again as UTF-8.`;
  return { text: decodeAs(encoding, bytes), notice: { code: 'code-page', message } };
}
