import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createJobRunner } from '../../../src-core/api/jobs/job-runner';
import { studySchema } from '../../../src-core/input/project/study-schema';
import { modelSettingsOf, type Study } from '../../../src-core/model/study';
import { SHARED } from '../../support/shared';

export const text = (name, content) => [{ name, bytes: new TextEncoder().encode(content) }];

export function shared(...paths) {
  return paths.flatMap((path) => {
    const full = join(SHARED, path);
    if (statSync(full).isDirectory()) return shared(...readdirSync(full).map((name) => join(path, name)));
    return [{ name: basename(path), bytes: new Uint8Array(readFileSync(full)) }];
  });
}

/** What the window does: it holds a study, and runs jobs on it. */
export class Session {
  files = new Map();
  engine = createJobRunner();
  study: Study = {
    networkIndex: 0,
    completion: {},
    species: [],
    measure: 'network',
    budget: { kind: 'count', amount: 1 },
    selection: [],
  };

  constructor(source, study = {}) {
    this.files.set('source', source);
    this.change(study);
  }

  add(files) {
    const id = `file-${this.files.size}`;
    this.files.set(id, files);
    return { id, name: files[0].name };
  }

  /** Through the schema, as after saving and reopening. */
  change(change) {
    this.study = studySchema.parse(JSON.parse(JSON.stringify({ ...this.study, ...change })));
  }

  complete(change) {
    this.change({ completion: { ...this.study.completion, ...change } });
  }

  run(name, input = {}, context = {}) {
    const { study } = this;
    const basis = {
      source: 'source',
      ...modelSettingsOf(study),
      species: JSON.stringify(study.species),
      budget: study.budget,
    };
    return this.engine.run(
      name,
      { ...basis, study, ...input },
      { source: (id) => this.files.get(id), shouldStop: () => false, progress() {}, ...context },
    );
  }

  async revise(revision) {
    this.change(await this.run('revise', { sites: undefined, ...revision }));
  }

  addTable(files, more = {}) {
    return this.revise({ table: this.add(files), ...more });
  }

  async species() {
    return (await this.run('read')).network.species;
  }

  async chosen() {
    const names = await this.species();
    return (await this.run('answer')).chosen.map((one) => names[one]);
  }

  get notes() {
    return this.study.speciesNotices.map(({ code, message }) => `${message.split(':')[0]} ${code}`);
  }
}
