import { listed, quoted } from '../../../base/words/quoting';
import type { SiteQuestion } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { isAside } from '../records/headings';
import { answerLeavingOut, skipFlags } from './answers';
import { holdsAmounts } from './column-facts';
import { absentShare } from './matrix-edges';
import { matrixColumns, type Plan } from './plan';
import { totalColumns } from './totals';
import { doubtfulTraitColumns, traitColumns } from './trait-columns';
import { needsUpperRow } from './upper-header';

// Columns of a matrix that are taken for sites though they differ from the rest, or left out though they hold amounts.

const namesOf = (columns: readonly number[], { body }: Plan): string =>
  listed(columns, (column) => nameOfColumn(body, column));

function askAboutUnheaded(plan: Plan): SiteQuestion[] {
  const { body, evidence } = plan;
  const used = [0, ...Object.values(plan.columns), ...plan.siteParts];
  const unheaded = [...body.headings.keys()].filter((column) => {
    if (body.headings[column] !== '' || used.includes(column)) return false;
    const facts = evidence.factsOf(column);
    return holdsAmounts(facts) && facts.kind !== 'empty';
  });
  if (unheaded.length === 0) return [];
  const message = `Amounts with no heading above them are not read: ${namesOf(unheaded, plan)}. Check which row is the header.`;
  return [{ code: 'doubtful-header', topic: 'header', message, answers: [] }];
}

function askAboutLeftOut(plan: Plan, confirmed: readonly string[]): SiteQuestion[] {
  const { body, ignored, evidence } = plan;
  if (ignored.length === 0) return [];
  const isCoded = (column: number): boolean => {
    const facts = evidence.factsOf(column);
    if (facts.heading === '' || isAside(facts.heading)) return false;
    return (
      facts.kind === 'words' && absentShare(facts) > 0.2 && facts.values.every(({ length }) => length < 3)
    );
  };
  const totals = totalColumns(plan);
  const traits = [...traitColumns(plan), ...ignored.filter(isCoded)].filter(
    (column) =>
      ignored.includes(column) && !totals.includes(column) && !confirmed.includes(`column ${column}`),
  );
  if (traits.length === 0) return [];
  const asSites = {
    label: 'Read them as sites',
    change: { ignored: ignored.filter((column) => !traits.includes(column)) },
    flags: ['--site-layout', 'species-in-rows'],
  };
  return [
    {
      code: 'measurement-columns',
      topic: 'measurements',
      message: `Taken to describe the species, and not read as sites: ${namesOf(traits, plan)}.`,
      answers: [asSites],
      keepFlags: skipFlags(body, ...traits),
    },
  ];
}

function askAboutOddColumns(plan: Plan): SiteQuestion[] {
  const sites = matrixColumns(plan);
  const unnumbered = sites.filter((column) => !/\d/.test(plan.body.headings[column]));
  const areOdd = unnumbered.length > 0 && sites.length - unnumbered.length >= Math.max(3, unnumbered.length);
  const odd = areOdd ? unnumbered : doubtfulTraitColumns(plan);
  if (odd.length === 0) return [];
  const reason = areOdd
    ? 'the other sites are numbered'
    : 'unlike the others and perhaps a trait of the species';
  return [
    {
      code: 'odd-sites',
      topic: areOdd ? 'unnumbered' : 'layout',
      message: `Read as sites, though ${reason}: ${namesOf(odd, plan)}.`,
      answers: [answerLeavingOut(odd, plan)],
      ...(!areOdd && { keepFlags: ['--site-layout', 'species-in-rows'] }),
    },
  ];
}

function askAboutRepeatedHeadings(plan: Plan): SiteQuestion[] {
  const { body, hasUpperHeader } = plan;
  const sites = matrixColumns(plan);
  const seen = new Set<string>();
  const repeated = sites
    .map((column) => body.headings[column])
    .find((one) => seen.size === seen.add(one).size);
  if (repeated === undefined) return [];
  const flagsFor = (isUsed: boolean): string[] => ['--site-upper-header', isUsed ? 'yes' : 'no'];
  const other = {
    label: hasUpperHeader ? 'Merge them' : 'Name sites by the row above too',
    change: { upperHeader: !hasUpperHeader, confirmed: ['upper header'] },
    flags: flagsFor(!hasUpperHeader),
  };
  const outcome = hasUpperHeader ? 'are read as different sites, named by the row above too' : 'are merged';
  return [
    {
      code: hasUpperHeader ? 'nested-sites' : 'second-site-key',
      topic: 'upper header',
      message: `Several columns are headed ${quoted(repeated)}, and ${outcome}.`,
      answers: hasUpperHeader || needsUpperRow(body, sites) ? [other] : [],
      keepFlags: flagsFor(hasUpperHeader),
    },
  ];
}

export function askAboutMatrix(plan: Plan, confirmed: readonly string[]): SiteQuestion[] {
  if (plan.layout !== 'species-in-rows') return askAboutUnheaded(plan);
  return [
    ...askAboutUnheaded(plan),
    ...askAboutLeftOut(plan, confirmed),
    ...askAboutOddColumns(plan),
    ...askAboutRepeatedHeadings(plan),
  ];
}
