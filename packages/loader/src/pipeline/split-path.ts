// Turns a path that an app asks for into keys.
import { getOwn, isObject, type Path } from '@jeson/core/values'

/**
 * Reads a path that a user gave. In dotted text, the value decides what a dot means: as in a reference, the longest
 * key that exists is taken. Indexes of arrays become numbers.
 */
export function splitPath(path: string | Path, root: unknown): Path {
  const segments = typeof path !== 'string' ? path : path === '' ? [] : path.split('.')
  const keys: (string | number)[] = []
  let value = root
  for (let index = 0; index < segments.length; ) {
    let end = typeof path === 'string' && isObject(value) ? segments.length : index + 1
    while (end > index + 1 && !Object.hasOwn(value as object, segments.slice(index, end).join('.'))) end--
    const key = segments.slice(index, end).join('.')
    keys.push(Array.isArray(value) && /^\d+$/.test(key) ? Number(key) : key)
    value = getOwn(value, key)
    index = end
  }
  return keys
}
