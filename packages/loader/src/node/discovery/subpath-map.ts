// Reads `exports` and `imports` of a package.json, as Node does for `import`.
import { getOwn, isObject } from '@jeson/core/values'

/** Not those of `--conditions`, so that an app, its build and an editor all find the same file. */
const CONDITIONS = ['node', 'node-addons', 'import', 'module-sync', 'default']

const leavesPackage = (path: string): boolean => /(^|[/\\])(\.\.?|node_modules)([/\\]|$)/i.test(path)

/** `null` ends the search among conditions, and `undefined` lets it go on. An invalid target counts as `null`. */
function chosenFrom(target: unknown, isValid: (target: string) => boolean): string | null | undefined {
  if (!isObject(target)) return typeof target === 'string' && isValid(target) ? target : null
  if (Array.isArray(target)) {
    const results = target.map((each) => chosenFrom(each, isValid))
    return results.find(Boolean) ?? (results.length === 0 || results.includes(null) ? null : undefined)
  }
  return Object.entries(target)
    .map(([condition, each]) => (CONDITIONS.includes(condition) ? chosenFrom(each, isValid) : undefined))
    .find((result) => result !== undefined)
}

/** The most specific key with one `*` that fits, and the text that its `*` stands for. */
function bestPattern(map: object, subpath: string): { key: string; match: string } | undefined {
  return Object.keys(map)
    .sort((left, right) => right.indexOf('*') - left.indexOf('*') || right.length - left.length)
    .flatMap((key) => {
      const [start = '', end, ...more] = key.split('*')
      if (end === undefined || more.length > 0 || subpath.length < key.length) return []
      const match = subpath.slice(start.length, subpath.length - end.length)
      return start + match + end === subpath ? { key, match } : []
    })[0]
}

/** What a map gives for `./name` or `#name`: a path that starts with `./`, or for `#name` also another package's file. */
export function mappedTarget(map: unknown, subpath: string): string | undefined {
  if (!isObject(map)) return undefined
  const isValid = (target: string): boolean =>
    target.startsWith('./') ? !leavesPackage(target.slice(2)) : subpath.startsWith('#') && /^[^./#][^:]*$/.test(target)
  const exact = subpath.includes('*') ? undefined : getOwn(map, subpath)
  if (exact !== undefined) return chosenFrom(exact, isValid) ?? undefined
  const pattern = bestPattern(map, subpath)
  if (!pattern || leavesPackage(pattern.match)) return undefined
  return chosenFrom(getOwn(map, pattern.key), isValid)?.replaceAll('*', () => pattern.match)
}

/** `exports` with no subpaths is short for the target of `.`. */
export function exportedTarget(exports: unknown, subpath: string): string | undefined {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'))
  return mappedTarget(hasSubpaths ? exports : { '.': exports }, subpath)
}
