import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../src-core/input/text/decode';
import { ADMIXTURE_DIALECTS, DIALECTS } from './samples';
import { encodeAs, open, shape } from './support';

const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVINGS = {
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => encodeAs('windows-1252', text),
  'no-break spaces': (text) => text.replaceAll(' ', '\xa0'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines around it': (text) => `\n\n${text}\n\n`,
  gzip: (text) => gzipSync(text),
  'gzip in two parts': (text) =>
    Buffer.concat([text.slice(0, 20), text.slice(20)].map((part) => gzipSync(part))),
  'gzip of UTF-16 with CRLF': (text) => gzipSync(utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)),
};

describe.each(Object.entries({ ...DIALECTS, ...ADMIXTURE_DIALECTS }))('%s', (_, plain) => {
  const text = plain.replaceAll('Elm', 'Ölm').replace(/[\u2000-\u200b]/g, '\xa0');

  test('reads the same in every encoding and with any line ends', async () => {
    const expected = await shape(text);
    for (const [how, save] of Object.entries(SAVINGS)) expect(await shape(save(text)), how).toBe(expected);
  });

  test('reads the same in upper and in lower case', async () => {
    const expected = await shape(plain);
    expect(await shape(plain.toUpperCase())).toBe(expected.toUpperCase());
    expect(await shape(plain.toLowerCase())).toBe(expected.toLowerCase());
  });
});

test.each([';', '\t', '|', ', '])(
  'an edge table reads the same with %j between its cells',
  async (separator) => {
    const text = DIALECTS['an edge table'];
    expect(await shape(text.replaceAll(',', separator))).toBe(await shape(text));
  },
);

test.each([
  ['windows-1252', 'Épervier_à_tête_grise'],
  ['windows-1252', 'Grünfußsänger'],
  ['windows-1252', 'Ñandú'],
  ['windows-1250', 'Żółw_błotny'],
  ['windows-1251', 'Серый_журавль'],
  ['windows-1253', 'Χελώνα_καρέτα'],
  ['macintosh', 'Mésange_à_tête_noire'],
  ['shift_jis', 'ニホンカモシカ'],
  ['euc-kr', '반달가슴곰'],
  ['gbk', '中华穿山甲'],
])('a name in %s is recognised, and shown for checking: %s', async (encoding, name) => {
  const { network, notice } = await open(encodeAs(encoding, `(${name}:1,B:1);`));
  expect(network.species[0]).toBe(name);
  expect(notice('code-page').message).toContain(name.slice(0, 5));
});

test.each([
  ['ISO-8859-2', true, []],
  ['UTF-8', false, ['code-page']],
  ['unheard-of', false, ['code-page']],
])('XML that declares %s is decoded by it only if it can be', (label, isUsed, codes) => {
  const { text, notices } = decode(
    Buffer.from(`<?xml version="1.0" encoding="${label}"?><a>Ry\xb6</a>`, 'latin1'),
  );
  expect([text.includes('Ryś'), notices.map(({ code }) => code)]).toEqual([isUsed, codes]);
});

test('one damaged byte does not spoil the rest of a UTF-8 file', async () => {
  const { network, codes } = await open(
    Buffer.concat([Buffer.from('(Éléphant_âgé:1,B'), Buffer.of(0xe9), Buffer.from(':1);')]),
  );
  expect([network.species, codes]).toEqual([['Éléphant_âgé', 'B\ufffd'], ['damaged-text']]);
});

test('a node of an edge table is one node however its accents are composed', async () => {
  expect(await shape('parent,child\nr,é\nr,C\ne\u0301,A\né,B')).toBe('((A:1,B:1):1,C:1)');
});
