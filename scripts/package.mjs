// npm run package                 this system's packages; on Linux, the tar.gz alone
// npm run package -- --release    all of them, and only on the official Electron
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { APP, bundle } from './setup/bundle.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { BARE, FALLBACK_VERSION } from './setup/fallback-electron.mjs';
import { fail, ROOT } from './setup/run.mjs';
import { ensureSystemPackages, FOR_PACKAGE } from './setup/system-packages.mjs';

const { release, out, homepage } = parseArgs({
  options: {
    release: { type: 'boolean', default: false },
    out: { type: 'string', default: 'release' },
    // A deb must name one.
    homepage: { type: 'string' },
  },
}).values;

const ON_FALLBACK = {
  electronDist: BARE,
  electronVersion: FALLBACK_VERSION,
  artifactName: '${productName}-${version}-test-build-${os}-${arch}.${ext}',
  afterPack: ({ packager }) => {
    // This Electron is older than that fuse.
    delete packager.config.electronFuses.grantFileProtocolExtraPrivileges;
  },
};

const isTarballOnly = process.platform === 'linux' && !release;
await bundle(APP);
const { isOfficial } = ensureElectron();
if (release && !isOfficial) fail('A release must be built on the official Electron.');
if (isTarballOnly) {
  ensureSystemPackages(FOR_PACKAGE);
  // electron-builder would download a 7-Zip of its own.
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  // Its default level takes ten times as long, for a file a tenth smaller.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';
}

const { build } = await import('electron-builder');
const files = await build({
  projectDir: ROOT,
  publish: 'never',
  ...(isTarballOnly && { linux: ['tar.gz'] }),
  config: {
    directories: { output: out },
    ...(homepage !== undefined && { extraMetadata: { homepage } }),
    ...(isTarballOnly && { electronDist: join(ROOT, 'node_modules', 'electron', 'dist') }),
    ...(!isOfficial && ON_FALLBACK),
  },
});
console.log(files.join('\n'));
