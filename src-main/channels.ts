/** The first four lead from the preload script to main; the others lead back. */
export type Channel = 'call' | 'drop' | 'run' | 'stop' | 'event' | 'progress';
