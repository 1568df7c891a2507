import type { Notice } from '../../src-core/notice/notice';
import type { Project } from '../state/project.svelte';

/** What was assumed or found in the network and in the species table. */
export function notesOf({ loaded, study }: Project): Notice[] {
  return [...loaded.notices, ...(study.speciesNotices ?? [])];
}
