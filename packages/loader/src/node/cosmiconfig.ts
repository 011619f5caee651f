// The only use of cosmiconfig. Its public constructors execute `.config/config.js`, so this uses its internal explorer,
// and the version is pinned. It is given no loader that does anything, and no file to open.

interface Explorer {
  search(from: string): unknown
  getSearchPlacesForDir(folder: unknown, globalPlaces: string[]): string[]
}

/** The paths at which a base file counts, best first: each of `places` in every folder from `cwd` up to the project's. */
export function searchPaths(cwd: string, places: readonly string[]): string[] {
  // The build puts the explorer in the same file, and this runs it at its first use.
  const ExplorerSync: new (options: object) => Explorer = require('cosmiconfig/dist/ExplorerSync.js').ExplorerSync
  const found: string[] = []

  // The explorer would read each path itself: it would hang on a pipe, and pass over a file that it may not read.
  class PathCollector extends ExplorerSync {
    override getSearchPlacesForDir(folder: unknown, globalPlaces: string[]): string[] {
      found.push(...super.getSearchPlacesForDir(folder, globalPlaces))
      return []
    }
  }

  const nothing = (): null => null
  const options = { searchPlaces: places, searchStrategy: 'project', cache: false, loaders: { default: nothing } }
  try {
    new PathCollector({ ...options, transform: nothing }).search(cwd)
  } catch {
    // It throws for a folder that it cannot look at. The error for a missing base file says where the search went.
  }
  return found
}
