import { describe, expect, test } from 'vitest';
import { TREEMIX } from './samples';
import { faultOf, open, WORKED } from './support';

/** Each thing that holds a Newick string. The species are A, B and C. */
const CONTAINERS = {
  'plain Newick': (newick) => newick,
  'a caption': (newick) => `best = ${newick}`,
  'a TREES block': (newick) => `#NEXUS\nbegin trees;\ntree t = [&W 1] ${newick}\nend;`,
  'a NETWORKS block': (newick) => `#NEXUS\nbegin networks;\nnetwork n = ${newick}\nend;`,
  'a list of taxa': (newick) =>
    `#NEXUS\nbegin taxa; taxlabels A B C; end;\nbegin trees;\ntree t = ${newick}\nend;`,
  'a Translate table': (newick) =>
    `#NEXUS\nbegin trees;\ntranslate 1 A, 2 B, 3 C;\ntree t = ${newick.replace(/(?<=[(,])[ABC](?=[:,)])/g, (name) => ' ABC'.indexOf(name))}\nend;`,
  "SNaQ's log": (newick) => `MaxNet is ${newick}\nwith -loglik 28.3\n`,
  "PhyloNet's output": (newick) => `Inferred Network #1:\n${newick}\nTotal log probability: -1\n`,
  "BPP's output": (newick) => `Species tree network:\n${newick}\n`,
  "PAML's output": (newick) => `BASEML (in paml version 4.9)\ntree length = 1\n\n${newick}\n`,
};

const REFUSED = [
  ['((A:1,B:1):1,A:2);', 'duplicate-name'],
  ['((A:1,,B:1):1,C:1);', 'empty-name'],
  ['((A:1,#H1):1,B:1);', 'hybrid-named-once'],
  ['(((A:1)#1:1,B:1):1,C:1);', 'hybrid-named-once'],
  ['((A:1)#H1,(B:1)#H1);', 'hybrid-defined-twice'],
  ['((A:1,#H1),#H1);', 'hybrid-without-species'],
  ['((A:1,B:1):1,C:2;', 'unbalanced'],
  ['((A:1,B:1):1):1,C:2);', 'unbalanced'],
  ['((A:1 B:1):1,C:2);', 'bad-number'],
  ['((A:{x},B:1):1,C:2);', 'bad-number'],
  ['((A:1;B:1):1,C:2);', 'syntax'],
  ['((A:0,5,B:1,5):1,C:2);', 'decimal-comma'],
  ['((A:1,B:1):1,C:2,3);', 'decimal-comma'],
  ['((A:[&r=1]0,25,B:1):1,C:2);', 'decimal-comma'],
  ['((A:0,25[&r=1],B:1):1,C:2);', 'decimal-comma'],
  [WORKED.replace('0.6', '0,6'), 'decimal-comma'],
  [WORKED.replace(':1::0.6', '[&gamma=0,6]:1'), 'decimal-comma'],
  [WORKED.replace('0.6', '60'), 'bad-probability'],
  [WORKED.replace('#H1', '#H1[&gamma=0.7]'), 'two-probabilities'],
  ['((A:1,(B:1,ghost_H:1)H:1):1,(H:1,C:1):1);', 'bpp-fake-tree'],
];

const NOTED = [
  ['((A:1,B:1):1,C c:2);', 'unquoted-space'],
  ['((A:1,B:1):1,C:2):5;', 'stem'],
  ['((A:1,B:-1):1,C:2);', 'negative-length'],
  ['((A:1,B:1):1:95,C:2);', 'second-field'],
  ['((A:1,B:1):100.00:1,C:2);', 'support-first'],
  ['((A:1,B:1):1,[Cus]_d:2);', 'brackets-in-name'],
  ['((A:1,B:1):1,C[sp]:2);', 'comment-in-name'],
  ['((A:1,B:1)x;y:1,C:2);', 'semicolon-in-name'],
  ['((A:1,B:1):1::0.5,C:2);', 'probability-ignored'],
  ['((A:1,B:1) #1:1,C:2);', 'branch-marks'],
  ['((A:1,B:{x,1:y,2}):1,C:2);', 'state-maps'],
  ['((A:1,B:-nan(ind)):1,C:2);', 'missing-lengths'],
  [WORKED.replaceAll('::', ':'), 'support-not-probability'],
];

describe.each(Object.entries(CONTAINERS))('in %s', (container, wrap) => {
  test('each mistake is refused', async () => {
    for (const [newick, code] of REFUSED)
      expect
        .soft((await faultOf(open(wrap(newick))).catch(() => ({ code: 'read' }))).code, newick)
        .toBe(code);
  });

  test('each assumption is noted', async () => {
    for (const [newick, code] of NOTED) expect.soft((await open(wrap(newick))).codes, newick).toContain(code);
  });

  test.skipIf(/BPP|PAML/.test(container))('a mark of no root is noted', async () => {
    expect((await open(wrap('[&U] ((A:1,B:1):1,C:2);'))).codes).toContain('unrooted');
  });
});

test.each([
  ['1 A a, 2 B', 'unquoted-space'],
  ['1 [Aus]_b, 2 B', 'brackets-in-name'],
  ['1 [Aus] b, 2 B', 'brackets-in-name'],
  ['1 A[sp], 2 B', 'comment-in-name'],
  ["1 '', 2 B", 'empty-name'],
  ['1 B, 2 B', 'duplicate-name'],
])('the names of "translate %s" are checked like any others', async (table, code) => {
  const opened = open(`#NEXUS\nbegin trees; translate ${table}; tree t = (1:1,2:2); end;`);
  expect(
    await opened.then(
      ({ codes }) => codes,
      ({ fault }) => [fault.code],
    ),
  ).toEqual([code]);
});

test('numbered species do not hide decimal commas, nor pass for them', async () => {
  expect((await faultOf(open('(1:0,25,2:0,75);'))).code).toBe('decimal-comma');
  expect((await open('((2,3):1,4);')).network.species).toEqual(['2', '3', '4']);
});

test('a result that is cut short in a log is pointed out', async () => {
  const { codes } = await open(`${WORKED} -Ploglik = 3\nMaxNet is ((A:2,(B:1)#H1`);
  expect(codes).toContain('broken-network');
});

test.each([
  'nan',
  '-nan',
  'NaN',
  '-nan(ind)',
  'nan(snan)',
  '1.#QNAN',
  '1.#QNAN0',
  '-1.#IND',
  '-1.#IND00',
  '1.#INF',
  '1.#J',
  'inf',
])('%s is a missing number in every format', async (word) => {
  const lengths = [
    [`(A:${word},B:2);`],
    [`(A:{x,${word}},B:2);`],
    [`parent,child,length\nr,A,${word}\nr,B,2`],
    [`root r\nedge a r A ${word}\nedge b r B 2`],
    [`digraph { r -> A [length="${word}"]; r -> B [length=2]; }`],
    [`digraph { r -> A [label="${word}"]; r -> B [label=2]; }`],
    [TREEMIX.edges.replace('5 1 2', `5 1 ${word}`), TREEMIX.vertices],
  ];
  for (const [text, ...companions] of lengths)
    expect((await open(text, { companions })).pending, text).toHaveLength(1);
  const { shape } = await open(WORKED);
  for (const fields of [`:1::${word}`, `:1:${word}:0.6`, `[&gamma=${word}]:1`])
    expect((await open(WORKED.replace(':1::0.6', fields))).shape).toBe(shape);
  const treeout = TREEMIX.treeout.replace('NA NA', `${word} ${word}`);
  expect((await faultOf(open(treeout))).code).toBe('treemix-companion');
});
