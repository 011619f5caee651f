// Quick fixes: the edits that messages already describe.
import type { Diagnostic } from '@jeson/core'
import type { Place, Span } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { startsWithPath } from '@jeson/core/values'
import { stepsFrom, withBackslashesDoubled } from '@jeson/project'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic as EditorDiagnostic,
  type TextEdit,
} from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import type { Request } from '../model/request.js'
import { type Chain, chainAt, holds, lastOf, pathOfChain } from '../model/syntax.js'
import { checkDocument, editorDiagnostic } from './diagnostics.js'
import { hints } from './hints.js'

type Fix = readonly [title: string, ...edits: TextEdit[]]

/** The name is read from the message, so that the two cannot disagree, and a secret that is masked gives none. */
function respelling(document: Document, { code, message }: Diagnostic, at: Place): Fix[] {
  const [, quoted, bare] = /Did you mean (?:'(.+?)'|(\S+?))\?/.exec(message) ?? []
  const name = quoted ?? bare
  const written = document.slice(at)
  if (name === undefined || /[…\\]/.test(name)) return []
  const mark = /^['"]/.exec(written)?.[0]
  if (bare === undefined && code !== 'unknown-key' && !mark) return []
  const holder = chainAt(document.tree.root, at.start).at(-2)?.node
  if (code === 'unknown-key' && holder?.kind === 'dictionary' && holder.entries.has(name)) return []
  const newText = bare ?? (code === 'unknown-key' ? document.keyText(name, written) : document.quoted(name, mark))
  return [[`Change to ${newText}`, document.replace(at, newText)]]
}

/** The one value that unquoted text at an offset is part of, if there is no doubt where it ends. */
function textAround(text: string, offset: number, chain: Chain): Span | undefined {
  const start = offset - (/[\p{L}\p{N}_$.-]*$/u.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0)
  const line = (/^.*/.exec(text.slice(start))?.[0] ?? '').replace(/\s+(#|\/\/).*/, '')
  const isElement =
    chain.findLast(({ node }) => node.start < start && /^(list|dictionary)$/.test(node.kind))?.node.kind === 'list'
  let length = 0
  for (let depth = 0; length < line.length; length++) {
    const character = line[length] as string
    depth += '[{('.includes(character) ? 1 : ']})'.includes(character) ? -1 : 0
    const endsMember = character === ',' && (isElement || /^,\s*($|[\w"'.-]+\s*[=:{[])/.test(line.slice(length)))
    if (depth < 0 || (depth === 0 && endsMember)) break
  }
  const words = line.slice(0, length).trimEnd()
  const mayBeSeveral = isElement ? /\s/.test(words) : /\s\S*\s*[=:]/.test(words)
  return words === '' || mayBeSeveral || /['"`]/.test(words) ? undefined : { start, end: start + words.length }
}

function quoting(document: Document, { code, message }: Diagnostic, at: Place): Fix[] {
  const chain = chainAt(document.tree.root, at.start + 1)
  const { node } = lastOf(chain)
  const isUnmatched = code === 'no-match' || message.includes('no match')
  const isReference = isUnmatched && node.kind === 'reference' && node.segments[0] !== 'env'
  const isText = code === 'unquoted-text' || code === 'invalid-number' || code === 'number-out-of-range'
  const isInTemplate = chain.some((step) => step.node.kind === 'template')
  if (!isText && !(isReference && !isInTemplate)) return []
  const span = isText ? textAround(document.text, at.start, chain) : at
  return span ? [['Put the text in quotes', document.replace(span, document.quoted(document.slice(span)))]] : []
}

/** The keys that a message asks for in place of one. A new name counts only if it lies within the same dictionary. */
function keysAskedFor({ code, message, path = [] }: Diagnostic, chain: Chain): string[] | undefined {
  const { key } = lastOf(chain)
  if (message.includes('A dot does not nest') && typeof key === 'string') return key.split('.')
  const holder = pathOfChain(chain).slice(0, -1)
  const isWithin = code === 'renamed-key' && path.length > holder.length && startsWithPath(path, holder)
  return isWithin ? path.slice(holder.length).map(String) : undefined
}

/** `db.port = 1` goes into the `db` that its dictionary has, since a second `db` would replace the first. */
function nesting(document: Document, diagnostic: Diagnostic, at: Place): Fix[] {
  const chain = chainAt(document.tree.root, at.start)
  const { entry, node } = lastOf(chain)
  const segments = keysAskedFor(diagnostic, chain)
  if (!segments || !entry) return []
  // In another scope, a reference might find something else.
  const hasReferences = document.tree.references.some(({ start }) => holds(node, start))
  if (hasReferences && diagnostic.code === 'renamed-key' && segments.length > 1) return []
  const title = `Change to ${segments.join(' { ')}${' }'.repeat(segments.length - 1)}`
  const parent = lastOf(chain.slice(0, -1)).node
  let holder = parent
  while (segments.length > 1 && holder.kind === 'dictionary' && holder.entries.has(segments[0] as string)) {
    holder = holder.entries.get(segments.shift() as string)?.value as Node
  }
  if (holder.kind !== 'dictionary' || holder.entries.has(segments[0] as string)) return []

  const { text, isJson } = document
  const opening = segments.map((each) => document.keyText(each)).join(isJson ? ': { ' : ' { ')
  const nested = opening + text.slice(entry.keyEnd, node.end) + ' }'.repeat(segments.length - 1)
  if (holder === parent) return [[title, document.replace({ start: at.start, end: node.end }, nested)]]

  if (hasReferences) return []

  const indentBefore = (offset: number): string | undefined =>
    /(?:^|\r\n|[\n\r])[ \t]*$/.exec(text.slice(0, offset))?.[0]
  const first = stepsFrom(holder)[0]?.entry?.keyStart
  const gap = first === undefined ? undefined : indentBefore(first)
  const inserted = first === undefined ? ` ${nested} ` : `${nested}${gap && !isJson ? '' : ','}${gap ?? ' '}`
  const [after = ''] = /^[ \t]*,?[ \t]*/.exec(text.slice(node.end)) ?? []
  const lineEnd = /^(\r\n|[\n\r]|$)/.exec(text.slice(node.end + after.length))?.[0]
  const indent = indentBefore(at.start)?.replace(/[\n\r]/g, '')
  const isWholeLine = indent !== undefined && lineEnd !== undefined
  const removed = {
    start: at.start - (isWholeLine ? indent.length : 0),
    end: node.end + after.length + (isWholeLine ? lineEnd.length : 0),
  }
  const into = first ?? holder.start + 1
  return [[title, document.replace({ start: into, end: into }, inserted), document.replace(removed, '')]]
}

function punctuation(document: Document, { code, message }: Diagnostic, at: Place): Fix[] {
  const { text } = document
  const character = text[at.start] as string
  const line = { start: at.start, end: at.start + text.slice(at.start).search(/[\n\r]|$/) }
  const rest = document.slice(line).slice(1)
  if (code === 'unexpected-character' && character === ';') {
    const startsLine = /(^|[\n\r])[ \t]*$/.test(text.slice(Math.max(0, at.start - 200), at.start))
    const newText = rest.trim() === '' ? '' : startsLine ? '#' : ','
    const isProse = newText === ',' && /^\s*\p{L}+(\s+\p{L}|\s*$)/u.test(rest)
    const title = newText ? `Change to ${isProse ? '#' : newText}` : 'Remove the ;'
    return [[title, document.replace(at, isProse ? ' #' : newText)]]
  }
  if (code === 'extra-comma' || message.includes('closes nothing')) {
    return [[`Remove the ${character}`, document.replace(at, '')]]
  }
  const [, closer] = /^expected (.) to close/.exec(message) ?? []
  if (code === 'mismatched-bracket' && closer) return [[`Change to ${closer}`, document.replace(at, closer)]]
  const [curly, inner] = /^[\u2018-\u201e«»](.*?)[\u2018-\u201e«»](?!\p{L})/u.exec(document.slice(line)) ?? []
  if (code === 'unexpected-character' && curly) {
    const span = { start: at.start, end: at.start + curly.length }
    return [['Use straight quotes', document.replace(span, document.quoted(`${inner}`))]]
  }
  if (code === 'unclosed-string' && character !== '`') {
    const written = document.slice(line).replace(/[\s,]+$/, '')
    const span = { start: at.start, end: at.start + written.length }
    const isPath = written.endsWith(`\\${character}`)
    // Any of these may be where the string was meant to end.
    if (!isPath && /['"`,)\]}]|\s(#|\/\/)/.test(written.slice(1))) return []
    const newText = (isPath ? withBackslashesDoubled(written.slice(0, -1)) : written) + character
    return [[isPath ? 'Double the backslashes' : `Close the string`, document.replace(span, newText)]]
  }
  const { start } = lastOf(chainAt(document.tree.root, at.start)).node
  const [string] = /^(['"])(?:\\.|(?!\1).)*\1/.exec(text.slice(start, line.end)) ?? []
  if (code !== 'invalid-escape' || !string) return []
  return [
    ['Double the backslashes', document.replace({ start, end: start + string.length }, withBackslashesDoubled(string))],
  ]
}

/** Adds the marker that a message asks for. */
function marking(document: Document, { code, message }: Diagnostic, { start }: Place): Fix[] {
  if (code === 'unencoded-url' && message.includes('${@url')) {
    return [['Encode it with @url', document.replace({ start, end: start }, '@url ')]]
  }
  const { entry, node } = chainAt(document.tree.root, start).at(-2) ?? {}
  if (!entry || !node || !message.includes('@replace { … } here')) return []
  const gap = document.slice({ start: entry.keyEnd, end: node.start })
  const sign = gap.trim() === '' ? `${gap ? '' : ' '}= ` : ''
  return [
    ['Replace the earlier dictionary', document.replace({ start: node.start, end: node.start }, `${sign}@replace `)],
  ]
}

export async function quickFixes({ workspace, document, range }: Request): Promise<CodeAction[]> {
  const isAsked = ({ range: { start, end } }: EditorDiagnostic): boolean =>
    start.line <= range.end.line && end.line >= range.start.line
  const action = (diagnostic: EditorDiagnostic, [title, ...edits]: Fix, index = 0): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    isPreferred: index === 0,
    edit: { changes: { [document.uri]: edits } },
  })
  const fixes = (await checkDocument(workspace, document)).flatMap((placed) => {
    const { diagnostic, at } = placed
    const shown = at?.source.file === document.file && editorDiagnostic(document, placed)
    if (!at || !shown || !isAsked(shown)) return []
    return [marking, respelling, nesting, punctuation, quoting]
      .flatMap((find) => find(document, diagnostic, at))
      .map((fix, index) => action(shown, fix, index))
  })
  const hinted = (await hints(workspace, document)).filter(({ diagnostic }) => isAsked(diagnostic))
  return [...fixes, ...hinted.map(({ diagnostic, title, edit }) => action(diagnostic, [title, edit]))]
}
