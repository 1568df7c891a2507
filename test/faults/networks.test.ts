import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codesOf, json, netpd, refusal, write } from '../cli/support';
import { faultFile } from './fault-file';

test('a slip in the command TREE is read, with a note', async () => {
  const result = await json('solve', faultFile('sheets/11-trees-keyword.nex'), '-k', 2);
  expect([result.score, codesOf(result)]).toEqual([10, ['misspelled-command']]);
  const nexus = (command) => write('slip.nex', `#NEXUS\nbegin trees;\n${command} (A:1,B:2);\nend;`);
  expect((await json('solve', nexus('Tree1 = [&R]'), '-k', 2)).score).toBe(3);
  expect(await refusal('solve', nexus('baum one ='), '-k', 2)).toContain('"tree NAME = ');
});

test('unquoted names with spaces, as ape writes them, are not called absent', async () => {
  const result = await json('solve', faultFile('other/spaced-labels.nex'), '-k', 3);
  expect(result.taxa).toEqual(['Aus alba', 'Aus nigra', 'Bus major']);
  expect(codesOf(result)).not.toContain('absent-taxon');
});

test('tips that share a taxonomy are named by their sequences', async () => {
  const path = faultFile('exports/gene-tree-codes.xml');
  const result = await json('solve', path, '-k', 2);
  expect(result.taxa).toEqual(['a', 'b']);
  expect(codesOf(result)).toContain('shared-taxonomy');
  const alike = write('alike.xml', readFileSync(path, 'utf8').replace('>b<', '>a<'));
  expect(await refusal('solve', alike, '-k', 2)).toContain('duplicate-name');
});

test('ancestry from outside a clade is said beside the answer', async () => {
  const flags = [faultFile('other/clade.nwk'), '--clade', 'A,C', '-k', 1];
  expect((await netpd('solve', ...flags)).out).toContain(
    'Warning: B has a hybrid ancestry from outside the clade',
  );
  expect(await json('solve', ...flags, '--drop', 'B')).toMatchObject({ assumptions: [], totalDiversity: 3 });
});

test('the rules for missing lengths are said to choose sites where they do', async () => {
  const sites = write('sites.csv', 'site,species\nP,A\nP,C\nQ,B\n');
  const flags = ['--sites', sites, '--missing-lengths', 'extend', '--all-length-rules', '-k', 1];
  const { allLengthRules } = await json('solve', write('raw.nwk', '((A,B):0.5,C:2);'), ...flags);
  expect(allLengthRules.message).toContain('choose the same sites');
});
