import { createJobRunner } from '../../../src-core/api/jobs/job-runner';
import { InputError } from '../../../src-core/base/input-error';

const files = new Map();
const engine = createJobRunner();
const newest = new Map();
let queue = Promise.resolve();

/** Stands for main: it runs the real jobs in this process, one at a time, and copies what crosses. */
export const main = {
  /** The name of every job that was asked for. */
  asked: [],
  running: 0,

  add: (name, text) => hold([{ name, bytes: new TextEncoder().encode(text) }]),

  /** Several files at once, from their texts by name. */
  addSeveral: (texts) =>
    CALLS.joinFiles({ parts: Object.entries(texts).map(([name, text]) => main.add(name, text)) }),
};

function hold(source) {
  const sourceId = `source-${files.size}`;
  files.set(sourceId, source);
  return { sourceId, name: source[0].name };
}

const filesOf = ({ sourceId, members }) =>
  members?.map((member) => files.get(sourceId)[member]) ?? files.get(sourceId);

async function runJob(name, input, onProgress) {
  try {
    const host = {
      source: (id) => files.get(id),
      shouldStop: () => false,
      progress: (soFar) => onProgress?.(soFar),
    };
    return { kind: 'done', output: structuredClone(await engine.run(name, structuredClone(input), host)) };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'failed', fault: error.fault };
    throw error;
  }
}

const CALLS = {
  adopt: () => true,
  close: () => true,
  save: () => ({ name: 'study.netpd' }),
  pickFiles: (part) => hold(filesOf(part)),
  joinFiles: ({ parts }) => ({ ...hold(parts.flatMap(filesOf)), isSeveral: true }),
};

const netpd = {
  call: async (name, input) => ({ ok: true, value: CALLS[name](input) }),
  stop() {},
  async run(name, input, { slot, onProgress }) {
    const ticket = main.asked.push(name);
    newest.set(slot, ticket);
    main.running++;
    const end = await (queue = queue.then(() => runJob(name, input, onProgress)));
    main.running--;
    return newest.get(slot) === ticket ? end : { kind: 'replaced' };
  },
};

globalThis.window = { netpd };
