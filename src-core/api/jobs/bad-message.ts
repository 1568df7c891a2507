import { InputError } from '../../base/input-error';

export function badMessage(why: string): InputError {
  return new InputError({
    code: 'bad-message',
    problem: `The solver was sent a request that it does not understand (${why}).`,
    remedy: 'Your work is unchanged. Report it to the developers if it recurs.',
  });
}
