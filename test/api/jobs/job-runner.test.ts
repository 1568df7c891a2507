import { expect, test } from 'vitest';
import { createJobRunner } from '../../../src-core/api/jobs/job-runner';

const FILES = {
  two: '(A:1,B:2,C:4);\n(A:5,B:2,C:4);',
  other: '(A:7,B:2,C:4);',
  gaps: '((A,B):1,C:2);',
  many: `#NEXUS\nbegin trees;\n${Array.from({ length: 201 }, (_, i) => `tree t${i} = (A:1,B:2);`).join('\n')}\nend;`,
};
const BASIS = { source: 'two', networkIndex: 0, completion: {}, species: '[]', measure: 'network' };
const budget = { kind: 'count', amount: 1 };

function setUp() {
  const engine = createJobRunner();
  const reads = [];
  const source = (id) => {
    reads.push(id);
    return [{ name: id, bytes: new TextEncoder().encode(FILES[id]) }];
  };
  return {
    reads,
    run: (name, input) => engine.run(name, input, { source, shouldStop: () => false, progress() {} }),
  };
}

test('answers for each input as it is, whatever was asked before', async () => {
  const { run } = setUp();
  const changes = [
    [{ networkIndex: 1 }, 5],
    [{ source: 'other' }, 7],
    [{ completion: { edits: [0, 1, 2].map((edge) => ({ edge, length: '9' })) } }, 9],
    [{ species: JSON.stringify([{ name: 'C', status: 'exclude' }]) }, 2],
  ];
  for (const [change, score] of changes) {
    expect((await run('answer', { ...BASIS, budget })).score).toBe(4);
    expect((await run('answer', { ...BASIS, ...change, budget })).score).toBe(score);
  }
});

test('reads a file once for many budgets', async () => {
  const { run, reads } = setUp();
  for (const amount of [1, 2, 3]) await run('answer', { ...BASIS, budget: { kind: 'count', amount } });
  expect(reads).toEqual(['two']);
});

test.each([
  ['an unknown job', 'constructor', BASIS],
  ['a missing field', 'answer', BASIS],
  ['a negative budget', 'answer', { ...BASIS, budget: { kind: 'count', amount: -1 } }],
  [
    'a goal where a budget is needed',
    'verify',
    { ...BASIS, chosen: [], budget: { kind: 'goal', percent: 5, spend: 'count' } },
  ],
  ['species that are not JSON', 'answer', { ...BASIS, budget, species: '[' }],
  ['a cost that is no number', 'answer', { ...BASIS, budget, species: '[{"name":"A","cost":"x"}]' }],
])('refuses %s', async (_what, name, input) => {
  await expect(setUp().run(name, input)).rejects.toMatchObject({ fault: { code: 'bad-message' } });
});

test('shows a network with missing lengths, but does not solve it', async () => {
  const { run } = setUp();
  const basis = { ...BASIS, source: 'gaps' };
  expect((await run('read', basis)).pending).toHaveLength(2);
  await expect(run('answer', { ...basis, budget })).rejects.toMatchObject({
    fault: { code: 'missing-lengths' },
  });
});

test('names the networks of a file only while they fit a menu', async () => {
  const { run } = setUp();
  expect((await run('read', BASIS)).networkNames).toHaveLength(2);
  expect(await run('read', { ...BASIS, source: 'many', networkIndex: 7 })).toMatchObject({
    networkCount: 201,
    networkName: 't7',
    networkNames: undefined,
  });
});
