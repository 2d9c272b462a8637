import { combobox, type Option } from './combobox.js'
import { type City, count, element, find, json, latest } from './page.js'

export type SiteHit = { snippet: string; field: string } & (
  | { type: 'cities'; item: City }
  | { type: 'countries'; item: { name: string; cities: number } }
)

/** One box for cities and countries. */
export function siteWide(open: (hit: SiteHit) => void): void {
  const input = find<HTMLInputElement>('#everything')
  const show = combobox(input, find('#everything-list'))
  const optionOf = (hit: SiteHit): Option => ({
    content: [
      // A snippet is HTML that the server has escaped.
      hit.field === 'name' ? element('span', { innerHTML: hit.snippet }) : element('span', {}, hit.item.name),
      element(
        'small',
        {},
        hit.type === 'cities' ? `City in ${hit.item.country}` : `Country, ${count(hit.item.cities)} places`,
      ),
    ],
    choose() {
      input.value = ''
      open(hit)
    },
  })
  const say = (text: string): void => show([{ content: [element('small', {}, text)], choose: () => undefined }])
  const search = latest(
    async (signal) => {
      if (input.value.trim() === '') return show([])
      const { hits } = await json<{ hits: SiteHit[] }>(
        `/search/all?${new URLSearchParams({ q: input.value, perPage: '7' })}`,
        { signal },
      )
      if (hits.length > 0) show(hits.map(optionOf))
      else say('Nothing matches.')
    },
    ({ message }) => say(message),
  )
  input.addEventListener('input', search)
}
