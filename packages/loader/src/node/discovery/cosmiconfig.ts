// The only use of cosmiconfig. Its public constructors execute `.config/config.js`, so this uses its internal explorer,
// and the version is pinned. It is given no loader that does anything, and no file to open.
import type { LoadOptions } from '../../contracts/options.js'
import { paths } from '../disk/builtins.js'
import { unlessThrown } from '../disk/errors.js'

interface Folder {
  readonly path: string
  readonly isGlobalConfig: boolean
}

interface Explorer {
  search(from: string): unknown
  getSearchPlacesForDir(folder: Folder): string[]
  getGlobalConfigDir(): string
}

function explorerWith(options: object): Explorer {
  // The build puts the explorer in the same file, and this runs it at its first use.
  const { ExplorerSync } = require('cosmiconfig/dist/ExplorerSync.js')
  return new ExplorerSync({ searchPlaces: [], cache: false, loaders: {}, transform: () => null, ...options })
}

/** The folders to search, from `cwd` up to `stopDir`, or else up to the nearest one with a `package.json`. */
export function foldersUpFrom(cwd: string, stopDir?: string): string[] {
  const explorer = explorerWith({ searchStrategy: stopDir ? 'global' : 'project', stopDir, moduleName: 'jeson' })
  const folders: string[] = []
  // The explorer would read each place itself: it would hang on a pipe, and pass over a file that it may not read.
  explorer.getSearchPlacesForDir = ({ path, isGlobalConfig }) => {
    if (!isGlobalConfig) folders.push(path)
    return []
  }
  // It throws for a folder that it cannot look at. The error for a missing base file says where the search went.
  unlessThrown(() => explorer.search(cwd))
  return folders
}

/** The names under which cosmiconfig looks for an app's config, code included. */
export const cosmiconfigPlaces = (name: string): string[] =>
  require('cosmiconfig/dist/defaults.js').getDefaultSearchPlaces(name)

export function userFolder({ name = 'app', env }: LoadOptions): string {
  const given = process.platform === 'linux' ? env?.XDG_CONFIG_HOME : undefined
  return given ? paths.join(given, name) : explorerWith({ moduleName: name }).getGlobalConfigDir()
}
