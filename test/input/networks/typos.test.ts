import { expect, test } from 'vitest';
import { complete } from '../../../src-core/input/completion/complete';
import { parseNetwork } from '../../support/parse-network';
import { readSource } from '../../support/read-source';
import { fileOf } from './support';

test.each([
  '((A:1,B:1):0,25,C:2);',
  '((A:0,5,B:1):1,C:2):0,0;',
  '((A:1,B:1)95:0,25,C:2);',
  '((A:1,B:1):1,C:2,5E-3);',
  '((A:-0,1,B:1):1,C:2);',
  '((A:2,(B:1)#H1:1::0,6):1,(#H1:1::0,4,C:2):2);',
])('the decimal comma of %s makes no species', (text) => {
  expect(() => parseNetwork(text, { missingLengths: 'zero' })).toThrow('decimal comma');
});

test.each(['(1,(2,3):1,4);', "(A,(B,C):1,'4');", '(A,(B,C):1.5,4);'])('%s has a species named 4', (text) => {
  expect(parseNetwork(text, { missingLengths: 'zero' }).species).toContain('4');
});

test.each([
  ['0.7', '0.3', true],
  ['0.7', '0.4', false],
  ['1', '0', false],
])('lengths of %s and %s into a hybrid may be its probabilities: %s', (major, minor, isHinted) => {
  const [entry] = readSource([fileOf(`((A:2,(B:1)#H1:${major}):1,(#H1:${minor},C:2):2);`)]).entries;
  const { message } = complete(entry.read()).notices.find(({ code }) => code === 'equal-probabilities');
  expect(message.includes('sum to 1')).toBe(isHinted);
});
