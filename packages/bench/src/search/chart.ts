import type { ContenderName } from './job.js'
import { KIND_NAMES, KINDS } from './queries.js'
import type { Results } from './run.js'

// Okabe and Ito's colours, and a shape for each, so that colour is not needed to tell them apart.
const MARKS: [ContenderName, colour: string, path: string][] = [
  ['MiniSearch', '#e69f00', 'M-5-5H5V5H-5Z'],
  ['Orama', '#cc79a7', 'M0-7 7 0 0 7-7 0Z'],
  ['FlexSearch', '#009e73', 'M0-6 6 5H-6Z'],
  ['FTS5', '#56b4e9', 'M0 6 6-5H-6Z'],
  ['Meilisearch', '#d55e00', 'M-2-6H2V-2H6V2H2V6H-2V2H-6V-2H-2Z'],
  ['Typesense', '#666666', 'M-2-7H2V7H-2Z'],
  ['Scout', '#0039a6', 'M-7 0A7 7 0 1 0 7 0A7 7 0 1 0-7 0'],
]
const [WIDTH, LEFT, TOP, ROW] = [820, 170, 80, 28]
const DECADES = [0.001, 0.01, 0.1, 1, 10, 100, 1000]

/** Each kind's p95 on a logarithmic scale, as SVG. */
export function chartOf(title: string, results: Results): string {
  const x = (time: number): string =>
    (LEFT + ((WIDTH - LEFT - 40) * Math.min(6, Math.max(0, Math.log10(time) + 3))) / 6).toFixed(1)
  const bottom = TOP + ROW * (KIND_NAMES.length - 0.5)
  const marks = MARKS.filter(([name]) => results[name])
  const mark = ([, colour, path]: (typeof MARKS)[number], at: string): string =>
    `<path d="${path}" fill="${colour}" transform="translate(${at})"/>`
  const parts = [
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/><text x="16" y="24" font-weight="bold">${title}</text>`,
    ...marks
      .toReversed()
      .map((each, i) => `${mark(each, `${24 + 112 * i} 46`)}<text x="${36 + 112 * i}" y="51">${each[0]}</text>`),
    ...DECADES.map(
      (time) =>
        `<path d="M${x(time)} ${TOP - ROW / 2}V${bottom}" stroke="#ddd"/><text x="${x(time)}" y="${bottom + 18}" text-anchor="middle">${time} ms</text>`,
    ),
    ...KIND_NAMES.flatMap((kind, row) => [
      `<text x="16" y="${TOP + ROW * row + 5}">${KINDS[kind]}</text><path d="M${LEFT} ${TOP + ROW * row}H${WIDTH - 40}" stroke="#eee"/>`,
      ...marks.flatMap((each) => {
        const time = results[each[0]]?.latencies[kind]?.p95
        return time === undefined ? [] : mark(each, `${x(time)} ${TOP + ROW * row}`)
      }),
    ]),
  ]
  const size = `width="${WIDTH}" height="${bottom + 32}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#222">\n${parts.join('\n')}\n</svg>\n`
}
