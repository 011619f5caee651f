// Passes each value through the reviver, innermost first. The app's own objects are passed whole, and not entered.
import type { ParseOptions } from '../input/options.js'
import { isContainer, type Path, type PlainObject, setOwn } from '../values/data.js'

export function revive(
  root: unknown,
  reviver: NonNullable<ParseOptions['reviver']>,
  foreign: ReadonlySet<unknown> | undefined,
): unknown {
  function visit(holder: PlainObject, key: string, path: Path): unknown {
    const value = holder[key]
    if (!isContainer(value) || foreign?.has(value)) return reviver.call(holder, key, value, path)
    // References share containers, and each use gets its own call with its own path.
    const isArray = Array.isArray(value)
    const copy = (isArray ? [...value] : { ...value }) as PlainObject
    setOwn(holder, key, copy)
    for (const name of Object.keys(copy)) {
      const revived = visit(copy, name, [...path, isArray ? Number(name) : name])
      if (revived === undefined) delete copy[name]
      else setOwn(copy, name, revived)
    }
    return reviver.call(holder, key, copy, path)
  }
  return visit({ '': root }, '', [])
}
