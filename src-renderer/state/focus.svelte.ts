import type { Noun } from '../../src-core/model/candidate-kinds';
import type { Project } from './project.svelte';
import { picked } from './rows';

export type Tab = 'optimal' | 'sites' | 'species' | 'selection' | 'structure';
/** These take the place of the tabs. */
const OVERLAYS = ['check', 'networks', 'scope'] as const;
export type Overlay = (typeof OVERLAYS)[number];

const isOverlay = (panel: unknown): panel is Overlay => OVERLAYS.some((one) => one === panel);

interface Highlight {
  /** What was picked, such as `blob-2`. */
  readonly key: string;
  readonly edges: readonly number[];
}

/** Where the user is looking. The panels and the drawing share it, and it is neither saved nor undone. */
export class Focus {
  private wantedTab = $state<Tab>('optimal');
  overlay = $state<Overlay>();
  // Numbers of species and edges mean nothing in another network, so each is kept with its own.
  private selection = $state.raw<{ noun: Noun; scope: unknown; value: readonly number[] }>();
  private lit = $state.raw<{ shape: string; value: Highlight | undefined }>();

  constructor(private readonly project: Project) {
    if (!project.hasLengths) this.overlay = 'check';
  }

  /** A text that stays the same for as long as species and edges keep their numbers, as they do through an edit of a length. */
  private readonly shape = $derived.by(() => {
    const { networkIndex, completion } = this.project.networkSpec;
    return JSON.stringify([
      networkIndex,
      completion.outgroup,
      completion.scope,
      this.project.network.edgeCount,
    ]);
  });

  get tab(): Tab {
    return this.wantedTab === 'sites' && this.project.siteFiles === undefined ? 'optimal' : this.wantedTab;
  }

  get panel(): Tab | Overlay {
    return this.overlay ?? this.tab;
  }

  /** What the numbers of species or of sites depend on. */
  private scopeOf(noun: Noun): unknown {
    return { species: this.shape, site: this.project.siteFiles }[noun];
  }

  /** There is one selection: of species, or of sites. */
  selectedOf(noun: Noun): readonly number[] {
    const { selection } = this;
    return selection?.noun === noun && selection.scope === this.scopeOf(noun) ? selection.value : [];
  }

  get selected(): readonly number[] {
    return this.selectedOf('species');
  }

  get selectedSites(): readonly number[] {
    return this.selectedOf('site');
  }

  get highlight(): Highlight | undefined {
    return this.lit?.shape === this.shape ? this.lit.value : undefined;
  }

  show(panel: Tab | Overlay | undefined): void {
    if (isOverlay(panel)) this.overlay = panel;
    else {
      this.wantedTab = panel ?? this.tab;
      this.overlay = undefined;
    }
    this.light(undefined);
  }

  select(value: readonly number[], noun: Noun = 'species'): void {
    this.selection = { noun, scope: this.scopeOf(noun), value };
  }

  /** A click on a species or a site. */
  pick(one: number, additive: boolean, noun: Noun = 'species'): void {
    this.select(picked(this.selectedOf(noun), one, additive), noun);
  }

  light(value: Highlight | undefined): void {
    this.lit = { shape: this.shape, value };
  }

  toggleLight(highlight: Highlight): void {
    this.light(this.highlight?.key === highlight.key ? undefined : highlight);
  }
}
