import { app } from 'electron';
import { homedir } from 'node:os';

/** Where dialogs start until a file was opened. Windows cannot name a Documents folder on a server that is away. */
export function startFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}
