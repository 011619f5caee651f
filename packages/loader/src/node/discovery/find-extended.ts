// Finds the file that a name under `$extends` means: the one at that relative path, or else a package's.
// Node's own resolver remembers its answers for the life of the process, and does not tell a watcher where it looked.
import { DEFAULT_MAX_SIZE, type Place, type Problem, quote, refuse } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import { paths } from '../disk/builtins.js'
import { decodeFile } from '../disk/decode-file.js'
import type { Disk } from '../disk/disk.js'
import { unlessThrown } from '../disk/errors.js'
import { exportedTarget, mappedTarget } from './subpath-map.js'

const PACKAGE_AND_SUBPATH = /^(@[^/\\%]+\/[^/\\%]+|[^./\\%@#:][^/\\%:]*)(\/.*)?$/

/** `from` is the absolute path of the extending file. A relative path is given back whether or not it exists. */
export function findExtended(disk: Disk, name: string, from: string, at?: Place): string {
  const relative = paths.resolve(from, '..', name)
  if (disk.has(relative) || !(name.startsWith('#') || PACKAGE_AND_SUBPATH.test(name))) return relative

  function fail(reason: string, code: Problem['code'] = 'not-found'): never {
    // A name such as `config/base.jes` may have been meant as a path.
    const asPath = /^[@#]/.test(name) ? '' : 'it does not exist. As a file of a package: '
    return refuse({ code, message: `cannot read ${name}: ${asPath}${reason}`, at })
  }
  const manifestIn = (folder: string): string => paths.join(folder, 'package.json')
  const shownManifest = (folder: string): string => disk.nameOf(manifestIn(folder))

  function fieldOf(folder: string, field: string): unknown {
    const path = manifestIn(folder)
    if (disk.stat(path).kind !== 'file') return undefined
    const { text } = decodeFile(disk.sourceOf(path), disk.read(path, at, DEFAULT_MAX_SIZE), undefined)
    const manifest: unknown = unlessThrown(() => JSON.parse(text))
    if (manifest === undefined) fail(`${shownManifest(folder)} is not valid JSON.`, 'unreadable-file')
    return getOwn(manifest, field) ?? undefined
  }

  /** The folder of the package that a folder is part of. */
  function scopeOf(start: string): string | undefined {
    const end = (folder: string): boolean => paths.basename(folder) === 'node_modules'
    const found = foldersFrom(start).find((folder) => end(folder) || disk.stat(manifestIn(folder)).kind === 'file')
    return found && !end(found) ? found : undefined
  }

  function packageFolder(packageName: string, start: string): string | undefined {
    const scope = scopeOf(start)
    if (scope && fieldOf(scope, 'name') === packageName && fieldOf(scope, 'exports') !== undefined) return scope
    return foldersFrom(start)
      .map((folder) => paths.join(folder, 'node_modules', packageName))
      .find((folder) => disk.stat(folder).kind === 'folder')
  }

  function inPackage(specifier: string, start: string): string {
    const [, packageName = specifier, rest = ''] = PACKAGE_AND_SUBPATH.exec(specifier) ?? []
    const folder = packageFolder(packageName, start)
    if (!folder && specifier === name && !name.includes('/')) return relative
    if (!folder) return fail(`no package ${quote(packageName)} is installed for this file. Add it to the dependencies.`)
    const exports = fieldOf(folder, 'exports')
    if (exports === undefined) {
      const file = rest || fieldOf(folder, 'main')
      return typeof file === 'string' ? existing(folder, file) : fail('name a file within the package.')
    }
    const target = exportedTarget(exports, `.${rest}`)
    if (!target) fail(`the package does not export ${quote(`.${rest}`)}. See "exports" in ${shownManifest(folder)}.`)
    return existing(folder, target)
  }

  function imported(start: string): string {
    const scope = scopeOf(start)
    const target = scope && mappedTarget(fieldOf(scope, 'imports'), name)
    if (!scope || !target)
      return fail(`it is not under "imports" in ${scope ? shownManifest(scope) : 'a package.json'}.`)
    return target.startsWith('./') ? existing(scope, target) : inPackage(target, scope)
  }

  /** The real path, from which that file's own dependencies are found. */
  function existing(folder: string, file: string): string {
    const path = paths.join(folder, file)
    return disk.has(path) ? disk.realPath(path) : fail(`the package has no such file: ${disk.nameOf(path)}`)
  }

  const start = paths.dirname(disk.realPath(from))
  return name.startsWith('#') ? imported(start) : inPackage(name, start)
}

function foldersFrom(folder: string): string[] {
  const parent = paths.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)]
}
