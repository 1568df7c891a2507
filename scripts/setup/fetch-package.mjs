import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { downloadWithNpm } from './download.mjs';
import { fail, runProgram } from './run.mjs';

/** The folder for downloads, which every checkout of this user shares. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'netpd');

export function untar(file, into) {
  runProgram('tar', ['--warning=no-unknown-keyword', '--no-same-owner', '-xzf', file, '-C', into]);
}

/** Unpacks an npm package without running any of it. Move what you need out of the folder before the script ends. */
export function fetchPackage(spec, sha256) {
  fs.mkdirSync(CACHE, { recursive: true });
  const work = fs.mkdtempSync(join(CACHE, 'download-'));
  process.once('exit', () => fs.rmSync(work, { recursive: true, force: true }));
  downloadWithNpm(['pack', spec, '--pack-destination', work], { stdio: ['ignore', 'ignore', 'pipe'] });
  const tarball = join(work, fs.readdirSync(work)[0]);
  if (createHash('sha256').update(fs.readFileSync(tarball)).digest('hex') !== sha256) {
    fail(`${spec} does not have the expected checksum, so it was not unpacked.`);
  }
  untar(tarball, work);
  return join(work, 'package');
}
