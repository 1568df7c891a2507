/**
 * Carries messages to and from the page as text, keeping what Electron's structured clone keeps.
 * It is also run in the page, so it uses nothing from outside itself.
 */
export function createWire() {
  function replace(key, converted) {
    const value = this[key];
    const tagged = (type, content) => ({ $type: type, content });
    if (value === undefined) return tagged('undefined', null);
    if (typeof value === 'function') throw new Error(`A function cannot be sent, as ${key} is.`);
    if (typeof value === 'bigint') return tagged('BigInt', String(value));
    if (typeof value === 'number' && !Number.isFinite(value)) return tagged('Number', String(value));
    if (value instanceof Date) return tagged('Date', value.getTime());
    if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) {
      return tagged(value[Symbol.toStringTag], [...value]);
    }
    // A class's toJSON is no part of a clone.
    return value !== converted ? { ...value } : value;
  }
  function revive(value) {
    if (typeof value !== 'object' || value === null) return value;
    for (const key of Object.keys(value)) value[key] = revive(value[key]);
    const { $type, content } = value;
    if ($type === undefined) return value;
    if ($type === 'undefined') return undefined;
    return ['BigInt', 'Number'].includes($type) ? globalThis[$type](content) : new globalThis[$type](content);
  }
  return {
    pack: (message) => JSON.stringify(message, replace),
    unpack: (text) => revive(JSON.parse(text)),
  };
}
