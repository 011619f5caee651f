// What a bundler says about one build, and the report that it gets back.
import { type Diagnostic, JesonError } from '@jeson/core'
import type { DevServer } from './module-code.js'

/** With no `i` flag, so that it means the same as one of esbuild's filters. */
export const JES_FILE = /\.[jJ][eE][sS]$/

/** A module that is run by the build, and replaced by its exports' values. */
export const VALUES_FILE = /\.jeson\.m?[jt]s$/

/** A query that asks for a file's text or address, and not for its module. */
export const ASSET_QUERY = /[?&](raw|url)(&|$)/

export interface Build {
  /** What the names of files are relative to. */
  readonly root: string
  readonly browser: boolean
  readonly mode?: string | undefined
  /** Vite's `import.meta.env`. */
  readonly metaEnv?: Readonly<Record<string, unknown>> | undefined
  /** In development, a broken file is passed on, so that the app's watcher reports it and keeps the last good config. */
  readonly development?: { readonly server: DevServer | undefined } | undefined
}

/** What a check hands to the bundler: the diagnostics to print, and the paths to watch so that it knows when to check again. */
export interface Report {
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  /** The files that the result depends on, including those that do not exist yet. */
  readonly dependencies: readonly string[]
  /** The folders in which a new file could change the result. */
  readonly folders: readonly string[]
}

/** Lets each diagnostic through once, though several imports of a build lead to it. */
export class Deduplicator {
  private readonly seen = new Set<string>()

  unseen(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter(({ code, file, origin, line, column, path, message }) => {
      const key = JSON.stringify([code, file ?? origin, line, column, path, message])
      return !this.seen.has(key) && this.seen.add(key)
    })
  }
}

export function combined(all: readonly Partial<Report>[]): Report {
  return {
    errors: new Deduplicator().unseen(all.flatMap(({ errors = [] }) => errors)),
    warnings: new Deduplicator().unseen(all.flatMap(({ warnings = [] }) => warnings)),
    dependencies: [...new Set(all.flatMap(({ dependencies = [] }) => dependencies))],
    folders: [...new Set(all.flatMap(({ folders = [] }) => folders))],
  }
}

/** For a bundler that takes one error. The message has the places, and jeson's own stack would only be noise. */
export function buildError(errors: readonly Diagnostic[]): Error {
  const error = new Error(new JesonError(errors).message)
  return Object.assign(error, { name: 'JesonError', stack: error.message, hideStack: true })
}
