// Writes a file of another format as JESON.
import type { Problem, Source } from '@jeson/core/report'
import { type Format, parseConfig } from '@jeson/loader/pipeline'
import { treeToJeson } from './tree-to-jeson.js'
import { yamlToJeson } from './yaml-to-jeson.js'

/** `problems` tell what could not be carried over. Those with `advice` leave the value as it was. */
export function toJeson(source: Source, format: Format): { text: string; problems: Problem[] } {
  // A tree does not show YAML's aliases, or its further documents.
  if (format.name === 'YAML') return yamlToJeson({ ...source, format })
  const { root, comments = [] } = parseConfig(format, source.text ?? '', source, {})
  return treeToJeson(root, comments)
}
