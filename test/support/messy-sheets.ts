import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

// Simulated field sheets with a known truth. Headings are invented words more often than not.

export const MESSY_LAYOUTS = [
  'list',
  'sites-in-rows',
  'species-in-rows',
  'sites-in-cell',
  'species-in-cell',
  'points',
];

function dice(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const int = (least, most) => uniformInt(generator, least, most);
  const chance = (share) => int(0, 999) < 1000 * share;
  const pick = (items) => items[int(0, items.length - 1)];
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const shuffled = (items) =>
    items
      .map((item) => [int(0, 1e9), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const used = new Set();
  const word = () => {
    const made = many(int(3, 4), () => pick([...'bdgklmnrtvz']) + pick([...'aeiou'])).join('');
    return used.has(made) ? word() : (used.add(made), made);
  };
  const name = () => word().replace(/^./, (letter) => letter.toUpperCase());
  const heading = (...known) =>
    known.length > 0 && chance(0.35)
      ? pick(known)
      : pick([word, name, () => `${name()} ${word()}`, () => `${word()}_${word()}`])();
  return { int, chance, pick, many, shuffled, word, name, heading };
}

/** The sites, each with the cells that name it and its count of every species. */
function survey(d, speciesCount, mayNest) {
  const isNested = mayNest && d.chance(0.2);
  const start = d.pick([1, 1, 101]);
  const prefix = d.pick(['P', 'S-', 'Q']);
  const label = d.pick([() => d.name(), (at) => `${prefix}${at + 1}`, (at) => String(start + at)]);
  const plots = d.int(2, 4);
  const blocks = d.many(d.int(2, 4), d.pick([() => d.name(), (at) => String(at + 1)]));
  const keys = isNested
    ? blocks.flatMap((block) => d.many(plots, (at) => [block, String(at + 1)]))
    : d.many(d.int(3, 14), (at) => [label(at)]);
  const density = d.pick([0.25, 0.4, 0.6]);
  return keys.map((key) => {
    const counts = d.many(speciesCount, () => (d.chance(density) ? d.int(1, 12) : 0));
    counts[d.int(0, 1)] ||= 1;
    return { key, counts };
  });
}

/** Columns that say something of a site, a species or a record, and nothing of what occurs where. */
function covariates(d, most) {
  const labels = () => d.many(d.int(2, 4), d.name);
  const makers = [
    () => [['Elevation'], () => d.int(200, 2400)],
    () => [['pH'], () => (d.int(35, 80) / 10).toFixed(1)],
    () => [[], () => (d.int(-200, 200) / 100).toFixed(2)],
    () => [['Date'], () => `2021-0${d.int(1, 9)}-${d.int(10, 28)}`],
    () => [['Date'], () => `${d.int(1, 28)} May 2020`],
    () => [['Year'], () => d.int(2018, 2021)],
    (words = labels()) => [['Observer', 'Habitat'], () => d.pick(words)],
  ];
  return d.many(d.int(0, most), () => {
    const [known, make] = d.pick(makers)();
    const made = new Map();
    const valueFor = (owner) => (made.has(owner) || made.set(owner, make()), made.get(owner));
    return { heading: d.heading(...known), valueFor };
  });
}

const keyHeadings = (d, sites) =>
  sites[0].key.map((_, at) =>
    d.heading(...(at + 1 < sites[0].key.length ? ['Block', 'Transect'] : ['Site', 'Plot', 'Locality'])),
  );

function cellWriter(d) {
  const blank = d.pick(['0', '0', '']);
  return d.pick([
    (count) => count || blank,
    (count) => (count ? 1 : blank),
    (count) => (count ? 'x' : ''),
    (count) => (count ? (count * 1.37).toFixed(2) : blank),
  ]);
}

function records(d, sites, names, hasCoordinates) {
  const isZeroFilled = d.chance(0.35);
  const keepsZero = d.pick([1, 1, 0.3]);
  let rows = sites.flatMap((site) =>
    names.flatMap((name, at) =>
      site.counts[at] || (isZeroFilled && d.chance(keepsZero))
        ? [{ site, name, count: site.counts[at] }]
        : [],
    ),
  );
  const isShuffled = d.chance(0.25);
  if (isShuffled) rows = d.shuffled(rows);
  const isWrittenOnce = !isShuffled && !hasCoordinates && d.chance(0.1);
  const [yes, no] = d.pick([
    ['TRUE', 'FALSE'],
    ['yes', 'no'],
    ['1', '0'],
    ['present', 'absent'],
  ]);
  const amount = d.pick([
    (count) => count,
    (count) => (count * 0.31).toFixed(2),
    (count) => (count ? yes : no),
  ]);
  const keys = keyHeadings(d, sites).map((heading, part) => ({
    heading,
    valueOf: (row, at) => (isWrittenOnce && rows[at - 1]?.site === row.site ? '' : row.site.key[part]),
  }));
  const place = (heading, offset) => ({
    heading,
    valueOf: ({ site }) => (offset + sites.indexOf(site) + d.int(10, 89) / 100).toFixed(2),
  });
  const further = (most, ownerOf) =>
    covariates(d, most).map(({ heading, valueFor }) => ({
      heading,
      valueOf: (row) => valueFor(ownerOf(row)),
    }));
  const columns = [
    ...(d.chance(0.15) ? [{ heading: d.heading('ID'), valueOf: (_, at) => at + 1 }] : []),
    ...(hasCoordinates
      ? [
          place(d.pick(['lat', 'Latitude', 'Latitud']), 10),
          place(d.pick(['lon', 'Longitude', 'Longitud']), 40),
        ]
      : keys),
    ...further(2, ({ site }) => site),
    { heading: d.heading('Species', 'Taxon'), valueOf: ({ name }) => name },
    ...further(1, ({ name }) => name),
    ...(isZeroFilled || d.chance(0.5)
      ? [{ heading: d.heading('Count'), valueOf: ({ count }) => amount(count) }]
      : []),
    ...further(1, (row) => row),
  ];
  const ordered = d.chance(0.3) ? d.shuffled(columns) : columns;
  return [
    ordered.map(({ heading }) => heading),
    ...rows.map((row, at) => ordered.map(({ valueOf }) => valueOf(row, at))),
  ];
}

const sumOf = (counts) => counts.reduce((sum, count) => sum + count, 0);

function sitesInRows(d, sites, names) {
  const write = cellWriter(d);
  const before = covariates(d, d.pick([0, 2, 9]));
  const after = covariates(d, 1);
  const headings = keyHeadings(d, sites);
  const rowOf = (key, of, cells) => [...key, ...before.map(of), ...cells, ...after.map(of)];
  const extra = (label, cells) =>
    rowOf(
      headings.map((_, at) => (at === 0 ? label : '')),
      () => '',
      cells,
    );
  return [
    ...(d.chance(0.15)
      ? [
          extra(
            '',
            names.map((_, at) => (at % 3 === 0 ? d.name() : '')),
          ),
        ]
      : []),
    rowOf(headings.length === 1 && d.chance(0.2) ? [''] : headings, ({ heading }) => heading, names),
    ...(d.chance(0.15) ? [extra(d.heading(), names.map(d.word))] : []),
    ...sites.map((site) => rowOf(site.key, ({ valueFor }) => valueFor(site), site.counts.map(write))),
    ...(d.chance(0.15)
      ? [
          extra(
            d.heading('Total'),
            names.map((_, at) => sumOf(sites.map(({ counts }) => counts[at]))),
          ),
        ]
      : []),
  ];
}

function speciesInRows(d, sites, names) {
  const write = cellWriter(d);
  const traits = covariates(d, d.pick([0, 2]));
  const total = d.chance(0.15) ? [d.heading('Total')] : [];
  const rowOf = (label, cells) => [label, ...traits.map(() => ''), ...cells, ...total.map(() => '')];
  const isNested = sites[0].key.length > 1;
  const isMerged = d.chance(0.5);
  const blocks = sites.map(({ key }, at) => (isMerged && sites[at - 1]?.key[0] === key[0] ? '' : key[0]));
  return [
    ...(isNested ? [rowOf('', blocks)] : []),
    [
      d.chance(0.2) ? '' : d.heading('Species'),
      ...traits.map(({ heading }) => heading),
      ...sites.map(({ key }) => key.at(-1)),
      ...total,
    ],
    ...covariates(d, d.pick([0, 3])).map(({ heading, valueFor }) => rowOf(heading, sites.map(valueFor))),
    ...names.map((name, at) => {
      const counts = sites.map((site) => site.counts[at]);
      return [
        name,
        ...traits.map(({ valueFor }) => valueFor(name)),
        ...counts.map(write),
        ...total.map(() => sumOf(counts)),
      ];
    }),
  ];
}

function listsInCells(d, layout, sites, names) {
  const separator = d.pick(['; ', ', ', '|']);
  const further = covariates(d, 2);
  const pairs =
    layout === 'species-in-cell'
      ? sites.map(({ key, counts }) => [key[0], names.filter((_, at) => counts[at])])
      : names.map((name, at) => [name, sites.filter(({ counts }) => counts[at]).map(({ key }) => key[0])]);
  const headings = [d.heading('Site'), d.heading('Species')];
  return [
    [
      ...(layout === 'species-in-cell' ? headings : headings.reverse()),
      ...further.map(({ heading }) => heading),
    ],
    ...pairs.map(([owner, items]) => [
      owner,
      items.join(separator),
      ...further.map(({ valueFor }) => valueFor(owner)),
    ]),
  ];
}

/** A sheet as text, the tips of its network, and the truth: each site's name, and its tips by their places. */
export function messySheet(seed) {
  const d = dice(seed);
  const layout = d.pick(['list', 'list', 'sites-in-rows', 'species-in-rows', ...MESSY_LAYOUTS]);
  const species = d.many(d.int(6, 25), () => `${d.name()} ${d.word()}`);
  // The first two species, of which every site has one, are always in the network.
  const tips = species.filter((_, at) => at < 2 || d.chance(0.85));
  const gap = d.pick([' ', ' ', '_']);
  const names = species.map((name) => name.replace(' ', gap));
  const sites = survey(d, species.length, layout === 'list' || layout.endsWith('-in-rows'));
  const order = d.shuffled([...names.keys()]);
  const written = order.map((at) => names[at]);
  const writtenSites = sites.map(({ key, counts }) => ({ key, counts: order.map((at) => counts[at]) }));
  const table = layout.endsWith('-in-cell')
    ? listsInCells(d, layout, writtenSites, written)
    : layout.endsWith('-in-rows')
      ? (layout === 'sites-in-rows' ? sitesInRows : speciesInRows)(d, writtenSites, written)
      : records(d, writtenSites, written, layout === 'points');
  const padding = d.chance(0.5) ? table[0].slice(1).map(() => '') : [];
  const titles = d.many(d.pick([0, 0, 1, 2]), () => [
    `${d.name()} ${d.word()} ${d.int(2001, 2020)}`,
    ...padding,
  ]);
  const delimiter = d.pick([',', ';', '\t']);
  const quote = (cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
  return {
    layout,
    text: [...titles, ...table].map((row) => `${row.map(quote).join(delimiter)}\n`).join(''),
    tips: tips.map((name) => name.replace(' ', '_')),
    truth: sites.map(({ key, counts }) => ({
      name: layout === 'points' || key.length > 1 ? undefined : key[0],
      tips: tips.flatMap((name, tip) => (counts[species.indexOf(name)] ? tip : [])),
    })),
  };
}
