// Loads a config without its variables and keys, and takes a snapshot of it.
import { inspect } from 'node:util'
import type { Diagnostic } from '@jeson/core'
import { MASK, positionOf } from '@jeson/core/report'
import { asInline } from '@jeson/core/text'
import { type Entry, historyOf, isUnknownNode, keyPlace, type Provenance, UNKNOWN, unaliased } from '@jeson/core/tree'
import { getOwn, isContainer, isScalar, type Path, startsWithPath, valueAt } from '@jeson/core/values'
import { type Converted, knownConfig, type PartialLoad, Redactor, withoutVariables } from '@jeson/loader/pipeline'
import { childShape, isSecret, namedKeys, type Shape } from '@jeson/schema/validation'
import { asJson } from '../format-value.js'
import { loadOutcome } from '../load.js'
import type { Run } from '../runs.js'
import { asWritten, ciphertextIn, Expressions } from './expression.js'
import type { Setting, Snapshot, Written } from './snapshot-types.js'
import { withOrigins } from './transformed.js'

const EMPTY: Setting = { identity: 'dictionary', shown: '', members: [], secret: false, restartOnly: false, inputs: [] }

/** For a config that is not there, or has no values because it does not parse. */
export function emptySnapshot(errors: readonly Diagnostic[] = []): Snapshot {
  const lists = { sealed: [], secrets: [], needed: [], files: [] }
  const records = { leftOut: {}, variables: {}, renamed: {}, written: {} }
  return { ...lists, ...records, output: EMPTY, untransformed: EMPTY, errors }
}

const WHOLE = { depth: null, sorted: true, maxArrayLength: null, maxStringLength: null, breakLength: Infinity }

/** A default such as `randomUUID()` gives another value each time, which is no change. */
const NEW_EACH_TIME = '[made anew at each start]'

function textOf({ value, replaces }: Pick<Entry, 'value' | 'replaces'>): string {
  const node = unaliased(value)
  // A container's members have their own lines.
  if (node.kind === 'list') return `[${node.items.length}]`
  return node.kind === 'dictionary' ? `${replaces ? `@replace ${node.source.name}` : ''}{}` : asWritten(node)
}

function writtenAt(entry: Entry): Written {
  const placeOf = (each: Entry) =>
    each.keyEnd > 0 && each.value.kind !== 'alias' ? keyPlace(each) : unaliased(each.value)
  const fileOf = (each: Entry): string => placeOf(each).source.file ?? placeOf(each).source.name
  const overrode = [...historyOf(entry.previous)].map((each) => ({ text: textOf(each), file: fileOf(each) }))
  return { text: textOf(entry), file: fileOf(entry), line: positionOf(placeOf(entry))?.line, overrode }
}

class SnapshotBuilder {
  readonly written: Record<string, Written> = {}
  readonly variables: Record<string, string[]> = {}
  readonly secrets = new Set<string>()
  private readonly redactor: Redactor
  private readonly whole: Expressions
  private readonly masked: Expressions
  private readonly open = new Set<unknown>()

  /** `ifUnset` is the config when no variable is set. */
  constructor(
    private readonly load: Converted & PartialLoad,
    private readonly ifUnset: unknown,
  ) {
    this.redactor = new Redactor(load)
    this.whole = new Expressions(load)
    this.masked = new Expressions(load, this.redactor)
  }

  /** `again` is the same config from a second run of the schema. */
  root(config: unknown, again: unknown): Setting {
    return this.setting(config, again, this.redactor.value(config, []), [], this.load.shape, false) ?? EMPTY
  }

  private setting(given: unknown, again: unknown, shown: unknown, path: Path, shape: Shape, waits: boolean) {
    const secret = shown === MASK || isSecret(given)
    const [value, other] = [given, again].map((each) => (isSecret(each) ? each.reveal() : each))
    const restartOnly = waits || shape.some((variant) => variant.restartOnly)
    const common = { secret, restartOnly, inputs: this.inputsOf(path) }
    if (value === undefined) return undefined
    this.noteVariables(path)
    if (value === UNKNOWN) {
      const unknown = this.unknownAt(path)
      return unknown && { ...common, ...unknown, shown: asJson(unknown.shown) }
    }
    if (!isContainer(value) || this.open.has(value)) {
      if (secret && isScalar(value)) this.secrets.add(`${value}`)
      const identity = inspect(value, WHOLE)
      if (identity === inspect(other, WHOLE)) return { ...common, identity, shown: asJson(shown, 0) }
      return { ...common, identity: NEW_EACH_TIME, shown: asJson(NEW_EACH_TIME) }
    }

    // Also for the optional keys, which only a deployment may set.
    for (const key of namedKeys(shape)) this.noteVariables([...path, key])
    this.open.add(value)
    const members: [string | number, Setting][] = []
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      // The redactor drops a key that is a piece of a secret.
      if (!secret && !Object.hasOwn(Object(shown), key)) continue
      const [part, inner] = [secret ? MASK : getOwn(shown, key), childShape(shape, key)]
      const member = this.setting(getOwn(value, key), getOwn(other, key), part, [...path, key], inner, restartOnly)
      if (member) members.push([key, member])
    }
    this.open.delete(value)
    return { ...common, identity: Array.isArray(value) ? 'array' : 'dictionary', shown: '', members }
  }

  /** A value that only the running app has, or that the schema refuses. Gives nothing where no layer has one. */
  private unknownAt(path: Path): { identity: string; shown: unknown; secret?: true } | undefined {
    const { input, resolution, needed = [] } = this.load
    const { last, origin, reached } = resolution.trace(path)
    if (reached && isUnknownNode(origin.node)) {
      const [whole, masked] = [this.whole.at(last), this.masked.at(last)]
      // Under `env.NAME ?? @unset`, the schema's default is the fallback.
      const isUnset = this.load.ifUnset && valueAt(this.load.ifUnset.input, path) === undefined
      const fallback = isUnset ? valueAt(this.ifUnset, path) : undefined
      const withFallback = (code: string, value: unknown): string =>
        fallback === undefined || fallback === UNKNOWN ? code : `${code} ?? ${asInline(value)}`
      const identity = withFallback(whole, isSecret(fallback) ? fallback.reveal() : fallback)
      if (masked === MASK) return { identity, shown: MASK, secret: true }
      return { identity, shown: `[at run time: ${withFallback(masked, this.redactor.defaultValue(fallback, path))}]` }
    }
    const refused = valueAt(input, path)
    if (refused !== undefined) return { identity: inspect(refused, WHOLE), shown: this.redactor.value(refused, path) }
    const variables = needed.filter((each) => startsWithPath(each.path, path)).map(({ variable }) => variable)
    const shown = `[at run time: ${variables.sort().join(', ')}]`
    return variables.length > 0 ? { identity: shown, shown } : undefined
  }

  private noteVariables(path: Path): void {
    const { outside } = this.load.sources
    if (path.length > 0)
      this.variables[JSON.stringify(path)] ??= outside
        ? [...outside.names.namesFor(path), ...outside.flagsFor(path)]
        : []
  }

  private inputsOf(path: Path): string[] {
    const { steps, origin, reached } = this.load.resolution.trace(path)
    if (!reached) return []
    // The keys beside the setting's members too: one that is `@unset`, or that the schema drops, is in no config.
    if (origin.node.kind === 'dictionary')
      for (const [key, entry] of origin.node.entries) this.record([...origin.path, key], entry)
    // A dictionary on the way counts only if a reference brings it here.
    const places = new Set<Provenance>(steps.filter((step) => step === steps.at(-1) || step.lookups.length > 0))
    const keys: string[] = []
    for (const { original, lookups } of places) {
      const { node, entry = { source: node.source, keyStart: 0, keyEnd: 0, value: node } } = original
      if (node.source.kind === 'file' || node.source.kind === 'option') keys.push(this.record(original.path, entry))
      for (const found of this.whole.inputsOf(node, lookups)) places.add(found)
    }
    return keys
  }

  private record(path: Path, entry: Entry): string {
    const key = JSON.stringify(path)
    this.written[key] ??= writtenAt(entry)
    return key
  }
}

/** As `check --files-only` sees the config, and without what only this machine has. */
export async function snapshotOf({ options, mayBeIncomplete }: Run): Promise<Snapshot> {
  const shared = { ...options, local: false, search: { ...options.search, user: false } }
  const { load: partial, error } = await loadOutcome(withoutVariables(shared), { filesOnly: true })
  const errors = (error?.diagnostics ?? []).filter(({ code }) => !(mayBeIncomplete && code === 'missing-key'))
  if (partial.input === undefined) return emptySnapshot(errors)

  const load = partial as Converted & PartialLoad
  const leftOut: Record<string, Snapshot['leftOut'][string]> = {}
  const config = await knownConfig(load, {
    onLeftOut(path, code, value) {
      leftOut[JSON.stringify(path)] = { code, isOfContainer: isContainer(value) }
    },
  })
  const builder = new SnapshotBuilder({ ...load, config }, load.ifUnset && (await knownConfig(load.ifUnset)))
  const transformed: Path[] = []
  const byParts = (): Promise<unknown> =>
    knownConfig(load, { byParts: true, onLeftOut: (path, _, value) => isContainer(value) && transformed.push(path) })
  const untransformed = builder.root(await byParts(), await byParts())
  return {
    output: withOrigins(builder.root(config, await knownConfig(load)), untransformed, transformed),
    untransformed,
    leftOut,
    variables: builder.variables,
    renamed: options.renamed ?? {},
    written: builder.written,
    sealed: load.sources.fileLayers.flatMap(({ encrypted, path, text }) =>
      encrypted?.type === 'binary' ? { text: ciphertextIn(text) ?? text, file: path, overrode: [] } : [],
    ),
    secrets: [...builder.secrets],
    needed: mayBeIncomplete ? [] : (load.needed ?? []),
    errors,
    files: load.sources.files,
  }
}
