import { element } from './page.js'

export interface Option {
  readonly content: readonly (Node | string)[]
  choose(): void
}

/** Makes an input and a list an ARIA combobox. Gives the function that shows options. */
export function combobox(input: HTMLInputElement, list: HTMLElement): (options: readonly Option[]) => void {
  let options: readonly Option[] = []
  let active = -1
  const activate = (place: number): void => {
    active = place
    for (const [i, item] of [...list.children].entries()) item.ariaSelected = String(i === place)
    const item = list.children[place]
    input.setAttribute('aria-activedescendant', item?.id ?? '')
    item?.scrollIntoView({ block: 'nearest' })
  }
  const choose = (option: Option): void => {
    show([])
    option.choose()
  }
  const show = (next: readonly Option[]): void => {
    options = document.activeElement === input ? next : []
    const items = options.map((option, i) =>
      element('div', { id: `${list.id}-${i}`, role: 'option', onclick: () => choose(option) }, ...option.content),
    )
    list.replaceChildren(...items)
    list.hidden = options.length === 0
    input.ariaExpanded = String(!list.hidden)
    activate(-1)
  }
  input.addEventListener('keydown', (event) => {
    const option = options[active]
    if (options.length === 0) return
    if (event.key === 'ArrowDown') activate((active + 1) % options.length)
    else if (event.key === 'ArrowUp') activate(active < 1 ? options.length - 1 : active - 1)
    else if (event.key === 'Enter' && option) choose(option)
    else if (event.key === 'Escape' || event.key === 'Enter') show([])
    else return
    event.preventDefault()
  })
  input.addEventListener('blur', () => show([]))
  // The input keeps the focus, so that the list is still there for the click.
  list.addEventListener('mousedown', (event) => event.preventDefault())
  return show
}
