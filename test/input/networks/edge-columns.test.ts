import { expect, test } from 'vitest';
import { complete } from '../../../src-core/input/completion/complete';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { readSource } from '../../support/read-source';
import { fileOf } from './support';

/** Two branches from the root into the hybrid B, and one to A. */
function read(headings, a, first, second) {
  const text = `from,to,${headings}\nr,A,${a}\nr,B,${first}\nr,B,${second}\n`;
  const { entries, notices } = readSource([fileOf(text)]);
  const note = notices.find(({ code }) => code === 'table-columns');
  return [writeNewick(complete(entries[0].read()).network), note?.message];
}

const network = (a, first, second) => `(A:${a},B#H1:${first},#H1:${second})r;`;
const ON_HYBRIDS = 'the inheritance probability on a branch into a hybrid';

test.each([
  [['length,gamma', '2,', '3,0.7', '4,0.3'], network(2, '3::0.7', '4::0.3'), undefined],
  [
    ['length,weight', '2,1', '3,0.7', '4,0.3'],
    network(2, '3::0.7', '4::0.3'),
    `"weight" is read as ${ON_HYBRIDS}.`,
  ],
  [['length,weight', '2,1', '3,5', '4,6'], network(2, '3::0.5', '4::0.5'), 'Columns not used: "weight".'],
  [
    ['weight,gamma', '2,', '3,0.7', '4,0.3'],
    network(2, '3::0.7', '4::0.3'),
    '"weight" is read as the length.',
  ],
  [
    ['type,weight', 'tree,2', 'hybrid,0.7', 'hybrid,0.3'],
    network(2, '0::0.7', '0::0.3'),
    `"weight" is read as the length, but as ${ON_HYBRIDS}.`,
  ],
  [
    ['length,posterior probability', '2,1', '3,0.9', '4,0.8'],
    network(2, '3::0.5', '4::0.5'),
    'Columns not used: "posterior probability".',
  ],
  [
    ['length SE,length', '9,2', '9,3', '9,4'],
    network(2, '3::0.5', '4::0.5'),
    'Columns not used: "length SE".',
  ],
  [
    ['length,p (%)', '2,', '3,"70,5"', '4,"29,5"'],
    network(2, '3::0.705', '4::0.295'),
    '"p (%)" is read as the inheritance probability.',
  ],
  [
    ['length,name', '2,A', '3,B', '4,B'],
    network(2, '3::0.5', '4::0.5'),
    '"name" is read as the name of the child.',
  ],
])('the columns %j are read as the note says', (table, newick, note) => {
  expect(read(...table)).toEqual([newick, note]);
});
