// Seeded YAML in all its spellings. Some of it is invalid.
import jsYaml from 'js-yaml'
import { randomFrom } from '../long/random.js'

const SCALARS = [
  ...['word', 'two words', 'a#b', 'yes', '~', 'null', 'true', '12', '-0.5', '0x1F', '1e3', '012', 'é😀', 'http://a:1'],
  ...["'it''s # no comment'", '"a\\n\\"b"', "''", '!!str 12', '!!int "3"', '!!str', '9007199254740993'],
]
const NOT_IN_JESON = ['2024-01-31', '2024-01-31 10:00:00', '.inf', '.nan', '!!binary aGk=', '!!pairs [a: 1]']
const KEYS = ['a', 'b', 'c', 'd', 'e', 'f', '1', '0x10', 'x.y', '"q: k"', 'two words', '__proto__', 'null', '[k, l]']

export function randomYaml(seed, { portable = false } = {}) {
  const { below, pick } = randomFrom(seed)
  const anchors = []
  const mappings = []
  const comments = []
  const comment = () => comments[comments.push(`# note ${comments.length};`) - 1]
  const trailing = () => (below(5) ? '' : ` ${comment()}`)
  const leading = (margin) => (below(4) ? '' : pick([() => '\n', () => `${pick([margin, ''])}${comment()}\n`])())
  const some = (make) => Array.from({ length: 1 + below(3) }, make)
  const keys = () => [...new Set(some(() => pick(KEYS)))]
  const scalar = () => pick(portable || below(8) ? SCALARS : NOT_IN_JESON)

  function anchored(make, ...lists) {
    const text = make()
    if (below(4) || /^[*&]/.test(text)) return text
    const name = `n${lists.length > 0 ? 5 + mappings.length : below(5)}`
    for (const list of [anchors, ...lists]) list.push(name)
    return `&${name} ${text}`
  }

  function flow(depth, margin) {
    const gap = () => (below(5) ? ' ' : `${trailing()}\n${margin} `)
    const inner = () => flow(depth - 1, margin)
    const kind = below(depth > 0 ? 7 : 4)
    if (kind === 0 && anchors.length > 0) return `*${pick(anchors)} `
    if (kind === 4) return anchored(() => `[${some(() => gap() + (below(5) ? '' : 'p: ') + inner())} ]`)
    if (kind === 5) return anchored(() => `{${keys().map((key) => gap() + key + (below(5) ? `: ${inner()}` : ''))} }`)
    return kind === 6 ? pick(['[]', '{}']) : anchored(scalar)
  }

  function mapping(depth, margin) {
    const merge = mappings.length > 0 && !below(3) && pick([`*${pick(mappings)}`, `[*${pick(mappings)}, {z: 1}]`])
    const entries = keys().map((key) => {
      const head = below(12) ? `${below(15) ? '' : '&k '}${key}:` : `? ${key}\n${margin}:`
      return leading(margin) + margin + head + block(depth - 1, margin)
    })
    return (merge ? `${margin}<<: ${merge}\n` : '') + entries.join('')
  }

  const sequence = (depth, margin) => some(() => `${leading(margin)}${margin}-${element(depth - 1, margin)}`).join('')

  function element(depth, margin) {
    if (below(3)) return block(depth, margin)
    return ` ${pick([mapping, sequence])(depth, `${margin}  `).replace(/^ +/, '')}`
  }

  function block(depth, outer) {
    const margin = `${outer}  `
    return [
      () => ` ${flow(2, margin)}${trailing()}\n`,
      () => `${trailing()}\n`,
      () => `${trailing()}\n${margin}${flow(1, margin)}\n`,
      () => ` ${pick(['|', '>-', '|+'])}${trailing()}\n${margin}# text\n\n${margin}k: v\n`,
      () => pick([` one\n${margin}two\n`, ` "one\n${margin}two"\n`]),
      () => ` ${anchored(() => `${trailing()}\n${mapping(depth, margin)}`, mappings)}`,
      () => ` ${anchored(() => `${trailing()}\n${sequence(depth, pick([margin, margin, outer]))}`)}`,
    ][depth > 0 && below(2) ? 5 + below(2) : below(5)]()
  }

  const body = pick(['', '', '---\n', '%YAML 1.2\n---\n']) + mapping(3, '') + pick(['', '', '...\n'])
  const text =
    pick(['', '', '\ufeff']) + (below(4) ? body : body.trimEnd()).replaceAll('\n', pick(['\n', '\n', '\r\n']))
  return { text, comments }
}

/** What js-yaml reads in such a text, but with keys as they are written and the big integer exact. */
export function valuesOf(text) {
  const exact = (value) => {
    if (Array.isArray(value)) return value.map(exact)
    if (value?.constructor !== Object) return value === 2 ** 53 ? 9007199254740993n : value
    const asWritten = { __proto__: null, 16: '0x10', 'k,l': '[k, l]' }
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [asWritten[key] ?? key, exact(part)]))
  }
  return exact(jsYaml.load(text))
}
