import type { Completion } from '../../src-core/model/completion';
import { messages } from './messages.svelte';
import type { Project } from './project.svelte';

/** Goes to another network of the file with the user's choices that can go along, and says which cannot. */
export async function switchNetwork(project: Project, networkIndex: number): Promise<void> {
  const { missingLengths, outgroup, edits = [], names, scope, calibration } = project.completion;
  const go = (completion: Completion): ReturnType<Project['attempt']> =>
    project.attempt({ networkIndex, completion: { ...completion, names, scope } });
  const left = edits.length > 0 ? ['Your edits of branches belong to the network before.'] : [];
  if (calibration !== undefined) left.push('The estimated lengths belong to the network before.');
  let fault = await go({ missingLengths, outgroup });
  if (fault !== undefined && outgroup !== undefined) {
    left.push(`The outgroup does not fit network ${networkIndex + 1}, so it has the root of the file.`);
    fault = await go({ missingLengths });
  }
  if (fault !== undefined) messages.fault(fault, `Network ${networkIndex + 1} could not be opened.`);
  else if (left.length > 0) {
    messages.show({
      key: 'left-behind',
      tone: 'warning',
      isOfLastChange: true,
      text: `${left.join(' ')} Undo takes you back.`,
    });
  }
}
