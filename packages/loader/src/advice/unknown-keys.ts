// Warnings on keys that the schema does not know. It need not know those that are there for references to use.
import { type Issue, unknownKeys } from '@jeson/schema/validation'
import { ownKeyAround } from './helper-keys.js'
import { mixedOptionsHint } from './mixed-options.js'
import type { FinishedLoad } from './rule.js'

/** The names in references whose look-up does not show all the keys that they are about. */
function namesInUse({ resolution, sources }: FinishedLoad): Set<string> {
  // A reference that was overridden still shows what its key is for, so one deployment does not warn where others don't.
  const unseen = new Set(sources.references)
  for (const { reference, found } of resolution.computed.flatMap(({ lookups }) => lookups)) {
    // A path may pass through arrays and other references, which the place that it ends at does not show.
    if (found && reference.segments.length > 1) unseen.add(reference)
    else unseen.delete(reference)
  }
  const written = [...unseen].filter(({ segments }) => segments[0] !== 'env' && segments[0] !== 'self')
  return new Set(written.flatMap(({ name, segments }) => [name, ...segments]))
}

export function keysNotInSchema(load: FinishedLoad): Issue[] {
  const { resolution, sources } = load
  let names: Set<string> | undefined
  const issues = unknownKeys(load.input, load.output, load.shape, {
    foreign: resolution.foreign,
    isReferenced: (path) =>
      sources.references.length > 0 && resolution.referencesTo(resolution.trace(path).last).length > 0,
    mixesOptions: (path) => mixedOptionsHint(load, path) !== undefined,
    isMentioned(key) {
      names ??= namesInUse(load)
      return names.has(key)
    },
  })
  // The schema may accept a helper dictionary by dropping all that is in it.
  return issues.filter(({ path }) => !ownKeyAround(path, load)).map((issue) => ({ ...issue, isStock: true }))
}
