import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../../../../src-core/input/completion/complete';
import { parseJson } from '../../../../src-core/input/networks/json/parse-json';
import { openSource } from '../../../../src-core/input/networks/open-source';
import { seeded } from '../../../support/random-problems';
import { faultOf, fileOf, open, shape } from '../support';
import { JPLACE, NEXTSTRAIN } from './samples';

const BY_DIVERGENCE = '((Ash:0.2,Elm:0.3):0.1,Oak:0.7);';
const BY_DATES = '((Ash:2.1,Elm:1):1.1,Oak:5);';

test('Nextstrain lengths are exact differences, by divergence and then by dates', async () => {
  const [first, second] = [await open(NEXTSTRAIN), await open(NEXTSTRAIN, { index: 1 })];
  expect([first.shape, second.shape]).toEqual([await shape(BY_DIVERGENCE), await shape(BY_DATES)]);
  expect(first.notice('length-source').message).toContain('divergence');
  expect(second.notice('length-source').message).toContain('years');
  expect(first.codes).toContain('two-scales');
});

test('dates are used where divergence has gaps', async () => {
  const read = await open(NEXTSTRAIN.replace('"div": 0.3', '"div": null'));
  expect([read.shape, read.codes]).toEqual([await shape(BY_DATES), ['length-source']]);
  expect(read.notice('length-source').message).toContain('Fewer nodes have "div"');
});

test('version 1 and a list of subtrees are read', async () => {
  const first = (strain, div, children = undefined) => ({ attr: { div }, children, strain });
  const tree = first('r', 0, [first('Ash', 1), first('Elm', 2)]);
  expect(await shape(JSON.stringify(tree))).toBe('(Ash:1,Elm:2)');
  const subtree = JSON.parse(NEXTSTRAIN).tree;
  const { reading } = await open(JSON.stringify({ tree: [subtree, subtree] }));
  expect(reading.entries.at(-1).name).toBe('subtree 2, dates');
});

test.each([
  ['negative-length', NEXTSTRAIN.replace('0.3', '0.05')],
  ['stem', NEXTSTRAIN.replace('"div": 0,', '"div": 0.01,')],
  ['hidden-branches', NEXTSTRAIN.replace('"div": 0.7', '"hidden": "always", "div": 0.7')],
  ['missing-lengths', NEXTSTRAIN.replaceAll('num_date', 'day').replace('0.7', 'NaN')],
])('notes %s', async (code, text) => expect((await open(text)).codes).toContain(code));

test('a Nextstrain tree may be deeper than the call stack', async () => {
  const node = (name, div) => `{"name":"${name}","node_attrs":{"div":${div}}`;
  const steps = Array.from(
    { length: 20_000 },
    (_, i) => `${node('', i)},"children":[${node(`t${i}`, i + 2)}}`,
  );
  const { entries } = await openSource([fileOf(`{"tree":${steps.join(',')}${']}'.repeat(steps.length)}}`)]);
  expect(complete(entries[0].read()).network.species).toHaveLength(20_000);
});

test('jplace gives its reference tree, and says that placements are left out', async () => {
  const read = await open(JPLACE);
  expect([read.shape, read.reading.format]).toEqual(['((Ash:1,Elm:2):3,Oak:4)', 'jplace']);
  expect(read.codes).toContain('placements-ignored');
});

test.each([
  ['bad-number', { line: 2, column: 27 }, JPLACE.replace('Elm:2', 'Elm:x')],
  ['bad-number', { line: 4 }, NEXTSTRAIN.replace('0.3', '"0,3"')],
  ['duplicate-name', { line: 6, column: 3 }, NEXTSTRAIN.replace('Oak', 'Ash')],
  ['bad-node', { line: 5 }, NEXTSTRAIN.replace('"children": []', '"children": {}')],
  ['json-syntax', { line: 5 }, NEXTSTRAIN.replace('"children": []', '"children": [], "children": []')],
  ['json-syntax', { line: 6 }, NEXTSTRAIN.slice(0, -20)],
])('refuses with %s and its place', async (code, place, text) => {
  expect(await faultOf(open(text, { index: 0 }))).toMatchObject({ code, place });
});

test.each(['{"tree": {"name": "src"}}', '{"tree": "oak"}', '[{"strain": "A"}]', '{"a": 1}\n{"a": 2}'])(
  '%s is other JSON',
  async (text) => expect((await faultOf(open(text))).code).toBe('json-file'),
);

test('the parser keeps what JSON.parse gives for the wanted fields', () => {
  const wanted = new Set(['a', 'b']);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
    ),
  }));
  const plain = ({ fields, items, text, isString }) =>
    fields
      ? Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, plain(field)]))
      : (items?.map(plain) ?? (isString ? text : JSON.parse(text)));
  const property = fc.property(value, fc.nat(2), (one, indent) => {
    const text = JSON.stringify(one, null, indent);
    const expected = JSON.parse(text, (key, field) => (/^(?:[ab]|\d*)$/.test(key) ? field : undefined));
    expect(plain(parseJson(text, wanted))).toEqual(expected);
  });
  fc.assert(property, seeded(300));
});
