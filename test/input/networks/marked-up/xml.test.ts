import { describe, expect, test } from 'vitest';
import { complete } from '../../../../src-core/input/completion/complete';
import { openSource } from '../../../../src-core/input/networks/open-source';
import { NAMED } from '../samples';
import { faultOf, fileOf, open, shape } from '../support';
import { NEXML, PAIR, phyloxml, PHYLOXML, tip } from './samples';

describe('phyloXML', () => {
  test('gives the worked network, and numbers keep their text', async () => {
    const { shape: read, draft, reading, notice } = await open(PHYLOXML);
    expect([read, draft.name, reading.format]).toEqual([await shape(NAMED), 'Woods', 'phyloXML']);
    expect(draft.edges.length).toEqual(expect.arrayContaining(['1.0', '2E0']));
    expect(notice('clade-relations').message).toContain('from "y" to "h"');
  });

  test('reads any prefix, and takes nothing from another namespace', async () => {
    const text = phyloxml(PAIR).replace(/<(\/?)(?=[a-z])/g, '<$1p:');
    const other = await open(text.replace('<p:name>', '<q:name>Fir</q:name><p:name>'));
    expect([other.shape, other.codes]).toEqual(['(Ash:1,Elm:2)', ['annotations-ignored']]);
  });

  test('names tips by name, taxonomy or sequence, and says so', async () => {
    const { network, notice } = await open(
      phyloxml(`<clade>
      <clade><taxonomy><code>FRAEX</code><scientific_name>Fraxinus
         excelsior</scientific_name></taxonomy></clade>
      <clade><name>Elm &amp; <![CDATA[<co>]]></name><taxonomy><scientific_name>Ulmus</scientific_name></taxonomy></clade>
      <clade><sequence><name>rbcL</name></sequence></clade></clade>`),
    );
    expect(network.species.toSorted()).toEqual(['Elm & <co>', 'Fraxinus excelsior', 'rbcL']);
    expect(notice('name-source').message).toContain('"taxonomy/scientific_name" and "sequence/name"');
    expect(notice('two-names').message).toContain('"Ulmus"');
  });

  const related = (from, to, type = 'network_connection') =>
    phyloxml(`<clade id_source="r"><clade id_source="x" branch_length="1">${tip('Ash', 2)}${tip('Elm', 3, ' id_source="b"')}</clade>
    ${tip('Oak', 4, ' id_source="c"')}</clade><clade_relation id_ref_0="${from}" id_ref_1="${to}" type="${type}"/>`);

  test('a relation between tips keeps both as species', async () => {
    const { shape, codes } = await open(related('b', 'c'));
    expect(shape).toBe('(((Elm:0,Oak:0*1/2):3,Ash:2):1,Oak:4*1/2)');
    expect(codes).toEqual(expect.arrayContaining(['sampled-ancestor', 'equal-probabilities']));
  });

  test('a relation leads to a species, whichever end it is', async () => {
    expect(await shape(related('c', 'x'))).toBe('((Ash:2,Elm:3,Oak:0*1/2):1,Oak:4*1/2)');
  });

  test.each([
    ['relations-ignored', related('b', 'c', 'sister')],
    ['repeated-relations', related('x', 'b')],
    ['unrooted', phyloxml(PAIR).replace('true', 'false')],
    ['unrooted', phyloxml(PAIR).replace(' rooted="true"', '')],
    ['stem', phyloxml(PAIR.replace('<clade>', '<clade branch_length="9">'))],
    ['broken-network', phyloxml('', PAIR)],
    ['broken-network', phyloxml(PAIR, PAIR).slice(0, -40)],
    ['broken-network', phyloxml(PAIR) + phyloxml(PAIR)],
    ['several-networks', phyloxml(PAIR, PAIR)],
  ])('notes %s', async (code, text) => expect((await open(text)).codes).toEqual([code]));

  test('a broken phylogeny hides no other', async () => {
    const { shape, notice } = await open(phyloxml(PAIR.replace('Elm', 'Ash'), PAIR));
    expect([shape, notice('broken-network').message]).toEqual([
      '(Ash:1,Elm:2)',
      expect.stringContaining('line 4'),
    ]);
  });

  test.each([
    ['bad-number', 4, phyloxml(PAIR.replace('"2"', '"2,5"'))],
    ['two-lengths', 4, phyloxml(PAIR.replace('<name>', '<branch_length>7</branch_length><name>'))],
    ['empty-name', 4, phyloxml(PAIR.replace('Elm', ' '))],
    ['misplaced-clade', 5, phyloxml(`${PAIR}\n${PAIR}`)],
    ['unknown-node', 5, related('b', 'z')],
    ['bad-probability', 12, PHYLOXML.replace('0.4', '40')],
    ['xml-syntax', 4, phyloxml(PAIR.replace('Elm', 'Elm & co'))],
    ['xml-syntax', 5, phyloxml(PAIR).replace('</phylogeny>', '</clade>')],
    ['no-network', undefined, phyloxml()],
    ['markup-file', undefined, '<html><!-- <phyloxml> --><phyloxml/></html>'],
  ])('refuses with %s', async (code, line, text) => {
    const fault = await faultOf(open(text));
    expect([fault.code, fault.place?.line]).toEqual([code, line]);
  });

  test.each(['"Elm"', 'SYSTEM "elm.txt"'])('expands no entity declared as %s', async (value) => {
    const text = phyloxml(PAIR.replace('Elm', '&e;')).replace(
      '?>',
      `?><!DOCTYPE phyloxml [<!ENTITY e ${value}>]>`,
    );
    expect(await faultOf(open(text))).toMatchObject({ code: 'xml-entity', place: { line: 4 } });
  });

  test('reads a tree deeper than the call stack', async () => {
    const steps = Array.from({ length: 20_000 }, (_, i) => `<clade branch_length="1">${tip(`t${i}`, 1)}`);
    const { entries } = await openSource([
      fileOf(phyloxml(steps.join('') + '</clade>'.repeat(steps.length))),
    ]);
    expect(complete(entries[0].read()).network.species).toHaveLength(20_000);
  });

  test('refuses more than 1,000,000 nodes', async () => {
    const text = phyloxml(`<clade>${'<clade/>'.repeat(1_000_000)}</clade>`);
    expect((await faultOf(open(text))).code).toBe('network-too-large');
  });
});

describe('NeXML', () => {
  const changed = (from, to) => NEXML.replace(from, to);

  test('gives the worked network', async () => {
    const { shape: read, draft, codes } = await open(NEXML);
    expect([read, draft.name, codes]).toEqual([await shape(NAMED), 'Woods', ['completed-probabilities']]);
  });

  test('a label that only repeats the id gives way to the otu, as Biopython means it', async () => {
    const text = changed('id="t3" label="Oak"', 'id="Oak"').replace('otu="t3"', 'label="c" otu="Oak"');
    expect(await shape(text)).toBe(await shape(NAMED));
  });

  test('each block of trees has its own otus, and edges may come first', async () => {
    const text = changed(
      '<trees',
      `<otus id="more"><otu id="t1" label="Fir"/></otus><trees otus="more"><tree id="one">
      <meta property="root" content="r"/><edge source="r" target="a" length="1"/><edge source="r" target="b" length="2"/>
      <node id="r"/><node id="a" otu="t1"/><node id="b" label="Yew"/></tree></trees><trees`,
    );
    const first = await open(text);
    expect([first.shape, first.codes]).toEqual(['(Fir:1,Yew:2)', ['several-networks']]);
    expect((await open(text, { index: 1 })).shape).toBe(await shape(NAMED));
  });

  test.each([
    ['absent-taxon', '"Fir"', changed('</otus>', '<otu id="t4" label="Fir"/></otus>')],
    [
      'ancestor-taxon',
      '"Fir"',
      changed('</otus>', '<otu id="t4" label="Fir"/></otus>').replace('id="x"', 'id="x" otu="t4"'),
    ],
    ['undeclared-otu', '"t9"', changed('otu="t3"', 'otu="t9"')],
    ['name-source', '"t3"', changed(' label="Oak"', '')],
    ['two-names', '"Oak", not "n7"', changed('id="c"', 'id="c" label="n7"')],
    ['unrooted', 'no node', changed(' root="true"', '')],
    ['unrooted', '"x"', changed('id="x"', 'id="x" root="1"')],
    ['stem', '0.50', changed('<edge', '<rootedge target="r" length="0.50"/><edge')],
    ['equal-probabilities', 'equal', changed('net:gamma', 'support')],
    ['annotations-ignored', '"support"', changed('net:gamma', 'support')],
    ['characters-ignored', 'characters', changed('<trees', '<characters/><trees')],
  ])('notes %s', async (code, words, text) =>
    expect((await open(text)).notice(code).message).toContain(words),
  );

  test.each([
    ['unknown-node', 12, changed('target="b"', 'target="z"')],
    ['duplicate-id', 7, changed('id="c"', 'id="a"')],
    ['several-roots', 7, changed('<node id="c"', '<node id="lost"/><node id="c"')],
    ['cycle', expect.any(Number), changed('</network>', '<edge source="h" target="x"/></network>')],
    ['alignment-file', undefined, '<nexml><characters/></nexml>'],
  ])('refuses with %s', async (code, line, text) => {
    const fault = await faultOf(open(text));
    expect([fault.code, fault.place?.line]).toEqual([code, line]);
  });
});
