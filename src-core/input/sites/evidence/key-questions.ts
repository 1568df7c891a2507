import type { SiteAnswer, SiteQuestion } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { statedColumns } from '../records/options';
import { answerWithReading, roleFlags, skipFlags } from './answers';
import type { ColumnFacts } from './column-facts';
import type { Plan } from './plan';

// Which columns name a site, and what a blank among them means.

export function askAboutKey({ column }: ColumnFacts, plan: Plan): SiteQuestion {
  const { body, layout, columns, siteParts, ignored } = plan;
  const key = nameOfColumn(body, column);
  const site = nameOfColumn(body, columns.site ?? 0);
  const [first, ...rest] = [column, columns.site ?? 0, ...siteParts].sort((a, b) => a - b);
  const byBoth = {
    label: 'Name sites by both',
    change: {
      columns: statedColumns({ ...columns, site: first }),
      siteParts: rest,
      ignored: ignored.filter((other) => other !== column),
      confirmed: ['site'],
      ...(layout === 'points' && { group: first }),
    },
    flags: roleFlags(body, 'site', first, ...rest),
  };
  const byKey = answerWithReading(`Name sites by ${key}`, { layout, site: column }, plan);
  return {
    code: 'second-site-key',
    topic: `column ${column}`,
    message: `The same ${site} comes under more than one ${key}, and is read as one site. If these are different places, name sites by both columns.`,
    answers: layout === 'points' ? [byBoth] : [byBoth, byKey],
    keepFlags: skipFlags(body, column),
  };
}

/** Where a block and a plot were guessed to name a site together, though the block may be a visit. */
export function askAboutNesting(plan: Plan, confirmed: readonly string[]): SiteQuestion[] {
  const { body, columns, siteParts, ignored } = plan;
  const block = columns.site;
  const [plot] = siteParts;
  if (block === undefined || siteParts.length !== 1 || confirmed.includes(`column ${plot}`)) return [];
  const byOne = (site: number, other: number): SiteAnswer => ({
    label: `Name sites by ${nameOfColumn(body, site)} alone`,
    change: {
      columns: statedColumns({ ...columns, site }),
      siteParts: [],
      ignored: [...ignored, other],
      confirmed: ['site', `column ${other}`],
    },
    flags: [...roleFlags(body, 'site', site), ...skipFlags(body, other)],
  });
  return [
    {
      code: 'nested-sites',
      topic: 'site',
      message: `The same ${nameOfColumn(body, plot)} comes under more than one ${nameOfColumn(body, block)}, and is read as a different site under each.`,
      answers: [byOne(plot, block), byOne(block, plot)],
      keepFlags: roleFlags(body, 'site', block, plot),
    },
  ];
}

export function askAboutBlankSites({ layout, columns, fillDown, body, evidence }: Plan): SiteQuestion[] {
  if (layout !== 'list' || fillDown || columns.site === undefined) return [];
  if (evidence.factsOf(columns.site).blankShare < 0.25 || evidence.profiles.length > 0) return [];
  return [
    {
      code: 'blank-sites',
      topic: 'blanks',
      message: `Many rows are blank under ${nameOfColumn(body, columns.site)}, and are left out.`,
      answers: [
        { label: 'Use the site above', change: { fillDown: true }, flags: ['--site-fill-down', 'yes'] },
      ],
      keepFlags: ['--site-fill-down', 'no'],
    },
  ];
}
