// A file's text with its tree, and LSP's positions in it. Those count only LF, CRLF and CR as line ends.
import { type Span, textSource } from '@jeson/core/report'
import { isBareKey } from '@jeson/core/text'
import { type RecoveredTree, recoverTree } from '@jeson/core/tree'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Location, Position, Range, TextEdit } from 'vscode-languageserver-types'

export interface OpenText {
  readonly uri: string
  readonly text: string
}

export class Document {
  private readonly lines: TextDocument
  private parsed: RecoveredTree | undefined

  constructor(
    readonly file: string,
    readonly uri: string,
    readonly text: string,
  ) {
    this.lines = TextDocument.create(uri, 'jeson', 0, text)
  }

  get tree(): RecoveredTree {
    this.parsed ??= treeOf(this.text, this.file)
    return this.parsed
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position)
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.lines.positionAt(start), end: this.lines.positionAt(end) }
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) }
  }

  replace(span: Span, newText: string): TextEdit {
    return { range: this.rangeOf(span), newText }
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  /** Whether the file is written as JSON is, so that what is added should be too. */
  get isJson(): boolean {
    return /^\s*\{\s*"[^"\n]*"\s*:/.test(this.text.slice(0, 400)) || this.file.endsWith('.json')
  }

  quoted(text: string, mark = this.isJson ? '"' : "'"): string {
    const inner = JSON.stringify(text).slice(1, -1)
    return mark + (mark === '"' ? inner : inner.replaceAll('\\"', '"').replaceAll("'", "\\'")) + mark
  }

  /** A key as this file would write it. `like` is a key that it replaces, whose quotes it keeps. */
  keyText(key: string, like = ''): string {
    if (/^['"]/.test(like)) return this.quoted(key, like[0])
    return isBareKey(key) && !this.isJson ? key : this.quoted(key)
  }
}

export const treeOf = (text: string, file?: string): RecoveredTree => recoverTree(textSource(text, file))
