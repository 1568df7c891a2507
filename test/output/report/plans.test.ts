import { read, utils } from '@e965/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { summariseVerdicts } from '../../../src-core/output/wording/replacements';
import { Session, text } from '../../api/jobs/session';

async function bytesOf(session, format) {
  const { solution, budget, goal } = await session.run('answer');
  return session.run('report', { solution, budget, goal, format, version: '1.2.3', view: DEFAULT_VIEW });
}
const textOf = async (...args) => new TextDecoder().decode(await bytesOf(...args));
const rowsOf = async (...args) =>
  Papa.parse((await textOf(...args)).trim(), { header: true, dynamicTyping: true }).data;
const words = (html) =>
  html.replace(/<(style|svg)[^]*?<\/\1>|<\/?(?:i|bdi|strong)>/g, '').replace(/(?:<[^>]*>|\s)+/g, ' ');
const firstPage = (html) => words(html.split('</header>')[0]);

async function study(tree, list, places, settings, amount, species = []) {
  const session = new Session(text('tree.nwk', tree), { budget: { kind: 'count', amount }, species });
  const occurrences = session.add(text('list.csv', `site,species\n${list.join('\n')}`));
  const table = session.add(text('places.csv', `site,longitude,latitude\n${places.join('\n')}`));
  await session.revise({ sites: { occurrences, table, ...settings } });
  session.change({ choose: 'sites' });
  return session;
}

/** s1 and s2 hold A and B in Botswana, and s3 and s4 hold A and C in Namibia. s1 is a reserve. */
const small = (rangeTarget, amount = 1, species = []) =>
  study(
    '((A:1,B:1):4,C:5);',
    ['s1,A', 's1,B', 's2,A', 's2,B', 's3,A', 's3,C', 's4,A', 's4,C'],
    ['s1,24,-22', 's2,25,-22', 's3,17,-22', 's4,17,-23'],
    {
      rangeTarget,
      edits: [
        { name: 's1', status: 'already protected' },
        { name: 's4', status: 'exclude' },
      ],
    },
    amount,
    species,
  );

test('the first page leads with the gain over the reserves, and states the rule', async () => {
  // s1 alone keeps 0.553 of A, 0.8 of B and 0.911 of their stem: 4.995 of 11. With s3 it is 9.44.
  const html = await textOf(await small('50%'), 'html');
  expect(firstPage(html)).toContain('Reserves keep 45.4% of the diversity. 1 more site raises that to 85.8%');
  expect(firstPage(html)).toContain('of 3 range targets are met, up from 1 3');
  expect(firstPage(html)).toMatch(/s3 Namibia.*target is 50% of its range/);
  expect(words(html)).toMatch(/s3 Namibia 2 1 4\.44\d* 85\.8%/);
  expect(words(html)).toContain('1 species is in no reserve. The chosen sites hold it. Gained: C');
  expect(html).not.toMatch(/NaN|undefined/);
  expect(firstPage(await textOf(await small(), 'html'))).toContain('One site secures a species');
});

test('the species that fall short are ordered by their shortfall and their risk', async () => {
  const order = async (species) =>
    (await (await small('100%', 0, species)).run('answer')).unmet.map((one) => 'ABC'[one.species]).join('');
  expect(await order([])).toBe('CAB');
  expect(await order([{ name: 'C', baseline: '0.9' }])).toBe('ABC');
  expect(words(await textOf(await small('100%'), 'html'))).toContain('A 4 25.0% 50.0% 100.0%');
});

test('the exports give what is held of each species, and the rank of every site', async () => {
  const session = await small('50%', 1, [{ name: 'A', target: '3' }]);
  const species = [
    { species: 'B', protected: 'yes', share_held: 0.5, target_met: 'yes', missed_by_reserves: 'no' },
    { species: 'C', protected: 'yes', share_in_reserves: 0, missed_by_reserves: 'yes' },
    { species: 'A', protected: 'no', amount_held: 2, amount_needed: 3, share_needed: 0.75, target_met: 'no' },
  ];
  const sites = [
    { site: 's1', chosen: 'no', status: 'already protected', country: 'Botswana' },
    { site: 's2', chosen: 'no', rank: 2 },
    { site: 's3', chosen: 'yes', rank: 1, country: 'Namibia', longitude: 17 },
    { site: 's4', chosen: 'no', status: 'exclude' },
  ];
  const { Sheets } = read(await bytesOf(session, 'xlsx'));
  expect(await rowsOf(session, 'species-csv')).toMatchObject(species);
  expect(utils.sheet_to_json(Sheets.Species)).toMatchObject(species);
  expect(await rowsOf(session, 'all-sites-csv')).toMatchObject(sites);
  expect(utils.sheet_to_json(Sheets['All sites'])).toMatchObject(sites);
  const json = JSON.parse(await textOf(session, 'json'));
  expect(json.allSites.map(({ rank }) => rank)).toEqual([undefined, 2, 1, undefined]);
  expect(json.chosenSites).toMatchObject([{ name: 's3', rank: 1, country: 'Namibia' }]);
  expect(await textOf(session, 'svg')).toMatch(/>66%<[^]*>Secured<[^]*>Target held:</);
});

test('the report of the goal of every target says that no less will do', async () => {
  const session = await small('50%');
  session.change({ budget: { kind: 'goal', percent: 100, spend: 'count', everyTarget: true } });
  const html = await textOf(session, 'html');
  expect(html).not.toContain('Random choice');
  expect(firstPage(html)).toMatch(
    /The goal was to meet every target\. It takes 1 of the 4 sites, beside the reserves\. No less will do\..*every target had to be met/,
  );
});

test('a large plan is told in totals, and its sites are listed only in an appendix', async () => {
  const numbers = Array.from({ length: 50 }, (_, i) => i + 1);
  const session = await study(
    `(${numbers.map((i) => `T${i}:${i}`)});`,
    numbers.map((i) => `cell${i},T${i}`),
    numbers.map((i) => `cell${i},${i > 35 ? 17 : 24},${-21 - i / 25}`),
    {},
    40,
  );
  const html = await textOf(session, 'html');
  expect(firstPage(html)).toContain('40 sites: 25 in Botswana and 15 in Namibia');
  // The longest ten branches are 455 of 1,275, and the longest forty 1,220.
  expect(words(html)).toMatch(/First 10 35\.6%.*All 40 95\.6%.*Botswana 35 25 Namibia 15 15/);
  expect(words(html)).not.toContain('cell50');
  session.change({ report: { appendices: true } });
  expect(words(await textOf(session, 'html'))).toMatch(/Appendix A: the chosen sites.* 1 cell50.* 40 cell11/);
});

test('in a sentence, a site is irreplaceable only if its loss matters', () => {
  const row = (lossAtLeast, lossAtMost = lossAtLeast) => ({
    verdict: 'irreplaceable',
    lossAtLeast,
    lossAtMost,
  });
  const rows = [row(0.15), row(2), row(0.5, Infinity)];
  const scale = { total: 100, unprotected: 0 };
  expect(summariseVerdicts(rows, 3, 'site', scale)).toBe(
    '1 site is irreplaceable, 1 can be replaced at a loss of under 1% and 1 is not settled.',
  );
  expect(summariseVerdicts(rows, 3, 'species', scale)).toBe('All are irreplaceable.');
});
