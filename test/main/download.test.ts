import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';

const run = promisify(execFile);
const folder = mkdtempSync(join(tmpdir(), 'netpd-download-'));
let tarball;

beforeAll(async () => {
  mkdirSync(join(folder, 'package'));
  writeFileSync(join(folder, 'package', 'package.json'), '{ "name": "sample", "version": "1.0.0" }');
  writeFileSync(join(folder, 'package', 'filler'), randomBytes(100_000));
  await run('tar', ['-czf', 'sample.tgz', 'package'], { cwd: folder });
  tarball = readFileSync(join(folder, 'sample.tgz'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Has the real npm fetch from a local server that cuts the first `breaks` transfers off half-way. */
async function fetchThrough(breaks, file = 'sample.tgz') {
  const server = createServer((request, response) => {
    if (request.url !== '/sample.tgz') return response.writeHead(404).end();
    response.writeHead(200, { 'content-length': tarball.length });
    if (breaks-- <= 0) return response.end(tarball);
    response.write(tarball.subarray(0, 50_000), () => setTimeout(() => response.destroy(), 100));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  const cwd = mkdtempSync(join(folder, 'try-'));
  const args = ['pack', `${address}/${file}`, `--registry=${address}`, '--cache=cache', '--fetch-retries=0'];
  const script = `import { downloadWithNpm } from '${pathToFileURL('scripts/setup/download.mjs')}';
    downloadWithNpm(${JSON.stringify(args)}, ${JSON.stringify({ cwd, waits: [0, 0] })});`;
  const { code = 0, stderr } = await run(process.execPath, ['--input-type=module', '-e', script]).catch(
    (failure) => failure,
  );
  server.close();
  const retries = stderr.split('Trying again').length - 1;
  return { code, stderr, retries, hasArrived: existsSync(join(cwd, 'sample-1.0.0.tgz')) };
}

test('a download that breaks off is tried again', async () => {
  expect(await fetchThrough(2)).toMatchObject({ code: 0, retries: 2, hasArrived: true });
});

test('a connection that keeps breaking ends in a message', async () => {
  const result = await fetchThrough(Infinity);
  expect(result).toMatchObject({ code: 1, retries: 2, hasArrived: false });
  expect(result.stderr).toContain('The connection keeps breaking');
});

test('any other failure is shown at once', async () => {
  const result = await fetchThrough(0, 'missing.tgz');
  expect(result).toMatchObject({ code: 1, retries: 0 });
  expect(result.stderr).toContain('404');
});
