import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FOR_WINDOW } from '../../scripts/setup/system-packages.mjs';

const eslint = new ESLint();

async function isRefused(filePath, module, rule = 'no-restricted-imports') {
  const [{ messages }] = await eslint.lintText(`export { a } from '${module}';\n`, { filePath });
  return messages.some(({ ruleId }) => ruleId?.endsWith(rule));
}

test.each([
  ['src-core/a/b.ts', 'node:fs'],
  ['src-core/a/b.ts', 'fs'],
  ['src-core/a/b.ts', 'electron'],
  ['src-core/a/b.ts', 'svelte/store'],
  ['src-core/a/b.ts', '../../src-main/to-fault'],
  ['src-core/a/b.ts', '../../src-renderer/main'],
  ['src-core/a/b.ts', '../../test/support/shared'],
  ['src-main/a/b.ts', '../../src-renderer/main'],
  ['src-main/a/b.ts', '../../src-core/solve/solve'],
  ['src-main/a/b.ts', 'node:https'],
  ['src-main/cli/b.ts', 'electron'],
  ['src-renderer/a/b.ts', 'electron'],
  ['src-renderer/a/b.ts', '../../src-main/to-fault'],
  ['src-renderer/a/b.ts', '../../src-core/input/networks/open-source'],
])('the linter keeps %s from importing %s', async (file, module) => {
  expect(await isRefused(file, module)).toBe(true);
});

test.each([
  ['src-main/cli/b.ts', '../../src-core/solve/solve'],
  ['src-renderer/a/b.ts', '../../src-core/output/layout/layout'],
])('the linter lets %s import %s', async (file, module) => {
  expect(await isRefused(file, module)).toBe(false);
});

test.each([
  ['model/a.ts', '../solve/solve', true],
  ['solve/fast/a.ts', '../solve', true],
  ['input/text/a.ts', '../networks/open-source', true],
  ['solve/fast/relaxation/a.ts', '../lagrangian/pass', true],
  ['unlisted/a.ts', '../base/clock', true],
  ['solve/a.ts', '../model/model', false],
  ['solve/a.ts', './fast/solve-fast', false],
  ['input/networks/a.ts', '../text/decode', false],
])('in src-core, %s importing %s is against the layers: %s', async (file, module, isAgainst) => {
  expect(await isRefused(`src-core/${file}`, module, 'layers')).toBe(isAgainst);
});

test('the lock file pins what package.json asks for, and holds no download address', () => {
  const read = (name) => JSON.parse(readFileSync(name, 'utf8'));
  const { packages } = read('package-lock.json');
  expect(packages[''].devDependencies).toEqual(read('package.json').devDependencies);
  expect(Object.values(packages).filter((one) => 'resolved' in one)).toEqual([]);
});

test("the packages of all three systems are described in electron-builder's own schema", async () => {
  const config = await getConfig(process.cwd(), null, null);
  await validateConfiguration(config, { isEnabled: false });
  const targets = ['win', 'mac', 'linux'].flatMap((os) => config[os].target.map((one) => one.target ?? one));
  expect(targets).toEqual(['nsis', 'portable', 'dmg', 'AppImage', 'deb', 'tar.gz']);
  expect(config.portable.unpackDirName).toBe(true);
  expect(config.toolsets.appimage).toMatch(/^1\./);
  for (const library of FOR_WINDOW.filter((name) => name.startsWith('lib'))) {
    expect(config.deb.depends.flatMap((one) => one.split(' | '))).toContain(library);
  }
});

test("the release workflow unpacks with -C, since Ubuntu 24.04's tar refuses an absolute --one-top-level", () => {
  const workflow = readFileSync('.github/workflows/release.yml', 'utf8');
  expect(workflow).toMatch(/\btar .*-C /);
  expect(workflow).not.toContain('--one-top-level');
});
