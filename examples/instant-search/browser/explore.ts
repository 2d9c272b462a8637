import instantsearch, { type InstantSearch } from 'instantsearch.js'
import {
  configure,
  hits,
  pagination,
  rangeInput,
  refinementList,
  searchBox,
  sortBy,
  stats,
} from 'instantsearch.js/es/widgets'
import { searchClient } from 'typeorm-scout/instantsearch'
import { type City, count, DEBOUNCE_MS, element, find, json, latest } from './page.js'

/** The search page, of InstantSearch's stock widgets. It drops a reply that comes after a newer one. */
export function explore(): InstantSearch {
  const search = instantsearch({
    indexName: 'cities',
    searchClient: searchClient('/search'),
    future: { preserveSharedStateOnUnmount: true },
  })
  let timer = 0
  search.addWidgets([
    configure({ hitsPerPage: 8 }),
    searchBox({
      container: '#box',
      placeholder: 'Search cities. Try “lond”, “san fransis” or “newyork hotels”',
      autofocus: true,
      showSubmit: false,
      queryHook(query, refine) {
        clearTimeout(timer)
        timer = setTimeout(() => refine(query), DEBOUNCE_MS)
      },
    }),
    stats({
      container: '#stats',
      templates: {
        text: ({ nbHits, processingTimeMS }, { html }) =>
          html`<b>${count(nbHits)}</b> ${nbHits === 1 ? 'place' : 'places'} in ${processingTimeMS} ms`,
      },
    }),
    sortBy({
      container: '#sort',
      items: [
        { label: 'Best match', value: 'cities' },
        { label: 'Largest first', value: 'cities:population:desc' },
        { label: 'Name, A to Z', value: 'cities:name:asc' },
      ],
    }),
    refinementList({
      container: '#countries',
      attribute: 'country',
      limit: 6,
      searchable: true,
      searchablePlaceholder: 'Find a country',
    }),
    refinementList({
      container: '#kinds',
      attribute: 'kind',
      transformItems: (items) =>
        items.map((item) => ({
          ...item,
          highlighted: item.label.replace('-', ' '),
          label: item.label.replace('-', ' '),
        })),
    }),
    rangeInput({ container: '#population', attribute: 'population', templates: { submitText: () => 'Set' } }),
    hits<City>({
      container: '#hits',
      templates: {
        item: (hit, { html, components }) => html`
          <div>
            <h3>${components.Highlight({ hit, attribute: 'name' })}</h3>
            <p>${components.Highlight({ hit, attribute: 'country' })} · ${hit.kind.replace('-', ' ')}</p>
          </div>
          <span class="people">${count(hit.population)}<small>people</small></span>`,
        empty: (_, { html }) => html`<p>No place matches.</p>`,
      },
    }),
    pagination({ container: '#pages', padding: 2, showFirst: false, showLast: false, scrollTo: false }),
  ])

  const notice = find('#notice')
  const complain = ({ message }: Error): void => notice.replaceChildren(message)
  let corrected: string | undefined
  const correct = latest(async (signal) => {
    const query = new URLSearchParams({ q: corrected ?? '', limit: '1' })
    const { corrections } = await json<{ corrections: { text: string }[] }>(`/search/cities/suggest?${query}`, {
      signal,
    })
    const onclick = (text: string) => (): void => {
      search.helper?.setQuery(text).search()
      find('#box input').focus()
    }
    notice.replaceChildren(
      ...corrections.flatMap(({ text }) => [
        'Did you mean ',
        element('button', { className: 'link', onclick: onclick(text) }, text),
        '?',
      ]),
    )
  }, complain)
  search.on('render', () => {
    const { query = '' } = search.helper?.state ?? {}
    if (query === corrected || search.status === 'error') return
    corrected = query
    correct()
  })
  search.on('error', complain)
  search.start()
  for (const [selector, label] of Object.entries({
    '#sort select': 'Order',
    '.ais-RangeInput-input--min': 'Least population',
    '.ais-RangeInput-input--max': 'Most population',
  }))
    search.on('render', () => document.querySelector(selector)?.setAttribute('aria-label', label))
  return search
}
