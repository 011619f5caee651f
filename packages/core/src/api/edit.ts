// `edit`: changes one value in a text, and keeps the rest.
import { invalidCall } from '../input/check-options.js'
import { reporting } from '../report/problem.js'
import { describeValue } from '../report/wording.js'
import { editOutline } from '../write/edit-outline.js'
import { outlineOf } from './format.js'

/**
 * Gives the text with one value set, added or, for `undefined`, removed. Every other byte is kept, and new text follows
 * the style of its neighbours. The path is `'db.port'` or `['db', 'port']`.
 */
export function edit(text: string, path: string | readonly (string | number)[], value: unknown): string {
  const isKey = (key: unknown): boolean => typeof key === 'string' || Number.isSafeInteger(key)
  if (!(typeof path === 'string' || (Array.isArray(path) && path.every(isKey))) || path.length === 0) {
    invalidCall(
      `edit takes a path of at least one key, such as 'db.port' or ['db', 'port'], got ${describeValue(path)}`,
    )
  }
  return reporting(edit, () => editOutline(outlineOf(text, 'edit'), path, value))
}
