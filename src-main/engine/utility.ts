import { join } from 'node:path';
import { Pool } from './pool';

const pool = new Pool(
  {
    script: join(__dirname, '../worker/worker.cjs'),
    megabytes: Number(process.env.NETPD_ENGINE_MEGABYTES) || 2048,
    grace: 3000,
  },
  (event) => process.parentPort.postMessage(event),
);
process.parentPort.on('message', ({ data }) => pool.handle(data));

// Newer Electron only warns, which would leave a job waiting for ever. Main restarts this process.
process.on('unhandledRejection', (error) => {
  console.error(error);
  process.exit(1);
});
