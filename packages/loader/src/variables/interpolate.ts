// The `interpolate` option: turns strings with placeholders into the expressions that JESON has for `env.NAME`.
import { collecting, type Place, type Problem, Refusal, refuse } from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import { alternativesOf, type Entry, type Node, placeOf, type Reference, UntypedText } from '@jeson/core/tree'
import type { FileLayer } from '../files/file-layers.js'
import { takesPlaceholders } from '../formats/known-formats.js'
import { COMPOSE, DEEPEST, type Placeholder, placeholdersIn } from '../formats/placeholders.js'

const MALFORMED =
  'this ${ does not start a placeholder such as ${NAME} or ${NAME:-default}. For a plain dollar sign, write $$'

/** A backslash may start an escape that spells a dollar sign. */
const MAY_HAVE_DOLLAR = /[$\\]/

const dollarsIn = (text: string): number[] => Array.from(text.matchAll(/\$/g), ({ index }) => index)

/** Finds where a stretch of a string that starts with `$` is written. Quotes, escapes and indentation shift the offsets. */
function locatorFor(string: Place, value: string): (start: number, end: number) => Place {
  const written = dollarsIn(string.source.text?.slice(string.start, string.end) ?? '')
  const read = dollarsIn(value)
  const offsets = new Map(written.length === read.length ? read.map((offset, index) => [offset, written[index]]) : [])
  return (start, end) => {
    const offset = offsets.get(start)
    if (offset === undefined || end - start === value.length) return string
    const from = string.start + offset
    return { source: string.source, start: from, end: Math.min(string.end, from + end - start) }
  }
}

/** The node for one string. Its texts have the place of the whole string, so that a secret's is masked in full. */
function expressionOf(string: Place, value: string, references: Reference[]): Node {
  const locate = locatorFor(string, value)

  /** `base` is the offset in `value` of the text that has the placeholder. */
  function variableNode(found: Placeholder & { kind: 'variable' }, base: number, depth: number): Node {
    const { name, isBare, operator, operand } = found
    const place = locate(base + found.start, base + found.end)
    const message = operator.endsWith('?') ? operand : undefined
    const reference: Reference = {
      ...place,
      kind: 'reference',
      name: `env.${name}`,
      segments: ['env', name],
      isVariable: true,
      placeholder: { isBare, skipsEmpty: operator.startsWith(':'), message },
    }
    references.push(reference)
    if (operator === '' || message !== undefined) return reference
    const other = textNode(operand, base + found.end - 1 - operand.length, depth + 1)
    return operator.endsWith('-')
      ? { ...place, kind: 'fallback', operands: [reference, ...alternativesOf(other)] }
      : { ...place, kind: 'choice', operands: [reference, other, UntypedText.at(string, '')] }
  }

  function textNode(text: string, base: number, depth: number): Node {
    if (depth > DEEPEST) refuse(tooDeep(string, DEEPEST))
    const texts: string[] = []
    const holes: Node[] = []
    let plain = ''
    let offset = 0
    for (const found of placeholdersIn(text, COMPOSE)) {
      if (found.kind === 'malformed')
        refuse({ code: 'invalid-expression', message: MALFORMED, at: locate(base + found.start, base + found.end) })
      plain += text.slice(offset, found.start)
      offset = found.end
      if (found.kind === 'dollar') plain += '$'
      else {
        holes.push(variableNode(found, base, depth))
        texts.push(plain)
        plain = ''
      }
    }
    plain += text.slice(offset)
    // A default gets its type as the variable would have. A string of the file's own stays a string.
    if (holes.length === 0)
      return depth > 0 ? UntypedText.at(string, plain) : { ...string, kind: 'scalar', value: plain }
    texts.push(plain)
    const isWhole = holes.length === 1 && !texts.some(Boolean)
    return isWhole ? (holes[0] as Node) : { ...string, kind: 'template', texts, holes }
  }

  return textNode(value, 0, 0)
}

function interpolateLayer(layer: FileLayer, problems: Problem[]): FileLayer {
  const references = [...layer.references]
  // A YAML alias is the very node of its anchor, and must stay so.
  const done = new Map<Node, Node>()

  function visit(node: Node): Node {
    if (!done.has(node)) collecting(problems, () => done.set(node, rewrite(node)))
    if (!done.has(node)) done.set(node, node)
    return done.get(node) as Node
  }

  function visitEntry(entry: Entry): Entry {
    const [value, previous] = [visit(entry.value), entry.previous && visitEntry(entry.previous)]
    return value === entry.value && previous === entry.previous ? entry : { ...entry, value, previous }
  }

  /** A container that changes is made anew, since it is no longer plain data. */
  function rewrite(node: Node): Node {
    // What was encrypted is the secret itself, whatever it looks like.
    if (node.source.secret && node.kind === 'scalar') return node
    if ('data' in node && node.data && !MAY_HAVE_DOLLAR.test(node.source.text?.slice(node.start, node.end) ?? '$'))
      return node
    switch (node.kind) {
      case 'scalar':
        return typeof node.value === 'string' && node.value.includes('$')
          ? expressionOf(placeOf(node), node.value, references)
          : node
      case 'fallback':
        return { ...node, operands: node.operands.map(visit) }
      case 'list': {
        const items = node.items.map(visit)
        return items.every((item, index) => item === node.items[index])
          ? node
          : { ...placeOf(node), kind: 'list', items, isShared: node.isShared }
      }
      case 'dictionary': {
        const entries = new Map(Array.from(node.entries, ([key, entry]) => [key, visitEntry(entry)]))
        const isSame = [...entries].every(([key, entry]) => entry === node.entries.get(key))
        return isSame ? node : { ...placeOf(node), kind: 'dictionary', entries, isShared: node.isShared }
      }
      default:
        return node
    }
  }

  return { ...layer, root: visit(layer.root), references }
}

/** A layer that has not changed keeps its nodes from one load to the next. */
const interpolated = new WeakMap<FileLayer, FileLayer>()

/** No variable is read here. The resolver fills them in, so what it inserts is never searched for placeholders. */
export function interpolate(layers: readonly FileLayer[]): FileLayer[] {
  const problems: Problem[] = []
  const results = layers.map((layer) => {
    if (!takesPlaceholders(layer.format) || !MAY_HAVE_DOLLAR.test(layer.text)) return layer
    const result = interpolated.get(layer) ?? interpolateLayer(layer, problems)
    if (problems.length === 0) interpolated.set(layer, result)
    return result
  })
  if (problems.length > 0) throw new Refusal(problems)
  return results
}
