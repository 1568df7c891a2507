import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { Unmatched } from './match-names';
import type { Matching, NameMatch } from './matching';
import { genusCaution } from './name-lists';
import type { Resolution } from './resolve-names';

/**
 * What a report says of the matching: every decision of the user's, and the first few matches of each other kind.
 */
export function describeResolution(resolution: Resolution | Matching, tips: readonly string[]): Notice[] {
  const { matches, ambiguous, leftOut, ignored, staleDecisions } = resolution;
  const notices: Notice[] = [];
  const tell = <Item>(
    code: string,
    items: readonly Item[],
    [one, many]: string[],
    what: string,
    describe: (item: Item) => string,
    most = 3,
  ): void => {
    if (items.length > 0)
      notices.push({
        code,
        message: `${countOf(items.length, one, many)} ${what}: ${listed(items, describe, most)}.`,
      });
  };
  const all: [string, NameMatch][] = [];
  for (const entry of matches) if (entry[1].by !== 'exact') all.push(entry);
  const by = (rule: NameMatch['by']): typeof all => all.filter(([, match]) => match.by === rule);
  const pair = ([name, match]: [string, NameMatch]): string =>
    `${quoted(name)} to ${listed(match.tips, (tip) => quoted(tips[tip]), 10)}`;
  const was = ['name was', 'names were'];
  tell('names-by-table', by('table'), was, 'matched by the table of names', pair);
  tell('names-by-binomial', by('binomial'), was, 'matched by genus and epithet', pair);
  tell('names-by-decision', by('decision'), was, 'matched by hand', pair, Infinity);
  tell('names-ignored', ignored, was, 'set aside by hand', quoted, Infinity);
  tell(
    'names-shared',
    all.filter(([, match]) => match.tips.length > 1),
    was,
    'given to several tips',
    pair,
  );
  tell(
    'tips-left-out',
    leftOut,
    ['tip is', 'tips are'],
    'left out for another of the same name',
    quoted,
    Infinity,
  );
  tell('stale-decisions', staleDecisions, was, 'matched by hand to tips that this network lacks', quoted);
  tell(
    'ambiguous-names',
    ambiguous,
    ['match is', 'matches are'],
    'ambiguous',
    (one) => `${listed(one.names, quoted)} (for ${listed(one.tips, quoted)})`,
  );
  if (!('unmatchedNames' in resolution)) return notices;
  const { unmatchedNames, unmatchedTips } = resolution;
  const leftover = ({ name, suggestions }: Unmatched): string =>
    suggestions.length === 0
      ? quoted(name)
      : `${quoted(name)} (perhaps ${quoted(suggestions[0])}${genusCaution(name, suggestions[0])})`;
  tell('unmatched-names', unmatchedNames, ['name matches', 'names match'], 'no tip', leftover);
  tell('unmatched-tips', unmatchedTips, ['tip matches', 'tips match'], 'no name', leftover);
  return notices;
}
