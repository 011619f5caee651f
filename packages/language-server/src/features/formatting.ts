// Formatting, which is `format`.
import { format } from '@jeson/core'
import type { TextEdit } from 'vscode-languageserver-types'
import type { Request } from '../model/request.js'

export function formatting({ document }: Request): TextEdit[] {
  const { text, tree } = document
  const formatted = tree.errors.length > 0 ? text : format(text)
  return formatted === text ? [] : [document.replace({ start: 0, end: text.length }, formatted)]
}
