import type { Fault } from '../../src-core/base/input-error';

export interface Message {
  /** A message replaces the one before it with the same key. */
  readonly key: string;
  /** A `success` goes away by itself. */
  readonly tone: 'success' | 'warning' | 'danger';
  /** Whether another change or an undo would make the message untrue, and so takes it away. */
  readonly isOfLastChange?: boolean;
  /** Whether an error still holds after something else has gone well, as a failed save does. */
  readonly isLasting?: boolean;
  readonly text?: string;
  readonly fault?: Fault;
  readonly action?: { readonly label: string; run(): unknown };
}

const MOST_SHOWN = 3;
const SUCCESS_MILLISECONDS = 6000;

class Messages {
  list = $state.raw<readonly Message[]>([]);

  show(message: Message): void {
    if (message.tone === 'success') this.clearErrors();
    this.list = [...this.list.filter(({ key }) => key !== message.key), message].slice(-MOST_SHOWN);
    if (message.tone === 'success') setTimeout(() => this.dismiss(message), SUCCESS_MILLISECONDS);
  }

  fault(fault: Fault, title?: string): void {
    this.show({ key: fault.code, tone: 'danger', text: title, fault });
  }

  /** Takes away the errors that a later success has answered. */
  clearErrors(): void {
    this.keepOnly(({ tone, isLasting = false }) => tone !== 'danger' || isLasting);
  }

  dismiss(message: Message): void {
    this.list = this.list.filter((other) => other !== message);
  }

  keepOnly(test: (message: Message) => boolean): void {
    if (!this.list.every(test)) this.list = this.list.filter(test);
  }
}

export const messages = new Messages();
