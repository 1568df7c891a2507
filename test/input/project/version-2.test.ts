// The fixtures were saved by the release that wrote format 2, and the answers are those of its command line.
// Never regenerate either: every later release must open these projects as they are.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readProject, writeProject } from '../../../src-core/input/project/project';
import { json } from '../../cli/support';

const fixture = (name) => fileURLToPath(new URL(`fixtures/version-2-${name}`, import.meta.url));
const ANSWERS = JSON.parse(readFileSync(fixture('answers.json'), 'utf8'));

describe.each(Object.keys(ANSWERS))('the project %s, of format 2,', (name) => {
  const path = fixture(`${name}.netpd`);

  test('opens with everything in it, and loses nothing when it is saved again', () => {
    const saved = JSON.parse(readFileSync(path, 'utf8'));
    const project = readProject(readFileSync(path));
    expect(saved.version).toBe(2);
    expect(project).toMatchObject({ study: saved.study, view: saved.view });
    expect([...(project.attachments?.keys() ?? [])]).toEqual((saved.attachments ?? []).map(({ id }) => id));
    expect(readProject(writeProject(project))).toEqual(project);
  });

  test('gives the answer that it gave when it was saved', async () => {
    const { calibration, ...result } = await json('solve', path);
    const expected = Object.entries(ANSWERS[name]).map(([field, value]) => [
      field,
      typeof value === 'number' ? expect.closeTo(value, 9) : value,
    ]);
    expect({ ...result, rootAge: calibration?.rootAge }).toMatchObject(Object.fromEntries(expected));
  });
});
