import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { THEMES } from '../../src-core/api/bridge/vocabulary';
import type { Fault } from '../../src-core/base/input-error';
import { writeFile } from '../files/write-file';

const size = z.int().positive().max(100_000);
const schema = z.object({
  theme: z.enum(THEMES).default('system'),
  /** The paths of recent files, newest first. */
  recent: z.array(z.string()).default([]),
  bounds: z.object({ x: z.int32(), y: z.int32(), width: size, height: size }).optional(),
  maximized: z.boolean().default(false),
});
type Preferences = z.infer<typeof schema>;

const DAMAGED: Fault = {
  code: 'settings-damaged',
  problem: 'The saved settings were damaged, so the theme, window size and recent files were reset.',
  remedy: 'Your networks and projects are not affected.',
};

export class Settings {
  values = schema.parse({});
  /** Resolves once every change so far is on disk. */
  written = Promise.resolve();

  constructor(
    private readonly path: string,
    onTrouble: (fault: Fault) => void,
  ) {
    try {
      if (existsSync(path)) this.values = schema.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      onTrouble(DAMAGED);
      this.change({});
    }
  }

  /** Settings that cannot be stored still hold for this run: that is no reason to interrupt the user. */
  change(changes: Partial<Preferences>): void {
    this.values = { ...this.values, ...changes };
    this.written = this.written
      .then(() => writeFile(this.path, JSON.stringify(this.values)))
      .catch(console.error);
  }
}
