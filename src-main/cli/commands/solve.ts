import { answerJson, answerText, findAnswer } from '../answer';
import type { Flags } from '../flags/flags';
import { withParts, type Result } from '../output';
import { openStudy } from '../study/open-study';

export async function solveFile(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags);
  const answer = await findAnswer(opened, flags);
  const { redList, choose } = opened.study;
  const parts = [
    redList && choose !== 'sites' && (await import('./red-list-checks')).topOfList(answer),
    flags.allTables && (await import('./red-list-checks')).underAllTables(answer, flags),
    flags.selection && (await import('./selection')).compareSelection(answer, flags),
    flags.allMeasures && (await import('./all-measures')).compareAnswer(answer, flags),
    flags.allLengthRules && (await (await import('./length-checks')).underAllRules(answer, flags)),
    flags.resample !== undefined && (await (await import('./length-checks')).resample(answer, flags)),
    flags.allNetworks && (await (await import('./all-networks')).solveAll(answer, flags)),
  ];
  const { notices } = answer;
  return withParts(
    {
      notices,
      assumptions: opened.assumptions,
      json: () => answerJson(answer),
      text: () => answerText(answer),
    },
    parts.flatMap((part) => part || []),
  );
}
