import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TNT, TREE_DIALECTS } from './samples';
import { faultOf, open, shape } from './support';

const fault = (name) => readFileSync(new URL(`../../faults/${name}`, import.meta.url), 'utf8');
const admixed = (tip) => `(Out:30,((${tip}:5,(X:3)#H1:0::0.7,Ancient:0):20,(B:7,#H1:0::0.3):10):30);`;

test.each([
  ['support-first.nwk', '(((A:0.1,B:0.1):0.1,C:0.9):0.1,D:0.6);', 'support-first'],
  ['colon-names.nwk', "(('Aus_MVZ:12345':1,Bus:2):3,C:4);", 'colon-in-name'],
  ['unquoted-brackets.nwk', "(('[Clostridium]_aus':1,'[Eubacterium]_bus':2):3,C:4);", 'brackets-in-name'],
  ['sampled-ancestor.nex', '(((A:1):1,B:2):3,C:5);', 'ancestor-taxon'],
  ['qpgraph-ancestor.dot', admixed('A'), 'sampled-ancestor'],
  ['qpgraph-hyphen.dot', admixed('Ust_Ishim'), 'sampled-ancestor'],
  ['qpgraph-dotted.dot', admixed('Mota_SG'), 'sampled-ancestor'],
  ['qpgraph-no-vertex.graph', '(Out:0.03,(Anc:0.01,B:0.2):0.03);', undefined],
  ['qpgraph-edgelock.graph', '(Out,(A,B));', 'locked-edges'],
  ['backslash-quote.nwk', `(("Smith's frog":1,B:2):3,C:4);`, 'escaped-quote'],
  ['simmap.nwk', '((A:1,B:2):3,C:4);', 'state-maps'],
  ['jplace-edges.nwk', '((A:1,B:2):3,C:4);', 'branch-marks'],
  ['mixed-tokens.nex', '((Aus:1,Bus:2):3,Cus:4);', undefined],
  ['tnt.tre', '(Aus,(Bus,(Cus,Dus)));', 'several-networks'],
  ['semicolon-inner.nwk', '((A:1,B:2):3,(C:4,D:5):6);', 'semicolon-in-name'],
  ['paml-foreground-two-clades.nwk', '((A:1,B:2):3,(C:4,D:5):6);', 'branch-marks'],
])('%s is %s', async (file, newick, code) => {
  const opened = await open(fault(file));
  expect(opened.shape).toBe(await shape(newick));
  expect(opened.codes).toEqual(code === undefined ? [] : expect.arrayContaining([code]));
});

test("BPP's aid for drawing is named for what it is", async () => {
  expect(await faultOf(open(fault('bpp.FakeTree.tre')))).toMatchObject({
    code: 'bpp-fake-tree',
    remedy: expect.stringContaining('main output'),
  });
  expect((await open('((A:1,ghost_B:1)x:1,B:2);')).network.species).toEqual(['A', 'ghost_B', 'B']);
});

test.each(Object.entries(TNT))("TNT's %s trees are read", async (_, text) => {
  const second = await open(text, { index: 1 });
  expect([await shape(text), second.shape, second.reading.entries.length]).toEqual([
    await shape('(Oak,(Ash,Elm));'),
    await shape('(Ash,(Oak,Elm));'),
    2,
  ]);
});

test("each of codeml's models gives a tree, and so do dS and dN", async () => {
  const fit = (length) => `TREE #  1:  (1, 2);\n\n(1: ${length}, 2: 1);\n\n(A: ${length}, B: 1);\n`;
  const text = `CODONML (in paml version 4.9)\nModel 0: one-ratio\n${fit(2)}dS tree:\n(A: 3, B: 1);\nModel 7: beta (10 categories)\n${fit(4)}`;
  const all = await Promise.all([0, 1, 2].map((index) => open(text, { index })));
  expect(all.map(({ draft, shape }) => [draft.name, shape])).toEqual([
    ['Model 0: one-ratio, tree 1', '(A:2,B:1)'],
    ['Model 0: one-ratio, tree 1, dS', '(A:3,B:1)'],
    ['Model 7: beta, tree 1', '(A:4,B:1)'],
  ]);
});

const nexus = (taxa, trees) => `#NEXUS\nbegin taxa; taxlabels ${taxa}; end;\nbegin trees;\n${trees}\nend;\n`;
const qpGraph = (body) => `digraph G {\nsize = "7.5,10" ;\n${body}\n}`;

test.each([
  [nexus('A B C', 'tree t = (A:1,B:2);'), '(A:1,B:2)', ['absent-taxon']],
  [nexus("'A a' b", 'tree t = (A_a:1,B:2);'), '(A_a:1,B:2)', []],
  [nexus('A B C', 'translate 1 A, 2 B, 3 C; tree t = ((1:1)3:1,2:2);'), '((A:1):1,B:2)', ['ancestor-taxon']],
  [nexus('A B C', 'translate 1 A, 2 B; tree t = (1:1,2:2)3;'), '(A:1,B:2)', ['absent-taxon']],
  ["#NEXUS begin trees; translate 0 A, 1 '0___', 2 B; tree t = (0:1,2:2); end;", '(A:1,B:2)', []],
  [nexus('[Aus]_b [2] C', 'tree t = (1:1,2:2);'), '(C:2,[Aus]_b:1)', ['brackets-in-name']],
  [nexus('A B', 'tree t = (A:1,B:2);\nshrub u = (B:1,A:2);'), '(A:1,B:2)', ['text-ignored']],
  [nexus('A B', '# the best\ntree t = (A:1,B:2);'), '(A:1,B:2)', []],
  [
    '#NEXUS begin taxa; title x; taxlabels A B; end; begin taxa; title y; taxlabels C D; end; begin trees; link taxa = x; tree t = (1:1,2:2); end;',
    '(A:1,B:2)',
    [],
  ],
  [
    '#NEXUS\nbegin data; dimensions ntax=3; matrix\nA 01\nB 10\nC 11\n; end; begin trees; tree t = (1:1,B:2); end;',
    '(A:1,B:2)',
    ['absent-taxon'],
  ],
  ['(A:500:1,B:2:9,(C:1):1);', '((C:1):1,A:500,B:2)', ['second-field', 'three-way-root']],
  ['digraph { r -> Ae\u0301 [length=1]; r -> B [length=2]; }', '(Ae\u0301:1,B:2)', []],
  ['a = (A:1,B:2); b = (A:2,B:2);', '(A:1,B:2)', ['several-networks']],
  ['(A:1[100],B:2[90]);', '(A:1,B:2)', []],
  [TREE_DIALECTS["older jplace's edge numbers"], '((Ash:1,Elm:2):3,Oak:4)', []],
  ["('a\\':1,'b\\''c':2);", "(a\\:1,b\\'c:2)", []],
  ['(A:3:1,B:2);', '(A:3,B:2)', ['second-field']],
  ['((A:0.1,B:2):0.15:0.9,C:2);', '((A:1/10,B:2):3/20,C:2)', ['second-field']],
  ['tread (0 1);', '(0:1,1:1)', ['untranslated-tip', 'no-lengths']],
  ['root R\nlabel A a\nlabel B b\nlabel C c\nedge x R a 1\nedge y R b 2', '(A:1,B:2)', ['absent-taxon']],
  ['digraph { C; r -> A [length=1]; r -> B [length=2]; }', '(A:1,B:2)', ['absent-taxon']],
  [qpGraph('r -> A [ ] ;\nr -> B [ label = "2" ] ;'), '(A:0,B:2)', ['labels-as-lengths', 'unlabelled-edges']],
  ['parent,child,length\n,r,5\nr,A,1\nr,B,2', '(A:1,B:2)', ['stem']],
])('%j is %s, with the notes %j', async (text, expected, codes) => {
  expect(await open(text)).toMatchObject({ shape: expected, codes });
});

test('an admixture of qpGraph may have three parents', async () => {
  const text = 'root R\nedge a R x 1\nedge b R y 2\nedge c h A 3\nadmix h R x y 20 30 50';
  expect(await shape(text)).toBe(await shape('((A:3)#H1:0::0.2,(#H1:0::0.3):1,(#H1:0::0.5):2);'));
});

test.each([
  ['CODONML (in paml version 4.9)\npairwise comparison\n', 'paml-without-result'],
  ['xread\n2 2\nA 01\nB 10\n;', 'alignment-file'],
  ['((A:{x,1},B:{x,2}){x,3},C:{y,4});', 'syntax'],
  [nexus('A B', 'tree t = (A:1,B:2);\n0.25 NA NA NA A:1 B:2'), 'treemix-companion'],
  ['tread (A (B C);', 'unbalanced'],
  ['tread (A B)(C D);', 'unbalanced'],
  ['tread (A (B A));', 'duplicate-name'],
  ['digraph { r:s -> A; r -> B; }', 'syntax'],
  ['root R\nlabel A a\nlabel B a\nedge x R a\nedge y R b', 'bad-qpgraph-line'],
])('%j is refused as %s', async (text, code) => {
  expect((await faultOf(open(text))).code).toBe(code);
});
