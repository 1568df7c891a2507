import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Attachments } from '../../src-core/input/project/attachments';
import { isPacked, rememberPacked } from '../../src-core/input/project/embedded-file';

/** Compresses off this thread, before a project is written: millions of records would freeze the app for seconds. */
export async function packAhead(attachments: Attachments): Promise<void> {
  for (const file of [...attachments.values()].flat()) {
    if (isPacked(file)) continue;
    const content = (await promisify(gzip)(file.bytes, { level: 4 })).toString('base64');
    rememberPacked(file, createHash('sha256').update(file.bytes).digest('hex'), content);
  }
}
