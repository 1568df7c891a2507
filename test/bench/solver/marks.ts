const gapOf = ({ score, upperBound }) => 1 - score / upperBound;
const isProvedIn = (seconds) => (result) => result.status === 'optimal' && result.cold <= seconds;

/** The cases that match must each meet `must`, and are hoped to meet `aim`. */
const MARKS = [
  {
    cases: /^ties /,
    must: ['a gap under 0.1%', (result) => gapOf(result) < 0.001],
    aim: ['proved in 1 s', isProvedIn(1)],
  },
  {
    cases: /^dense .*n=200 r=300 .*k=10$/,
    must: ['a gap under 0.5%', (result) => gapOf(result) < 0.005],
    aim: ['proved', isProvedIn(Infinity)],
  },
  { cases: /^curve coronavirus/, must: ['proved in 3 s', isProvedIn(3)], aim: ['in 1 s', isProvedIn(1)] },
  { cases: /^limit /, must: ['within 20% of the limit', ({ cold, timeLimit }) => cold <= 1.2 * timeLimit] },
];

/** Prints how the results stand against their marks. Returns false if one misses a must. */
export function checkMarks(results) {
  const verdicts = MARKS.map(({ cases, must, aim }) => {
    const own = results.filter(({ group, name }) => cases.test(`${group} ${name}`));
    if (own.length === 0) return true;
    const tally = ([words, meets]) => `${words}: ${own.filter(meets).length} of ${own.length}`;
    const isMet = own.every(must[1]);
    console.log(
      `${own[0].group}, must: ${tally(must)}${isMet ? '' : ', MISSED'}${aim ? `; aim ${tally(aim)}` : ''}`,
    );
    return isMet;
  });
  return verdicts.every(Boolean);
}
