import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { runProgram } from './run.mjs';

/**
 * A stand-in homepage, as electron-builder insists on one for a deb. It is left out of the package's description.
 */
export const NO_HOMEPAGE = 'https://netpd.invalid';

/** `args` are pairs of a flag and its value, and then a `SOURCE=DESTINATION` for each thing to install. */
function readPlan(args) {
  const flags = {};
  let at = 0;
  for (; args[at].startsWith('--'); at += 2) flags[args[at].slice(2)] = args[at + 1];
  return { flags, copies: args.slice(at).map((copy) => /^(.*)=(\/.*)$/.exec(copy).slice(1)) };
}

/**
 * Packs a deb with Debian's own dpkg-deb, from the arguments that electron-builder has prepared for fpm.
 * That tool is in neither Debian nor npm, so a deb made by it could not be tested where only they are in reach.
 */
export function buildDeb(args, depends, isQuick) {
  const { flags, copies } = readPlan(args);
  const tree = `${flags.package}.tree`;
  fs.rmSync(tree, { recursive: true, force: true });
  const scripts = [
    [flags['after-install'], 'DEBIAN/postinst'],
    [flags['after-remove'], 'DEBIAN/postrm'],
  ];
  for (const [source, destination] of [...copies, ...scripts]) {
    fs.mkdirSync(dirname(join(tree, destination)), { recursive: true });
    runProgram('cp', ['-aT', source, join(tree, destination)]);
  }
  for (const [, script] of scripts) fs.chmodSync(join(tree, script), 0o755);

  const sizes = fs.readdirSync(tree, { recursive: true }).map((name) => fs.lstatSync(join(tree, name)).size);
  const control = {
    Package: flags.name,
    Version: flags.version,
    Architecture: flags.architecture,
    Maintainer: flags.maintainer,
    'Installed-Size': Math.ceil(sizes.reduce((sum, size) => sum + size) / 1024),
    Depends: depends.join(', '),
    Section: flags.category,
    Priority: flags['deb-priority'],
    ...(flags.url !== NO_HOMEPAGE && { Homepage: flags.url }),
    Description: flags.description,
  };
  const lines = Object.entries(control).map(([field, value]) => `${field}: ${value}\n`);
  fs.writeFileSync(join(tree, 'DEBIAN', 'control'), lines.join(''));
  // Whatever the umask of the one who builds, everyone may read and only root may write.
  runProgram('chmod', ['-R', 'u=rwX,go=rX,a-s', tree]);
  const compression = isQuick ? ['-Zgzip', '-z1'] : ['-Zxz'];
  runProgram('dpkg-deb', ['--root-owner-group', ...compression, '--build', tree, flags.package]);
  fs.rmSync(tree, { recursive: true });
  return flags.package;
}
