// What a bundler says about one build, and what it is told in return.
import { type Diagnostic, JesonError } from '@jeson/core'
import type { DevServer } from './module-code.js'

/** With no `i` flag, so that it means the same as one of esbuild's filters. */
export const JES_FILE = /\.[jJ][eE][sS]$/

export interface Build {
  /** What the names of files are relative to. */
  readonly root: string
  readonly browser: boolean
  readonly mode?: string | undefined
  /** In development, a faulty file is passed on, so that the app's watcher reports it and keeps the last good config. */
  readonly development?: { readonly server: DevServer | undefined } | undefined
}

export interface Findings {
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  /** The files whose change calls for a new look, those that may yet appear included. */
  readonly dependencies: readonly string[]
  /** The folders in which a new name does. */
  readonly folders: readonly string[]
}

/** Lets each diagnostic through once, though several imports of a build lead to it. */
export class Told {
  private readonly seen = new Set<string>()

  news(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter(({ code, file, origin, line, column, path, message }) => {
      const key = JSON.stringify([code, file ?? origin, line, column, path, message])
      return !this.seen.has(key) && this.seen.add(key)
    })
  }
}

export function combined(all: readonly Partial<Findings>[]): Findings {
  return {
    errors: new Told().news(all.flatMap(({ errors = [] }) => errors)),
    warnings: new Told().news(all.flatMap(({ warnings = [] }) => warnings)),
    dependencies: [...new Set(all.flatMap(({ dependencies = [] }) => dependencies))],
    folders: [...new Set(all.flatMap(({ folders = [] }) => folders))],
  }
}

/** For a bundler that takes one error. It is told by its report, and jeson's own stack would only be noise. */
export function buildError(errors: readonly Diagnostic[]): Error {
  const error = new Error(new JesonError(errors).message)
  return Object.assign(error, { name: 'JesonError', stack: error.message, hideStack: true })
}
