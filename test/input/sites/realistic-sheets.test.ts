import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';
import { isReadingWarning } from '../../../src-core/model/reading-assumptions';
import { file } from './fixtures';

// Simulated files in the forms that people and programs write. Each says the same: the first site holds the first two
// species, and the second site the third. The fourth species is nowhere.

const TIPS = ['Aus_alba', 'Bus_cana', 'Cus_elata', 'Dus_nigra'];
const text = (...lines) => `${lines.join('\n')}\n`;
const tabbed = (...lines) => text(...lines).replaceAll('|', '\t');
const zipped = (members) => [
  file(
    zipSync(Object.fromEntries(Object.entries(members).map(([name, one]) => [name, strToU8(one)]))),
    'data.zip',
  ),
];
const field = (term, attributes) => `<field ${attributes} term="http://rs.tdwg.org/dwc/terms/${term}"/>`;
const fields = (...terms) => terms.map((term, at) => field(term, `index="${at + 1}"`)).join('');
const described = (tag, rowType, name, body, attributes = 'fieldsTerminatedBy="\\t" fieldsEnclosedBy=""') =>
  `<${tag} ${attributes} rowType="http://rs.tdwg.org/dwc/terms/${rowType}"><files><location>${name}</location></files><${tag === 'core' ? 'id' : 'coreid'} index="0"/>${body}</${tag}>`;
const SPEC = text('id,name', '10,Aus alba', '20,Bus cana', '30,Cus elata', '40,Dus nigra');

const SHEETS = {
  'a vegetation table with plot data, layers and constancy': text(
    'Table 3. Beech woods;;;;',
    'Relevé no.;;12;15;Constancy',
    'Date;;3.6.2019;4.6.2019;',
    'Altitude (m);;820;1140;',
    'Cover herb layer (%);;60;85;',
    'Tree layer;;;;',
    'Aus alba;T;4;.;III',
    'Herb layer;;;;',
    'Aus alba;H;+;.;III',
    'Bus cana;H;r;.;III',
    'Cus elata;H;.;2a;III',
    'Dus nigra;H;.;.;',
  ),
  'a vegetation table with numbered layers': text(
    'Species,Layer,North,South',
    'Aus alba,1,3,.',
    'Aus alba,6,+,.',
    'Bus cana,6,1,.',
    'Cus elata,4,.,2',
    'Dus nigra,6,.,.',
  ),
  'a vegetation table with cover and sociability': text(
    'Aufnahme,1,2',
    'Aus alba,3.4,.',
    'Bus cana,+.2,.',
    'Cus elata,.,r.1',
    'Dus nigra,.,.',
  ),
  'a GBIF download with absences and a record of a genus': tabbed(
    'gbifID|genus|species|scientificName|occurrenceStatus|individualCount|decimalLatitude|decimalLongitude|basisOfRecord',
    '1|Aus|Aus alba|Aus alba L.|PRESENT||10.5|20.5|HUMAN_OBSERVATION',
    '2|Bus|Bus cana|Bus cana var. minor Hook.|PRESENT|2|10.6|20.5|PRESERVED_SPECIMEN',
    '3|Cus|Cus elata|Xus elatus Mill.|PRESENT||12.5|20.5|HUMAN_OBSERVATION',
    '4|Dus|Dus nigra|Dus nigra L.|ABSENT||12.5|20.5|HUMAN_OBSERVATION',
    '5|Dus||Dus L.|PRESENT||12.5|20.5|HUMAN_OBSERVATION',
  ),
  'a GBIF table saved from R, with row numbers and NA': text(
    '"","key","scientificName","decimalLatitude","decimalLongitude","basisOfRecord","occurrenceStatus","species","individualCount","gbifID"',
    '"1",11,"Aus alba L.",10.5,20.5,"OBSERVATION","PRESENT","Aus alba",NA,11',
    '"2",12,"Bus cana L.",10.5,20.5,"OBSERVATION",NA,"Bus cana",NA,12',
    '"3",13,"Cus elata L.",12.5,20.5,"OBSERVATION","PRESENT","Cus elata",3,13',
    '"4",14,"Dus nigra L.",12.5,20.5,"FOSSIL_SPECIMEN","PRESENT","Dus nigra",NA,14',
  ),
  "one's own records from eBird": text(
    'Submission ID,Common Name,Scientific Name,Taxonomic Order,Count,State/Province,County,Location ID,Location,Latitude,Longitude,Date,All Obs Reported',
    'S1,White Aus,Aus alba,10,X,ZA-WC,Eden,L1,Vlei,10.5,20.5,2020-01-02,1',
    'S1,Grey Bus,Bus cana,20,2,ZA-WC,Eden,L1,Vlei,10.5,20.5,2020-01-02,1',
    'S2,Tall Cus,Cus elata,30,1,ZA-WC,Eden,L2,Dam,12.5,20.5,2020-01-03,0',
    'S2,Black Dus,Dus nigra,40,0,ZA-WC,Eden,L2,Dam,12.5,20.5,2020-01-03,0',
  ),
  'eBird data with a record that its reviewers did not accept': tabbed(
    'GLOBAL UNIQUE IDENTIFIER|CATEGORY|SCIENTIFIC NAME|OBSERVATION COUNT|LOCALITY|LATITUDE|LONGITUDE|APPROVED|REVIEWED',
    'URN:1|species|Aus alba|X|Vlei|10.5|20.5|1|0',
    'URN:2|issf|Bus cana|2|Vlei|10.5|20.5|1|0',
    'URN:3|species|Cus elata|1|Dam|12.5|20.5|1|1',
    'URN:4|species|Dus nigra|1|Dam|12.5|20.5|0|1',
  ),
  'an iNaturalist export with a wrong guess and a garden plant': text(
    'id,observed_on,quality_grade,captive_cultivated,place_guess,latitude,longitude,species_guess,scientific_name,num_identification_agreements',
    '1,2020-01-01,research,false,Vlei,10.5,20.5,Dus nigra,Aus alba,0',
    '2,2020-01-01,research,false,Vlei,10.5,20.5,grey bus,Bus cana,2',
    '3,2020-01-01,needs_id,false,Dam,12.5,20.5,,Cus elata,0',
    '4,2020-01-01,casual,true,Dam,12.5,20.5,Dus nigra,Dus nigra,1',
  ),
  'an archive with no header, its columns in another order, and absence by default': zipped({
    'meta.xml': `<archive>${described('core', 'Occurrence', 'taxa.txt', fields('decimalLongitude', 'scientificName', 'decimalLatitude') + field('occurrenceStatus', 'index="4" default="absent"'))}</archive>`,
    'taxa.txt': tabbed(
      '1|20.5|Aus alba|10.5|present',
      '2|20.5|Bus cana|10.5|present',
      '3|20.5|Cus elata|12.5|present',
      '4|20.5|Dus nigra|12.5|',
    ),
  }),
  'an archive whose occurrences are in two files': zipped({
    'meta.xml': `<archive>${described('core', 'Occurrence', 'a.txt</location><location>b.txt', fields('scientificName', 'decimalLatitude', 'decimalLongitude'))}</archive>`,
    'a.txt': tabbed('1|Aus alba|10.5|20.5', '2|Bus cana|10.5|20.5'),
    'b.txt': tabbed('3|Cus elata|12.5|20.5'),
  }),
  'an archive of subplots whose place is that of their parent event': zipped({
    'meta.xml': `<archive>${described('core', 'Event', 'event.txt', fields('parentEventID', 'locationID'))}${described('extension', 'Occurrence', 'occurrence.txt', fields('scientificName', 'organismQuantity'))}</archive>`,
    'event.txt': tabbed('v1||Vlei', 'v2||Vlei', 'v3||Dam', 'q1|v1|', 'q2|v2|', 'q3|v3|'),
    'occurrence.txt': tabbed('q1|Aus alba|3', 'q2|Bus cana|1', 'q3|Cus elata|2', 'q3|Dus nigra|0'),
  }),
  'a checklist archive with distributions': zipped({
    'meta.xml': `<archive>${described('core', 'Taxon', 'taxon.txt', fields('scientificName'))}${described('extension', 'Distribution', 'distribution.txt', fields('locality', 'occurrenceStatus'))}</archive>`,
    'taxon.txt': tabbed('t1|Aus alba', 't2|Bus cana', 't3|Cus elata', 't4|Dus nigra'),
    'distribution.txt': tabbed(
      't1|Vlei|present',
      't2|Vlei|present',
      't3|Dam|present',
      't4|Dam|absent',
      't4|Vlei|excluded',
    ),
  }),
  'Marxan files with tabs, capitals and columns in another order': zipped({
    'input/pu.dat': tabbed('COST|ID|STATUS', '5|1|0', '7|2|0'),
    'input/spec.dat': SPEC,
    'input/puvspr.dat': tabbed('PU|AMOUNT|SPECIES', '1|2.5|10', '1|1e-3|20', '2|4|30', '2|0|40'),
    'input/bound.dat': text('id1,id2,boundary', '1,2,100'),
  }),
  'Marxan files with a copy in the order of species, and a solution': zipped({
    'pu.dat': text('id,cost', '1,5', '2,7'),
    'spec.dat': SPEC,
    'puvspr.dat': text('species,pu,amount', '10,1,1', '20,1,1', '30,2,1'),
    'puvspr_sporder.dat': text('species,pu,amount', '10,1,1', '20,1,1', '30,2,1'),
    'output/out_best.csv': text('PUID,SOLUTION', '1,1', '2,0'),
  }),
};

test.each(Object.entries(SHEETS))('%s', async (title, sheet) => {
  const files = typeof sheet === 'string' ? [file(sheet)] : sheet;
  const { sites, names, occurrences, notices } = await readOccurrences(files, TIPS, { grid: 1 });
  const held = sites.map((_, site) =>
    [...occurrences.name.slice(occurrences.start[site], occurrences.start[site + 1])]
      .map((name) => names[name])
      .filter((name) => /^[A-D]us /.test(name))
      .map((name) => name[0])
      .sort()
      .join(''),
  );
  expect(held.sort()).toEqual(['AB', 'C']);
  const warnings = notices.filter(isReadingWarning).map(({ code }) => code);
  // So short a table with a species twice could also be a list.
  expect(warnings).toEqual(title.includes('numbered layers') ? ['rival-layout'] : []);
});
