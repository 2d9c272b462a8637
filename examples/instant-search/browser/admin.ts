import { completeSearchString, type SyntaxHelp } from 'typeorm-scout/query'
import { combobox } from './combobox.js'
import { type City, count, element, find, json, latest, Refused } from './page.js'

interface Page {
  hits: { item: City }[]
  total: number
  page: number
  lastPage: number
  milliseconds: number
}

/** A table that a search string drives, and whose rows can be edited. */
export async function admin(onEdit: () => void): Promise<void> {
  const [input, problem, summary] = [find<HTMLInputElement>('#where'), find('#where-error'), find('#summary')]
  const [previous, next] = [find<HTMLButtonElement>('#previous'), find<HTMLButtonElement>('#next')]
  let page = 1

  const complain = (error: Error): void => {
    const at = error instanceof Refused ? error.position : undefined
    const [, wrong = '', rest = ''] = /^(\S*)(.*)$/s.exec(input.value.slice(at)) ?? []
    const place =
      at === undefined ? '' : element('code', {}, input.value.slice(0, at), element('u', {}, wrong || ' '), rest)
    problem.replaceChildren(place, error.message)
    input.ariaInvalid = 'true'
  }
  const load = latest(async (signal) => {
    const query = new URLSearchParams({ where: input.value, page: String(page), perPage: '10' })
    const { hits, total, lastPage, milliseconds } = await json<Page>(`/search/cities?${query}`, { signal })
    problem.replaceChildren()
    input.ariaInvalid = 'false'
    summary.textContent = `${count(total)} ${total === 1 ? 'row' : 'rows'} in ${milliseconds.toFixed(1)} ms · page ${page} of ${lastPage}`
    previous.disabled = page === 1
    next.disabled = page >= lastPage
    find('#rows').replaceChildren(...hits.map(({ item }) => rowOf(item, onEdit)))
  }, complain)
  const go = (to: number): void => {
    page = to
    load()
  }
  previous.onclick = () => go(Math.max(1, page - 1))
  next.onclick = () => go(page + 1)
  input.addEventListener('input', () => go(1))
  for (const example of document.querySelectorAll<HTMLButtonElement>('#examples button')) {
    example.onclick = () => {
      input.value = example.textContent ?? ''
      go(1)
    }
  }
  load()

  const help = await json<SyntaxHelp>('/search/cities/syntax')
  const show = combobox(input, find('#where-list'))
  const complete = (): void =>
    show(
      completeSearchString(input.value, input.selectionStart ?? 0, help).map(({ label, kind, text, start, end }) => ({
        content: [label, element('small', {}, kind)],
        choose() {
          input.setRangeText(text, start, end, 'end')
          input.dispatchEvent(new Event('input'))
        },
      })),
    )
  input.addEventListener('input', complete)
}

/** A change is saved when its cell is left, or on Enter. */
function rowOf(city: City, onEdit: () => void): HTMLElement {
  const name = element('input', { value: city.name, ariaLabel: `Name of ${city.name}` })
  const population = element('input', {
    value: count(city.population),
    inputMode: 'numeric',
    ariaLabel: `Population of ${city.name}`,
  })
  const status = find('#saved')
  const onchange = async (): Promise<void> => {
    const digits = population.value.replace(/[,\s]/g, '')
    const body = JSON.stringify({ name: name.value, population: digits === '' ? null : Number(digits) })
    try {
      await json(`/api/cities/${city.id}`, { method: 'PATCH', headers: { 'content-type': 'application/json' }, body })
      Object.assign(status, { className: 'good', textContent: `Saved “${name.value}”. Search finds it now.` })
      onEdit()
    } catch (error) {
      Object.assign(status, { className: 'bad', textContent: `Not saved. ${(error as Error).message}` })
    }
  }
  return element(
    'tr',
    { onchange },
    ...[name, city.country, city.kind, population].map((content) => element('td', {}, content)),
  )
}
