// Tells how to switch a union's option, where layers have merged the keys of two.
import { labelOf } from '@jeson/core/report'
import { keyPlace } from '@jeson/core/tree'
import { formatPath, type Path } from '@jeson/core/values'
import { childShape, discriminatorOf, namedKeys, type Shape } from '@jeson/schema/validation'
import type { FinishedLoad } from './rule.js'

type MergedLoad = Pick<FinishedLoad, 'resolution' | 'shape' | 'sources'>

/** Whether two keys belong to different options of a union that has no discriminator. */
function areOfDifferentOptions(shape: Shape, key: string, other: string): boolean {
  const optionsWith = (name: string): Shape =>
    shape.filter(({ kind, keys }) => kind === 'dictionary' && keys?.has(name))
  const [options, others] = [optionsWith(key), optionsWith(other)]
  const areApart = options.length > 0 && others.length > 0 && !options.some((each) => others.includes(each))
  return areApart && discriminatorOf(shape) === undefined
}

/** For the key at `path`. Gives nothing unless another layer has put a key of another option beside it. */
export function mixedOptionsHint(
  { resolution, shape: rootShape, sources }: MergedLoad,
  path: Path,
): string | undefined {
  const key = `${path.at(-1)}`
  const shape = path.slice(0, -1).reduce(childShape, rootShape)
  const { origin, last } = resolution.trace(path.slice(0, -1))
  const own = origin.child(key)?.entry
  if (!own || shape.length < 2) return undefined
  for (const name of namedKeys(shape)) {
    const other = origin.child(name)?.entry
    if (!other || other.source === own.source || !areOfDifferentOptions(shape, key, name)) continue
    const isLater = sources.levelOf(own.source) > sources.levelOf(other.source)
    const { kind, format } = (isLater ? own : other).source
    // The root and an array's element have no entry to mark.
    const holder = last.isOwn ? last.key : origin.key
    const fix =
      typeof holder === 'string'
        ? `${formatPath([holder])} = @replace { … }`
        : `${formatPath([isLater ? name : key])} = @unset`
    const where = kind !== 'file' || format ? 'in a .jes layer' : isLater ? 'here' : 'there'
    return `It is merged with ${formatPath([name])} from ${labelOf(keyPlace(other))}, which belongs to another option. To switch options, write ${fix} ${where}.`
  }
  return undefined
}
