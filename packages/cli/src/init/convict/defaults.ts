// Decides where each of a key's defaults goes: into the schema, the base file or a mode's file.
import { isDeepStrictEqual } from 'node:util'
import { stringify } from '@jeson/core'
import { styleOf, writeKey } from '@jeson/core/text'
import { isPlainObject } from '@jeson/core/values'
import { stringCode, valueCode } from '../code.js'
import type { Default, Key, Run } from './run.js'
import { OTHER_MODE, type Survey } from './survey.js'

export interface Placement {
  /** The schema's default. */
  readonly code?: string
  readonly isOptional?: boolean
  /** The values for files, by mode. `''` is the base file. */
  readonly inFiles: ReadonlyMap<string, unknown>
  readonly todos: readonly string[]
}

export const keyIn = (run: Run, path: Key['path']): Key | undefined =>
  run.keys.find((key) => isDeepStrictEqual(key.path, path))

export const defaultIn = (run: Run, path: Key['path']): Default => keyIn(run, path)?.default ?? { kind: 'undefined' }

const leftOut = (reason: string): Placement => ({
  inFiles: new Map(),
  todos: [`its default ${reason}, so it is left out and the key is required. Compute it in .prefault(() => …).`],
})

/** The default for a mode that has no file: what the module gave a NODE_ENV that it does not know. */
function usualDefault(path: Key['path'], all: readonly Default[], { other }: Survey): Default | undefined {
  const found = other && defaultIn(other, path)
  if (found && !JSON.stringify(found).toLowerCase().includes(OTHER_MODE)) return found
  return all.every((each) => isDeepStrictEqual(each, all[0])) ? all[0] : undefined
}

export function placeDefaults(path: Key['path'], survey: Survey, modes: Survey['modes']): Placement {
  const byMode = [...modes].map(([mode, run]) => [mode, defaultIn(run, path)] as const)
  const all = byMode.map(([, each]) => each)
  if (!isDeepStrictEqual(defaultIn(survey.main, path), defaultIn(survey.repeat, path)))
    return leftOut('is another at each start')
  const usual = usualDefault(path, all, survey)
  // A file can replace a default, but cannot take it away.
  const hasValue = (each: Default | undefined): boolean => each?.kind === 'data' || each?.kind === 'regexp'
  const base = all.every(hasValue) && hasValue(usual) ? usual : undefined

  const inFiles = new Map<string, unknown>()
  // A file that sets a part of a dictionary keeps the rest only if the rest is in a layer too.
  if (base?.kind === 'data' && isPlainObject(base.value) && Object.keys(base.value).length > 0)
    inFiles.set('', base.value)
  const isInSchema = inFiles.size === 0
  const todos = new Set<string>()
  for (const [mode, each] of byMode) {
    if (isDeepStrictEqual(each, base)) continue
    if (each.kind === 'data') inFiles.set(mode, each.value)
    else if (each.kind === 'untranslatable') for (const todo of leftOut(each.reason).todos) todos.add(todo)
    else if (each.kind === 'regexp' && each.flags === '') inFiles.set(mode, each.source)
    else if (each.kind === 'regexp') return leftOut('is a regular expression with flags that differs by mode')
  }
  if (base?.kind === 'regexp') {
    const code = `new RegExp(${[base.source, base.flags].filter(Boolean).map(stringCode).join(', ')})`
    return { code, inFiles, todos: [] }
  }
  if (base?.kind === 'data') return { ...(isInSchema && { code: valueCode(base.value) }), inFiles, todos: [] }

  const format = survey.main.keys.find(({ env }) => env === 'NODE_ENV')?.format
  if (inFiles.size > 0 && format?.kind !== 'choice' && (!usual || hasValue(usual)))
    todos.add(`it has a default only in the files for ${[...inFiles.keys()].join(', ')}. Set it for any other mode.`)
  const isOptional = all.some(({ kind }) => kind === 'undefined')
  if (isOptional && all.some(({ kind }) => kind === 'refused'))
    todos.add('it was required in some modes, and is now optional.')
  if (isOptional) todos.add('get() throws while it is unset, where convict gave undefined. Ask has() first.')
  return { isOptional, inFiles, todos: [...todos] }
}

/** A file with these values. With `replaces`, a dictionary among them does not merge with the one beneath it. */
export function fileText(
  entries: readonly (readonly [Key['path'], unknown])[],
  replaces: boolean,
  indent = '',
): string {
  const names = new Set(entries.map(([[name]]) => name as string))
  return [...names]
    .map((name) => {
      const own = entries.filter(([[first]]) => first === name).map(([path, value]) => [path.slice(1), value] as const)
      const [rest, value] = own[0] as (typeof own)[number]
      if (rest.length > 0)
        return `${indent}${writeKey(name, styleOf({}))} {\n${fileText(own, replaces, `${indent}  `)}${indent}}\n`
      const text = stringify([value], { indent: 0 }).slice(1, -1)
      return `${indent}${writeKey(name, styleOf({}))} = ${replaces && isPlainObject(value) ? '@replace ' : ''}${text}\n`
    })
    .join('')
}
