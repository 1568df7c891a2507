import { InputError } from '../../../src-core/base/input-error';
import type { Renaming } from '../../../src-core/input/names/renaming';
import type { Draft } from '../../../src-core/input/networks/draft/draft';
import type { EdgeEdit } from '../../../src-core/model/completion';
import type { Study } from '../../../src-core/model/study';
import type { Flags } from '../flags/flags';
import { tipsIn } from '../names';

/** An edit that another root made is only noted, but a number beyond any root's is a mistake. */
function editsOf({ setLength = [], setProbability = [] }: Flags, { edges }: Draft): EdgeEdit[] {
  const [beyond] =
    [...setLength, ...setProbability].find(([edge]) => edge > 3 * edges.child.length + 1) ?? [];
  if (beyond !== undefined) {
    const remedy = '"netpd inspect FILE --edges" lists the edges with their numbers.';
    throw new InputError({ code: 'no-such-edge', problem: `The network has no edge ${beyond}.`, remedy });
  }
  return [
    ...setLength.map(([edge, length]) => ({ edge: edge - 1, length })),
    ...setProbability.map(([edge, probability]) => ({ edge: edge - 1, probability })),
  ];
}

export function withNetworkFlags(study: Study, flags: Flags, draft: Draft, renaming: Renaming): Study {
  const { completion } = study;
  const named = (values: Flags['drop']): Flags['drop'] => values && tipsIn(values, renaming);
  const [drop = completion.scope?.drop, clade = completion.scope?.clade] = [flags.drop, flags.clade].map(
    named,
  );
  return {
    ...study,
    completion: {
      ...completion,
      missingLengths: flags.missingLengths ?? completion.missingLengths,
      outgroup: named(flags.outgroup) ?? completion.outgroup,
      edits: [...(completion.edits ?? []), ...editsOf(flags, draft)],
      scope: (drop ?? clade) ? { ...completion.scope, drop, clade } : completion.scope,
    },
    unit: flags.unit ?? study.unit,
  };
}

export function withRedList(study: Study, { redList, unassessed }: Flags): Study {
  const table = redList ?? study.redList?.table ?? 'none';
  const settings =
    table === 'none' ? undefined : { table, unassessed: unassessed ?? study.redList?.unassessed };
  return { ...study, redList: settings };
}
