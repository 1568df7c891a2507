import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded choices for simulated sheets. Headings are invented words more often than not. */
export function dice(seed) {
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

/** The rows as delimited text, below up to two lines of title. */
export function sheetText(d, table) {
  const padding = d.chance(0.5) ? table[0].slice(1).map(() => '') : [];
  const titles = d.many(d.pick([0, 0, 1, 2]), () => [
    `${d.name()} ${d.word()} ${d.int(2001, 2020)}`,
    ...padding,
  ]);
  const delimiter = d.pick([',', ';', '\t']);
  const quote = (cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
  return [...titles, ...table].map((row) => `${row.map(quote).join(delimiter)}\n`).join('');
}
