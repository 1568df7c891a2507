import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';

/** Brackets with more of the name joined on, as NCBI writes a doubtful genus: `[Clostridium]_aus`. */
const PART_OF_NAME =
  /\[\p{L}[^[\]]*\]_|^\[\p{Lu}\p{Ll}+\] \p{Ll}|_\[[^&]|[^\s\]]\[[^&[\]][^[\]]*\][\p{L}\p{N}_]/u;
const WITH_BRACKETS =
  /(?:[^(),:;[\]'"\n]{0,200}\[[^&(),:;[\]\n][^(),:;[\]\n]{0,200}\]){1,5}[^(),:;[\]\n]{0,200}/y;

/** The unquoted name at `start` with its brackets, if they are part of it and not a comment. */
export function bracketedName(text: string, start: number): string | undefined {
  WITH_BRACKETS.lastIndex = start;
  const name = WITH_BRACKETS.exec(text)?.[0].trimEnd();
  return name !== undefined && PART_OF_NAME.test(name) ? name : undefined;
}

export function bracketsKept(name: string): Notice {
  const message = `Square brackets are read as part of a name, not as a comment, in ${quoted(name)}.`;
  return { code: 'brackets-in-name', message };
}

export function bracketsDropped(comment: string): Notice {
  const message = `${quoted(comment)} beside a name is read as a comment. If it is part of the name, put the name in quotes.`;
  return { code: 'comment-in-name', message };
}
