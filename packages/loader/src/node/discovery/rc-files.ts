// How cosmiconfig's data files are read, under `search: { rc: true }`.
import type { OpenFile } from '../../platform/file-system.js'
import { paths } from '../disk/builtins.js'

const parseYaml = (text: string): unknown => require('js-yaml/lib/loader.js').load(text)

/** JSON is YAML too, but read as JSON it has lines. */
const STARTS_AS_JSON = /^\s*(\/[/*]|\{\s*(["}]|\/[/*]))/

export function rcReadingOf(path: string, name: string): Pick<OpenFile, 'key' | 'parserFor' | 'isRc'> {
  const fileName = paths.basename(path)
  if (fileName === 'package.json') return { key: name, isRc: true }
  if (/\.ya?ml$/i.test(fileName)) return { parserFor: () => parseYaml, isRc: true }
  if (fileName === `.${name}rc` || fileName === `${name}rc`) {
    return { parserFor: (text) => (STARTS_AS_JSON.test(text) ? undefined : parseYaml), isRc: true }
  }
  return { isRc: fileName.endsWith('rc.json') }
}
