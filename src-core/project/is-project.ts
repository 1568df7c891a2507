export const PROJECT_FORMAT = 'netpd-project';

const OPENING = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${PROJECT_FORMAT}"`);

/** Apart from the reader, so that opening a plain network never waits for the schema library to load. */
export function isProject(bytes: Uint8Array): boolean {
  return OPENING.test(new TextDecoder().decode(bytes.subarray(0, 200)));
}
