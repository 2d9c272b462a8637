// Names the unexported types that cannot be written out in place. One whose shape the report has already keeps
// the name that it has there, so that renaming it in the source changes nothing.
import { createHash } from 'node:crypto'
import { HELPER } from './type-printer.mjs'

/** A hash of a helper and of all those that it uses, without their names. */
function shapeOf(place, helpers) {
  const met = [place]
  const hash = createHash('sha256')
  for (const each of met) {
    const text = helpers[each].text.replace(HELPER, (_, used) => {
      if (!met.includes(Number(used))) met.push(Number(used))
      return `#${met.indexOf(Number(used))}`
    })
    hash.update(text)
  }
  return hash.digest('hex').slice(0, 8)
}

/** Appends the helpers, each `{ name, text }`, to a report, and puts their names into it. */
export function withHelpers(report, helpers, previous) {
  const kept = new Map([...previous.matchAll(/^\/\/ shape (\w+)\n\w+ (\w+)/gm)].map(([, shape, name]) => [shape, name]))
  const shapes = helpers.map((_, place) => shapeOf(place, helpers))
  const names = helpers.map(({ name }, place) => kept.get(shapes[place]) ?? name.replace(/\$\d+$/, ''))
  const named = (text) => text.replace(HELPER, (_, place) => names[place])
  const entries = new Map(helpers.map(({ text }, place) => [named(text), shapes[place]]))
  const sorted = [...entries.keys()].sort().map((text) => `// shape ${entries.get(text)}\n${text}`)
  return [named(report), '# Not exported', ...sorted].join('\n\n')
}
