// Writes a file of another format as JESON.
import { stringify } from '@jeson/core'
import type { Problem, Source } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { type Format, parseConfig } from '@jeson/loader/pipeline'
import { standInFor } from './stand-in.js'
import { yamlToJeson } from './yaml-to-jeson.js'

/** `problems` tell what could not be carried over. Those with `advice` leave the value as it was. */
export function toJeson(source: Source, format: Format): { text: string; problems: Problem[] } {
  // A tree has no comments, so keeping them takes a converter that knows the syntax.
  if (format.name === 'YAML') return yamlToJeson({ ...source, format })
  const { text = '' } = source
  const problems: Problem[] = []
  function portable(node: Node): unknown {
    if (node.kind === 'list') return node.items.map(portable)
    if (node.kind === 'dictionary')
      return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, portable(value)]))
    const value = 'value' in node ? node.value : undefined
    return standInFor(value, text.slice(node.start, node.end), node, problems) ?? value
  }
  return { text: stringify(portable(parseConfig(format, text, source, {}).root)), problems }
}
