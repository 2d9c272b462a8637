// What a server gets now beside what 0.1.0 sent. Either release reads and writes what the other stored.

const WORDS = /^(scout_(words|exact)_|(words|stems)\.)/

/** Leaves out short texts and the inner words after a field's own, and puts Meilisearch's rule of proximity where it was. */
export function withoutAdditions(content, released) {
  const entries = Object.entries(content).map(([place, value]) => {
    if (place.endsWith(' setting rankingRules'))
      return [place, value.join().replace('proximity,attribute', 'attribute,proximity').split(',')]
    if (!place.includes(' document ')) return [place, value]
    const attributes = Object.entries(value)
      .filter(([name]) => name !== 'scout_short')
      .map(([name, own]) => [name, WORDS.test(name) ? own.slice(0, released[place]?.[name]?.length) : own])
    return [place, Object.fromEntries(attributes)]
  })
  return Object.fromEntries(entries)
}
