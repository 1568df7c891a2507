import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chooseAssessments } from '../../../src-core/input/species/assessments';
import { readCategory } from '../../../src-core/input/species/category-cell';
import { describeColumnChoice, findCategoryColumns } from '../../../src-core/input/species/category-columns';
import { readDelimited } from '../../../src-core/input/tables/delimited';
import { hasShared, SHARED } from '../../support/shared';

function columnsOf(text) {
  const [header, ...rows] = readDelimited(text).rows;
  return findCategoryColumns(header, rows);
}
const headings = (text) => columnsOf(text).map(({ heading }) => heading);

test.each([
  ['LC', ' lc ', 'LR/lc', 'Lower Risk/least concern', 'Preocupación Menor', 'LEAST_CONCERN'],
  ['NT', 'Lower Risk/near threatened', 'Quasi menacée', 'Near-threatened', 'Rare'],
  ['VU', 'VU D2', 'Vulnerable (VU)', 'Vulnérable', 'gefährdet', 'V'],
  ['EN', 'EN B1ab(iii)+2ab(iii)', 'EN - Endangered', 'En peligro', 'Stark gefährdet', 'EN D', '濒危'],
  ['CR', 'CR(PE)', 'CR (PEW)', 'Critically Endangered (Possibly Extinct)', 'En Peligro Crítico', 'CR*'],
  ['EW', 'Extinct in the Wild'],
  ['LR/cd', 'Lower Risk/conservation dependent', 'CD'],
  ['NA', 'NA', 'Not Applicable'],
  [undefined, '', '-', '#N/A', '?'],
])('reads %s', (category, ...cells) => {
  for (const cell of cells) expect(readCategory(cell).category, cell).toBe(category);
});

test('guesses at nothing else', () => {
  for (const cell of ['EN/CR', 'Threatened', 'not endangered', 'LR', 'PE', 'EN (PE)', '3'])
    expect(readCategory(cell), cell).toBeUndefined();
});

test('finds columns by content, the latest global one first', () => {
  const text =
    'name,RL_2003,x2014,National 2020,lang,country,side\na,LC,VU,RE,en,CR,E\nb,NA,EN,NA,en,BO,V\nc,DD,,CR,en,VU,E';
  expect(headings(text)).toEqual(['x2014', 'RL_2003', 'National 2020']);
  expect(describeColumnChoice(columnsOf(text))[0].message).toContain('from "x2014", not from "RL_2003"');
});

test('prefers the global row, then the latest, and leaves true duplicates', () => {
  const text =
    'name,yearPublished,scopes\na,2020,Europe\na,2008,Global\na,2016,Global & Mediterranean\nb,2010,Europe\nb,2012,Pan-Africa\nc,2010,Global\nc,2010,Global';
  const [header, ...all] = readDelimited(text).rows;
  const { rows, notices } = chooseAssessments(header, all, ({ cells }) => cells[0]);
  expect(rows.map(({ line }) => line)).toEqual([4, 5, 6, 7, 8]);
  expect(notices.map(({ code }) => code)).toEqual(['regional-rows', 'earlier-rows', 'only-regional']);
});

test.skipIf(!hasShared).each([
  ['cycads/redlist.csv', 'RL_2014', 'RL_2003'],
  ['monotremes/redlist.csv', 'RLcat'],
  ['southern-africa-trees/redlist.csv', 'IUCN'],
  ['edge2-mammals/artiodactyla-published.csv', 'RL.cat'],
  ['edge2-mammals/edge-species-by-country.csv', 'RL.cat'],
])('reads every category of %s', (path, ...expected) => {
  const text = readFileSync(`${SHARED}/practice/${path}`, 'utf8');
  expect(headings(text)).toEqual(expected);
  const [{ column }] = columnsOf(text);
  expect(
    readDelimited(text)
      .rows.slice(1)
      .filter(({ cells }) => !readCategory(cells[column] ?? '')),
  ).toEqual([]);
});
