import { untrack } from 'svelte';
import type { JobName, Jobs } from '../../src-core/api/jobs/jobs';
import type { Fault } from '../../src-core/base/input-error';
import { bridge } from './bridge';
import { messages } from './messages.svelte';

interface Options<Name extends JobName> {
  /** The question, or `undefined` while there is none. */
  readonly input: () => Jobs[Name]['input'] | undefined;
  /** While this stays the same, an earlier result may stand in until the new one comes. */
  readonly scope?: () => unknown;
  /** Milliseconds that the question must stand before it is asked. */
  readonly delay?: number;
  /** Waits for `start`. */
  readonly manual?: boolean;
  readonly slot?: string;
}

interface Run<Name extends JobName> {
  readonly question: unknown;
  readonly state: 'running' | 'done' | 'stopped' | 'failed';
  readonly output?: Jobs[Name]['output'];
  readonly progress?: Jobs[Name]['progress'];
  readonly fault?: Fault;
}

/** The engine died under the job, so asking again may well work. */
export const isInterruption = (fault: Fault): boolean => fault.code.startsWith('engine-');

/** Milliseconds. Delayed jobs wait this long for an answer: beside it, on two cores, they would double its time. */
const HEAD_START = 2000;
let answering: Promise<unknown> = Promise.resolve();

/** A question to the engine that follows the state. An answer to an older question is never taken for current. */
export class Job<Name extends JobName> {
  private readonly question: Jobs[Name]['input'] | undefined;
  private readonly slot: string;
  private run = $state.raw<Run<Name>>();
  private last = $state.raw<{ scope: unknown; result: Jobs[Name]['output'] | Jobs[Name]['progress'] }>();
  private ticket = 0;

  /** Call while a component is set up: the job ends with it. */
  constructor(
    private readonly name: Name,
    private readonly options: Options<Name>,
  ) {
    this.question = $derived(options.input());
    this.slot = options.slot ?? name;
    $effect(() => {
      if (this.question === undefined) return;
      let timer: ReturnType<typeof setTimeout> | undefined;
      // A timer would fire only after the window is laid out and painted, which the search can run beside.
      if (this.slot === 'answer') void this.startInTurn(Promise.resolve());
      else if (!options.manual)
        timer = setTimeout(() => void this.startInTurn(options.delay ? answering : undefined), options.delay);
      return () => {
        clearTimeout(timer);
        this.ticket++;
        if (untrack(() => this.run)?.state === 'running') this.stop();
      };
    });
  }

  private async startInTurn(turn?: Promise<unknown>): Promise<void> {
    const { ticket } = this;
    if (turn) await turn;
    if (ticket === this.ticket) await this.start();
  }

  private get current(): Run<Name> | undefined {
    return this.run?.question === this.question ? this.run : undefined;
  }

  get state(): Run<Name>['state'] | 'idle' {
    return this.current?.state ?? (this.options.manual || this.question === undefined ? 'idle' : 'running');
  }

  get output(): Jobs[Name]['output'] | undefined {
    return this.current?.output;
  }

  get progress(): Jobs[Name]['progress'] | undefined {
    return this.current?.progress;
  }

  get fault(): Fault | undefined {
    return this.current?.fault;
  }

  /** The newest result or progress, which within one scope may be for an earlier question. */
  get latest(): Jobs[Name]['output'] | Jobs[Name]['progress'] | undefined {
    const { scope } = this.options;
    const mayStandIn = scope !== undefined && this.state === 'running' && this.last?.scope === scope();
    return this.output ?? this.progress ?? (mayStandIn ? this.last?.result : undefined);
  }

  async start(extra: Partial<Jobs[Name]['input']> = {}): Promise<Jobs[Name]['output'] | undefined> {
    const { question, slot } = this;
    if (question === undefined) return undefined;
    const ticket = ++this.ticket;
    const scope = this.options.scope?.();
    const update = (run: Omit<Run<Name>, 'question'>): void => {
      if (ticket !== this.ticket) return;
      this.run = { question, ...run };
      const result = run.output ?? run.progress;
      if (result !== undefined) this.last = { scope, result };
    };
    update({ state: 'running' });
    const onProgress = (progress: Jobs[Name]['progress']): void => update({ state: 'running', progress });
    const running = bridge.run(this.name, { ...question, ...extra }, { slot, onProgress });
    if (slot === 'answer')
      answering = Promise.race([running, new Promise((go) => setTimeout(go, HEAD_START))]);
    const end = await running;
    if (end.kind === 'failed' && isInterruption(end.fault)) messages.fault(end.fault);
    if (end.kind === 'done') update({ state: 'done', output: end.output });
    else if (end.kind === 'failed') update({ state: 'failed', fault: end.fault });
    else update({ state: 'stopped', progress: this.run?.progress });
    return ticket === this.ticket && end.kind === 'done' ? end.output : undefined;
  }

  stop(): void {
    bridge.stop(this.slot);
  }
}
