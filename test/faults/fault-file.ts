import { fileURLToPath } from 'node:url';

/** The path of an input in test/faults. */
export const faultFile = (name) => fileURLToPath(new URL(name, import.meta.url));
