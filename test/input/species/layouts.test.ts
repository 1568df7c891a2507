import { describe, expect, test } from 'vitest';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { fileOf } from '../networks/support';

const SPECIES = ['Aus_bus', 'Aus_cus'];
const preview = (text, given = undefined, species = SPECIES) => previewTable(fileOf(text), species, given);
const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');

// The columns are those of the Red List's exports; the rows are invented.
const PROSE = '"<p>The survival of this species, and its cost.</p>","A baseline is lacking."';
const ASSESSMENTS = `assessmentId,internalTaxonId,scientificName,redlistCategory,yearPublished,rationale,threats,population,cost
11,21,Xus aus,Endangered,2016,${PROSE},Small population,5
12,22,Aus bus,Least Concern,2019,${PROSE},,10
13,23,Aus cus,Vulnerable,2020,${PROSE},,20`;
const SUMMARY = `assessmentId,internalTaxonId,scientificName,kingdomName,genusName,speciesName,authority,redlistCategory,cost
11,21,Xus aus,ANIMALIA,Xus,aus,"(Gray, 1850)",Endangered,5
12,22,Aus bus,ANIMALIA,Aus,bus,L.,Least Concern,10
13,23,Aus cus,ANIMALIA,Aus,cus,L.,Vulnerable,20`;

describe('the header', () => {
  const DATA = 'Aus bus,10,,\nAus cus,20,,';
  test.each([
    ...['5', '', 'NA', 'unknown', '2000'].map((cost) => [
      `species,cost,a,b\nXus aus,${cost},new species,low survival\n${DATA}`,
      0,
    ]),
    [`species,cost,a,b\nUnnamed species,5,high cost,no baseline\n${DATA}`, 0],
    [`species,cost,a,b\nXus aus,,high cost,new species\n${DATA}`, 0],
    [`Nombre científico,Costo,a,b\nXus aus,5,new species,low survival\n${DATA}`, 0],
    ['species,cost,a,b\nAus bus,10,new species,low survival\nAus cus,20,,', 0],
    [`Species costs,Survival plan\nspecies,cost,a,b\n${DATA}`, 1],
    [`species,cost,a,b\nFrogs,,,\n${DATA}`, 0],
    ['species,cost,2019,2020,1,2\nXus aus,5,1,1,1,1\nAus bus,10,1,1,1,1\nAus cus,20,1,1,1,1', 0],
    ['Xus species,5\nAus bus,10\nAus cus,20', -1],
    [`species,cost,a,b\nAus bus,10,,\nXus aus,,new species,low survival\nAus cus,20,,`, 0],
    [ASSESSMENTS, 0],
    [SUMMARY, 0],
    ['GENUSNAME,SPECIESNAME,COST\nAus,bus,10\nAus,cus,20', 0],
  ])('of %j is row %i', async (text, headerRow) => {
    expect(await preview(text)).toMatchObject({
      mapping: { headerRow },
      rows: [{ cost: '10' }, { cost: '20' }],
      faults: [],
    });
  });

  test('is found above hundreds of other species', async () => {
    const others = Array.from({ length: 600 }, (_, i) => `${i},Xus aus${i},5,new species,low survival`);
    const read = await preview(`taxon id,latin,cost,a,b\n${others.join('\n')}\n7,Aus bus,10,,`);
    expect(read.rows).toEqual([{ name: 'Aus_bus', cost: '10' }]);
  });
});

describe('errors and notes', () => {
  test.each([
    [ASSESSMENTS, '"scientificName" has "Xus aus"'],
    [SUMMARY, '"scientificName" has "Xus aus"'],
    [SUMMARY.toUpperCase(), '"SCIENTIFICNAME" has'],
    ['id,species,cost\n1,Xus aus,5', '"species" has "Xus aus"'],
    ['taxon id,who,cost\n1,Xus aus,5\n2,Xus eus,5', '"who" has "Xus aus"'],
    ['Common name,Genus,Species,cost\nFrog,Xus,aus,5', '"Genus" with "Species" has "Xus aus"'],
    ['Genus,Species,cost\nXus,Xus aus,5', '"Species" has "Xus aus"'],
    ['1,Xus aus,5\n2,Xus eus,5', 'Column 2 has "Xus aus"'],
    ['code,who,cost\nP1,Picea abies L.,5', '"who" has "Picea abies L." (did you mean Picea_abies?)'],
  ])('quote the names of %j when none matches', async (text, words) => {
    expect((await preview(text, undefined, ['Picea_abies'])).faults[0].problem).toContain(words);
  });

  test('name only columns that the file has', async () => {
    expect(messages(await preview(SUMMARY))).not.toContain('Genus + species');
    expect((await preview('Genus,Species,size\nAus,bus,5')).faults[0].problem).toContain(
      'The table has "Genus", "Species" and "size".',
    );
    expect((await preview('species,keep,cost\nAus bus,perhaps,5')).faults[0].place).toEqual({
      line: 2,
      column: 2,
      excerpt: 'Aus bus | perhaps | 5',
    });
  });
});

describe('a chance of extinction', () => {
  const table = (heading, values = ['0.9', '0.07']) =>
    `species,cost,${heading}\nAus bus,1,${values[0]}\nAus cus,1,${values[1]}`;
  const EXTINCTION = { columns: { name: 0, cost: 1, extinction: 2 } };

  test.each([
    ...'pext baseline_pext BaselinePext baselinepext pExt50 P.ext p_ext_unprotected extProb GE2 p(loss) P(E) extinction'.split(
      ' ',
    ),
    'Extinction risk',
    'Baseline risk',
    'Baseline mortality',
    'Species extinction probability',
    'Chance of dying out if not protected',
    'Probability of extirpation (baseline)',
    'Baseline P(death)',
    'Non-survival',
    '1 - survival',
    'Probabilidad de extinción',
    'Aussterberisiko',
    'Extinction risk,\n,,baseline,protected',
  ])('under %j is offered, not read', async (heading) => {
    const { mapping, extinctionColumns } = await preview(table(heading));
    expect([mapping.columns, extinctionColumns]).toEqual([{ name: 0, cost: 1 }, [2]]);
  });

  test.each([
    ['Extinction risk if protected'],
    ['Habitat loss'],
    ['Baseline threat'],
    ['Time to extinction'],
    ['Chance of not going extinct'],
    ['Survival if the project fails'],
    ['Extinction risk', ['CR', 'LC']],
    ['Extinction risk', ['4', '2']],
  ])('under %j is neither read nor offered', async (heading, values = undefined) => {
    const { mapping, extinctionColumns } = await preview(table(heading, values));
    expect([mapping.columns, extinctionColumns]).toEqual([{ name: 0, cost: 1 }, []]);
  });

  test.each([
    ['pext', ['0.9', '0.07']],
    ['pext', ['90%', '7%']],
    ['pext (%)', ['90', '7']],
  ])('under %j as %j gives the baseline exactly', async (heading, values) => {
    const read = await preview(table(heading, values), EXTINCTION);
    expect(read.rows.map(({ baseline }) => baseline)).toEqual(['0.1', '0.93']);
    expect(messages(read)).toBe(`The baseline is 1 − "${heading}".`);
  });

  test('that is blank, out of range or read as survival is reported', async () => {
    expect(messages(await preview(table('pext', ['', '0']), EXTINCTION))).toContain(
      'The chance of extinction is blank, and so the baseline is 0, for Aus_bus.',
    );
    expect((await preview(table('pext', ['1.5', '0']), EXTINCTION)).faults[0].problem).toBe(
      'In the column "pext": The chance of extinction "1.5" is not between 0 and 1.',
    );
    expect(messages(await preview(table('pext'), { columns: { name: 0, baseline: 2 } }))).toContain(
      '"pext" looks like a chance of extinction, but is read as baseline',
    );
  });
});
