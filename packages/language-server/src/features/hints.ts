// Hints on strings that are valid, but hardly mean what they say.
import { unlessRefused } from '@jeson/core/report'
import { variableNamedBy } from '@jeson/core/tree'
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic, type TextEdit } from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import { type Chain, chainAt, isBroken, lastOf, referenceTo } from '../model/syntax.js'
import type { View } from '../model/view.js'
import type { Workspace } from '../model/workspace.js'

export interface Hint {
  readonly diagnostic: EditorDiagnostic
  readonly title: string
  readonly edit: TextEdit
}

const PLACEHOLDER = /\$\{\s*([\p{L}_$][\p{L}\p{N}_$.-]*)\s*(?:\?\?[^{}`'"\n]*)?\}/gu
// A drive or a dot, and then what reads as a control character. A line end after `A:` may be meant, but not before a word.
const WINDOWS_PATH = /(?<![\p{L}\p{N}.])(?:[A-Za-z]:|\.\.?(?<=['"]\.\.?))(?:\\\\[^\\'"\s]*)*\\[bfnrt][\p{Ll}\d]/u

/** A string's text with each lone backslash doubled. A quote that is escaped stays so. */
export const withBackslashesDoubled = (written: string): string =>
  written.replace(/\\[\\'"]?/g, (found) => (found.length === 2 ? found : '\\\\'))

function exists(name: string, view: View, file: string, chain: Chain): boolean {
  const located = view.locate(file, chain)
  const reference = referenceTo(name, lastOf(chain).node)
  const found = located && unlessRefused(() => located.resolution.find(reference, located.last))?.found
  return variableNamedBy(reference) !== undefined || found !== undefined
}

export async function hints(workspace: Workspace, document: Document): Promise<Hint[]> {
  const { text, file } = document
  const offsets = [...text.matchAll(PLACEHOLDER), ...text.matchAll(new RegExp(WINDOWS_PATH, 'gu'))].map(
    ({ index }) => index,
  )
  // Most placeholders are in templates, and most lines with one have no quote before it.
  const inQuotes = offsets.filter((offset) => /['"][^`\n]*$/.test(text.slice(Math.max(0, offset - 500), offset)))
  const found = new Map<number, Hint>()
  let view: View | undefined
  for (const offset of inQuotes.slice(0, 200)) {
    const chain = chainAt(document.tree.root, offset + 1)
    const { node } = lastOf(chain)
    const written = document.slice(node)
    if (node.kind !== 'scalar' || isBroken(node) || node.start > offset || !/^['"]/.test(written)) continue
    const hint = (code: string, message: string, title: string, newText: string): unknown =>
      found.set(node.start, {
        diagnostic: {
          range: document.rangeOf(node),
          severity: DiagnosticSeverity.Hint,
          code,
          source: 'jeson',
          message,
        },
        title,
        edit: document.replace(node, newText),
      })
    if (WINDOWS_PATH.test(written)) {
      const message =
        'in this path, a backslash and the letter after it are read as one control character. Write \\\\ for a backslash.'
      hint('escape-in-path', message, 'Double the backslashes', withBackslashesDoubled(written))
      continue
    }
    view ??= await workspace.view(file)
    const isLive = (name = ''): boolean => view !== undefined && exists(name, view, file, chain)
    if (![...written.matchAll(PLACEHOLDER)].some(([, name]) => isLive(name))) continue
    const inner = written
      .slice(1, -1)
      .replace(new RegExp(`${PLACEHOLDER.source}|\\$\\{|\``, 'gu'), (match, name) =>
        name && isLive(name) ? match : `\\${match}`,
      )
    hint(
      'quoted-placeholder',
      'a quoted string does not fill in ${…}. Use backticks for that.',
      'Change to a template',
      `\`${inner}\``,
    )
  }
  return [...found.values()]
}
