import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { faultOf, open, workbook, WORKED } from './support';

test.each([
  ['((A:1,B:1):1,\n A:2);', 'duplicate-name', 2, 2],
  ['(A:1,,B:1);', 'empty-name', 1, 6],
  ["(A:1,'':1);", 'empty-name', 1, 6],
  ['((A,#H1),B);', 'hybrid-named-once', 1, 5],
  ['(((A,#H1))#H1,B);', 'cycle', 1, undefined],
  ['((A)#H1,(B)#H1);', 'hybrid-defined-twice', 1, 12],
  ['(A#H1,B#H1);', 'hybrid-named-twice', 1, 7],
  ['((A,B) #1,(C #1,#1));', 'hybrid-named-twice', 1, 12],
  ['((A,#H1),#H1);', 'hybrid-without-species', 1, 5],
  ['((A:1,B:1):1,C:2;', 'unbalanced', 1, 17],
  ['(A:1,B:1):1,C:2);', 'unbalanced', 1, 12],
  ['(A:1 B:1,C:2);', 'bad-number', 1, 4],
  ['(A:Inf,B:1);', 'bad-number', 1, 4],
  ['(A:1.2.3,B:1);', 'bad-number', 1, 4],
  ['(A:1/0,B:1);', 'bad-number', 1, 4],
  ['(A:1e99999,B:1);', 'bad-number', 1, 4],
  ['(A:0,5,B:1,5);', 'decimal-comma', 1, 6],
  ["('A:1,B:1);", 'open-quote', 1, 2],
  ['(A[note:1,B:1);', 'open-comment', 1, 3],
  ["('A'#,B);", 'syntax', 1, 5],
  ['(Aus_(L.):1,B:1);', 'syntax', 1, 6],
  [WORKED.replace('0.6', '60'), 'bad-probability', 1, 12],
  [WORKED.replace('0.6', '-0.1'), 'bad-probability', 1, 12],
  [WORKED.replace('0.6', '1.00000000000000000001'), 'bad-probability', 1, 12],
  [WORKED.replace('#H1', '#H1[&gamma=0.7]'), 'two-probabilities', 1, 12],
  ['#NEXUS\nbegin trees;\ntranslate 1 A, 1 B;\ntree t = (1,2);\nend;', 'bad-translate', 3, 16],
  ['parent,child,length\nr,A,1\nr,B,long', 'bad-number', 3, 3],
  ['parent,child,length\nr,A,1\nr,B,1,5', 'extra-cells', 3, 4],
  ['parent,child\nr,A\nr,B\nroot,C', 'several-roots', 4, 2],
  ['parent,child\nr,a\na,b\nb,a\nb,B', 'cycle', undefined, 2],
  ['digraph {\n r -> A;\n r -> ;\n}', 'syntax', 3, 7],
  ['root R\nedge e1 R A\nadmix A R\n', 'bad-qpgraph-line', 3, 1],
  ['Dear colleague,\nthe file is attached.', 'unknown-format', 1, 1],
])('%j is refused as %s, with its place', async (text, code, line, column) => {
  const fault = await faultOf(open(text));
  expect(fault.code).toBe(code);
  expect(fault.place).toMatchObject({
    line: line ?? expect.any(Number),
    column: column ?? expect.any(Number),
  });
  expect(fault.place.excerpt).not.toBe('');
});

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['empty', ' \n'],
  ['alignment', '>Ash\nACGTACGT\n>Elm\nACGTACGA\n'],
  ['alignment', ' 2 10\nAsh  ACGTACGTAC\nElm  ACGTACGTAA\n'],
  ['alignment', '#NEXUS\nbegin data;\ndimensions ntax=1 nchar=4;\nmatrix\nAsh AC(GT)T\n;\nend;'],
  ['variants', '##fileformat=VCFv4.2\n'],
  ['distances', '2\nAsh 0 0.1\nElm 0.1 0\n'],
  ['concordance-factors', 't1,t2,t3,t4,CF12_34,CF13_24,CF14_23\nA,B,C,D,0.5,0.25,0.25\n'],
  ['splits-network', '#NEXUS\nbegin network;\nend;'],
  ['species-table', 'species,cost\nAsh,2\nElm,3\n'],
  ['beast-input', '<beast version="2.0">'],
  ['markup', '<!DOCTYPE html><p>((A,B),C);</p>'],
  ['phylosketch', 'graph [\n comment "Created by PhyloSketch"'],
  ['undirected-graph', 'graph G { a -- b }'],
  ['lfs-pointer', 'version https://git-lfs.github.com/spec/v1\n'],
  ['json', '{"nodes": []}'],
  ['picture', '%PDF-1.7 ((A,B),C);'],
  ['picture', latin1('\x89PNG\r\n')],
  ['document', '{\\rtf1 ((A,B),C);}'],
  ['document', zipSync({ 'word/document.xml': latin1('<w/>') })],
  ['archive', zipSync({ 'net.nwk': latin1(WORKED) })],
  ['r-data', gzipSync('RDX3\nX\n')],
  ['binary', latin1('\x01\x00\x02\x03\x04\x05\x06\x07\x08')],
])('says what the %s file is', async (kind, content) => {
  expect((await faultOf(open(content))).code).toBe(`${kind}-file`);
});

test('says that a workbook of species is not a network', async () => {
  const bytes = await workbook({
    Costs: [
      ['Species', 'Cost'],
      ['Ash', 2],
    ],
  });
  expect((await faultOf(open(bytes))).code).toBe('species-table-file');
});

test('refuses gzip that was cut short or has one changed byte', async () => {
  // Stored, not deflated, so that the changed digit still unpacks.
  const packed = gzipSync(WORKED, { level: 0 });
  const changed = Buffer.from(packed).fill('7', packed.indexOf('A:2') + 2, packed.indexOf('A:2') + 3);
  for (const bytes of [packed.subarray(0, -9), changed]) {
    expect((await faultOf(open(bytes))).code).toBe('damaged-archive');
  }
});
