// Runs before each file of tests, and gives it an empty folder to write in.
import { mkdirSync, rmSync } from 'node:fs';
import { afterAll } from 'vitest';
import { folder } from './folder-path';

mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));
