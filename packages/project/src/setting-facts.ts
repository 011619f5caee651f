// What can be said about one setting without its value, for generated docs and for the editor.
import { unlessRefused } from '@jeson/core/report'
import { type Provenance, type Resolution, variablesIn } from '@jeson/core/tree'
import { formatPath, type Path, valueAt } from '@jeson/core/values'
import { oldPaths, type PartialLoad, Redactor } from '@jeson/loader/pipeline'
import { childShape, defaultOf, deprecationOf, descriptionOf, type Shape, typeNameOf } from '@jeson/schema/validation'

export interface SettingFacts {
  readonly type: string
  readonly description: string | undefined
  /** From the `defaults` option or the schema, with secrets masked. */
  readonly default: unknown
  /** The variables that set it: declared, prefixed, and those that a file reads for it. */
  readonly variables: readonly string[]
  /** Only declared ones. */
  readonly flags: readonly string[]
}

/** Markdown for inline code, with a fence that is longer than any run of backticks in the text. */
export function codeSpan(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence
}

function variablesReadAt({ resolution }: PartialLoad, path: Path): string[] {
  const written = resolution && peek(resolution, path)?.node
  return written ? variablesIn(written) : []
}

/** The place at a path, if the layers have it and it can be resolved. */
export function peek(resolution: Resolution, path: Path): Provenance | undefined {
  return unlessRefused(() => resolution.trace(path).steps[path.length])
}

/** `inherited` is what the default of an enclosing dictionary has here. */
export function factsOf(load: PartialLoad, path: Path, shape: Shape, inherited?: unknown): SettingFacts {
  const old = oldPaths(path, load.sources?.oldNames?.renames ?? [])
  const inOption = [path, ...old].map((each) => valueAt(load.options?.defaults, each))
  const given = [...inOption, inherited, defaultOf(shape)].find((each) => each !== undefined)
  const outside = load.sources?.outside
  const deprecation = deprecationOf(shape)
  const notice = deprecation === undefined ? [] : ['Deprecated.', deprecation]
  const isRestartOnly = path.some((_, index) =>
    path
      .slice(0, index + 1)
      .reduce(childShape, load.shape)
      .some(({ restartOnly }) => restartOnly),
  )
  const restart = isRestartOnly && 'A change needs a restart.'
  const renamed = old.length > 0 && `Was named ${old.map((each) => formatPath(each)).join(' and ')}.`
  return {
    type: typeNameOf(shape),
    description: [...notice, descriptionOf(shape), restart, renamed].filter(Boolean).join(' ') || undefined,
    default: given === undefined ? undefined : new Redactor({ shape: load.shape }).defaultValue(given, path),
    variables: [...new Set([...(outside?.names.namesFor(path) ?? []), ...variablesReadAt(load, path)])],
    flags: outside?.flagsFor(path) ?? [],
  }
}
