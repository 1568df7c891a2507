// Seeded studies: the files and flags that a user would give, beside what they mean by the definitions.
import { write } from '../support';
import { MEASURES, chancesOf, cladeOf, product, pruned, sum, tipsBelow } from './oracle';

const NAMES = [
  'Acer rubrum',
  'Acer negundo',
  'Betula nana',
  'Carex nigra',
  'Dryas alba',
  'Erica nana',
  'Ficus alba',
];
const CATEGORIES = ['LC', 'NT', 'VU', 'EN', 'CR', 'CR', 'EW', 'EX', 'DD', 'NE', 'LR/cd', undefined];

export function dice(seed) {
  let state = Math.imul(seed, 2654435761);
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(next() * items.length)];
  const odds = (chance) => next() < chance;
  return { pick, odds, some: (items, chance) => items.filter(() => odds(chance)) };
}

function randomNetwork({ pick, odds }) {
  const length = () => pick([0, 0.5, 1, 2, 3, 4.25, 7, 11]);
  const edges = NAMES.slice(0, 2).map((to) => ({ from: 0, to, length: 1 + length(), p: 1 }));
  let nodes = 0;
  const split = (edge) => {
    edges.push({ from: edge.from, to: ++nodes, length: length(), p: 1 });
    return (edge.from = nodes);
  };
  for (const to of NAMES.slice(2)) {
    edges.push({
      from: odds(0.15) ? pick(edges).from : split(pick(edges)),
      to,
      length: 0.5 + length(),
      p: 1,
    });
  }
  const reaches = (a, b) => a === b || edges.some(({ from, to }) => from === a && reaches(to, b));
  for (let left = pick([0, 1, 2, 3]); left > 0; left--) {
    const [donor, receiver] = [pick(edges), pick(edges)];
    if (donor === receiver || reaches(receiver.to, donor.from)) continue;
    const [to, p] = [split(receiver), pick([0.125, 0.25, 0.5])];
    edges.at(-1).p = 1 - p;
    edges.push({ from: split(donor), to, length: length(), p });
  }
  return edges;
}

function newick(edges, labelOf) {
  const written = new Set();
  const below = (node) => `(${edges.filter(({ from }) => from === node).map(branch)})`;
  function branch({ to, length, p }) {
    if (typeof to === 'string') return `${labelOf(to)}:${length}`;
    if (p === 1) return `${below(to)}:${length}`;
    const isFirst = !written.has(to);
    written.add(to);
    return `${isFirst ? below(to) : ''}#H${to}:${length}::${p}`;
  }
  return `${below(0)};`;
}

const csv = (name, columns, rows) =>
  write(name, [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))].join('\n'));

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Gives a cost to each item that has none, or rules it out. */
function fillCosts(items, rule) {
  const known = items.flatMap(({ cost, status }) => (status === 'exclude' ? [] : (cost ?? [])));
  for (const item of items.filter(({ cost }) => cost === undefined && known.length > 0)) {
    if (rule === 'exclude' && item.status !== 'keep') item.status = 'exclude';
    else if (rule !== 'exclude') item.cost = rule === 'median' ? median(known) : rule;
  }
}

function randomSites({ pick, odds, some }, tips, flags) {
  const layout = pick(['list', 'matrix', 'chance', 'threshold', 'grid']);
  const amounts = layout === 'chance' ? [0.25, 0.5, 0.9, 1] : [1, 2, 5];
  const names =
    layout === 'grid' ? ['2S_4W', '2S_0E', '0N_2E', '4N_2W'] : ['North', 'East', 'South', 'West', 'Hill'];
  const sites = names.map((name) => ({ name, cost: pick([0, 1, 2, 3.5]), amounts: {} }));
  for (const site of sites) {
    site.amounts[pick(tips)] = amounts.at(-1);
    for (const species of some(NAMES, 0.25)) site.amounts[species] ??= pick(amounts);
    site.status = odds(0.2) ? pick(['keep', 'exclude']) : undefined;
  }
  const records = sites.flatMap(({ name, amounts }, i) =>
    Object.entries(amounts).map(([species, amount]) => {
      const [longitude, latitude] = [
        [-4, 0, 2, -2][i] + pick([0, 0.5, 1.99]),
        [-2, -2, 0, 4][i] + pick([0, 1.5]),
      ];
      return { site: name, species, amount, longitude, latitude };
    }),
  );
  const matrix = sites.map(({ name, amounts }) => ({ site: name, ...amounts }));
  const columns = layout === 'grid' ? ['species', 'longitude', 'latitude'] : ['site', 'species', 'amount'];
  flags.push(
    '--sites',
    layout === 'matrix' ? csv('at.csv', ['site', ...NAMES], matrix) : csv('at.csv', columns, records),
  );
  flags.push(
    ...({ chance: ['--presence', 'chance'], threshold: ['--presence', 2], grid: ['--grid', 2] }[layout] ??
      []),
  );
  if (odds(0.3)) pick(sites.filter(({ status }) => !status).concat({})).cost = undefined;
  const rows = sites.map((site) => ({ ...site, site: site.name }));
  flags.push('--site-table', csv('sites.csv', ['site', 'cost', 'status'], rows));
  const presence = (amount = 0) =>
    layout === 'chance' ? amount : Number(amount >= (layout === 'threshold' ? 2 : 1));
  return sites.map((site) => ({ ...site, presence: (tip) => presence(site.amounts[tip]) }));
}

export function randomStudy(seed) {
  const random = dice(seed);
  const { pick, odds, some } = random;
  const whole = randomNetwork(random);
  const kind = pick(['species', 'species', 'sites', 'sites', 'switchings']);
  const measure = pick(kind === 'switchings' ? ['max-tree', 'average-tree'] : ['network', 'all-paths']);
  const naming = pick(['plain', 'binomial', 'table']);
  const labelOf = (name) =>
    naming === 'table'
      ? `t${NAMES.indexOf(name)}`
      : name.replace(' ', '_') + (naming === 'plain' ? '' : '_OM1934');
  const flags = [write('study.nwk', newick(whole, labelOf)), '--measure', measure];
  const pairs = NAMES.map((name) => ({ name, tip: labelOf(name) }));
  if (naming === 'binomial') flags.push('--match', 'binomial');
  if (naming === 'table')
    flags.push('--names', csv('names.csv', odds(0.5) ? ['tip', 'name'] : ['name', 'tip'], pairs));

  const isCertain = kind === 'switchings' || odds(0.25);
  const redList = {};
  if (!isCertain && odds(0.7))
    flags.push('--red-list', (redList.table = pick(['edge2', 'iucn50', 'iucn100', 'iucn500'])));
  if (redList.table && odds(0.4)) flags.push('--unassessed', (redList.unassessed = pick(['LC', 'EN', 'CR'])));
  const rows = NAMES.filter((_, i) => i < 2 || odds(0.85)).map((species, i) => {
    const category = i === 0 ? 'EN' : pick(CATEGORIES);
    const cost = odds(0.8) ? pick([0, 1, 2, 2.5, 4]) : undefined;
    const status =
      odds(0.15) && category !== 'EX' && cost !== undefined ? pick(['keep', 'exclude']) : undefined;
    const chance = (values) => (!isCertain && odds(0.3) ? pick(values) : undefined);
    return {
      species,
      category,
      cost,
      status,
      survival: chance([0.5, 0.8, 1]),
      baseline: chance([0, 0.1, 0.5]),
    };
  });
  flags.push(
    '--species',
    csv('species.csv', ['species', 'category', 'cost', 'status', 'survival', 'baseline'], rows),
  );

  let tips = NAMES;
  const scope = (flag, names, kept) => {
    const left = tips.filter(kept);
    if (left.length < 3) return;
    flags.push(flag, ...(names ? [names.map(odds(0.5) ? labelOf : String).join()] : []));
    tips = left;
  };
  const [pair, dropped] = [
    [pick(NAMES.slice(0, 3)), pick(NAMES.slice(3))],
    [pick(NAMES), ...some(NAMES, 0.1)],
  ];
  if (odds(0.3)) scope('--clade', pair, (tip) => cladeOf(whole, pair).includes(tip));
  if (odds(0.4)) scope('--drop', dropped, (tip) => !dropped.includes(tip));
  if (odds(0.3)) scope('--only-listed', undefined, (tip) => rows.some(({ species }) => species === tip));
  const edges = pruned(whole, tips);

  const species = tipsBelow(edges).map((name) => {
    const row = rows.find((candidate) => candidate.species === name) ?? {};
    const status = redList.table && row.category === 'EX' ? 'exclude' : row.status;
    return {
      name,
      cost: row.cost,
      status,
      ...chancesOf(row, redList),
      presence: (tip) => Number(tip === name),
    };
  });
  const sites = kind === 'sites' ? randomSites(random, tips, flags) : undefined;
  const items = sites ?? species;
  const spend = pick(['count', 'money']);
  if (spend === 'money') {
    const rule = pick(['exclude', 'median', 1.5]);
    flags.push(sites ? '--missing-site-costs' : '--missing-costs', rule);
    fillCosts(items, rule);
  }

  const scoreWith = (chanceOf) =>
    MEASURES[measure](edges, (tip) => chanceOf(species.find(({ name }) => name === tip)));
  const protection = (set, { name, status }) =>
    status === 'exclude' ? 0 : 1 - product(set, (i) => 1 - i.presence(name));
  return {
    ...{ random, flags, kind, measure, edges, species, items, spend, scoreWith },
    nameOf: (label) => NAMES.find((name) => [name, labelOf(name)].includes(label)) ?? label,
    scoreOf: (set) => scoreWith((one) => one.baseline + (one.survival - one.baseline) * protection(set, one)),
    costOf: (set) => (spend === 'count' ? set.length : sum(set, ({ cost }) => cost ?? 1)),
    isAllowed: (set) =>
      items.every((item) => item.status !== (set.includes(item) ? 'exclude' : 'keep')) &&
      species.every((one) => one.status !== 'keep' || protection(set, one) > 0),
  };
}
