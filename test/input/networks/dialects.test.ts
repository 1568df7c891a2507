import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { companionNames } from '../../../src-core/input/networks/companions';
import { ADMIXED, ADMIXTURE_DIALECTS, DIALECTS, NAMED, TREE, TREE_DIALECTS, TREEMIX } from './samples';
import { faultOf, open, shape, workbook } from './support';

test('the reference network has the values that are written in it', async () => {
  expect(await shape(NAMED)).toBe('(((Elm:1):1*2/5,Oak:2):2,((Elm:1):1*3/5,Ash:2):1)');
  expect((await open(NAMED)).notices).toEqual([]);
});

describe.each([
  [NAMED, DIALECTS],
  [TREE, TREE_DIALECTS],
  [ADMIXED, ADMIXTURE_DIALECTS],
])('%s', (reference, dialects) => {
  test.each(Object.entries(dialects))('is read from %s', async (_, text) => {
    const opened = await open(text);
    expect(opened.shape).toBe(await shape(reference));
    expect(opened.reading.entries).toHaveLength(1);
  });
});

describe('names', () => {
  test.each([
    ["'it''s (a), b:c;'", "it's (a), b:c;"],
    ["Darwin's_finch", "Darwin's_finch"],
    ['A/Hong_Kong|1968', 'A/Hong_Kong|1968'],
    ["'clone#H1'", 'clone#H1'],
    ['C#_minor', 'C#_minor'],
    ['__proto__', '__proto__'],
    ['007', '007'],
    ['剑尾鱼', '剑尾鱼'],
  ])('%s is kept as written', async (written, name) => {
    expect((await open(`(${written}:1,B:1);`)).network.species).toEqual([name, 'B']);
  });

  test('a space without quotes is pointed out, since it may be a lost comma', async () => {
    const { network, codes } = await open('(Homo sapiens:1,Pan:1);');
    expect([network.species[0], codes]).toEqual(['Homo sapiens', ['unquoted-space']]);
  });

  test('a tip that shares its name with a clade is a species, with a note', async () => {
    const { network, codes } = await open('((A:1,B:1)Acer:1,Acer:2);');
    expect([network.species, codes]).toEqual([['A', 'B', 'Acer'], ['repeated-label']]);
  });

  test('a number that Translate lacks is pointed out', async () => {
    const { network, codes } = await open('#NEXUS\nbegin trees; translate 1 Ash; tree t = (1:1,2:1); end;');
    expect([network.species, codes]).toEqual([['Ash', '2'], ['untranslated-tip']]);
  });
});

describe('values that only look like inheritance probabilities', () => {
  test.each([
    ['((A:2,(B:1)#H1:1:0.6):1,(#H1:1:0.4,C:2):2);', 'support-not-probability'],
    ['((A:2,(B:1)#0:1):1,(#0[&conv=1, region={0,9}, relSize=0.7]:1,C:2):2);', 'no-genome-shares'],
    ['((A:2,(B:1)#H0[&segments={0,1},segsCarried=2]:1):1,(#H0[&segments={2}]:1,C:2):2);', 'no-genome-shares'],
    ['((A:2,(B:1)#H1[&prob=0.9]:1):1,(#H1:1,C:2):2);', 'equal-probabilities'],
  ])('are not used in %s', async (text, code) => {
    const opened = await open(text);
    expect(opened.shape).toBe(await shape('((A:2,(B:1)#H1:1::0.5):1,(#H1:1::0.5,C:2):2);'));
    expect(opened.codes).toContain(code);
  });
});

test('two hybrids of Hybrid-Lambda with one probability stay two', async () => {
  const text = '(((A:1)h1#.3:1,(B:1)h2#.3:1):1,((h1#.3:1,C:1):1,h2#.3:1):1);';
  expect(await shape(text)).toBe(
    await shape('(((A:1)#H1:1::.3,(B:1)#H2:1::.3):1,((#H1:1::.7,C:1):1,#H2:1::.7):1);'),
  );
});

describe('several networks', () => {
  test('are counted, and a first one that is a tree is pointed out', async () => {
    const { reading, notice } = await open(
      `((Ash:1,Elm:1):1,Oak:2);${NAMED}\n${NAMED.slice(0, -1)}\n${NAMED}`,
    );
    expect(reading.entries).toHaveLength(4);
    expect(notice('several-networks').message).toMatch(/4 networks.*first is a tree.*network 2/);
  });

  test('of a chain say that the first is no estimate', async () => {
    const { notice } = await open(
      `#NEXUS\nbegin trees;\ntree STATE_0 = ${NAMED}\ntree STATE_10 = ${NAMED}\nend;`,
    );
    expect(notice('several-networks').message).toContain('starting point');
  });

  test('survive a broken neighbour, which is named with its line', async () => {
    const trees = ['a = (A,A);', 'b = ((A,B),C;', "c = ('A,B);", 'd = (A:1,B:2);', 'e = ((A,B'];
    const opened = await open(`#NEXUS\nbegin trees;\n${trees.map((tree) => `tree ${tree}`).join('\n')}`);
    expect(opened.shape).toBe('(A:1,B:2)');
    const messages = opened.notices
      .filter(({ code }) => code === 'broken-network')
      .map(({ message }) => message);
    expect(messages.map((message) => /line (\d)/.exec(message)[1]).sort()).toEqual(['3', '4', '5', '7']);
    expect(opened.codes).toContain('cut-short');
  });

  test('keep the repeats of a sample, but not a block that a workflow copied', async () => {
    const block = 'begin trees;\ntree a = (A,B);\ntree b = (A,B);\nend;\n';
    const { reading, codes } = await open(`#NEXUS\n${block}${block}`);
    expect(reading.entries.map(({ name }) => name)).toEqual(['a', 'b']);
    expect(codes).toContain('repeats-left-out');
  });

  test('use the Translate table of their own block', async () => {
    const block = (names) => `begin trees; translate ${names}; tree t = (1:1,2:2); end;\n`;
    const text = `#NEXUS\n${block('1 A, 2 B')}${block('1 B, 2 A')}`;
    expect((await open(text, { index: 1 })).shape).toBe('(A:2,B:1)');
  });

  test('start with the summary of a PhyloNet chain, not its first state', async () => {
    const state = '0;    -256.5;    0.0;\n[0.036]((Ash:1,Oak:1):1,Elm:2);\n';
    const text = `Iteration;    Posterior;  ESS;\n${state}${state}Rank = 0; Size = 3; Percent = 75.00; MAP = -250.5:${NAMED} Ave=-251; ${NAMED}\n`;
    const opened = await open(text);
    expect([opened.shape, opened.reading.entries.length]).toEqual([await shape(NAMED), 3]);
  });

  test('from a search that was cut short say so', async () => {
    expect((await open(`Results after run #1\n-120.5: ${NAMED}\n`)).codes).toEqual(['cut-short']);
  });

  test('refuse a number past the last', async () => {
    expect(await faultOf(open(`${NAMED}${NAMED}`, { index: 2 }))).toMatchObject({ code: 'no-such-network' });
  });
});

describe('BPP', () => {
  test('ages become lengths, and thetas are no tags', async () => {
    const opened = await open(
      '((A #0.01, (B #0.01)h[&phi=0.6]:1 #0.02)a:2 #0.01, (h[&phi=0.4]:1, C #0.01)b:1 #0.03)r:3 #0.01;',
    );
    expect(opened.shape).toBe(await shape('((A:2,(B:1)#H1:1::0.6):1,(#H1:0::0.4,C:1):2);'));
    expect(opened.codes).toEqual(['node-ages']);
  });

  test('a result far down a log is not mistaken for its starting tree', async () => {
    const log = DIALECTS['BPP output'].replace('Using BPP version 4.8', 'locus\n'.repeat(10_000));
    expect(await shape(log)).toBe(await shape(NAMED));
  });

  test('a control file is said to hold starting values', async () => {
    const opened = await open(
      'seed = 1\nspecies&tree = 3 A B C\n 2 2 2\n ((A,(B)h[&phi=0.3,&tau-parent=no])a,(h[&tau-parent=yes],C)b)r;\n',
    );
    expect(opened.shape).toBe(await shape('((A,(B)#H1:::0.3),(#H1:::0.7,C));'));
    expect(opened.codes).toContain('starting-values');
  });

  test.each([
    ['Species tree network:\n((A,Y[&phi=0.7])X,(B,X[&phi=0.1])Y)R;\n', 'bidirectional-introgression'],
    ['Initial species tree: ((A,B),C);\n', 'bpp-without-result'],
  ])('refuses %j', async (text, code) => {
    expect((await faultOf(open(text))).code).toBe(code);
  });
});

describe('TreeMix', () => {
  const { treeout, edges, vertices, newick } = TREEMIX;

  test.each([
    ['.edges', edges, [vertices]],
    ['.vertices', vertices, [edges]],
    ['.treeout', treeout, [edges, vertices]],
  ])('opens from its %s with the others beside it', async (_, opened, companions) => {
    expect((await open(gzipSync(opened), { companions: companions.map((one) => gzipSync(one)) })).shape).toBe(
      await shape(newick),
    );
  });

  test.each([
    '0.25 NA NA NA Ash:3 Elm:1',
    '0.25 0.24 0.01 <2.22507e-308 (Elm:1,Oak:2):1 Ash:3',
    '1e-05 NA NA NA (Elm:1,Oak:2):1 (Ash:1,Yew:1):3',
    '0.25 Ash:3 Elm:1',
    '0.25 NA NA NA Ash:3',
  ])('never loses the migration %s', async (line) => {
    expect((await faultOf(open(`(Ash:3,(Elm:1,Oak:2):1);\n${line}\n`))).code).toBe('treemix-companion');
  });

  test('refuses companions from another run', async () => {
    const twice = `${treeout}0.1 NA NA NA Ash:3 Oak:2\n`;
    expect((await faultOf(open(twice, { companions: [edges, vertices] }))).code).toBe('treemix-mismatch');
    expect((await faultOf(open(edges, { companions: [vertices.replace(/^4 /m, '9 ')] }))).code).toBe(
      'treemix-mismatch',
    );
    expect((await faultOf(open(edges))).problem).toContain('.vertices');
  });

  test('looks for companions under the name of the run', () => {
    expect(companionNames('run.m2.treeout.gz', gzipSync(treeout))).toEqual(
      ['edges.gz', 'edges', 'vertices.gz', 'vertices'].map((ending) => `run.m2.${ending}`),
    );
    expect(companionNames('hedges.csv', Buffer.from('parent,child'))).toEqual([]);
  });
});

describe('graphs', () => {
  test('a sampled ancestor of qpGraph gets a tip', async () => {
    const opened = await open(
      'root R\nlabel Chimp R\nlabel Ash a\nlabel Elm b\nedge e1 R x 1\nedge e2 x a 2\nedge e3 x b 3\n',
    );
    expect(opened.shape).toBe('((Ash:2,Elm:3):1,Chimp:0)');
    expect(opened.codes).toEqual(['sampled-ancestor']);
  });

  test('an edge table is found in a workbook', async () => {
    const rows = DIALECTS['an edge table']
      .trim()
      .split('\n')
      .map((line) => line.split(',').map((cell) => Number(cell) || cell));
    expect(await shape(await workbook({ Notes: [['Made in spring']], Edges: rows }))).toBe(
      await shape(NAMED),
    );
  });

  test('a hybrid spelt in two ways is refused, not read as a species', async () => {
    const fault = await faultOf(open(DIALECTS['an edge table'].replace('b,h', 'b,hy')));
    expect(fault).toMatchObject({ code: 'hybrid-named-once', place: { line: 6 } });
  });

  test.each([
    ['r,a,1\nr,Oak,1\na,Ash,1\na,Ash,1\na,Elm,1', 'repeated-row'],
    ['r,n1,1\nr,N1,1\nn1,Ash,1\nn1,Elm,1', 'similar-names'],
  ])('the mistake in %j is pointed out', async (rows, code) => {
    expect((await open(`parent,child,length\n${rows}`)).codes).toContain(code);
  });
});
