// When a later layer picks another variant of a discriminated union, leaves behind the keys of the earlier one.
import { type Entry, historyOf, type Provenance, UNKNOWN, unaliased } from '@jeson/core/tree'
import { isPlainObject, type PlainObject, setOwn } from '@jeson/core/values'
import { childShape, discriminatorOf, narrowByLiterals, type Shape } from '@jeson/schema/validation'
import type { LevelOf } from '../layers/merge-layers.js'

/** What an entry gives, where that shows without a look-up. */
function writtenValue({ value }: Entry): unknown {
  const written = unaliased(value)
  const node = written.kind === 'fallback' ? written.operands.at(-1) : written
  return node?.kind === 'scalar' ? node.value : node?.kind === 'text' ? node : undefined
}

/** `place` is where `value` came from. Gives the same value if nothing is left behind. */
export function withoutEarlierVariant(
  value: PlainObject,
  shape: Shape,
  place: () => Provenance,
  levelOf: LevelOf,
): PlainObject {
  const key = discriminatorOf(shape)
  const optionsFor = (tag: unknown): Shape => narrowByLiterals(shape, { [key as string]: tag })
  if (key === undefined || value[key] === undefined || value[key] === UNKNOWN) return value
  const current = optionsFor(value[key])
  const dictionary = place()

  // From the strongest layer down, to the one that picked the current variant.
  const history = [...historyOf(dictionary.child(key)?.entry)]
  const isOther = (entry: Entry, index: number): boolean =>
    (index > 0 || writtenValue(entry) !== undefined) &&
    optionsFor(writtenValue(entry)).some((each) => !current.includes(each))
  const changedAt = history.findIndex(isOther)
  if (changedAt < 0) return value
  const earlier = history.slice(changedAt).flatMap((entry) => optionsFor(writtenValue(entry)))
  // In `type = env.STORE ?? 'disk'` the variable picks, so the keys beside that entry are earlier too.
  const level =
    changedAt === 0 ? levelOf((history[0] as Entry).source) + 1 : levelOf((history[changedAt - 1] as Entry).source)

  function pruned(holder: PlainObject, from: Provenance, before: Shape, now: Shape): PlainObject {
    const kept: PlainObject = {}
    for (const [name, part] of Object.entries(holder)) {
      const child = from.child(name)
      const isNamed = (options: Shape): boolean => options.some(({ keys }) => keys?.has(name))
      if (child?.entry && isNamed(before) && !isNamed(now) && levelOf(child.entry.source) < level) continue
      const inner = isPlainObject(part) && isNamed(before) && child?.origin?.node.kind === 'dictionary' && child.origin
      const isOpen = childShape(now, name).some(({ kind, rest }) => kind === 'any' || rest)
      setOwn(kept, name, inner && !isOpen ? pruned(part, inner, childShape(before, name), childShape(now, name)) : part)
    }
    return kept
  }
  return pruned(value, dictionary, earlier, current)
}
