import type { Jobs } from '../../src-core/api/jobs/jobs';

export type DataKind = Jobs['recognise']['output'][number]['kind'];

/** What the dialog's main button does. */
export interface ImportAction {
  readonly label: string;
  /** Absent while the file cannot be used. It gives whether the dialog is done with the file. */
  readonly run?: () => Promise<boolean>;
}
