import { quoted } from '../../../base/words/quoting';
import { errorAt } from '../../text/place';

interface DotStatement {
  /** The id of a node, or the ids along a chain of edges. */
  readonly ids: string[];
  /** The statement's attributes, under lower-case keys. */
  readonly attributes: Map<string, string>;
  readonly at: number;
}

interface Token {
  readonly value: string;
  readonly isId: boolean;
  readonly at: number;
}

/** qpGraph leaves the `-` and `:` of its names unquoted, which DOT itself does not allow. */
const TOKEN =
  /\s+|\/\/.*|^#.*|(\/\*|["“”])|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?![\w.]|[-:]\w)|[\p{L}\p{M}\p{N}\p{So}_.]+(?:[-:][\p{L}\p{M}\p{N}\p{So}_.]+)*)|(->|--|[^])/imuy;

function* tokensOf(text: string): Generator<Token> {
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    const [, opener, id, mark] = match;
    const at = match.index;
    if (id !== undefined || mark !== undefined) yield { value: id ?? mark, isId: id !== undefined, at };
    if (opener === undefined) continue;
    const closer = opener === '/*' ? /\*\//g : /(?<!\\)["“”]/g;
    closer.lastIndex = pattern.lastIndex;
    const close = closer.exec(text);
    if (close === null)
      throw errorAt(text, at, 'open-quote', `This ${quoted(opener)} is never closed.`, 'Close it.');
    pattern.lastIndex = closer.lastIndex;
    if (opener !== '/*')
      yield {
        value: text
          .slice(at + 1, close.index)
          .replaceAll('\\"', '"')
          .replace(/\\?\n/g, ' '),
        isId: true,
        at,
      };
  }
}

/** The node and edge statements of a directed graph in DOT. Subgraphs only group, so their braces are passed. */
export function* dotStatements(text: string): Generator<DotStatement> {
  const tokens = tokensOf(text);
  let token: Token;
  const advance = (): Token =>
    (token = tokens.next().value ?? { value: '', isId: false, at: text.trimEnd().length });
  const take = (mark: string): boolean => !token.isId && token.value === mark && advance() !== undefined;
  const takeId = (): string => {
    const { value, isId, at } = token;
    const problem = value === '' ? 'The graph is cut short.' : `${quoted(value)} is not expected here.`;
    if (!isId) throw errorAt(text, at, 'syntax', problem, 'Write each branch as in: A -> B [length=0.5];');
    advance();
    return value;
  };

  token = advance();
  while (!take('{')) takeId();
  for (let depth = 1; depth > 0;) {
    if (take('{')) depth++;
    else if (take('}')) depth--;
    else if (!take(';') && !take(',')) {
      const { at } = token;
      const ids = [takeId()];
      while (take('->')) ids.push(takeId());
      if (
        ids.length > 1 &&
        /^[^"]*:/.test(text.slice(at, token.at).replace(/"[^"]*"|\/\/.*|\/\*[^]*?\*\//g, ''))
      ) {
        const remedy = 'Remove the port, or put a name that holds a colon in quotes.';
        throw errorAt(text, at, 'syntax', 'An end of this branch has a colon.', remedy);
      }
      const isSetting = take('=') || (ids[0].toLowerCase() === 'subgraph' && token.isId);
      if (isSetting) takeId();
      const attributes = new Map<string, string>();
      while (take('[')) {
        while (!take(']')) {
          if (!take(',') && !take(';'))
            attributes.set(takeId().toLowerCase(), take('=') ? takeId().trim() : '');
        }
      }
      if (ids.length > 1 || (!isSetting && !/^(?:graph|node|edge|subgraph)$/i.test(ids[0])))
        yield { ids, attributes, at };
    }
  }
}
