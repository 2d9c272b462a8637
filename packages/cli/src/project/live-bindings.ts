// jiti hands a module to its importer in a proxy that remembers each export as it was first read. In a circle of imports
// that is `undefined`, for good. Packages need the proxy, which gives CommonJS its named exports, so only the compiled
// files shed it: each one marks its exports, and its importers take those.
const PROLOGUE = `{
  const mark = Symbol.for('typeorm-scout.exports');
  const live = (imported) => imported?.[mark] ?? imported;
  Object.defineProperty(exports, mark, { get: () => exports });
  require = new Proxy(require, { apply: (load, self, args) => live(Reflect.apply(load, self, args)) });
  if (typeof jitiImport === 'function') {
    const load = jitiImport;
    jitiImport = (...args) => load(...args).then(live);
  }
}`.replace(/\n\s*/g, ' ')

/** Makes jiti's output see an export that is assigned after it was first read. Line numbers stay. */
export function withLiveBindings(code: string): string {
  return code.replace(/^("use strict";)?/, (directive) => directive + PROLOGUE)
}
