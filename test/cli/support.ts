import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../src-main/cli/run';
import { folder } from '../support/folder-path';

export { folder };
export const pathOf = (name) => join(folder, name);

export function write(name, content) {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

export async function netpd(...args) {
  const printed = { out: '', err: '' };
  const code = await run(args.map(String), {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
  });
  return { code, ...printed };
}

export async function json(...args) {
  const { code, out, err } = await netpd(...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

export const codesOf = ({ notices }) => notices.map(({ code }) => code);

/** The message of a command that must end as bad input, with nothing on standard output. */
export async function refusal(...args) {
  const { code, out, err } = await netpd(...args);
  expect({ code, out }, err).toEqual({ code: 2, out: '' });
  return err;
}
