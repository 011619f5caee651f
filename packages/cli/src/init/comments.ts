// Finds the comments about each key. It goes by the keys' positions, and so works for every format.
import type { Source } from '@jeson/core/report'
import { type Entry, historyOf, type Node } from '@jeson/core/tree'
import { isAmount, type ObservedKey } from './observed-key.js'

const ENTRY = /^["']?([a-z_$][\w$.-]*|[A-Z\d]+_\w+)["']?(?:\s*[:=]\s*|\s+(?=\{$))(.*?),?(?:\s+(?:#|\/\/).*)?$/
const VALUE = /^(\S*|'.*'|".*"|\[.*\]|\{.*\})$/
/** These look like a setting, but belong to the prose above them. */
const ASIDE = /^(defaults?|examples?|e\.?g\.?|see|https?)$/
const FOR_TOOLS = /^(yaml-language-server|yamllint|prettier-ignore|eslint-|biome-ignore|:schema )/
/** What TOML may have before the key that a line is about: a header's brackets, and the keys of outer tables. */
const KEY_PREFIX = /^(\s*)\[{0,2} *(?:(?:[\w-]+|"[^"]*"|'[^']*') *\. *)*(?<=[[.] *)$/
const LIST_ITEM = /^([-*]|\d+\.)(\s|$)/

const indentOf = (line: string): number => line.search(/\S/)

/**
 * Joins the lines of a key's comment, which come without their markers. A setting that is commented out may be
 * somebody's password, so it is dropped with all that is nested in it. If it is another key's, so is the prose above it.
 */
export function proseOf(key: string, lines: readonly string[]): string {
  let kept: string[] = []
  let settingIndent = Infinity
  for (const line of lines) {
    const [text, indent] = [line.trim(), indentOf(line)]
    if (!/[\p{L}\p{N}]/u.test(text) || FOR_TOOLS.test(text) || indent > settingIndent) continue
    const [, name, value = ''] = ENTRY.exec(text) ?? []
    const isSetting = name !== undefined && (VALUE.test(value) || isAmount(value))
    const isItem = text.startsWith('- ') && (kept.length === 0 || indent === settingIndent)
    settingIndent = isSetting || isItem ? indent : Infinity
    // What the prose leads up to, or indents, is its example.
    const isExample = kept.at(-1)?.trimEnd().endsWith(':') || kept.some((each) => indentOf(each) < indent)
    if (!isSetting && !isItem) kept.push(line)
    else if (isSetting && name !== key && !isExample && !ASIDE.test(name)) kept = []
  }
  const texts = kept.map((line) => line.trim().replace(/^[-=*#~_]{3,}\s*|\s*[-=*#~_]{3,}$/g, ''))
  // Comments seldom end their sentences, so a line that starts a new one stays a line.
  const runsOn = (index: number): boolean =>
    /^\p{Ll}/u.test(`${texts[index]}`) && !LIST_ITEM.test(`${texts[index - 1]}`)
  return texts.map((text, index) => (index === 0 ? '' : runsOn(index) ? ' ' : '\n') + text).join('')
}

/** The comment that ends just above a key, or `undefined` if another setting comes straight before the key. */
function linesAbove(text: string, { keyStart, keyEnd }: Entry): string[] | undefined {
  const lineStart = (offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0)
  let start = lineStart(keyStart)
  const before = text.slice(start, keyStart).replace(KEY_PREFIX, '$1')
  if (/[^\s-]/.test(before) || /^ *\./.test(text.slice(keyEnd))) return undefined
  const indent = before.length
  const lines: string[] = []
  while (start > 0) {
    const end = start - 1
    start = lineStart(end)
    if (text.slice(start, end).trimEnd().endsWith('*/')) start = lineStart(text.lastIndexOf('/*', end))
    const above = text.slice(start, end).trimEnd()
    const [, line, block] = /^\s*(?:(?:#+|\/\/+)(.*)|\/\*+((?:(?!\*\/)[\s\S])*?)\*+\/)$/.exec(above) ?? []
    const found = line === undefined ? block?.split('\n').map((each) => each.replace(/^\s*\*(?=\s|$)/, '')) : [line]
    // A comment that is indented deeper than the key is about what came before.
    if (!found || indentOf(above) > indent + 1) return lines.length > 0 || above === '' ? lines : undefined
    lines.unshift(...found)
  }
  return lines
}

/** The comment on a key's own line, after its value or after the bracket that opens it. */
function lineBeside(text: string, { keyEnd, value }: Entry): string {
  const isBlank = value.kind === 'scalar' && value.value === null
  const opensHere = isBlank || value.kind === 'dictionary' || value.kind === 'list'
  const endsHere = value.end > keyEnd && !text.slice(keyEnd, value.end).includes('\n')
  const rest = endsHere ? text.slice(value.end) : opensHere ? text.slice(keyEnd) : ''
  const [, line, block] = /^[ \t,:=[{]*(?:(?:#+|\/\/+)(.*)|\/\*+(.*?)\*+\/)/.exec(rest) ?? []
  return line ?? block ?? ''
}

/** Notes the keys and the comments that one source has in a tree, which may have been merged from several. */
export function observeComments(node: Node, key: ObservedKey, isOwn: (source: Source) => boolean, outer = ''): void {
  if (node.kind === 'list') for (const item of node.items) observeComments(item, key.item(), isOwn)
  if (node.kind !== 'dictionary') return
  let heading = ''
  for (const [name, latest] of node.entries) {
    const entry = [...historyOf(latest)].find(({ source }) => isOwn(source))
    if (!entry) continue
    const { source, keyEnd, value } = entry
    const [child, text] = [key.child(name), source.text ?? '']
    const lines = linesAbove(text, entry)
    const above = proseOf(name, lines ?? [])
    if (lines) heading = above
    const beside = value.source === source ? proseOf(name, [lineBeside(text, entry)]) : ''
    const comment = [above, beside].filter(Boolean).join('\n')
    if (comment) child.comments.push(comment)
    child.commentsNearby.push(heading, outer)
    // In YAML, a list whose items are all commented out is null.
    if (/^: *(#.*)?\r?\n *#\s*-\s/.test(text.slice(keyEnd)) && value.kind === 'scalar' && value.value === null)
      child.item()
    observeComments(latest.value, child, isOwn, comment)
  }
}
