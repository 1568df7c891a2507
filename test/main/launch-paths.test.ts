import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launchPaths } from '../../src-main/app/launch-paths';

const FILE = 'field notes/网络 1.nwk';

test.each([
  ['a package', ['netpd-app', '--disable-gpu', FILE], false],
  ['Electron run by hand', ['electron', '--inspect=0', '.', '--no-sandbox', FILE], true],
  ['a desktop that passes a URL', ['netpd-app', pathToFileURL(FILE).href], false],
])('the file is found among the arguments of %s', (_how, argv, isRunByHand) => {
  expect(launchPaths(argv, process.cwd(), isRunByHand)).toEqual([resolve(FILE)]);
});

test('a URL that names no local file is left for the reader to refuse', () => {
  expect(launchPaths(['netpd-app', 'file:///a%2Fb'], process.cwd(), false)).toHaveLength(1);
});
