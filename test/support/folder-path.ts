import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folder that `temporary-folder.ts` makes. Its name has a space and an accent, as those of users do. */
export const folder = join(tmpdir(), `netpd cli é-${randomUUID().slice(0, 8)}`);
