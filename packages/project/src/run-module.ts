// Runs one of the project's modules, TypeScript included, and points at the line if it fails.

import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { messageOf, type Place, quote, refuse, type Source, wholeOf } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import type { Jiti, JitiOptions } from 'jiti'
import { Tsconfigs } from './tsconfig.js'

/** jiti reads the tsconfig of each module that it loads, and throws this if one extends a file that is not there. */
const isTsconfigError = (error: unknown): boolean =>
  /^File '.*' not found|^Failed to parse tsconfig/.test(messageOf(error))

/** Runs `work` with an importer that resolves and imports as the project's own code in `file` would. */
export async function withImporter<Result>(
  file: string,
  work: (importer: Jiti, tsconfigs: Tsconfigs) => Result | Promise<Result>,
  more?: JitiOptions,
): Promise<Result> {
  const { createJiti } = await import('jiti')
  const tsconfigs = new Tsconfigs(file)
  const { own, referenced } = tsconfigs
  // Without `interopDefault`, a CommonJS package such as lodash has no named exports.
  const options = { interopDefault: true, tsconfigPaths: true, alias: referenced, ...more }
  try {
    return await work(createJiti(file, options), tsconfigs)
  } catch (error) {
    if (!isTsconfigError(error)) throw error
    return work(createJiti(file, { ...options, tsconfigPaths: false, alias: { ...referenced, ...own } }), tsconfigs)
  }
}

export function moduleSource(file: string, text?: string): Source {
  return { kind: 'file', name: path.relative('', file), file, text }
}

/** The first place in the project's own code that an error's message or stack names. */
function placeOfError(error: unknown, file: string): Place {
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
      source: moduleSource(name, text),
      start,
      end: isExact ? start + 1 : lineStart + (lines.at(-1)?.trimEnd().length ?? 0),
    }
  }
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined
  const missing = /Cannot find (?:module|package) ('[^']+')/.exec(messageOf(error))?.[1]
  const start = missing ? (text?.replaceAll('"', "'").indexOf(missing) ?? -1) : -1
  return start < 0
    ? wholeOf(moduleSource(file))
    : { source: moduleSource(file, text), start, end: start + (missing as string).length }
}

const OWN_FOLDER = path.dirname(fileURLToPath(import.meta.url)) + path.sep

export async function runModule(file: string, options?: JitiOptions): Promise<unknown> {
  try {
    return await withImporter(file, (importer) => importer.import(file), options)
  } catch (cause) {
    const reason = (messageOf(cause).split(/\n\s*(?:Require stack|\/|[A-Z]:[\\/])/)[0] as string)
      .trim()
      .replace(/^ParseError: /, '')
    const [missing] = reason.startsWith('Cannot find') ? new Tsconfigs(file).missing : []
    const hint = missing
      ? `. The tsconfig names ${quote(missing)}, which is not there yet, so its paths are not known.`
      : ''
    return refuse({
      code: 'invalid-definition',
      message: `cannot load this module: ${reason}${hint}`,
      at: placeOfError(cause, file),
      cause,
    })
  }
}
