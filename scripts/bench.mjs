// npm run bench [-- TOPIC [ARGUMENT...]] builds and runs test/bench/TOPIC.ts
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './setup/bundle.mjs';
import { fail, ROOT, runNode } from './setup/run.mjs';

const args = process.argv.slice(2);
const topic = args.length === 0 || args[0].startsWith('-') ? 'solver' : args.shift();
if (!existsSync(join(ROOT, 'test', 'bench', `${topic}.ts`))) fail(`There is no test/bench/${topic}.ts.`);
await bundle(['cli', `bench-${topic}`]);
runNode(['--expose-gc', `dist/bench-${topic}/${topic}.cjs`, ...args]);
