import { expect, test, vi } from 'vitest';
import { loadedHighs, loadSiteSolver } from '../../src-core/solve/sites/highs';
import { FOR_HIGHS, writeForHighs } from '../support/sites-for-highs';
import { folder, netpd } from './support';

test('the sites that test each package do reach HiGHS', { timeout: 600_000 }, async () => {
  await loadSiteSolver();
  const calls = vi.spyOn(loadedHighs(), 'withModel');
  const { out } = await netpd(...writeForHighs(folder).args);
  expect(JSON.parse(out)).toMatchObject({ status: 'optimal', score: expect.closeTo(FOR_HIGHS.score, 6) });
  expect(calls, 'The solver has changed: choose a harder case for the packages.').toHaveReturned();
});
