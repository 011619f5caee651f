// How cosmiconfig's data files are read, under `search: { rc: true }`.
import { formatOf } from '../../formats/known-formats.js'
import type { OpenFile } from '../../platform/file-system.js'
import { paths } from '../disk/builtins.js'

/** JSON is YAML too, but comments in it are not. */
const STARTS_AS_JSON = /^\s*(\/[/*]|\{\s*(["}]|\/[/*]))/

export function rcReadingOf(path: string, name: string, read: () => string): Pick<OpenFile, 'key' | 'format' | 'isRc'> {
  // It is the one format besides JSON that cosmiconfig reads.
  const yaml = formatOf('.yaml')
  const fileName = paths.basename(path)
  if (fileName === 'package.json') return { key: name, isRc: true }
  if (fileName === `.${name}rc` || fileName === `${name}rc`)
    return { format: STARTS_AS_JSON.test(read()) ? formatOf('.json') : yaml, isRc: true }
  return { isRc: fileName.endsWith('rc.json') || formatOf(fileName) === yaml }
}
