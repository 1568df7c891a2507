import { answerJson, answerText, findAnswer } from '../answer';
import type { Flags } from '../flags';
import { openStudy } from '../open-study';
import type { Result } from '../output';

export async function solveFile(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags);
  const answer = await findAnswer(opened, flags);
  const parts = [
    ...(flags.selection ? [(await import('./selection')).compareSelection(opened, answer, flags)] : []),
    ...(flags.allNetworks ? [(await import('./all-networks')).solveAll(opened, answer, flags)] : []),
  ];
  return {
    notices: [answer, ...parts].flatMap(({ notices }) => notices),
    assumptions: opened.assumptions,
    json: () => Object.assign(answerJson(answer), ...parts.map(({ json }) => json())),
    text: () => [...answerText(answer), ...parts.flatMap(({ text }) => ['', ...text()])],
  };
}
