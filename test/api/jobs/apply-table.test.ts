import { expect, test } from 'vitest';
import { studySchema } from '../../../src-core/input/project/study-schema';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { applyTable } from '../../../src-renderer/import/apply-table';

const EMPTY = {
  networkIndex: 0,
  completion: {},
  species: [],
  measure: 'network',
  budget: { kind: 'count', amount: 1 },
  selection: [],
};

/** As after saving and reopening. */
async function imported(study, name, text) {
  const preview = await previewTable({ name, bytes: new TextEncoder().encode(text) }, ['Asp', 'Cod']);
  return studySchema.parse({ ...study, ...applyTable(study, preview, name) });
}

const notes = ({ speciesNotices }) =>
  speciesNotices.map(({ code, message }) => `${message.split(':')[0]} ${code}`);

test('the notes of a table stay for as long as one of their columns does', async () => {
  const first = await imported(EMPTY, 'a.csv', 'name,cost,baseline\nAsp,2,\nCod,3,0.1\nPike,4,0\n');
  expect(notes(first)).toEqual(['a.csv unmatched-names', 'a.csv blank-baseline']);

  const second = await imported(first, 'b.csv', 'name,baseline\nAsp,0.2\n');
  expect(second.species).toEqual([
    { name: 'Asp', cost: '2', baseline: '0.2' },
    { name: 'Cod', cost: '3' },
  ]);
  expect(notes(second)).toEqual(['a.csv unmatched-names', 'b.csv species-without-row']);

  const third = await imported(second, 'c.csv', 'name,cost\nAsp,5\nCod,6\n');
  expect(notes(third)).toEqual(['b.csv species-without-row']);
});
