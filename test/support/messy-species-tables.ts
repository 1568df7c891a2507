import { dice, sheetText } from './sheet-dice';

const CATEGORIES = ['LC', 'NT', 'VU', 'EN', 'CR'];
const IN_FULL = ['Least Concern', 'Near Threatened', 'Vulnerable', 'Endangered', 'Critically Endangered'];

/** Columns that hold other names of a species, or the name of another. */
function otherNames(d, species) {
  const makers = [
    [['Common name'], () => `${d.word()} ${d.word()}`],
    [['Scientific name', 'Species'], ({ name }) => (d.chance(0.3) ? `${d.name()} ${d.word()}` : name)],
    [['Full name'], ({ name }) => `${name} (${d.name()}, 19${d.int(10, 99)})`],
    [['Closest relative'], () => d.pick(species).name],
  ];
  return d
    .shuffled(makers)
    .slice(0, d.int(0, 3))
    .map(([known, valueOf]) => ({ heading: d.heading(...known), valueOf }));
}

/** A simulated species table as text, its tips, the words of its own that the user defines, and each tip's true row. */
export function messySpeciesTable(seed) {
  const d = dice(seed);
  const species = d.many(d.int(6, 30), (at) => ({
    name: `${d.name()} ${d.word()}`,
    isTip: at < 4 || d.chance(0.85),
    cost: d.int(1, 900),
    level: d.int(0, 4),
  }));
  const ownWords = d.chance(0.3) ? d.pick([d.many(5, d.name), ['1', '2', '3', '4', '5']]) : undefined;
  const words = ownWords ?? d.pick([CATEGORIES, IN_FULL]);
  const gap = d.pick([' ', '_']);
  const names = { heading: d.heading('Species', 'Tip'), valueOf: ({ name }) => name.replace(' ', gap) };
  const fields = [
    {
      heading: d.chance(0.8) ? d.pick(['Cost', 'Cost (USD)', 'Price']) : d.heading(),
      unit: 'USD',
      valueOf: ({ cost }) => cost,
    },
    { heading: d.heading('IUCN', 'Red List', 'Status'), valueOf: ({ level }) => words[level] },
    ...d.many(d.int(0, 2), () => ({
      heading: d.heading('Mass'),
      unit: 'g',
      valueOf: () => d.int(10, 999) / 10,
    })),
  ];
  const columns = [...d.shuffled([names, ...otherNames(d, species)]), ...d.shuffled(fields)];
  const table = [
    ...(d.chance(0.1) ? [columns.map((_, at) => (at % 3 === 0 ? d.name() : ''))] : []),
    columns.map(({ heading }) => heading),
    ...(d.chance(0.15) ? [columns.map(({ unit = '' }) => unit)] : []),
    ...d.shuffled(species).map((one) => columns.map(({ valueOf }) => valueOf(one))),
  ];
  const truth = species
    .filter(({ isTip }) => isTip)
    .map(({ name, cost, level }) => ({ name: name.replace(' ', '_'), cost, category: CATEGORIES[level] }));
  return {
    layout: 'species table',
    text: sheetText(d, table),
    tips: truth.map(({ name }) => name),
    categories: ownWords?.map((word, level) => [word, CATEGORIES[level]]),
    truth,
  };
}
