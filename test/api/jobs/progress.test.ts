import { expect, onTestFinished, test, vi } from 'vitest';
import { floorOf } from '../../../src-core/analyse/scale';
import { createJobRunner } from '../../../src-core/api/jobs/job-runner';
import { fileOf } from '../../input/networks/support';

// A search as small as this one ends before it has any progress to report.
vi.mock('../../../src-core/solve/solve', async (original) => {
  const real = await original();
  function solve(problem, options) {
    const solution = real.solve(problem, options);
    options?.onProgress?.(solution);
    return solution;
  }
  return { ...real, solve };
});

test('the sets shown during a search are told as loss averted, as the answer is', async () => {
  // Progress is sent only once a search has lasted a while.
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 160));
  onTestFinished(() => clock.mockRestore());
  const species = JSON.stringify(['A', 'B', 'C'].map((name) => ({ name, baseline: '0.8' })));
  const study = { source: 'star', networkIndex: 0, completion: {}, measure: 'network', species };
  const sets = [];
  const host = {
    source: () => [fileOf('(A:50,B:30,C:20);')],
    shouldStop: () => false,
    progress: (set) => sets.push(set),
  };
  const answer = await createJobRunner().run(
    'answer',
    { ...study, budget: { kind: 'count', amount: 2 } },
    host,
  );
  expect(sets.length).toBeGreaterThan(0);
  for (const set of [...sets, answer]) expect(floorOf(set)).toBeCloseTo(80, 9);
});
