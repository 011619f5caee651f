// Runs one of the project's modules, TypeScript included, and points at the line if it fails.

import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { messageOf, type Place, refuse, type Source, wholeOf } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import type { Jiti } from 'jiti'

/** Resolves and imports as the project's own code in `file` would. */
export async function importerFor(file: string): Promise<Jiti> {
  const { createJiti } = await import('jiti')
  return createJiti(file, { interopDefault: false, tsconfigPaths: true })
}

/** The first place in the project's own code that an error's message or stack names. */
function placeOfError(error: unknown, file: string): Place {
  const sourceOf = (name: string, text?: string): Source => ({
    kind: 'file',
    name: path.relative('', name),
    file: name,
    text,
  })
  const trace = `${messageOf(error)}\n${getOwn(error, 'stack') ?? ''}`
  for (const [, written, line, column] of trace.matchAll(
    /((?:file:\/\/|\b[A-Z]:[\\/]|(?<=^|[\s(])\/)[^\n:]*):(\d+)(?::(\d+))?/g,
  )) {
    const name = written?.startsWith('file:') ? fileURLToPath(written) : (written as string)
    if (/[\\/]node_modules[\\/]/.test(name) || name.startsWith(OWN_FOLDER) || !fs.existsSync(name)) continue
    const text = fs.readFileSync(name, 'utf8')
    const lines = text.split('\n', Number(line))
    const lineStart = lines.slice(0, -1).reduce((length, each) => length + each.length + 1, 0)
    // Compiling keeps the lines of TypeScript, but not the columns.
    const isExact = messageOf(error).includes(`${written}:${line}`)
    const start = lineStart + (isExact ? Number(column ?? 0) : Math.max(0, lines.at(-1)?.search(/\S/) ?? 0))
    return {
      source: sourceOf(name, text),
      start,
      end: isExact ? start + 1 : lineStart + (lines.at(-1)?.trimEnd().length ?? 0),
    }
  }
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined
  const missing = /Cannot find (?:module|package) ('[^']+')/.exec(messageOf(error))?.[1]
  const start = missing ? (text?.replaceAll('"', "'").indexOf(missing) ?? -1) : -1
  return start < 0
    ? wholeOf(sourceOf(file))
    : { source: sourceOf(file, text), start, end: start + (missing as string).length }
}

const OWN_FOLDER = path.dirname(fileURLToPath(import.meta.url)) + path.sep

export async function runModule(file: string): Promise<unknown> {
  try {
    return await (await importerFor(file)).import(file)
  } catch (cause) {
    const reason = (messageOf(cause).split(/\n\s*(?:Require stack|\/|[A-Z]:[\\/])/)[0] as string)
      .trim()
      .replace(/^ParseError: /, '')
    return refuse({
      code: 'invalid-definition',
      message: `cannot load this module: ${reason}`,
      at: placeOfError(cause, file),
      cause,
    })
  }
}
