export const PROJECT_FORMAT = 'netpd-project';

const OPENING = new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${PROJECT_FORMAT}"`);
/** Tells a project whose very first bytes are damaged. A JSON report has no such part. */
const STUDY =
  /"study"\s*:\s*\{\s*"(?:networkIndex|completion|species|missingCosts|measure|budget|selection)"/;

/**
 * Whether a file is a project. It stands apart from the reader, so that a plain network never loads the schemas.
 */
export function isProject(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  return OPENING.test(head) || STUDY.test(head);
}
