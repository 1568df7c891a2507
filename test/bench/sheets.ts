// npm run bench -- sheets [COUNT] [FIRST_SEED] [SHOW]: how simulated field sheets and species tables are read with no help.
// SHOW is an outcome, the code of a warning or a refusal, or `OUTCOME: CODE`, and prints the first sheets that have it.
import { judgeMessySheet, judgeSpeciesTable, OUTCOMES } from '../support/judge-messy-sheet';
import { MESSY_LAYOUTS, messySheet } from '../support/messy-sheets';
import { messySpeciesTable } from '../support/messy-species-tables';

const MOST_SHOWN = 8;

async function measure(make, judge, layouts, { count, firstSeed, show }) {
  const results = [];
  let shown = 0;
  for (let seed = firstSeed; results.length < count; seed++) {
    const sheet = make(seed);
    const { outcome, codes, reading } = await judge(sheet);
    results.push({ layout: sheet.layout, outcome, codes });
    if ([outcome, ...codes, `${outcome}: ${codes}`].includes(show) && shown++ < MOST_SHOWN) {
      const lines = sheet.text.split('\n', 7).map((line) => line.slice(0, 130));
      console.log(`Seed ${seed}, ${sheet.layout}: ${outcome}. ${reading}\n${lines.join('\n')}\n`);
    }
  }
  console.log(['layout', 'sheets', ...OUTCOMES].join('\t'));
  for (const layout of [...layouts, 'all']) {
    const some = results.filter((result) => layout === 'all' || result.layout === layout);
    const share = (outcome) =>
      (100 * some.filter((result) => result.outcome === outcome).length) / some.length;
    console.log(
      [layout, some.length, ...OUTCOMES.map((outcome) => `${share(outcome).toFixed(2)}%`)].join('\t'),
    );
  }
  for (const outcome of OUTCOMES.slice(1, 4)) {
    const codes = results
      .filter((result) => result.outcome === outcome)
      .flatMap((result) => [...new Set(result.codes)]);
    console.log(
      `${outcome}: ${[...new Set(codes)].map((code) => `${code} ${codes.filter((one) => one === code).length}`).join(', ')}`,
    );
  }
  if (results.some(({ outcome }) => outcome === OUTCOMES[4])) process.exitCode = 1;
}

async function main([count = '10000', firstSeed = '1', show = 'wrong, with no warning']) {
  const options = { count: Number(count), firstSeed: Number(firstSeed), show };
  await measure(messySheet, judgeMessySheet, MESSY_LAYOUTS, options);
  console.log('\nSpecies tables');
  await measure(messySpeciesTable, judgeSpeciesTable, [], { ...options, count: options.count / 5 });
}

void main(process.argv.slice(2));
