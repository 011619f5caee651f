// Advice on the old names of the `renamed` option. Each gives the new name as that kind of layer writes it.
import { type Problem, type Source, wholeOf } from '@jeson/core/report'
import { keyPlace } from '@jeson/core/tree'
import { formatPath, type Path } from '@jeson/core/values'
import { isSamePath, oldPaths } from '../renames/renames.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { advice, type FinishedLoad } from './rule.js'

/** A dot nests only in TOML. */
function asKeys(path: Path, { kind, name, format }: Source): string {
  const isJson = /\.json[5c]?$/.test(name)
  const keys = path.map((key) => (isJson ? JSON.stringify(key) : formatPath([key])))
  if (format?.name === 'TOML') return `${keys.join('.')} = …`
  const isJeson = kind === 'file' && !format && !isJson
  return `${keys.join(isJeson ? ' { ' : ': { ')}${isJeson ? ' =' : ':'} …${' }'.repeat(keys.length - 1)}`
}

export function* oldNamesInUse({
  sources: { oldNames, outside },
  options,
  resolution,
}: FinishedLoad): Generator<Problem> {
  if (!oldNames) return
  const renamed = (from: Path, fix: string): string => `${formatPath(from)} was renamed. ${fix}`
  for (const { entry, from, to } of oldNames.keys) {
    const isText = entry.source.kind === 'variable' || entry.source.kind === 'flag'
    const fix = isText ? `Set ${formatPath(to)} instead.` : `Write ${asKeys(to, entry.source)}`
    yield advice('renamed-key', renamed(from, fix), keyPlace(entry), to)
  }
  for (const text of oldNames.texts) {
    const { setting, source } = text
    const { path } = setting
    const suffix = 'viaFile' in text && text.viaFile ? FILE_SUFFIX : ''
    const flag = options.flags ? outside?.flagsFor(path)[0] : `--${text.text === false ? 'no-' : ''}${path.join('.')}`
    const name = source.kind === 'flag' ? flag : outside?.names.namesFor(path)[0]?.concat(suffix)
    const fix = name ? `Use ${name} instead.` : `Declare this ${source.kind} for ${formatPath(path)}.`
    yield advice('renamed-key', renamed(setting.writtenPath, fix), wholeOf(source), path)
  }
  for (const { reference, found } of resolution.computed.flatMap(({ lookups }) => lookups)) {
    const { path = [] } = found ?? {}
    const { segments } = reference
    const isOld = oldPaths(path, oldNames.renames).some((old) => isSamePath(old.slice(-segments.length), segments))
    if (isOld && !isSamePath(path.slice(-segments.length), segments))
      yield advice('renamed-key', `this refers to an old name. Write ${path.join('.')}`, reference)
  }
}
