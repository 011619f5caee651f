// Bun copies `.env` files into `process.env` as it starts. Taken for real variables, those would hide every later edit.
import type { DotenvFile } from '../../platform/environment.js'
import { fs } from '../disk/builtins.js'
import { unlessThrown } from '../disk/errors.js'

/** What Bun put in a variable, and what the file said then. They differ where Bun has expanded a `$NAME`. */
const copies = new Map<string, { readonly value: string; readonly written: string }>()
const seenFiles = new Set<string>()

/** The variables that the process was started with, where the system tells. */
function inheritedNames(): Set<string> {
  return new Set(unlessThrown(() => fs.readFileSync('/proc/self/environ', 'utf8'))?.match(/(?<=^|\0)[^=]+/g))
}

function noteCopies({ source, assignments }: DotenvFile): void {
  if (seenFiles.has(source.file as string)) return
  seenFiles.add(source.file as string)
  const inherited = inheritedNames()
  for (const { name, text } of assignments) {
    const value = process.env[name]
    const isCopy = value !== undefined && !inherited.has(name) && (value === text || text.includes('$'))
    if (isCopy) copies.set(name, { value, written: text })
  }
}

/** `process.env`, less what is only a copy of these files. */
export function realVariables(files: readonly DotenvFile[]): Readonly<Record<string, unknown>> {
  if (!process.versions.bun) return process.env
  files.forEach(noteCopies)
  const written = new Map(files.flatMap(({ assignments }) => assignments.map(({ name, text }) => [name, text])))
  const isReal = ([name, value]: [string, unknown]): boolean => {
    const copy = copies.get(name)
    if (!copy || copy.value !== value) return true
    // Bun's expansion counts until its line is edited.
    return copy.written !== value && copy.written === written.get(name)
  }
  return Object.fromEntries(Object.entries(process.env).filter(isReal))
}
