// The values that every deployment starts from, for generated docs.
import { unlessRefused } from '@jeson/core/report'
import { isUnknownNode, type Provenance, type Resolution } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import { sharedEntries } from '@jeson/loader/node'
import { type LoadOptions, type PartialLoad, Redactor, withoutVariables } from '@jeson/loader/pipeline'
import { peek } from '@jeson/project'
import { childShape, fromText, type Shape } from '@jeson/schema/validation'

/** The options that read no mode's file, and nothing of this machine's. */
export function sharedOptions(given: LoadOptions): LoadOptions {
  const search = { ...given.search, user: false }
  const options = withoutVariables({ ...given, search, optional: true, local: false, mode: 'no mode' })
  return options.files ? { ...options, files: sharedEntries(options, options.files) } : options
}

const DEEPEST = 20

/** The value at a place, or `undefined` if any part of it needs a variable or the host. */
function plainValue(place: Provenance, shape: Shape, resolution: Resolution, depth: number): unknown {
  const origin = resolution.originOf(place)
  const { node } = origin
  if (node.kind === 'scalar') return node.made === 'error' || node.made === 'no-match' ? undefined : node.value
  if (node.kind === 'text') {
    const conversion = fromText(node.text, shape)
    return 'value' in conversion ? conversion.value : undefined
  }
  if (node.kind === 'foreign' || depth > DEEPEST)
    return node.source.kind === 'file' && 'value' in node && !isUnknownNode(node) ? node.value : undefined
  const members = origin
    .members()
    .map(
      (member) => [member.key, plainValue(member, childShape(shape, member.key ?? 0), resolution, depth + 1)] as const,
    )
  if (members.some(([, value]) => value === undefined)) return undefined
  return node.kind === 'dictionary' ? Object.fromEntries(members) : members.map(([, value]) => value)
}

/** Gives what the files of a load with no variables have at a path, with secrets masked. */
export function baseValuesOf(load: PartialLoad): (path: Path) => unknown {
  const { resolution } = load
  const redactor = new Redactor(load)
  return (at) => {
    const place = resolution && peek(resolution, at)
    if (place?.node.source.kind !== 'file') return undefined
    const value = unlessRefused(() => plainValue(place, at.reduce(childShape, load.shape), resolution as Resolution, 0))
    return value === undefined ? undefined : unlessRefused(() => redactor.value(value, at))
  }
}
