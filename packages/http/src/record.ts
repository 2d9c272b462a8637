export type Plain = Record<string, unknown>

/** Dotted paths as a tree. A leaf has no children. */
export type PathTree = ReadonlyMap<string, PathTree>

export function treeOf(paths: readonly string[]): PathTree {
  const heads = new Set(paths.map((path) => path.split('.')[0] ?? ''))
  const below = (head: string): string[] =>
    paths.includes(head)
      ? []
      : paths.filter((path) => path.startsWith(`${head}.`)).map((path) => path.slice(head.length + 1))
  return new Map(Array.from(heads, (head) => [head, treeOf(below(head))]))
}

/** Only the listed parts of a value. A lazy relation is a promise. */
export async function picked(value: unknown, tree: PathTree): Promise<unknown> {
  if (tree.size === 0) return value
  if (typeof value !== 'object' || value === null) return value === undefined ? undefined : null
  if (Array.isArray(value)) return Promise.all(value.map((element) => picked(element, tree)))
  const result: Plain = {}
  for (const [name, children] of tree) result[name] = await picked(await Reflect.get(value, name), children)
  return result
}

export function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
}
