// `explain`: why a setting has its value.
import { describeValue, labelOf, MASK, type Place, positionOf, printable } from '@jeson/core/report'
import {
  type Entry,
  historyOf,
  isReplacedIn,
  keyPlace,
  type LookupResult,
  type Provenance,
  unaliased,
} from '@jeson/core/tree'
import { formatPath, isPlainObject, type Path, startsWithPath, valueAt } from '@jeson/core/values'
import { childShape } from '@jeson/schema/validation'
import type { Explanation, Origin } from '../contracts/loaded-types.js'
import { currentPath, oldPaths } from '../renames/renames.js'
import type { Redactor } from '../secrets/redactor.js'
import type { Load } from './load.js'
import { mayBeSame } from './same-value.js'
import { splitPath } from './split-path.js'

const MOST_LINES = 20

function originOf(given: Place, redactor: Redactor): Origin {
  const place = redactor.place(given)
  const { kind, file } = place.source
  return { kind, name: labelOf(place), ...(file !== undefined && { file }), ...positionOf(place) }
}

/** A merged dictionary has no one place, so its latest key stands for it. */
const placeOfEntry = (entry: Entry): Place =>
  entry.value.kind === 'dictionary' ? keyPlace(entry) : unaliased(entry.value)

function describe(
  { path, value, source, overrode, references }: Explanation,
  history: readonly Entry[],
  oldNames: readonly Path[],
): string {
  const details = [
    ...oldNames.map((old) => `was named ${formatPath(old)}`),
    ...references.map(
      ({ name, at, found }) => `follows ${name} at ${at.name} ${found ? `to ${found.name}` : '(no match)'}`,
    ),
    ...overrode.map(({ name, text }, index) => {
      const usual = isPlainObject(value) && text === describeValue(value) ? 'is merged over' : 'overrides'
      return `${isReplacedIn(history, index + 1) ? 'replaces' : usual} ${text} from ${name}`
    }),
  ]
  if (details.length > MOST_LINES) details.splice(MOST_LINES, Infinity, `… and ${details.length - MOST_LINES} more`)
  const shown = value === MASK ? MASK : typeof value === 'string' ? `'${value}'` : describeValue(value)
  return [`${formatPath(path) || 'the config'} = ${shown}`, `from ${source.name}`, ...details]
    .map(printable)
    .join('\n  ')
}

/** Every look-up that the value at the end of a trace depends on, in the order in which they were followed. */
function lookupsBehind(steps: readonly Provenance[]): LookupResult[] {
  const lookups: LookupResult[] = []
  const seen = new Set<Provenance>()
  const pending = steps.toReversed()
  for (let place = pending.pop(); place; place = pending.pop()) {
    if (seen.has(place)) continue
    seen.add(place)
    for (const lookup of place.lookups) lookups.push(lookup)
    for (const input of place.inputs.toReversed()) pending.push(input)
  }
  return lookups
}

/** For a value that no layer has. Beneath a transform, it is a default only if the schema has that very one. */
function isSchemaDefault({ shape, input }: Load, path: Path, value: unknown): boolean {
  const shapes = [shape, ...path.map((_, depth) => path.slice(0, depth + 1).reduce(childShape, shape))]
  if (shapes.at(-1)?.length === 0) return false
  if (
    !shapes
      .slice(0, -1)
      .flat()
      .some(({ others, transforms }) => transforms || others === 'may use')
  )
    return true
  return shapes.some(
    (each, depth) =>
      valueAt(input, path.slice(0, depth)) === undefined &&
      each.some((variant) => mayBeSame(valueAt(variant.default?.attempt(undefined).output, path.slice(depth)), value)),
  )
}

export function explain(load: Load, given: string | Path, redactor: Redactor): Explanation | undefined {
  const { input, config, resolution } = load
  const renames = load.sources.oldNames?.renames ?? []
  const keys = splitPath(given, config)
  // A transform may give the config a key with the old name.
  const isOld = valueAt(config, keys) === undefined && renames.some(({ from }) => startsWithPath(keys, from))
  const asked = isOld ? currentPath(keys, renames) : given
  // A key that is only there for references is in the input, and a schema's default only in the output.
  const inConfig = splitPath(asked, config)
  const isInConfig = valueAt(config, inConfig) !== undefined
  const path = isInConfig ? inConfig : splitPath(asked, input)
  const value = valueAt(isInConfig ? config : input, path)
  if (value === undefined) return undefined

  const trace = resolution.trace(path)
  const written = trace.last.original
  const { node } = trace.origin
  const isDefault = !trace.reached || (node.kind === 'text' && valueAt(input, path) === undefined)
  const unset = node.kind === 'dictionary' && trace.steps.length === path.length && node.entries.get(`${path.at(-1)}`)
  const explanation: Explanation = {
    path,
    value: redactor.value(value, path),
    source: isDefault
      ? { kind: 'default', name: isSchemaDefault(load, path, value) ? 'schema default' : "the schema's transform" }
      : originOf(written.entry ? placeOfEntry(written.entry) : written.node, redactor),
    overrode: (isDefault ? [...historyOf(unset || undefined)] : written.overrode).map((entry) => ({
      ...originOf(placeOfEntry(entry), redactor),
      text: redactor.written(unaliased(entry.value), path),
    })),
    references: (isDefault ? [] : lookupsBehind(trace.steps)).map((lookup) => ({
      name: redactor.referenceName(lookup, path),
      at: originOf(lookup.reference, redactor),
      ...(lookup.found && { found: originOf(lookup.found.original.node, redactor) }),
    })),
  }
  const history = isDefault ? [] : [...historyOf(written.entry)]
  return Object.defineProperty(explanation, 'toString', {
    value: () => describe(explanation, history, oldPaths(path, renames)),
  })
}
