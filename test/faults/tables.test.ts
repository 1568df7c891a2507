import { join } from 'node:path';
import { expect, test } from 'vitest';
import { json, netpd } from '../cli/support';

const input = (name) => join(import.meta.dirname, name);
const solve = (network, table, ...flags) => ['solve', input(network), '--species', input(table), ...flags];

test.each(['percent.csv', 'percent.xlsx'])(
  '%s gives 0.8 under a heading of percent as 0.8%%',
  async (table) => {
    const { taxa, score } = await json(...solve('percent.nwk', table, '-k', 1));
    expect(taxa).toEqual(['A']);
    expect(score).toBeCloseTo(9.04, 12);
  },
);

test('a row of remarks is not taken for the header', async () => {
  expect((await json(...solve('plain.nwk', 'row-as-header.csv', '--budget', 30))).score).toBe(6);
});

test('a chance of extinction is offered, and read only when asked for', async () => {
  const command = solve('plain.nwk', 'extinction-column.csv', '-k', 1);
  expect((await json(...command)).score).toBe(5);
  const { out, err } = await netpd(...command);
  expect(out + err).toContain('--column extinction=baseline_pext');
  expect((await json(...command, '--column', 'extinction=baseline_pext')).score).toBeCloseTo(8.7, 12);
});

test('names behind an id, a subgenus or a subspecies are suggested, and not matched', async () => {
  const ids = await netpd(...solve('ott.nwk', 'plain.csv', '-k', 1));
  expect(ids.code).not.toBe(0);
  expect(ids.err).toContain('"species" has "Aus bus" (did you mean Aus_bus_ott11?)');
  const { out, err } = await netpd(...solve('plain.nwk', 'subgenus.csv', '-k', 1));
  expect(out + err).toContain(
    'not used: "Aus (Xus) bus" (did you mean Aus_bus?) and "Aus cus cus" (did you mean Aus_cus?)',
  );
});
