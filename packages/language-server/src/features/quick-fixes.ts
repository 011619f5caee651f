// Quick fixes: the edits that messages already describe.
import type { Diagnostic } from '@jeson/core'
import type { Place } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic as EditorDiagnostic,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import { chainAt, lastOf, stepsFrom } from '../model/syntax.js'
import type { Workspace } from '../model/workspace.js'
import { editorDiagnostic, findings } from './diagnostics.js'
import { hints, withBackslashesDoubled } from './hints.js'

type Fix = readonly [title: string, ...edits: TextEdit[]]

/** The name is read from the message, so that the two cannot disagree, and a secret that is masked gives none. */
function respelling(document: Document, { code, message }: Diagnostic, at: Place): Fix[] {
  const [, quoted, bare] = /Did you mean (?:'(.+?)'|(\S+?))\?/.exec(message) ?? []
  const name = quoted ?? bare
  const written = document.slice(at)
  if (name === undefined || /[…\\]/.test(name)) return []
  const mark = /^['"]/.exec(written)?.[0]
  if (bare === undefined && code !== 'unknown-key' && !mark) return []
  const newText = bare ?? (code === 'unknown-key' ? document.keyText(name, written) : document.quoted(name, mark))
  return [[`Change to ${newText}`, document.replace(at, newText)]]
}

function quoting(document: Document, { code, message }: Diagnostic, at: Place): Fix[] {
  const chain = chainAt(document.tree.root, at.start + 1)
  const { node } = lastOf(chain)
  const isUnmatched = code === 'no-match' || message.includes('no match')
  const isReference = isUnmatched && node.kind === 'reference' && node.segments[0] !== 'env'
  const isText = code === 'unquoted-text' || code === 'invalid-number' || code === 'number-out-of-range'
  const isInTemplate = chain.some((step) => step.node.kind === 'template')
  if (!isText && !(isReference && !isInTemplate)) return []
  // Another entry may follow on the line.
  const words = document.slice(at).replace(/,\s*[\w"'.-]+\s*[=:]\s.*/, '')
  const span = { start: at.start, end: at.start + words.length }
  return [['Put the text in quotes', document.replace(span, document.quoted(words))]]
}

/** `db.port = 1` goes into the `db` that its dictionary has, since a second `db` would replace the first. */
function nesting(document: Document, { message }: Diagnostic, at: Place): Fix[] {
  const chain = chainAt(document.tree.root, at.start)
  const { key, entry, node } = lastOf(chain)
  if (!message.includes('A dot does not nest') || typeof key !== 'string' || !entry) return []
  const segments = key.split('.')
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
  if (code === 'extra-comma' || character === ';' || message.includes('closes nothing')) {
    return [[`Remove the ${character}`, document.replace(at, '')]]
  }
  const [, closer] = /^expected (.) to close/.exec(message) ?? []
  if (code === 'mismatched-bracket' && closer) return [[`Change to ${closer}`, document.replace(at, closer)]]
  const [curly, inner] = /^[\u2018-\u201e«»](.*?)[\u2018-\u201e«»](?!\p{L})/u.exec(document.slice(line)) ?? []
  if (code === 'unexpected-character' && curly) {
    return [
      [
        'Use straight quotes',
        document.replace({ start: at.start, end: at.start + curly.length }, document.quoted(`${inner}`)),
      ],
    ]
  }
  if (code === 'unclosed-string' && character !== '`') {
    const written = document.slice(line).replace(/[\s,]+$/, '')
    const span = { start: at.start, end: at.start + written.length }
    const isPath = written.endsWith(`\\${character}`)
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

export async function quickFixes(
  workspace: Workspace,
  document: Document,
  { range }: { range: Range },
): Promise<CodeAction[]> {
  const isAsked = ({ range: { start, end } }: EditorDiagnostic): boolean =>
    start.line <= range.end.line && end.line >= range.start.line
  const action = (diagnostic: EditorDiagnostic, [title, ...edits]: Fix, index = 0): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    isPreferred: index === 0,
    edit: { changes: { [document.uri]: edits } },
  })
  const fixes = (await findings(workspace, document)).flatMap((finding) => {
    const { diagnostic, at } = finding
    const shown = at?.source.file === document.file && editorDiagnostic(document, finding)
    if (!at || !shown || !isAsked(shown)) return []
    return [respelling, nesting, punctuation, quoting]
      .flatMap((find) => find(document, diagnostic, at))
      .map((fix, index) => action(shown, fix, index))
  })
  const hinted = (await hints(workspace, document)).filter(({ diagnostic }) => isAsked(diagnostic))
  return [...fixes, ...hinted.map(({ diagnostic, title, edit }) => action(diagnostic, [title, edit]))]
}
