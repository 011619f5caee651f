import { getOwn, isContainer, mapParts } from '@jeson/core/data.js'
import { hideUrlPasswords, MASK } from '@jeson/core/report/mask.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { isSecret } from '@jeson/schema/validation/marks.js'
import { childShape, type Shape } from '@jeson/schema/validation/shape.js'
import type { Draft } from './draft.js'
import { Scrubber } from './scrubber.js'

/** Every `Secret` in a config, since a schema's default is one that no layer has. The app's getters are not run. */
function revealedIn(config: unknown, foreign: ReadonlySet<unknown>): unknown[] {
  const parts = new Set([config])
  for (const part of parts) {
    if (isSecret(part)) parts.add(part.reveal())
    else if (isContainer(part) && !foreign.has(part)) {
      for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner)
    }
  }
  return [...parts].filter(isSecret).map((secret) => secret.reveal())
}

/** Gives parts of a config with their secrets masked. `slot` is where the part came from, if that is known. */
export function masker(
  draft: Draft,
  config: unknown,
): (part: unknown, shape: Shape, slot: Slot | undefined) => unknown {
  const { secrets, resolution } = draft
  const scrubber = new Scrubber([...secrets.values, ...revealedIn(config, resolution.foreign)])
  const texts = new Map<string, string>()
  const open = new Set<unknown>()

  /** A schema's transform may have put a secret into any string. */
  function maskText(text: string): string {
    if (!texts.has(text)) texts.set(text, scrubber.scrub(text) === text ? hideUrlPasswords(text) : MASK)
    return texts.get(text) as string
  }

  function mask(part: unknown, shape: Shape, slot: Slot | undefined): unknown {
    const target = slot && resolution.linker.link(slot)
    if (isSecret(part) || (slot && secrets.has(slot))) return MASK
    if (typeof part === 'string' || part instanceof URL)
      return maskText(`${part}`) === `${part}` ? part : maskText(`${part}`)
    if (!isContainer(part) || open.has(part)) return part
    open.add(part)
    const copy = mapParts(part, (inner, key) => {
      if (secrets.isSecretKey(shape, key)) return MASK
      return mask(inner, childShape(shape, key), target?.node.kind === 'foreign' ? undefined : target?.child(key))
    })
    open.delete(part)
    // The app's own object is shown as itself, unless it is data with a secret in it.
    const isSame =
      resolution.foreign.has(part) && Object.entries(copy).every(([key, inner]) => inner === getOwn(part, key))
    return isSame ? part : copy
  }

  return mask
}

/** A part of a config with each `Secret` in it opened. */
export function revealed(part: unknown): unknown {
  if (isSecret(part)) return revealed(part.reveal())
  return isContainer(part) ? mapParts(part, revealed) : part
}
