// npm runs this before it packs the command line, or installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundle } from './setup/bundle.mjs';
import { ROOT } from './setup/run.mjs';

/**
 * `npm install --global <git URL>` links its temporary clone where the package belongs, unpacks through that
 * link, and then deletes the clone. With a real folder back in the link's place, the install survives.
 */
function unlinkTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (prefix === undefined || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'netpd');
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

await bundle(['cli']);
unlinkTemporaryClone();
