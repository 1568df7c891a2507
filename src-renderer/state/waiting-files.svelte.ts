import type { SourcePart } from '../../src-core/api/bridge/bridge';
import { isLayerKind } from '../../src-core/model/gridding-options';
import type { DataKind } from '../import/import-types';

/** A file, with those that belong to it, that the user gave and that is not yet part of a study. */
export interface WaitingFile extends SourcePart {
  readonly name: string;
  readonly kind: DataKind;
  /** Whether the user passed over it, so that it is not offered again unasked. */
  readonly isSkipped?: boolean;
}

/** Whether a kind of file says something of sites, and so cannot be added before them. */
export const needsSites = (kind: DataKind): boolean =>
  isLayerKind(kind) || ['site-table', 'shapes', 'site-polygons', 'reserve-list'].includes(kind);

class WaitingFiles {
  list = $state.raw<readonly WaitingFile[]>([]);

  add(files: readonly WaitingFile[]): void {
    this.list = [...this.list, ...files];
  }

  remove(files: readonly WaitingFile[]): void {
    this.list = this.list.filter((file) => !files.includes(file));
  }

  ofSource(sourceId: string): WaitingFile[] {
    return this.list.filter((file) => file.sourceId === sourceId);
  }

  /** The files whose turn has come, now that a network is open. */
  due(hasSites: boolean): WaitingFile[] {
    const wanted = this.list.filter(({ isSkipped }) => !isSkipped);
    const getsSites = hasSites || wanted.some(({ kind }) => kind === 'occurrences' || kind === 'ranges');
    return wanted.filter(({ kind }) => getsSites || !needsSites(kind));
  }
}

export const waiting = new WaitingFiles();
