// npm run package                 this system's packages; on Linux, the tar.gz alone
// npm run package -- --deb        on Linux, the deb alone
// npm run package -- --release    all of them, and only on the official Electron
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { APP, bundle } from './setup/bundle.mjs';
import { buildDeb, NO_HOMEPAGE } from './setup/deb.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { BARE, FALLBACK_VERSION } from './setup/fallback-electron.mjs';
import { fail, ROOT } from './setup/run.mjs';
import { ensureSystemPackages, FOR_PACKAGE } from './setup/system-packages.mjs';

const { release, deb, out, homepage } = parseArgs({
  options: {
    release: { type: 'boolean', default: false },
    deb: { type: 'boolean', default: false },
    out: { type: 'string', default: 'release' },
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

const isOneOnly = process.platform === 'linux' && !release;
await bundle(APP);
const { isOfficial } = ensureElectron();
if (release && !isOfficial) fail('A release must be built on the official Electron.');
if (isOneOnly) {
  ensureSystemPackages(FOR_PACKAGE);
  // electron-builder would download a 7-Zip of its own.
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  // Its default level takes ten times as long, for a file a tenth smaller.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';
}

const { build } = await import('electron-builder');
const { getConfig } = await import('app-builder-lib/out/util/config/config.js');
const { depends } = (await getConfig(ROOT, null, null)).deb;
const hasDeb = process.platform === 'linux' && (deb || release);
const debs = [];
const files = await build({
  projectDir: ROOT,
  publish: 'never',
  ...(isOneOnly && { linux: [deb ? 'deb' : 'tar.gz'] }),
  // Each target offers its plan here before it packs, and leaves the packing to us if the answer is true.
  async effectiveOptionComputed(plan) {
    const isDeb = hasDeb && Array.isArray(plan) && plan[0].includes('--deb-priority');
    if (isDeb) debs.push(buildDeb(plan[0], depends, !release));
    return isDeb;
  },
  config: {
    directories: { output: out },
    extraMetadata: { homepage: homepage ?? (hasDeb ? NO_HOMEPAGE : undefined) },
    ...(isOneOnly && { electronDist: join(ROOT, 'node_modules', 'electron', 'dist') }),
    ...(!isOfficial && ON_FALLBACK),
  },
});
console.log([...files, ...debs].join('\n'));
