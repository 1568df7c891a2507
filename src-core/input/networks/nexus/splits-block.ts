import { isNegative, isZero } from '../../../base/arithmetic/judge-numeral';
import type { Notice } from '../../../base/notice';
import { countOf } from '../../../base/words/words';
import { checkSplitCounts } from '../../text/limits';
import { errorAt, placeAt } from '../../text/place';
import type { Draft } from '../draft/draft';
import { EdgeList } from '../draft/edge-list';
import { finishDraft } from '../draft/finish-draft';
import type { Entry } from '../draft/reading';
import type { Split } from '../draft/split-system';
import { is, nextToken, readCommand } from './commands';
import { SplitRows, taxonAt, type SplitFormat } from './split-rows';

/** A Splits block as SplitsTree 4 and 6 and phangorn write it. Its commands are only located until it is read. */
export class SplitsBlock implements Entry {
  readonly isSplitNetwork = true;
  /** The offset after the name of each command, keyed by that name. */
  private readonly commands = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly taxa: readonly string[] = [],
  ) {}

  get name(): string | undefined {
    const at = this.commands.get('title');
    return at === undefined ? undefined : nextToken(this.text, at).value;
  }

  /** Notes where a command is, and gives the offset after it. */
  passCommand(command: string, at: number): number {
    this.commands.set(command, at);
    const marks = /\[[^\]]*\]?|'[^']*'?|;/g;
    marks.lastIndex = at;
    for (let mark = marks.exec(this.text); mark !== null; mark = marks.exec(this.text))
      if (mark[0] === ';') return marks.lastIndex;
    return this.text.length;
  }

  read(): Draft {
    const { text, taxa } = this;
    const declared = this.dimension('nsplits');
    checkSplitCounts(Math.max(taxa.length, this.dimension('ntax') ?? 0), declared ?? 0);
    this.checkTaxa();
    const matrix = this.commands.get('matrix');
    if (matrix === undefined)
      this.refuse('matrix', 'This Splits block has no MATRIX.', 'Compute the network, and save it again.');
    const format = this.readFormat();
    const rows = new SplitRows(text, matrix, format, taxa.length).readAll();
    if (declared !== undefined && declared !== rows.length) {
      const problem = `The matrix holds ${countOf(rows.length, 'split')}, but NSPLITS is ${declared}.`;
      this.refuse('matrix', problem, 'End each split with a comma, or correct the number.');
    }
    const labels = this.words('splitslabels');
    const splits = rows
      .map((split, i) => (/^(?:\d*|null)$/.test(labels[i] ?? '') ? split : { ...split, label: labels[i] }))
      .filter((split) => this.partsTaxa(split) && !isNegative(split.weight) && !isZero(split.weight));
    if (splits.length === 0)
      this.refuse('matrix', 'No split has a weight above 0.', 'Compute the network, and save it again.');
    const edges = new EdgeList(taxa.length);
    taxa.forEach((_, taxon) => edges.add(0, taxon + 1, this.start, '0'));
    const locate = (offset: number): ReturnType<typeof placeAt> => placeAt(text, offset);
    const sketch = { name: this.name, edges, notices: this.describe(rows, format), locate };
    const draft = finishDraft(
      { ...sketch, labels: [undefined, ...taxa.map((name) => name || undefined)] },
      true,
    );
    return { ...draft, splitSystem: { splits, cycle: this.readCycle() } };
  }

  private refuse(command: string, problem: string, remedy: string): never {
    throw errorAt(this.text, this.commands.get(command) ?? this.start, 'bad-splits-block', problem, remedy);
  }

  private partsTaxa({ side }: Split): boolean {
    return side.length > 0 && side.length < this.taxa.length;
  }

  private words(command: string): string[] {
    const at = this.commands.get(command);
    const words: string[] = [];
    if (at !== undefined) readCommand(this.text, at, (token) => is(token, ',') || words.push(token.value));
    return words;
  }

  private dimension(name: string): number | undefined {
    const found = new RegExp(`\\b${name} = (\\d+)`, 'i').exec(this.words('dimensions').join(' '));
    return found === null ? undefined : Number(found[1]);
  }

  private checkTaxa(): void {
    const { length } = this.taxa;
    if (length === 0) {
      const problem = 'The splits number their taxa, but no TAXA block before them gives the names.';
      this.refuse('dimensions', problem, 'Save the file again with its TAXA block.');
    }
    const declared = this.dimension('ntax') ?? length;
    if (declared === length) return;
    const problem = `The splits are of ${countOf(declared, 'taxon', 'taxa')}, but the TAXA block names ${length}.`;
    this.refuse('dimensions', problem, 'Put each name that holds a space in single quotes.');
  }

  /** A field is turned on as `labels` or `labels=left`, and off as `labels=no` or `no labels`. */
  private readFormat(): SplitFormat {
    const settings = this.words('format').join(' ').toLowerCase().replaceAll(' = ', '=').split(' ');
    const isOn = (field: string, byDefault = false): boolean => {
      const at = settings.findIndex((setting) => setting.replace(/^no|=.*/g, '') === field);
      return at < 0 ? byDefault : settings[at - 1] !== 'no' && !/^no|=(?:no|false)$/.test(settings[at]);
    };
    return {
      labels: isOn('labels'),
      weights: isOn('weights', true),
      confidences: isOn('confidences'),
      intervals: isOn('intervals'),
    };
  }

  private readCycle(): number[] | undefined {
    const { length } = this.taxa;
    const at = this.commands.get('cycle') ?? this.start;
    const cycle = this.words('cycle').map((word) => taxonAt(this.text, at, word, length));
    if (cycle.length === 0) return undefined;
    if (cycle.length === length && new Set(cycle).size === length) return cycle;
    this.refuse('cycle', 'The CYCLE does not list each taxon once.', 'Correct it, or remove that line.');
  }

  private describe(rows: readonly Split[], format: SplitFormat): Notice[] {
    const notices: Notice[] = [];
    const negative = rows.filter(({ weight }) => isNegative(weight)).length;
    const zero = rows.filter(({ weight }) => isZero(weight)).length;
    const oneSided = rows.filter((split) => !this.partsTaxa(split)).length;
    if (!format.weights)
      notices.push({ code: 'no-lengths', message: 'The splits have no weights, so each counts as 1.' });
    if (negative > 0) {
      const message = `${countOf(negative, 'split has', 'splits have')} a negative weight, which counts as 0.`;
      notices.push({ code: 'negative-splits', message });
    }
    if (zero > 0)
      notices.push({
        code: 'zero-splits',
        message: `Left out, for a weight of 0: ${countOf(zero, 'split')}.`,
      });
    if (oneSided > 0) {
      const message = `Left out, for having every taxon on one side: ${countOf(oneSided, 'split')}.`;
      notices.push({ code: 'one-sided-splits', message });
    }
    return notices;
  }
}
