// How cosmiconfig's data files are read, under `search: { rc: true }`.
import type { OpenFile } from '../../platform/file-system.js'
import { paths } from '../disk/builtins.js'

/** JSON is YAML too, but comments in it are not. */
const STARTS_AS_JSON = /^\s*(\/[/*]|\{\s*(["}]|\/[/*]))/

export function rcReadingOf(path: string, name: string): Pick<OpenFile, 'key' | 'isYaml' | 'isRc'> {
  const fileName = paths.basename(path)
  if (fileName === 'package.json') return { key: name, isRc: true }
  if (/\.ya?ml$/i.test(fileName)) return { isRc: true }
  if (fileName === `.${name}rc` || fileName === `${name}rc`) {
    return { isYaml: (text) => !STARTS_AS_JSON.test(text), isRc: true }
  }
  return { isRc: fileName.endsWith('rc.json') }
}
