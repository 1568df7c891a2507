import { hasCheck } from '../../../src-core/model/candidate-kinds';
import { answerOf, answerResult } from '../answer';
import type { Flags } from '../flags/flags';
import { withParts, type Result } from '../output';
import { openStudy } from '../study/open-study';

export async function solveFile(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags);
  const answer = answerOf(opened, flags);
  const { redList } = opened.study;
  const parts = [
    redList &&
      hasCheck(opened.model.noun, 'red-list') &&
      (await import('./red-list-checks')).topOfList(opened, answer),
    flags.allTables && (await import('./red-list-checks')).underAllTables(opened, answer, flags),
    flags.selection && (await import('./selection')).compareSelection(opened, answer, flags),
    flags.allMeasures && (await import('./all-measures')).underAllMeasures(opened, answer, flags),
    flags.allLengthRules && (await (await import('./length-checks')).underAllRules(opened, answer, flags)),
    flags.resample !== undefined && (await (await import('./length-checks')).resample(opened, answer, flags)),
    flags.allNetworks && (await (await import('./all-networks')).solveAll(opened, answer, flags)),
  ];
  return withParts(
    answerResult(opened, answer, flags),
    parts.flatMap((part) => part || []),
  );
}
