// Tells the keys that are there for references to use. The schema need not know those.
import type { KeyUse } from '@jeson/schema/validation'
import type { Converted } from './load.js'
import { mixedOptionsHint } from './mixed-options.js'

/** The names in references whose look-up does not show all the keys that they are about. */
function namesInUse({ resolution, sources }: Converted): Set<string> {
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

export function keyUseOf(load: Converted): KeyUse {
  const { resolution, sources } = load
  let names: Set<string> | undefined
  return {
    foreign: resolution.foreign,
    isReferenced: (path) =>
      sources.references.length > 0 && resolution.referencesTo(resolution.trace(path).last).length > 0,
    mixesOptions: (path) => mixedOptionsHint(load, path) !== undefined,
    isMentioned(key) {
      names ??= namesInUse(load)
      return names.has(key)
    },
  }
}
