/** The value at a path of property names. Below a list it is a list. */
export function valueAt(holder: unknown, steps: readonly string[], from = 0): unknown {
  const step = steps[from]
  if (step === undefined) return holder
  if (Array.isArray(holder)) return holder.flatMap((element) => valueAt(element, steps, from) ?? [])
  return typeof holder === 'object' && holder !== null
    ? valueAt((holder as Record<string, unknown>)[step], steps, from + 1)
    : undefined
}

/** Sets the value at a path of property names, and makes the objects on the way. */
export function putAt(holder: Record<string, unknown>, [step, ...rest]: readonly string[], value: unknown): void {
  if (step === undefined) return
  if (rest.length === 0) {
    Reflect.set(holder, step, value)
    return
  }
  holder[step] ??= {}
  putAt(holder[step] as Record<string, unknown>, rest, value)
}

/** Reads a field of a document, whether it is nested or has a dotted name. */
export function documentReader(name: string): (document: object) => unknown {
  const steps = name.split('.')
  return (document) => (name in document ? (document as Record<string, unknown>)[name] : valueAt(document, steps))
}
