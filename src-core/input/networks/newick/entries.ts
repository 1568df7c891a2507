import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { countOf } from '../../../base/words/words';
import { MAX_NETWORKS, tooManyNetworks } from '../../text/limits';
import type { Draft } from '../draft/draft';
import { tryRead, type Entry, type Reading } from '../draft/reading';
import { parseNewick, type Span } from './parse-newick';

const MOST_EXPLAINED = 5;

class NewickEntry implements Entry {
  constructor(private readonly span: Span) {}

  get name(): string | undefined {
    return this.span.name;
  }

  get hasTag(): boolean | undefined {
    return this.span.hasTag;
  }

  read(): Draft {
    return parseNewick(this.span);
  }
}

/** Gathers the networks of a file. Text whose brackets do not even close is reported and gets no number. */
export class Entries {
  private readonly whole: Entry[] = [];
  private readonly broken: Entry[] = [];
  private brokenCount = 0;

  get size(): number {
    return this.whole.length + this.brokenCount;
  }

  add(span: Span, isWhole: boolean): void {
    this.addEntry(new NewickEntry(span), isWhole);
  }

  addEntry(entry: Entry, isWhole: boolean): void {
    if (this.size >= MAX_NETWORKS) throw tooManyNetworks();
    if (isWhole) this.whole.push(entry);
    else if (this.brokenCount++ < MOST_EXPLAINED) this.broken.push(entry);
  }

  toReading(format: string, notices: Notice[] = []): Reading {
    for (const entry of this.broken) {
      const { fault } = tryRead(entry);
      if (fault === undefined) {
        this.whole.push(entry);
        continue;
      }
      if (this.size === this.brokenCount) throw new InputError(fault);
      const name = entry.name === undefined ? 'An entry' : `The entry ${quoted(entry.name)}`;
      const where =
        fault.place === undefined ? '' : ` (line ${fault.place.line}, column ${fault.place.column})`;
      const message = `${name} is broken and is left out${where}. ${fault.problem}`;
      notices.push({ code: 'broken-network', message });
    }
    if (this.brokenCount > MOST_EXPLAINED) {
      const more = countOf(
        this.brokenCount - MOST_EXPLAINED,
        'more broken entry is',
        'more broken entries are',
      );
      notices.push({ code: 'broken-network', message: `${more} left out.` });
    }
    return { format, notices, entries: this.whole };
  }
}
