// Validates files without the app's variables: a required key that a variable can supply is noted, and is no error.
import { quote } from '@jeson/core/report'
import { alternativesOf, isUnknownNode, type Reference, UNKNOWN, variableNamedBy, variablesIn } from '@jeson/core/tree'
import { type Path, startsWithPath, valueAt } from '@jeson/core/values'
import {
  childShape,
  type Issue,
  issuesBesideUnknowns,
  type KnownOutputOptions,
  knownOutput,
  namedKeys,
  readIssues,
  rulesAroundUnknowns,
  type StandardSchema,
} from '@jeson/schema/validation'
import { unreadSources } from '../contracts/remote-source.js'
import { isSecretShape } from '../secrets/places.js'
import { askSchema } from './ask-schema.js'
import { withValueAt } from './incidentals.js'
import type { Converted, NeededVariable, PartialLoad, SchemaResult } from './load.js'
import { wrongStatedTypes } from './stated-types.js'
import { type Steps, wait } from './steps.js'

/** How many levels of absent dictionaries are looked into. A schema may require itself without end. */
const DEEPEST = 8

function* issuesOf(load: Converted, schema: StandardSchema, input: unknown): Steps<Issue[]> {
  try {
    const verdict = yield* wait(askSchema(load, input))
    return verdict.issues ? readIssues(verdict, input, load.shape) : []
  } catch (thrown) {
    const issues = issuesBesideUnknowns(schema, input)
    if (!issues) throw thrown
    return issues
  }
}

/** Where a file has `env.NAME` with no fallback. */
function neededByName({ resolution }: Converted): NeededVariable[] {
  return resolution.computed.flatMap(({ node, path, origin }) => {
    const { isVariable, placeholder } = alternativesOf(node)[0] as Reference
    // It ends in `@unset` or `@inherit`.
    if (node.kind === 'fallback' && isVariable && !placeholder) return []
    const values = node.kind === 'template' ? node.holes : [node]
    const names = values.flatMap((each) =>
      variableNamedBy(alternativesOf(each).at(-1)) === undefined ? [] : variablesIn(each).slice(0, 1),
    )
    return origin && isUnknownNode(origin.node) ? names.map((variable) => ({ path, variable })) : []
  })
}

/** A bare word that is one of the schema's own names is most likely text without its quotes. */
function unquotedNames({ resolution, shape, host }: Converted): Issue[] {
  return (host ? [] : resolution.computed).flatMap(({ node, path, origin }): Issue[] => {
    if (node.kind !== 'reference' || !origin || !isUnknownNode(origin.node)) return []
    const isName = path
      .reduce(childShape, shape)
      .some(({ values, examples }) => (values ?? examples)?.includes(node.name))
    const message = `this is a reference, so it must come from the host. If it is text, put it in quotes: ${quote(node.name)}`
    return isName ? [{ code: 'no-match', path, message, advice: true }] : []
  })
}

/** What to put in the place of a missing key, if a variable, a flag, a remote text or an encrypted file can give it. */
function standInFor(path: Path, load: Converted): { value: unknown; variable?: string } | undefined {
  const { outside } = load.sources
  const shape = path.reduce(childShape, load.shape)
  const variable = outside?.names.namesFor(path)[0] ?? outside?.flagsFor(path)[0]
  // An absent dictionary is made empty, so that the schema tells which of its keys it needs.
  const hasKeys = namedKeys(shape).length > 0
  const isOpened =
    variable === undefined
      ? outside?.declaresWithin(path)
      : outside?.names.prefix !== undefined && !isSecretShape(shape)
  const hasUnreadKeys = load.sources.fileLayers.some(({ encrypted }) => encrypted?.type === 'binary')
  if (hasUnreadKeys || unreadSources(load.options).length > 0) return { value: UNKNOWN }
  if (hasKeys && isOpened) return { value: {} }
  return variable === undefined ? undefined : { value: UNKNOWN, variable }
}

/** Makes the dictionaries on the way, as a variable does. So a default for a whole dictionary no longer applies. */
function withStandIn(input: unknown, path: Path, value: unknown): unknown {
  const [holder, key] = [path.slice(0, -1), path.at(-1)]
  if (key === undefined || valueAt(input, holder) !== undefined) return withValueAt(input, path, value)
  return withStandIn(input, holder, typeof key === 'string' ? { [key]: value } : UNKNOWN)
}

export function* checkFilesOnly(load: Converted): Steps<SchemaResult> {
  const { schema } = load.options
  const needed = neededByName(load)
  if (!schema) return { issues: [], needed, accepted: { output: undefined } }

  let { input } = load
  let issues = yield* issuesOf(load, schema, input)
  for (let depth = 0; depth < DEEPEST; depth++) {
    const before = input
    for (const { code, path } of issues) {
      // What an unmet condition leaves out is reported at that condition.
      const isUnmet = load.sources.unmet.some((each) => startsWithPath(each.path, path))
      const standIn = code === 'missing-key' && !isUnmet ? standInFor(path, load) : undefined
      if (standIn?.variable) needed.push({ path, variable: standIn.variable })
      if (standIn) input = withStandIn(input, path, standIn.value)
    }
    if (input === before) break
    issues = yield* issuesOf(load, schema, input)
  }
  const reported = new Set(issues.map(({ path }) => `${path}`))
  const rules = rulesAroundUnknowns(schema, input).filter(({ path }) => !reported.has(`${path}`))
  const all = [...issues, ...rules, ...wrongStatedTypes(load)]
  return {
    issues: [...all, ...unquotedNames(load)],
    needed,
    ...(all.length === 0 && { accepted: { output: undefined } }),
  }
}

/** The config that such a check lacks, with `UNKNOWN` for what only the running app has. */
export async function knownConfig(load: Converted & PartialLoad, options?: KnownOutputOptions): Promise<unknown> {
  const { schema } = load.options
  const input = (load.needed ?? []).reduce((all, { path }) => withStandIn(all, path, UNKNOWN), load.input)
  return schema ? knownOutput(schema, input, options) : input
}
