// A full-text index only narrows the rows down. The tests on the columns decide, so results are the same without it.
import type { IndexQuery, IndexTerm } from '../fulltext/fulltext.js'
import type { Atom, Tree } from './terms.js'

function distinct(parts: readonly IndexQuery[]): IndexQuery[] {
  return [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()]
}

/** What to ask an index, so that it gives every row that the tree admits. Undefined if it would have to give all. */
export function indexQueryOf(tree: Tree, canFind: (term: IndexTerm) => boolean): IndexQuery | undefined {
  const of = (part: Tree): IndexQuery | undefined => indexQueryOf(part, canFind)
  switch (tree.kind) {
    case 'word': {
      const { text, typed, prefix, family } = tree
      const term = family
        ? { text: family.root, typed: [...typed].slice(0, family.root.length).join(''), prefix: true }
        : { text, typed, prefix }
      return term.text !== '' && canFind(term) ? term : undefined
    }
    case 'phrase':
    case 'and': {
      const all = (tree.kind === 'phrase' ? tree.words : tree.parts).map(of)
      const parts = distinct(all.filter((part) => part !== undefined))
      return parts.length > 1 ? { all: true, parts } : parts[0]
    }
    case 'or': {
      const parts = tree.parts.map(of)
      return parts.length > 0 && parts.every((part) => part !== undefined)
        ? { all: false, parts: distinct(parts) }
        : undefined
    }
    default:
      return undefined
  }
}

function lengthOf(atom: Atom): number {
  return atom.kind === 'phrase' ? Math.max(...atom.words.map(lengthOf)) : atom.text.length
}

/** Atoms of which every match has one. Of several such sets, that with the longest words, which are likely the rarest. */
export function neededAtoms(tree: Tree): Atom[] | undefined {
  switch (tree.kind) {
    case 'not':
      return undefined
    case 'and': {
      const shortest = (atoms: readonly Atom[]): number => Math.min(...atoms.map(lengthOf))
      const sets = tree.parts.map(neededAtoms).filter((atoms) => atoms !== undefined)
      return sets.sort((a, b) => shortest(b) - shortest(a))[0]
    }
    case 'or': {
      const sets = tree.parts.map(neededAtoms)
      return sets.every((atoms) => atoms !== undefined) ? sets.flat() : undefined
    }
    default:
      return [tree]
  }
}
