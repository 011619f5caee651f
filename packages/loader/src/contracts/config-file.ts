// Config files that the app hands in as text.
import { isObject } from '@jeson/core/values'

/** A config file that is not on disk, for the `files` option. A `.jes` import is one. */
export interface ConfigFile {
  /** Stands for its path in reports and in `$extends`, and its extension gives its format. */
  readonly name: string
  readonly text: string
  /** A watcher uses the new `text` as soon as the listener is called. Returns a function that removes the listener. */
  subscribe?(listener: () => void): () => void
}

export function isConfigFile(value: unknown): value is ConfigFile {
  if (!isObject(value) || !('text' in value)) return false
  const { name, subscribe } = value as ConfigFile
  return typeof name === 'string' && name !== '' && (subscribe === undefined || typeof subscribe === 'function')
}

/** A name with its `.` and `..` steps taken, so that two ways to one file compare equal. */
function normalized(name: string): string {
  const steps: string[] = []
  for (const step of name.split(/[/\\]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step !== '.') steps.push(step)
  }
  return steps.join('/')
}

/** The key under which a `.jes` import has the targets of its `$extends`, by their paths as it writes them. */
export const BUNDLED_TARGETS = 'jeson.extends'

export const bundledTargetsOf = (file: ConfigFile): object | undefined =>
  (file as unknown as Record<symbol, object | undefined>)[Symbol.for(BUNDLED_TARGETS)]

/** The one of `files` that a path under `$extends` in `from` names. */
export function extendedBy(from: ConfigFile, path: string, files: readonly unknown[]): ConfigFile | undefined {
  const wanted = normalized(path.startsWith('/') ? path : `${from.name}/../${path}`)
  return files.filter(isConfigFile).find(({ name }) => normalized(name) === wanted)
}
