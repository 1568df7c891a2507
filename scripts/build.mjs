// npm run build [-- MODE...]
import { bundle, EVERYTHING } from './setup/bundle.mjs';

const modes = process.argv.slice(2);
await bundle(modes.length > 0 ? modes : EVERYTHING);
