import { dice, sheetText } from './sheet-dice';

// Simulated field sheets with a known truth.

export const MESSY_LAYOUTS = [
  'list',
  'sites-in-rows',
  'species-in-rows',
  'sites-in-cell',
  'species-in-cell',
  'points',
];

/** The sites, each with the cells that name it and its count of every species. */
function survey(d, speciesCount, mayNest, isLong) {
  const isNested = mayNest && d.chance(isLong ? 0.5 : 0.2);
  const start = d.pick([1, 1, 101]);
  const prefix = d.pick(['P', 'S-', 'Q']);
  const label = d.pick([() => d.name(), (at) => `${prefix}${at + 1}`, (at) => String(start + at)]);
  // The first block of a long sheet fills more rows than are sampled.
  const longCount = Math.ceil(9000 / speciesCount);
  const plots = isLong ? longCount : d.int(2, 4);
  const blocks = d.many(isLong ? 2 : d.int(2, 4), d.pick([() => d.name(), (at) => String(at + 1)]));
  const keys = isNested
    ? blocks.flatMap((block) => d.many(plots, (at) => [block, String(at + 1)]))
    : d.many(isLong ? 2 * longCount : d.int(3, 14), (at) => [label(at)]);
  const density = isLong ? 0.25 : d.pick([0.25, 0.4, 0.6]);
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
  const firstWithZeros = sites.length > 100 && d.chance(0.5) ? sites.length / 2 : 0;
  let rows = sites.flatMap((site, place) =>
    names.flatMap((name, at) =>
      site.counts[at] || (isZeroFilled && place >= firstWithZeros && d.chance(keepsZero))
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
    ...(keepsZero === 1 && isZeroFilled ? [[d.word(), d.word()]] : []),
  ]);
  const amount = d.pick([
    (count) => count,
    (count) => (count * 0.31).toFixed(2),
    (count) => (count ? yes : no),
  ]);
  const visitStem = d.pick(['v', 'Visit ', d.word()]);
  const amounts = d.chance(0.1)
    ? d.many(3, (visit) => ({
        heading: `${visitStem}${visit + 1}`,
        valueOf: ({ count }, at) => Number(count > 0 && (count + at) % 3 !== visit),
      }))
    : [{ heading: d.heading('Count'), valueOf: ({ count }) => amount(count) }];
  const spell = d.chance(0.05) ? (name) => (d.chance(0.3) ? name.toLowerCase() : name) : String;
  const keys = keyHeadings(d, sites).map((heading, part) => ({
    heading,
    valueOf: (row, at) => (isWrittenOnce && rows[at - 1]?.site === row.site ? '' : spell(row.site.key[part])),
  }));
  const areAxesHeaded = d.chance(0.8);
  const place = (heading, offset) => ({
    heading: areAxesHeaded ? heading : d.heading(),
    valueOf: ({ site }) => (offset + sites.indexOf(site) + d.int(1000, 8999) / 1e4).toFixed(4),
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
    ...(isZeroFilled || d.chance(0.5) ? amounts : []),
    ...further(1, (row) => row),
  ];
  const ordered = d.chance(0.3) ? d.shuffled(columns) : columns;
  return [
    ordered.map(({ heading }) => heading),
    ...rows.map((row, at) => ordered.map(({ valueOf }) => valueOf(row, at))),
  ];
}

const sumOf = (counts) => counts.reduce((sum, count) => sum + count, 0);

/** Makes a function that totals counts: as they are written, or as they were before they became ticks or weights. */
function totalWriter(d, write) {
  const written = (count) => (write(count) === 'x' ? 1 : Number(write(count)));
  return d.chance(0.7) ? (counts) => Number(sumOf(counts.map(written)).toFixed(2)) : sumOf;
}

/** A trait of 0 and 1 with one sign of what it is: a heading that says so, or a column of families after it. */
function binaryTrait(d) {
  const families = d.many(3, d.name);
  const valueFor = () => d.int(0, 1);
  return d.chance(0.5)
    ? [{ heading: d.pick(['Endemic', 'Native', 'Threatened']), valueFor }]
    : [
        { heading: d.heading(), valueFor },
        { heading: d.heading('Family'), valueFor: () => d.pick(families) },
      ];
}

function sitesInRows(d, sites, names) {
  const write = cellWriter(d);
  const totalOf = totalWriter(d, write);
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
            names.map((_, at) => totalOf(sites.map(({ counts }) => counts[at]))),
          ),
        ]
      : []),
  ];
}

function speciesInRows(d, sites, names) {
  const write = cellWriter(d);
  const totalOf = totalWriter(d, write);
  const traits = [...(d.chance(0.1) ? binaryTrait(d) : []), ...covariates(d, d.pick([0, 2]))];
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
        ...total.map(() => totalOf(counts)),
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
  const isLong = layout === 'list' && d.chance(0.02);
  const sites = survey(d, species.length, layout === 'list' || layout.endsWith('-in-rows'), isLong);
  const order = d.shuffled([...names.keys()]);
  const written = order.map((at) => names[at]);
  const writtenSites = sites.map(({ key, counts }) => ({ key, counts: order.map((at) => counts[at]) }));
  const table = layout.endsWith('-in-cell')
    ? listsInCells(d, layout, writtenSites, written)
    : layout.endsWith('-in-rows')
      ? (layout === 'sites-in-rows' ? sitesInRows : speciesInRows)(d, writtenSites, written)
      : records(d, writtenSites, written, layout === 'points');
  return {
    layout,
    text: sheetText(d, table),
    tips: tips.map((name) => name.replace(' ', '_')),
    truth: sites.map(({ key, counts }) => ({
      name: layout === 'points' || key.length > 1 ? undefined : key[0],
      tips: tips.flatMap((name, tip) => (counts[species.indexOf(name)] ? tip : [])),
    })),
  };
}
