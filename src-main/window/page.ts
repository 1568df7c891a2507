import type { WebContents } from 'electron';
import type { Events } from '../../src-core/api/bridge/bridge';
import type { Channel } from '../channels';
import { PAGE_URL } from './serve-pages';

/** Sends events to the window. Those from before the page listens, or while it restarts, are kept for it. */
export class Page {
  private contents: WebContents | undefined;
  private backlog: (() => void)[] | undefined = [];

  load(contents: WebContents): void {
    this.contents = contents;
    this.backlog ??= [];
    contents.loadURL(PAGE_URL).catch(console.error);
  }

  markReady(greet: () => void): void {
    const { backlog = [] } = this;
    this.backlog = undefined;
    greet();
    for (const send of backlog) send();
  }

  tell<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    const send = (): void => this.send('event', name, event);
    if (this.backlog === undefined) send();
    else this.backlog.push(send);
  }

  tellProgress(ticket: number, progress: unknown): void {
    if (this.backlog === undefined) this.send('progress', ticket, progress);
  }

  private send(channel: Channel, key: unknown, payload: unknown): void {
    if (this.contents?.isDestroyed() === false) this.contents.send(channel, key, payload);
  }
}
