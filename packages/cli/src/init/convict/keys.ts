// Reads the keys out of a convict instance.
import os from 'node:os'
import path from 'node:path'
import { isPlainObject, valueAt } from '@jeson/core/values'
import type { Instance, SchemaNode } from './instances.js'
import type { Default, Format, Key } from './run.js'

const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1).toLowerCase()

const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

const scalarsIn = (value: unknown): unknown[] =>
  Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(scalarsIn) : [value]

/** A user need not have one, as in a container that runs under any id. */
function homeFolder(): string | undefined {
  try {
    return os.homedir()
  } catch {
    return undefined
  }
}

function isAboutThisMachine(value: unknown): boolean {
  if (typeof value !== 'string') return false
  const folders = [process.cwd(), homeFolder() ?? process.cwd()].filter((folder) => path.dirname(folder) !== folder)
  // A short folder such as /app is also a part of many a URL.
  const text = value.replace(/^(?!file:|sqlite:)\w+:\/\/.*/, '')
  // Windows takes either slash.
  const asFolder = (name: string): string => `${name.replaceAll(path.sep, '/')}/`
  const isIn = (folder: string): boolean => asFolder(text).includes(asFolder(folder))
  return folders.some(isIn) || (value === os.hostname() && value !== 'localhost')
}

function defaultOf(node: SchemaNode, value: unknown, fileTexts: ReadonlySet<string>): Default {
  if (value === undefined) return { kind: 'undefined' }
  try {
    node._format(value)
  } catch {
    return { kind: 'refused' }
  }
  if (value instanceof RegExp) return { kind: 'regexp', source: value.source, flags: value.flags }
  const scalars = scalarsIn(value)
  if (!scalars.every(isScalar)) return { kind: 'untranslatable', reason: 'is not plain data' }
  if (scalars.some(isAboutThisMachine))
    return { kind: 'untranslatable', reason: "has this machine's name or one of its folders in it" }
  if (scalars.some((each) => typeof each === 'string' && each.trim() !== '' && fileTexts.has(each.trim())))
    return { kind: 'untranslatable', reason: 'is the text of a file' }
  return { kind: 'data', value }
}

function formatOf({ format, default: written }: SchemaNode, value: unknown, custom: ReadonlySet<string>): Format {
  if (!format) return { kind: 'inferred', type: typeOf(written) }
  if (Array.isArray(format) && format.every(isScalar)) return { kind: 'choice', values: format }
  if (typeof format === 'string' && !custom.has(format)) return { kind: 'named', name: format }
  return { kind: 'custom', type: typeOf(value), name: typeof format === 'string' ? format : undefined }
}

export function keysOf(instance: Instance, customFormats: ReadonlySet<string>, fileTexts: ReadonlySet<string>): Key[] {
  const values = instance.getProperties()
  const textOf = (value: unknown): string | undefined => (value ? `${value}` : undefined)
  function keysAt(node: SchemaNode, at: readonly string[]): Key[] {
    if (node._cvtProperties)
      return Object.entries(node._cvtProperties).flatMap(([name, child]) => keysAt(child, [...at, name]))
    const value = valueAt(values, at)
    const key: Key = {
      path: at,
      format: formatOf(node, value, customFormats),
      default: defaultOf(node, value, fileTexts),
      doc: textOf(node.doc),
      env: textOf(node.env),
      arg: textOf(node.arg),
      isSensitive: node.sensitive === true,
      isNullable: Boolean(node.nullable),
    }
    return [key]
  }
  return keysAt(instance._schema, [])
}
