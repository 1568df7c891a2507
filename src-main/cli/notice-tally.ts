import type { Notice } from '../../src-core/base/notice';
import { listed } from '../../src-core/base/words/quoting';

/** The notices of many networks, one of each kind: a sample of thousands would repeat them thousands of times. */
export class NoticeTally {
  private readonly kinds = new Map<string, { message: string; networks: number[]; differ: boolean }>();

  /** `index` counts from 0. */
  add(index: number, notices: readonly Notice[]): void {
    for (const { code, message } of notices) {
      const kind = this.kinds.get(code) ?? { message, networks: [], differ: false };
      kind.networks.push(index + 1);
      kind.differ ||= message !== kind.message;
      this.kinds.set(code, kind);
    }
  }

  notices(): Notice[] {
    const name = (some: number[]): string =>
      `network${some.length > 1 ? 's' : ''} ${listed(some, String, 5)}`;
    return Array.from(this.kinds, ([code, { message, networks, differ }]) => ({
      code,
      message: differ
        ? `In network ${networks[0]}: ${message} Likewise in ${name(networks.slice(1))}.`
        : `In ${name(networks)}: ${message}`,
    }));
  }
}
