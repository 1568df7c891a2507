import { listed, quoted } from '../../../base/words/quoting';
import { capitalise } from '../../../base/words/words';
import type { SiteAnswer, SiteQuestion } from '../../../model/site-options';
import { nameOfColumn } from '../../tables/body';
import { rankOf } from '../records/headings';
import { statedColumns } from '../records/options';
import { holdsDead, isZeroFilled, livingWords, unreadAbsences } from './absence-columns';
import { MOST_OFFERS, roleFlags, skipFlags, wordFlags } from './answers';
import type { ColumnFacts } from './column-facts';
import { amountColumns, type Plan } from './plan';

// Whether a column of a list says which records are absences.

export function askAboutWords(facts: ColumnFacts, { body, columns }: Plan): SiteQuestion {
  const { column, values } = facts;
  const doubt = holdsDead(facts) ? 'The dead' : 'If a word marks absences, they';
  return {
    code: 'unread-words',
    topic: `column ${column}`,
    message: `${capitalise(nameOfColumn(body, column))} holds ${listed(values, quoted)} and is not read. ${doubt} now count as present.`,
    answers: livingWords(facts).map((word) => ({
      label: `Count only ${quoted(word)} as present`,
      change: { columns: statedColumns({ ...columns, occurrence: column }), presentWord: word },
      flags: wordFlags(body, column, word),
    })),
    keepFlags: skipFlags(body, column),
  };
}

function answerReadingAll(unread: readonly ColumnFacts[], plan: Plan): SiteAnswer {
  const all = [...amountColumns(plan), ...unread.map(({ column }) => column)];
  const [amount, ...amountParts] = all;
  return {
    label: `Add up ${listed(all, (column) => nameOfColumn(plan.body, column))}`,
    change: { columns: statedColumns({ ...plan.columns, amount }), amountParts, confirmed: ['amount'] },
    flags: roleFlags(plan.body, 'amount', ...all),
  };
}

export function askAboutUnreadZeros(plan: Plan): SiteQuestion[] {
  const { body, columns } = plan;
  const unread = unreadAbsences(plan);
  const mayAddUp = unread.length + amountColumns(plan).length > 1;
  return unread.slice(0, MOST_OFFERS).map(({ kind, column }, at) => {
    const role = kind === 'ticks' || columns.amount !== undefined ? 'occurrence' : 'amount';
    const alone = {
      label: 'Read it as presence',
      change: { columns: statedColumns({ ...columns, [role]: column }), confirmed: ['amount'] },
      flags: roleFlags(body, role, column),
    };
    return {
      code: 'unread-absences',
      topic: `column ${column}`,
      message: `${capitalise(nameOfColumn(body, column))} holds ${kind === 'ticks' ? 'yes and no' : 'zeros'} and is not read. If it marks absences, they now count as present.`,
      answers: mayAddUp && at === 0 ? [alone, answerReadingAll(unread, plan)] : [alone],
      keepFlags: skipFlags(body, column),
    };
  });
}

export function askAboutGuessedAmounts(plan: Plan): SiteQuestion[] {
  const { body, columns, evidence } = plan;
  const all = amountColumns(plan);
  if (all.length === 0 || all[0] >= body.headings.length) return [];
  const { hasZeros, heading, kind } = evidence.factsOf(all[0]);
  if (!hasZeros || rankOf(heading, 'amount') < Infinity || isZeroFilled(plan)) return [];
  const names = capitalise(listed(all, (column) => nameOfColumn(body, column)));
  const unread = {
    label: 'Count every row as present',
    change: {
      columns: statedColumns({ ...columns, amount: undefined }),
      amountParts: undefined,
      ignored: [...plan.ignored, ...all],
    },
    flags: skipFlags(body, ...all),
  };
  return [
    {
      code: 'guessed-amounts',
      topic: 'amount',
      message:
        all.length > 1
          ? `${names} are added up as the amount, so a row with 0 in all of them is an absence.`
          : `${names} is read as the amount, so its ${kind === 'ticks' ? 'noes' : 'zeros'} are absences.`,
      answers: [unread],
      keepFlags: roleFlags(body, 'amount', ...all),
    },
  ];
}
