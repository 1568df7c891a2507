import { expect, test } from 'vitest';
import { parseNewick } from '../../../src-core/input/networks/newick/parse-newick';

const parse = (text) => parseNewick({ text, start: 0, end: text.length });

// A space after each colon sends every node the general way.
test.each([
  '((A:1,B_b.2:0.5):2.,(c|d/e-f:.25,12:007):0):3;',
  '((A:1,[&x=1]B:2)90:2,([remark]C:1e-3,Dé:1/3)[&y=2]:4,E f:1);',
  '((A:1,(B:1)#H1:2::0.3):1,(#H1:1,C:2):1);',
])('plain nodes are read as any others: %s', (text) => {
  expect(parse(text)).toEqual(parse(text.replaceAll(':', ': ')));
});

test('a name used twice is found among many', () => {
  const tips = Array.from({ length: 5000 }, (_, tip) => `t${tip}:1`).join();
  expect(parse(`(${tips});`).labels).toHaveLength(5001);
  for (const tip of [0, 1234, 4999]) expect(() => parse(`(${tips},t${tip}:1);`)).toThrow(/Two species/);
});
