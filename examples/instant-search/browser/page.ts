export interface City {
  id: number
  name: string
  country: string
  kind: string
  population: number
}

export const DEBOUNCE_MS = 80

export function find<E extends HTMLElement = HTMLElement>(selector: string): E {
  const found = document.querySelector<E>(selector)
  if (!found) throw new Error(`The page has no ${selector}.`)
  return found
}

/** Children that are strings become text, never HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

export const count = (number: number): string => number.toLocaleString('en-US')

export class Refused extends Error {
  position: number | undefined
}

export async function json<T>(url: string, init?: RequestInit): Promise<T> {
  const response = await fetch(url, init)
  const body = await response.json()
  if (response.ok) return body
  throw Object.assign(new Refused(body.error.message), { position: body.error.position })
}

/** Runs `work` once the calls pause. Each call aborts the one before, so a stale reply is never shown. */
export function latest(work: (signal: AbortSignal) => Promise<void>, onError: (error: Error) => void): () => void {
  let controller = new AbortController()
  return () => {
    controller.abort()
    controller = new AbortController()
    const { signal } = controller
    setTimeout(
      () => signal.aborted || work(signal).catch((error: Error) => signal.aborted || onError(error)),
      DEBOUNCE_MS,
    )
  }
}
