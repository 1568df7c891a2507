import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';

/** How to read the text of a .dbf. */
export interface DbfEncoding {
  /** A label that `TextDecoder` knows. */
  readonly label: string;
  /** Turns text that was decoded under that label into the true text. */
  readonly mend: (text: string) => string;
  readonly notices: Notice[];
}

const LANGUAGE_DRIVER_BYTE = 29;
/** For each code page, the values of that byte which name it. 0x57 names none: it means "as on this computer". */
const LANGUAGE_DRIVERS: Record<number, number[]> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
};
const LABELS: Record<string, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

function decodes(label: string, bytes: Uint8Array = new Uint8Array()): boolean {
  try {
    new TextDecoder(label, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Some versions of Node read windows-1252 as Latin-1 for the library, which leaves Š, œ and ’ as control characters. */
const mendLatin1 = (text: string): string =>
  text.replace(/[\x80-\x9f]/g, (one) =>
    new TextDecoder('windows-1252').decode(Uint8Array.of(one.charCodeAt(0)), { stream: true }),
  );

/** `TextDecoder` knows only one code page of DOS. Another is read as that one, and its letters are then exchanged. */
async function dosEncoding(page: number): Promise<DbfEncoding | undefined> {
  const { cptable } = await import('@e965/xlsx/dist/cpexcel');
  const letters = cptable[page]?.dec;
  if (letters === undefined) return undefined;
  const mend = (text: string): string => text.replace(/[^\0-\x7f]/g, (one) => letters[cptable[866].enc[one]]);
  return { label: 'ibm866', mend, notices: [] };
}

/** The encoding under a name such as UTF-8, 1252, ANSI 1251, CP852 or 88591. */
async function encodingNamed(name: string): Promise<DbfEncoding | undefined> {
  const page = /^(?:ansi|oem|cp|ibm|windows)?[ _-]?(\d+(?:-\d+)?)$/i.exec(name)?.[1];
  const labels = page === undefined ? [name] : [LABELS[page], `windows-${page}`, `cp${page}`, `iso${page}`];
  const label = labels.find((one) => one !== undefined && decodes(one));
  if (label !== undefined) return { label, mend: mendLatin1, notices: [] };
  return Number(page) < 900 ? dosEncoding(Number(page)) : undefined;
}

/** The encoding that the .cpg names; else UTF-8, if the records are that; else the one that the .dbf names itself. */
export async function findDbfEncoding(dbf: Uint8Array, recordsStart: number, cpg = ''): Promise<DbfEncoding> {
  const isUtf8 = decodes('utf-8', dbf.subarray(recordsStart));
  const [page = ''] =
    Object.entries(LANGUAGE_DRIVERS).find(([, values]) => values.includes(dbf[LANGUAGE_DRIVER_BYTE])) ?? [];
  const found = (await encodingNamed(cpg)) ?? (await encodingNamed(isUtf8 ? 'utf-8' : page));
  if (found !== undefined) return found;
  const why =
    cpg === ''
      ? 'No .cpg file names the encoding of the .dbf'
      : `The .cpg file names an unknown encoding, ${quoted(cpg)}`;
  const message = `${why}, so it is read as Western European (Windows).`;
  return { label: 'windows-1252', mend: mendLatin1, notices: [{ code: 'code-page', message }] };
}
