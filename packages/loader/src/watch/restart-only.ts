// Holds the `restartOnly` settings of a reload at the values that the process started with.
import { type Problem, type Source, wholeOf } from '@jeson/core/report'
import { layerAt, merge, type Node, nodeOf } from '@jeson/core/tree'
import { isContainer, isPlainObject, isSameData, type Path, valueAt } from '@jeson/core/values'
import { childShape, hasRestartOnly, narrowByLiterals, type Shape } from '@jeson/schema/validation'
import type { Sources } from '../layers/merge-layers.js'
import { withValueAt } from '../pipeline/incidentals.js'
import type { Load } from '../pipeline/load.js'
import { Locator } from '../pipeline/locate.js'
import type { Outcome, Success } from '../pipeline/run.js'
import { Redactor } from '../secrets/redactor.js'
import { isSameValue } from './changes.js'

/** The marked places that either load has. A place that a default fills is only in a config. */
function markedPaths(loads: readonly Load[], options: Shape, path: Path): Path[] {
  const [one = [], other = []] = loads.map(({ input }) => narrowByLiterals(options, valueAt(input, path)))
  const taken = options.filter((variant) => one.includes(variant) || other.includes(variant))
  // The same array where it can be, since what is within a shape is remembered by its identity.
  const shape = taken.length < options.length ? taken : options
  if (shape.some(({ restartOnly }) => restartOnly)) return [path]
  if (!hasRestartOnly(shape)) return []
  // The port of one kind of database is of no use to another, so a union's option waits with its marked keys.
  const isSameOption = one.some((variant) => variant.kind === 'dictionary' && other.includes(variant))
  if (!isSameOption && loads.every(({ input }) => isPlainObject(valueAt(input, path)))) return [path]
  const holders = loads
    .flatMap(({ input, config }) => [valueAt(input, path), valueAt(config, path)])
    .filter(isContainer)
  const keys = new Set(
    holders.flatMap((holder): Path => (Array.isArray(holder) ? [...holder.keys()] : Object.keys(holder))),
  )
  return [...keys].flatMap((key) => markedPaths(loads, childShape(shape, key), [...path, key]))
}

/** `30_000` in place of `'30s'` is no change. If a transform has moved the value, only the input can tell. */
function hasChanged(started: Load, next: Load, path: Path): boolean {
  const [before, after] = [valueAt(started.config, path), valueAt(next.config, path)]
  if (isSameValue(valueAt(started.input, path), valueAt(next.input, path))) return false
  return (before === undefined && after === undefined) || !isSameValue(before, after)
}

/** An element's position says nothing about which one it is, so an array waits as a whole. */
function upToArray(path: Path): Path {
  const index = path.findIndex((key) => typeof key === 'number')
  return index < 0 ? path : path.slice(0, index)
}

const distinct = (paths: readonly Path[]): Path[] => [
  ...new Map(paths.map((path) => [JSON.stringify(path), path])).values(),
]

function startingNode(started: Load, path: Path): Node {
  const value = valueAt(started.input, path)
  // The lines and references that showed it to be a secret may be gone by now.
  const secret = !isSameData(new Redactor(started).value(value, path), value)
  const source: Source = { kind: 'option', name: 'restartOnly', secret }
  if (value === undefined) return { ...wholeOf(source), kind: 'unset', inherits: false }
  // A variable's text gets its type anew at each place that refers to it.
  const { steps, origin } = started.resolution.trace(path)
  return origin.node.kind === 'text' && steps.length > path.length ? origin.node : nodeOf(value, source)
}

function layerReplacing(path: Path, value: Node): Node {
  const { source } = value
  const entry = { source, keyStart: 0, keyEnd: 0, value, replaces: true }
  const entries = new Map([[`${path.at(-1)}`, entry]])
  return layerAt(path.slice(0, -1), { ...wholeOf(source), kind: 'dictionary', entries })
}

/** The starting values go on as the strongest layers, so references and refinements see them too. */
function withStartingValues(sources: Sources, started: Load, paths: readonly Path[]): Sources {
  if (paths.some((path) => path.length === 0)) return started.sources
  const layers = paths.map((path) => layerReplacing(path, startingNode(started, path)))
  return { ...sources, layers: [...sources.layers, ...layers], root: merge([sources.root, ...layers]) }
}

/** A default such as `randomUUID()`, or a transform, makes a new value from the same input. */
function withStartingOutput(load: Load, started: Load, paths: readonly Path[]): Load {
  let { config } = load
  for (const path of paths) {
    const [before, now] = [valueAt(started.config, path), valueAt(config, path)]
    if (before === undefined || now === undefined || before === now) continue
    config = withValueAt(config, path, before)
    for (let depth = 0; depth < path.length; depth++) Object.freeze(valueAt(config, path.slice(0, depth)))
  }
  return { ...load, config }
}

function adviceOn(load: Load, path: Path): Problem {
  const message = 'this takes effect at the next restart. Until then, the value from the start stays.'
  return new Locator(load).locate({ code: 'restart-needed', path, message, advice: true, isStock: true })
}

/**
 * `next` is the load that a restart would make. This gives the one for the running process, and the paths at which the
 * two differ. `validate` runs the pipeline on sources that have been read already.
 */
export async function keepStartingValues(
  started: Load,
  next: Success,
  validate: (sources: Sources) => Promise<Outcome>,
): Promise<Outcome & { readonly waiting: readonly Path[] }> {
  const marked = markedPaths([started, next.load], started.shape, [])
  const changed = marked.filter((path) => hasChanged(started, next.load, path))
  const has = (root: unknown, path: Path): boolean => valueAt(root, path) !== undefined
  let waiting = distinct(changed.map(upToArray))
  let outcome: Outcome = next
  while (waiting.length > 0) {
    const held = await validate(withStartingValues(next.load.sources, started, waiting))
    outcome = held
    // A key cannot always come or go without its neighbours, as when it is required in an optional dictionary. Then they wait too.
    const isTorn = (path: Path): boolean =>
      path.length > 1 &&
      (held.error
        ? has(started.input, path) !== has(next.load.input, path)
        : has(started.config, path) !== has(held.load.config, path))
    if (!waiting.some(isTorn)) break
    waiting = distinct(waiting.map((path) => (isTorn(path) ? path.slice(0, -1) : path)))
  }
  if (outcome.error) return { ...outcome, waiting }
  const advice =
    waiting.length > 0 ? new Redactor(next.load).diagnostics(waiting.map((path) => adviceOn(next.load, path))) : []
  return { load: withStartingOutput(outcome.load, started, marked), warnings: [...next.warnings, ...advice], waiting }
}
