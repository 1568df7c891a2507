import type { Limits } from '../base/clock';
import { formatShare } from '../base/words/numbers';
import { complete } from '../input/completion/complete';
import type { Draft } from '../input/networks/draft/draft';
import { pluralNoun } from '../model/candidate-kinds';
import { MISSING_LENGTH_RULES, type Completion, type MissingLengthRule } from '../model/completion';
import type { Network } from '../model/network/network';
import { namesOf, type Problem } from '../model/problem';
import { TOLERANCE } from '../model/solution';
import { score } from '../score/score';
import { solve } from '../solve/solve';
import { requireComparable } from './comparable';
import { Deadline } from './deadline';

export interface RuleChoice {
  readonly rule: MissingLengthRule;
  readonly chosen: readonly string[];
  /** The least share of the best known score that this set keeps under any of the rules; 1 if it is never beaten. */
  readonly leastShare: number;
}

export interface RuleComparison {
  /** `equally-good`: the sets differ, but each is optimal under every rule. `unproved`: a search ended early. */
  readonly verdict: 'same' | 'equally-good' | 'different' | 'unproved';
  /** The verdict as a sentence. */
  readonly message: string;
  readonly choices: readonly RuleChoice[];
}

const RULES = 'The three rules for missing lengths (zero, one, extend)';

/** Solves under each rule for missing lengths, within one time limit. Gives nothing if no length needs a rule. */
export function compareLengthRules(
  draft: Draft,
  completion: Completion,
  problemOf: (network: Network) => Problem,
  limits: Limits = {},
): RuleComparison | undefined {
  const completed = MISSING_LENGTH_RULES.map((missingLengths) =>
    complete(draft, { ...completion, missingLengths }),
  );
  if (!completed[0].offersLengthRule) return undefined;
  const deadline = new Deadline(limits);
  const problems = completed.map(({ network }) => problemOf(network));
  for (const { model } of problems) requireComparable(model);
  const solutions = problems.map((problem, done) =>
    solve(problem, deadline.slice(deadline.secondsLeft / (problems.length - done))),
  );
  const choices = solutions.map(({ chosen }, at): RuleChoice => {
    const shares = problems.map(({ model }, under) => {
      const kept = score(model, chosen);
      const best = solutions[under].score;
      return best > kept * (1 + TOLERANCE) ? kept / best : 1;
    });
    const names = namesOf(problems[at].model, chosen);
    return { rule: MISSING_LENGTH_RULES[at], chosen: names, leastShare: Math.min(...shares) };
  });
  const plural = pluralNoun(problems[0].model.noun);
  const least = Math.min(...choices.map(({ leastShare }) => leastShare));
  const say = (verdict: RuleComparison['verdict'], words: string): RuleComparison => ({
    verdict,
    message: `${RULES} ${words}.`,
    choices,
  });
  if (solutions.some(({ status }) => status !== 'optimal'))
    return say('unproved', 'could not be compared, as a search ended without a proof');
  if (least < 1)
    return say(
      'different',
      `choose different ${plural}: one rule's set keeps ${formatShare(least)} of another's optimum`,
    );
  return solutions.every(({ chosen }) => String(chosen) === String(solutions[0].chosen))
    ? say('same', `choose the same ${plural}`)
    : say('equally-good', 'choose sets that are equally good under all three');
}
