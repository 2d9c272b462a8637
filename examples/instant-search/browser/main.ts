import { admin } from './admin.js'
import { explore } from './explore.js'
import { find, json } from './page.js'
import { siteWide } from './site-wide.js'

function showTab(): void {
  const current = location.hash === '#admin' ? 'admin' : 'search'
  for (const name of ['search', 'admin']) {
    find(`#${name}-tab`).hidden = name !== current
    find(`nav a[href="#${name}"]`).ariaCurrent = name === current ? 'page' : 'false'
  }
}
addEventListener('hashchange', showTab)
showTab()
find<HTMLDetailsElement>('#filters').open = matchMedia('(min-width: 761px)').matches

const search = explore()
siteWide((hit) => {
  const [query, country] = hit.type === 'cities' ? [hit.item.name, hit.item.country] : ['', hit.item.name]
  search.setUiState({ cities: { query, refinementList: { country: [country] } } })
  location.hash = 'search'
})
const [{ driver }] = await Promise.all([json<{ driver: string }>('/api/engine'), admin(() => search.refresh())])
find('#engine').textContent = driver
