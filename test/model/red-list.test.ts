import { expect, test } from 'vitest';
import { applyRedList } from '../../src-core/model/apply-red-list';

test('categories become baselines, and what is assumed is counted and stated', () => {
  const given = [
    { name: 'a', category: 'LC', survival: '0.5' },
    { name: 'b', category: 'EW', survival: '0.5' },
    { name: 'c', category: 'LR/cd' },
    { name: 'd', category: 'EX', status: 'keep', baseline: '0.4' },
    { name: 'e', category: 'DD' },
    { name: 'f', category: 'CR', baseline: '0.6', survival: '0.2' },
    { name: 'elsewhere', category: 'NE' },
  ];
  const { rows, statement } = applyRedList([...'abcdefg'], given, { table: 'edge2' });
  expect(rows.map(({ baseline }) => baseline).join(' ')).toBe('0.939375 0.03 0.87875 0 0.7575 0.6 0.7575');
  expect(rows.map(({ survival }) => survival ?? '-').join(' ')).toBe('0.939375 0.5 - 0 - 0.2 -');
  expect(rows[3].status).toBe('exclude');
  expect(statement).toContain('2 species of unknown risk (1 DD and 1 with no category) count as VU.');
  expect(statement).toContain('1 species listed as EW counts as CR.');
  expect(applyRedList(['g'], [], { table: 'iucn500', unassessed: 'CR' }).rows[0].baseline).toBe('0');
});
