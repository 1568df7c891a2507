import type { Project } from '../state/project.svelte';

/** Takes away the estimated lengths, with their gene trees and their unit. */
export function removeEstimate(project: Project): void {
  project.change(({ completion }) => ({
    completion: { ...completion, calibration: undefined },
    unit: undefined,
  }));
}
