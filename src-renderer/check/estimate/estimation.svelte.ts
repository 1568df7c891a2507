import { untrack } from 'svelte';
import type { Attachment } from '../../../src-core/model/attachment';
import type { Completion } from '../../../src-core/model/completion';
import type { NameSettings } from '../../../src-core/model/name-settings';
import type { Study } from '../../../src-core/model/study';
import { bridge, outputOf } from '../../state/bridge';
import { Job } from '../../state/job.svelte';
import { messages } from '../../state/messages.svelte';
import type { Project } from '../../state/project.svelte';
import { knownDiagnostics } from '../fit/known-diagnostics';
import { needsRoot } from '../length-state';

/** The choices for an estimate of lengths. They join the study only with the fit, as one step of undo. */
export class Estimation {
  outgroup = $state.raw<readonly string[]>();
  names = $state.raw<NameSettings>();
  rootAge = $state('');
  unit = $state('Myr');
  /** The names of the genes to leave out. They are chosen anew for other files. */
  leaveOut: readonly string[];
  readonly preview: Job<'previewDistances'>;
  readonly fit: Job<'calibrate'>;
  /** Whether the network needed a root when the estimate began. */
  readonly asksForRoot: boolean;

  /** Makes the jobs, and so must be called while a component is set up. */
  constructor(
    private readonly project: Project,
    files: () => Attachment | undefined,
  ) {
    const { calibration, names } = project.completion;
    const scaledTo = calibration?.fit.scaledTo;
    this.asksForRoot = needsRoot(project.loaded);
    this.names = names;
    if (scaledTo) {
      this.rootAge = scaledTo.age;
      this.unit = scaledTo.unit ?? '';
    }
    const id = $derived(files()?.id);
    this.leaveOut = $derived((id === calibration?.files.id ? calibration?.leaveOut : undefined) ?? []);
    this.preview = new Job('previewDistances', {
      input: () => {
        const networkSpec = untrack(() => project.networkSpec);
        const completion = { ...networkSpec.completion, names: this.names };
        return id === undefined ? undefined : { ...networkSpec, completion, files: id };
      },
      scope: () => id,
    });
    this.fit = new Job('calibrate', {
      manual: true,
      input: () => {
        const given = files();
        const rootAge = this.rootAge.trim() || undefined;
        return (
          given && {
            ...project.networkSpec,
            completion: this.rooted({ ...project.completion, names: this.names }),
            files: { id: given.id, name: given.name },
            leaveOut: this.leaveOut.length > 0 ? this.leaveOut : undefined,
            // "1,500" may be either, so it is left to be refused.
            rootAge: rootAge?.replace(/,(?!\d{3}$)/, '.'),
            unit: (rootAge && this.unit.trim()) || undefined,
          }
        );
      },
    });
  }

  get isReady(): boolean {
    const isRooted = !this.asksForRoot || this.outgroup !== undefined;
    return isRooted && this.preview.output !== undefined && this.fit.state !== 'running';
  }

  /** Fits the lengths, and returns whether the study now has them. */
  async run(): Promise<boolean> {
    const { project } = this;
    const revised = await this.revised();
    if (revised === undefined) return false;
    const fitted = await this.fit.start({
      completion: this.rooted(revised.completion ?? project.completion),
    });
    if (fitted === undefined) return false;
    const fit = fitted.completion.calibration?.fit;
    if (fit !== undefined) knownDiagnostics.set(fit, fitted.diagnostics);
    const fault = await project.attempt({
      ...revised,
      // Without a rule to fall back on, a fit that goes out of date gives no answer rather than a wrong one.
      completion: { ...fitted.completion, missingLengths: undefined },
      unit: fit?.scaledTo?.unit,
    });
    if (fault !== undefined) messages.fault(fault);
    return fault === undefined;
  }

  private rooted(completion: Completion): Completion {
    return this.outgroup === undefined ? completion : { ...completion, outgroup: this.outgroup };
  }

  /** What the decisions on names change in the rest of the study. */
  private async revised(): Promise<Partial<Study> | undefined> {
    const { names, project } = this;
    if (names === project.completion.names) return {};
    const input = { source: project.source, study: project.study, names };
    return outputOf(await bridge.run('revise', input, { slot: 'revise' }));
  }
}
