import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codesOf, json, pathOf, write } from './support';

const tree = write('cats.nwk', '((Panthera_leo_OM1:1,Panthera_tigris_OM2:2):4,Lynx_lynx_OM3:8);');
const messageOf = ({ notices }, code) => notices.find((notice) => notice.code === code)?.message;

async function report(name, ...args) {
  await json('report', ...args, '--out', pathOf(name));
  return readFileSync(pathOf(name), 'utf8');
}

const assessments = write(
  'assessments.csv',
  `assessmentId,scientificName,redlistCategory,rationale,scopes
1,Panthera leo,Regionally Extinct,NA,Mediterranean
2,Panthera leo,Vulnerable,"<p>Two ""lines"",\nof text</p>",Global
3,Panthera leo ssp. persica,Endangered,NA,Global
4,Panthera leo West Africa subpopulation,Critically Endangered,NA,Global
5,Lynx lynx,Extinct,NA,Global & Europe
`,
);
const redList = ['--species', assessments, '--red-list', 'edge2', '--match', 'binomial'];

test("a species' own assessment comes before its subspecies', unless the tip may be one", async () => {
  const lionOf = async (file) =>
    (await json('rank', file, ...redList)).species.find(({ name }) => /leo/.test(name));
  expect((await lionOf(tree)).category).toBe('VU');
  const asiatic = write('asiatic.nwk', '(Panthera_leo_persica_OM1:1,Lynx_lynx_OM3:8);');
  expect((await lionOf(asiatic)).category).toBeNull();
});

test('protecting an extinct species averts nothing', async () => {
  expect((await json('score', tree, ...redList, '--taxa', 'Lynx_lynx_OM3')).averted).toBe(0);
});

test('a table of names says which code page was guessed', async () => {
  const names = write('names.csv', Buffer.from('tip,name\nPanthera_leo_OM1,Le\xf3n\n', 'latin1'));
  const converted = await json('convert', tree, '--names', names);
  expect(converted.content).toContain('León');
  expect(messageOf(converted, 'code-page')).toMatch(/^In the table of names: .*Western European.*"León"/);
});

test('records of fossils and zoos are counted and named', async () => {
  const records = write(
    'gbif.csv',
    `gbifID\tspecies\toccurrenceStatus\tdecimalLatitude\tdecimalLongitude\tbasisOfRecord
1\tPanthera leo\tPRESENT\t-22.5\t17.1\tHUMAN_OBSERVATION
2\tPanthera leo\tPRESENT\t51.5\t-0.2\tFOSSIL_SPECIMEN
3\tPanthera tigris\tPRESENT\t52.5\t13.3\tLIVING_SPECIMEN
4\tLynx lynx\tABSENT\t40.5\t3.3\tFOSSIL_SPECIMEN
`,
  );
  const found = await json('sites', tree, '--sites', records, '--grid', 1, '--match', 'binomial');
  expect(found.sites).toHaveLength(1);
  expect(messageOf(found, 'marked-records')).toMatch(/marked as (?:captive|fossil): 1 record, at line [34]/);
  const all = await json(
    'sites',
    tree,
    '--sites',
    records,
    '--grid',
    1,
    '--take-back',
    'fossil,captive',
    '--match',
    'binomial',
  );
  expect(all.sites).toHaveLength(3);
});

test('a field sheet may say under any heading of status that a species is absent', async () => {
  const sheet = (heading) =>
    write(
      'sheet.csv',
      `site,species,observer,${heading}\nN,Panthera leo,JK,present\nN,Lynx lynx,JK,absent\nN,Panthera tigris,JK,Extirpated\n`,
    );
  const richness = async (heading) =>
    (await json('sites', tree, '--sites', sheet(heading), '--match', 'binomial')).sites[0].species;
  expect([await richness('Status 2020'), await richness('Collar')]).toEqual([1, 3]);
});

test('a list with numbered plots is no matrix, though each species is seen once', async () => {
  const list = write('plots.csv', 'species,plot,count,year\nPanthera leo,1,3,2020\nLynx lynx,2,1,2021\n');
  const { sites } = await json('sites', tree, '--sites', list, '--match', 'binomial');
  expect(sites.map(({ name }) => name).sort()).toEqual(['1', '2']);
});

test('what Nextstrain and NeXML say beyond the tree is noted', async () => {
  const tip = (name, div) => ({ name, node_attrs: { div, country: { value: 'Peru', confidence: {} } } });
  const dataset = {
    meta: { title: '' },
    tree: { node_attrs: { div: 0 }, children: [tip('A', 1), tip('B', 2)] },
  };
  const nextstrain = await json('convert', write('tree.json', JSON.stringify(dataset)));
  expect(messageOf(nextstrain, 'annotations-ignored')).toBe('Traits are not used: "country".');
  const nexml = (extra) =>
    write(
      'tree.xml',
      `<nexml><trees><tree id="t"><node id="r" root="true"/><node id="A"/><node id="B"/>
      <edge id="a" source="r" target="A" length="1" ${extra}/><edge id="b" source="r" target="B" length="2"/>
      </tree></trees></nexml>`,
    );
  expect(codesOf(await json('convert', nexml('')))).not.toContain('annotations-ignored');
  expect(messageOf(await json('convert', nexml('support="90"')), 'annotations-ignored')).toContain(
    '"support"',
  );
});

test("a report's notes write names without underscores, but quote labels as they are", async () => {
  const costs = write('costs.csv', 'species,cost\nPanthera leo,2\nLynx lynx,\n');
  const html = await report('notes.html', tree, '--species', costs, '--match', 'binomial', '--budget', 3);
  expect(html).toContain('The cost is blank for Lynx lynx OM3.');
  expect(html).toContain('Panthera_leo_OM1');
});

test('a map draws each site, and names that look like markup or formulas stay text', async () => {
  const network = write('odd.nwk', "(('=1+1':1,'<b>x':2):4,C:8);");
  const sites = write(
    'odd.csv',
    'site,species,longitude,latitude\n<b>s,<b>x,18,-33\n=2+2,=1+1,19,-34\nT,C,20,-33\n',
  );
  const study = [network, '--sites', sites, '--group', 'site', '-k', 3];
  const map = await report('map.svg', ...study, '--figure', 'map');
  expect(map).toMatch(/^(<\?xml.*\s*)?<svg/);
  for (const number of [1, 2, 3]) expect(map).toContain(`>${number}</text>`);
  expect(map).not.toMatch(/<b>|NaN/);
  expect(await report('odd.html', ...study)).not.toMatch(/<b>[sx]/);
  expect(await report('out.csv', ...study)).not.toMatch(/(^|,)"?=/m);
  const { features } = JSON.parse(await report('out.geojson', ...study));
  expect(features.map(({ properties }) => properties.site).sort()).toEqual(['<b>s', '=2+2', 'T']);
});
