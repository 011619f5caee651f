// Completion: keys, values, references and `$extends` paths.

import path from 'node:path'
import { unlessRefused } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { isScalar } from '@jeson/core/values'
import { searchedExtensions } from '@jeson/loader/pipeline'
import { entriesOf, type Step, stepsFrom } from '@jeson/project'
import {
  childShape,
  descriptionOf,
  discriminatorOf,
  namedKeys,
  typeNameOf,
  type Variant,
} from '@jeson/schema/validation'
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types'
import { type CompletionContext, type Cursor, cursorAt } from '../model/cursor.js'
import { Document } from '../model/document.js'
import type { Request } from '../model/request.js'
import { chainAt, isExtendsPath, lastOf } from '../model/syntax.js'
import type { EditorInfo } from '../model/workspace.js'
import { referenceCompletions } from './reference-completion.js'

function keys(
  { document, view, cursor }: CompletionContext,
  root: Node,
  { hasSnippets }: EditorInfo,
): CompletionItem[] {
  const { file, text } = document
  const { span } = cursor
  const holder = cursor.chain.slice(0, -1)
  const { node } = lastOf(holder)
  // The cursor's own tree ends at the cursor, and the keys after it count too.
  const whole = chainAt(root, span.start).find(
    (step) => step.node.kind === 'dictionary' && step.node.start === node.start,
  )
  const written = [...stepsFrom(node), ...stepsFrom(whole?.node ?? node)]
  const isTyped = ({ entry }: Step): boolean => entry?.keyStart === span.start && span.end > span.start
  const taken = new Set(
    written.filter((step) => step.node !== lastOf(cursor.chain).node && !isTyped(step)).map(({ key }) => key),
  )
  const typedKey = written.findLast(isTyped)?.key
  const shape = view.shapeAt(file, holder, typedKey)
  const located = view.locate(file, holder)
  const inOtherLayers =
    namedKeys(shape).length > 0 || !located
      ? []
      : (unlessRefused(() => [...located.resolution.originOf(located.last).keys()]) ?? [])
  const names = new Set([
    ...namedKeys(shape),
    ...inOtherLayers.filter((key) => key !== typedKey),
    ...(holder.length === 1 ? ['$extends'] : []),
  ])
  const hasValue = /^[ \t]*[^\s,})#/]/.test(text.slice(span.end, span.end + 200))
  const discriminator = discriminatorOf(shape)

  return [...names]
    .filter((key) => !taken.has(key))
    .map((key, index) => {
      const inner = childShape(shape, key)
      const keyText = document.keyText(key, cursor.typed)
      const brackets = [
        ['dictionary', '{$0}'],
        ['array', '[$0]'],
      ].find(([kind]) => inner.length > 0 && inner.every((each) => each.kind === kind))?.[1]
      const isSnippet = hasSnippets && brackets !== undefined && !hasValue
      const separator = hasValue ? '' : document.isJson ? ': ' : brackets ? ' ' : ' = '
      const isRequired = inner.length > 0 && inner.every(({ optional }) => !optional)
      return {
        label: key,
        kind: CompletionItemKind.Property,
        ...(inner.length > 0 && { detail: typeNameOf(inner), documentation: descriptionOf(inner) }),
        filterText: keyText,
        sortText: `${key === discriminator ? 0 : isRequired ? 1 : 2}${`${index}`.padStart(5, '0')}`,
        textEdit: document.replace(
          span,
          isSnippet ? keyText.replace(/[$\\}]/g, '\\$&') + separator + brackets : keyText + separator,
        ),
        ...(isSnippet && { insertTextFormat: InsertTextFormat.Snippet }),
      }
    })
}

/** With an amount typed, that amount in each unit that the examples have. */
function examplesOf({ examples = [], typeName = '' }: Variant, typed: string): unknown[] {
  const [amount] = /^(?:\d+[a-z]+)*?\d+(?:\.\d+)?(?=[a-z]*$)/i.exec(typed) ?? []
  const hasUnits = amount !== undefined && !typeName.startsWith("'")
  return examples.map((example) => (hasUnits ? `${example}`.replace(/^\d+/, amount) : example))
}

function values({ document, view, cursor }: CompletionContext): CompletionItem[] {
  const { chain, span, kind, typed } = cursor
  // What is compared, or put into a template, is not the setting's value.
  if (chain.some(({ node }) => node.kind === 'template' || node.kind === 'comparison')) return []
  const mark = kind === 'string' ? typed[0] : undefined
  const shape = view.shapeAt(document.file, chain)
  const choices = shape.flatMap((variant) => {
    if (variant.kind === 'boolean' || variant.kind === 'any' || variant.switch) return [true, false]
    return variant.values ?? examplesOf(variant, typed.slice(mark ? 1 : 0))
  })
  return [...new Set(shape.length > 0 ? choices : [true, false])]
    .filter((choice) => isScalar(choice) && (typeof choice === 'string' || !mark))
    .map((choice, index) => {
      const written = typeof choice === 'string' ? document.quoted(choice, mark) : `${choice}`
      return {
        label: written,
        kind: typeof choice === 'string' ? CompletionItemKind.EnumMember : CompletionItemKind.Constant,
        filterText: mark ? written : `${choice}`,
        sortText: `0${`${index}`.padStart(5, '0')}`,
        textEdit: document.replace(span, written),
      }
    })
}

function markersAt({ document, view, cursor: { chain } }: CompletionContext): string[] {
  const { node, key } = lastOf(chain)
  if (document.text[node.start] === '`') return ['@url']
  if (key === undefined) return ['@inherit', '@unset']
  const shape = view.shapeAt(document.file, chain)
  const takesDictionary = shape.length === 0 || shape.some(({ kind }) => kind === 'dictionary' || kind === 'any')
  return typeof key === 'string' && takesDictionary ? ['@replace', '@unset'] : ['@unset']
}

function markers(completing: CompletionContext): CompletionItem[] {
  const { document, cursor } = completing
  const kind = CompletionItemKind.Keyword
  return markersAt(completing).map((label) => ({ label, kind, textEdit: document.replace(cursor.span, label) }))
}

function extendsPaths({ document, view, cursor: { span, typed, kind } }: CompletionContext): CompletionItem[] {
  const mark = kind === 'string' ? typed[0] : undefined
  const folder = typed.slice(mark ? 1 : 0).replace(/[^/]*$/, '')
  const absolute = path.resolve(path.dirname(document.file), folder)
  const extensions = searchedExtensions(view.load.options)
  return entriesOf(absolute).flatMap((entry) => {
    const isFolder = !entry.isFile() && !extensions.includes(path.extname(entry.name))
    const isOffered = isFolder ? entry.name !== '.git' : extensions.includes(path.extname(entry.name))
    if (!isOffered || path.join(absolute, entry.name) === document.file) return []
    const label = entry.name + (isFolder ? '/' : '')
    const written = document.quoted(folder + label, mark)
    // Within quotes that are closed, the cursor stays inside them after a folder.
    const keepsQuote = isFolder && span.end > span.start + typed.length
    return {
      label,
      kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
      filterText: mark ? written : label,
      textEdit: keepsQuote
        ? document.replace({ start: span.start, end: span.end - 1 }, written.slice(0, -1))
        : document.replace(span, written),
    }
  })
}

/** Enter takes the first item, so a list must not open by itself after a `{` or a quote that the line may end with. */
function shouldOpenList(trigger: string, { kind, chain, typed }: Cursor): boolean {
  if (trigger === '{') return kind === 'word' && chain.some(({ node }) => node.kind === 'template')
  if (trigger === '/') return isExtendsPath(chain)
  return trigger === "'" || trigger === '"' ? typed === trigger : kind === 'word' && !/^\d/.test(typed)
}

export async function completion({ workspace, document, offset, context }: Request): Promise<CompletionItem[]> {
  const cursor = cursorAt(document.text, offset)
  if (!cursor || (context?.triggerCharacter && !shouldOpenList(context.triggerCharacter, cursor))) return []
  const { kind, chain, span, typed } = cursor
  // Right after a value, anything would run into it.
  if (typed === '' && /['"`\])}]/.test(document.text[span.start - 1] ?? '')) return []
  if (kind === 'key' && /^[^'"]*\./.test(typed)) return []
  // An empty place gets a value, and a key with none is taken out, so that the entries after it are read as they are meant.
  const isLoneKey = kind === 'key' && /^[ \t]*([\n\r]|$)/.test(document.text.slice(span.end, span.end + 200))
  const filler = isLoneKey ? ' '.repeat(span.end - span.start) : kind === 'word' && span.end === span.start && 'null '
  const text = filler ? document.text.slice(0, span.start) + filler + document.text.slice(span.end) : undefined
  const patched = text === undefined ? document : new Document(document.file, document.uri, text)
  const within = patched === document ? workspace : workspace.withTexts([patched])
  const view = await within.view(document.file)
  if (!view) return []
  const completing = { document, view, cursor }
  if (kind === 'key') return keys(completing, patched.tree.root, workspace.editor)
  if (isExtendsPath(chain)) return extendsPaths(completing)
  if (typed.startsWith('@')) return markers(completing)
  if (kind === 'string' || /^\d/.test(typed)) return values(completing)
  return [...(typed.includes('.') ? [] : values(completing)), ...referenceCompletions(completing)]
}
