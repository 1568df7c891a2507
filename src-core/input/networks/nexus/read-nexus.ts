import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { lineEnd } from '../../text/place';
import type { Reading } from '../draft/reading';
import { countMigrations, readTreeMix } from '../graphs/treemix';
import { Entries } from '../newick/entries';
import { skipBlank } from '../newick/lexing';
import type { Span } from '../newick/parse-newick';
import { scanNetwork, type TextSpan } from '../newick/scan';
import { is, nextToken, readCommand, readRowNames, readTaxLabels, readTranslate } from './commands';
import { describeContents, whyNoNetwork } from './findings';
import { SplitsBlock } from './splits-block';
import { joinTaxa, type Taxa } from './taxa';

export function isNexus(head: string): boolean {
  return /^#\s?nexus|^[ \t]*begin\s+(?:(?:smp)?trees|networks|splits|taxa|data|characters)\s*;/im.test(head);
}

const ENDS_NAME = new Set(['=', '(', ';', '']);
/** A slip for the command TREE or NETWORK, such as `trees one = (` or `tree1 = (`. */
const MISSPELLED_ENTRY = /^(?:u?tre|net)[^=;()]*=\s*(?:\[[^\]]*\]\s*)*\(/i;

class NexusReader {
  private readonly trees = new Entries();
  private readonly networks = new Entries();
  private readonly splitsBlocks: SplitsBlock[] = [];
  private readonly blocks = new Set<string>();
  private block: string | undefined;
  private labels: string[] | undefined;
  /** How many taxa the open block says it has. */
  private taxonCount: number | undefined;
  /** Mesquite gives each list of taxa a title, by which a TREES block links to it. */
  private title = '';
  private readonly labelsByTitle = new Map<string, string[]>();
  private table: Span['translation'];
  /** Joined from the labels and the table when a tree needs them. */
  private taxa: Taxa | undefined;
  private readonly notes = new Map<string, Notice>();
  private readonly note = (notice: Notice): void => {
    if (!this.notes.has(notice.code)) this.notes.set(notice.code, notice);
  };
  private spansOfBlock: Span[] = [];
  private spansBefore: Span[] = [];
  private repeats = 0;

  constructor(private readonly text: string) {}

  read(): Reading {
    const { text } = this;
    for (let token = nextToken(text, 0); !is(token, '');) {
      token = nextToken(
        text,
        is(token, ';') ? token.end : this.runCommand(token.value.toLowerCase(), token.start, token.end),
      );
    }
    const entries = this.networks.size > 0 ? this.networks : this.trees;
    if (entries.size + this.splitsBlocks.length === 0) throw whyNoNetwork(this.blocks);
    const { blocks, block: openBlock, trees, networks, repeats } = this;
    const found = describeContents({
      blocks,
      openBlock,
      trees: trees.size,
      networks: networks.size,
      repeats,
    });
    const notices = [...this.notes.values(), ...found];
    if (entries.size === 0) return { format: 'NEXUS splits', notices, entries: this.splitsBlocks };
    const rooted = entries.toReading('NEXUS', notices);
    return { ...rooted, entries: rooted.entries.concat(this.splitsBlocks) };
  }

  /** Gives the offset after the command. */
  private runCommand(command: string, start: number, at: number): number {
    const { text, block } = this;
    if (command === 'begin') {
      this.block = nextToken(text, at)
        .value.toLowerCase()
        .replace(/^smptrees$/, 'trees')
        .replace(/^st_splits$/, 'splits');
      this.blocks.add(this.block);
      if (this.block === 'splits') this.splitsBlocks.push(new SplitsBlock(text, start, this.labels));
      this.table = this.taxa = this.taxonCount = undefined;
      if (this.spansOfBlock.length > 0) {
        this.spansBefore = this.spansOfBlock;
        this.spansOfBlock = [];
      }
      return nextToken(text, at).end;
    }
    if (block === undefined)
      return /^#(?:nexus)?$/.test(command) ? at : this.passOver(start, lineEnd(text, at));
    if (/^(?:#|\/\/)/.test(command)) return this.passOver(start, lineEnd(text, at));
    if (command === 'end' || command === 'endblock') {
      this.block = undefined;
      return at;
    }
    if (block === 'splits') return this.splitsBlocks[this.splitsBlocks.length - 1].passCommand(command, at);
    if (command === 'taxlabels') {
      const { labels, end } = readTaxLabels(text, at, this.taxonCount, this.note);
      this.labels = labels;
      this.taxa = undefined;
      this.labelsByTitle.set(this.title, labels);
      return end;
    }
    if (command === 'dimensions')
      this.taxonCount = Number(/^[^;]*?ntax\s*=\s*(\d+)/i.exec(text.slice(at, at + 200))?.[1]);
    if (block === 'data' && command === 'matrix') {
      const { names, end } = readRowNames(text, at);
      if (names.length === this.taxonCount) this.labels ??= names;
      return end;
    }
    if (command === 'title') this.title = nextToken(text, at).value.toLowerCase();
    if (block !== 'trees' && block !== 'networks') {
      if (block === 'network' && command === 'edges' && text.slice(at, at + 200).includes('sid='))
        this.blocks.add('drawing');
      return readCommand(text, at);
    }
    if (command === 'translate') {
      const { translation, end } = readTranslate(text, at, this.note);
      this.table = translation;
      this.taxa = undefined;
      return end;
    }
    if (/^(?:u?tree|network)$/.test(command)) return this.readEntry(at);
    if (MISSPELLED_ENTRY.test(text.slice(start, start + 200))) {
      const message = `${quoted(text.slice(start, at))} is no command of NEXUS, and is read as "${block.slice(0, -1)}".`;
      this.note({ code: 'misspelled-command', message });
      return this.readEntry(at);
    }
    const end = readCommand(text, at, ({ value }) => {
      if (command === 'link') this.labels = this.labelsByTitle.get(value.toLowerCase()) ?? this.labels;
    });
    return this.passOver(start, end);
  }

  /** Says so if text that is not read may be a network, or part of one. Gives its end. */
  private passOver(start: number, end: number): number {
    const passed = this.text.slice(start, Math.min(end, start + 1000));
    const migrations = countMigrations(passed);
    // Without its companions, this refuses a TreeMix tree that would lose its migrations.
    if (migrations > 0) readTreeMix([], migrations);
    const bare = passed.replace(/'[^']*'|\[[^[\]]*\]/g, '');
    // Outside a block, a flat list in brackets is the echo of a command.
    if (/^[^,]*,[^)]*\)/.test(bare) && (this.block !== undefined || /[(,]\s*\(|:\d/.test(bare))) {
      const message = `Text that is no TREE command of a TREES block is ignored, starting with ${quoted(passed.replace(/\s+/g, ' '))}.`;
      this.note({ code: 'text-ignored', message });
    }
    return end;
  }

  private readEntry(at: number): number {
    const { text } = this;
    const words: string[] = [];
    let token = nextToken(text, at);
    for (; token.isQuoted || !ENDS_NAME.has(token.value); token = nextToken(text, token.end)) {
      if (!is(token, '*')) words.push(token.value);
    }
    const start = is(token, '=') ? token.end : token.start;
    const open = skipBlank(text, start, text.length);
    const { end, isWhole, branches, hasTag }: Pick<TextSpan, 'end' | 'isWhole'> & Partial<TextSpan> =
      text[open] === '('
        ? scanNetwork(text, open)
        : { end: text[open] === '[' ? text.length : lineEnd(text, open), isWhole: false };
    const name = words.join(' ') || undefined;
    const { translation, declared } = (this.taxa ??= joinTaxa(this.labels, this.table));
    const span = { text, start, end, branches, hasTag, name, translation, declared };
    if (this.isRepeat(span)) this.repeats++;
    else (this.block === 'networks' ? this.networks : this.trees).add(span, isWhole);
    return end;
  }

  /** Workflows copy whole blocks. Within one block a repeat is a sample drawn twice, and counts. */
  private isRepeat(span: Span): boolean {
    const twin: Span | undefined = this.spansBefore[this.spansOfBlock.push(span) - 1];
    if (twin === undefined || twin.name !== span.name || this.block === 'networks') return false;
    const spelled = ({ text, start, end, translation }: Span): string =>
      text.slice(start, end).replace(/[^\s(),:;]+/g, (word) => translation?.get(word) ?? word);
    return spelled(twin) === spelled(span);
  }
}

export function readNexus(text: string): Reading {
  return new NexusReader(text).read();
}
