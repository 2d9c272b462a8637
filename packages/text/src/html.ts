import { decodeHTML } from 'entities'
import { Parser } from 'htmlparser2'

const UNSEEN = new Set(['script', 'style', 'template'])
const INLINE = new Set('a abbr b cite code del em font i ins mark s small span strong sub sup u wbr'.split(' '))

/** A filter: the text that HTML shows, with its entities decoded. Scripts, styles and comments are left out. */
export function stripHtml(html: string): string {
  let text = ''
  let unseen = 0
  const tag = (step: number) => (name: string) => {
    if (UNSEEN.has(name)) unseen += step
    if (!INLINE.has(name)) text += ' '
  }
  const ontext = (part: string): void => {
    if (unseen === 0) text += part
  }
  new Parser({ onopentagname: tag(1), onclosetag: tag(-1), ontext }).end(html)
  return text.replace(/\s+/g, ' ').trim()
}

/** A filter: `caf&eacute;` as `café`. */
export function decodeEntities(text: string): string {
  return decodeHTML(text)
}
