// Finds the `paths` that jiti does not: those of a jsconfig, of a referenced tsconfig, and of one whose `extends` is not there yet.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { parse } from '@jeson/core'
import { foldersUpFrom } from '@jeson/loader/node'

interface CompilerOptions {
  readonly [name: string]: unknown
  readonly paths?: Readonly<Record<string, readonly string[]>>
  /** Added here: the folder of the file that has `paths`, where they start if there is no `baseUrl`. */
  readonly pathsFolder?: string
  /** Made absolute here. */
  readonly baseUrl?: string
}

interface Tsconfig {
  readonly extends?: string | readonly string[]
  readonly references?: readonly { readonly path: string }[]
  readonly compilerOptions?: CompilerOptions
}

/** The file that `require(name)` would load from `file`, if there is one. */
export function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(path.resolve(file)).resolve(name)
  } catch {
    return undefined
  }
}

/** The file that an `extends` names. It may not exist. */
function resolveExtends(name: string, from: string): string {
  const found = [name, `${name}.json`, `${name}/tsconfig.json`].map((candidate) => resolveFrom(from, candidate))
  return found.find((file) => file?.endsWith('.json')) ?? path.resolve(path.dirname(from), name)
}

/** The tsconfig that is nearest to a module, with the files that it extends or references. */
export class Tsconfigs {
  /** Every file that was looked for, so that it can be watched. */
  readonly files = new Set<string>()
  /** The `extends` targets and references that are not there, as before `svelte-kit sync` or an install. */
  readonly missing: string[] = []
  /** The `paths` of the nearest file, as jiti's aliases. */
  readonly own: Record<string, string> = {}
  /** The `paths` that jiti never reads: those of a jsconfig, or of referenced files. */
  readonly referenced: Record<string, string> = {}

  constructor(module: string) {
    const folders = foldersUpFrom(path.dirname(module), path.parse(module).root)
    const root = folders
      .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)))
      .find((file) => fs.existsSync(file))
    if (!root) return
    this.own = this.aliasesOf(root)
    if (path.basename(root) === 'jsconfig.json') this.referenced = this.own
    for (const reference of [this.read(root).references ?? []].flat()) {
      const named = path.resolve(path.dirname(root), `${reference?.path}`)
      // One in another folder is another package's, unless that is a generated one such as `.nuxt`.
      const isOurs = /^(\.\w[^\\/]*[\\/])?[^\\/]+\.json$/.test(path.relative(path.dirname(root), named))
      if (isOurs && !fs.existsSync(named)) this.missing.push(reference.path)
      if (isOurs) this.referenced = { ...this.aliasesOf(named), ...this.referenced }
    }
  }

  /** JSON with comments is JESON. A file that cannot be read is the type checker's to report. */
  private read(file: string): Tsconfig {
    this.files.add(file)
    try {
      return (parse(fs.readFileSync(file), { onWarning() {} }) ?? {}) as Tsconfig
    } catch {
      return {}
    }
  }

  /** A file's options over those of all that it extends. `chain` has the files on the way here, the first included. */
  optionsOf(file: string, chain: readonly string[] = [file]): CompilerOptions {
    const { extends: parents, compilerOptions } = this.read(file)
    const inherited = [parents ?? []].flat().map((name) => {
      const parent = resolveExtends(`${name}`, file)
      if (!fs.existsSync(parent)) this.missing.push(name)
      return chain.includes(parent) ? {} : this.optionsOf(parent, [...chain, parent])
    })
    const { baseUrl, paths, ...rest } = compilerOptions ?? {}
    const folder = path.dirname(file)
    return Object.assign(
      {},
      ...inherited,
      rest,
      typeof baseUrl === 'string' && { baseUrl: path.resolve(folder, inConfigDir(baseUrl, chain[0] as string)) },
      paths && { paths, pathsFolder: folder },
    )
  }

  private aliasesOf(file: string): Record<string, string> {
    const { paths = {}, pathsFolder = '', baseUrl = pathsFolder } = this.optionsOf(file)
    const aliases = Object.entries(paths).flatMap(([pattern, targets]) => {
      const withoutStar = (text: string): string => `${text}`.replace(/\/\*$/, '')
      const places = [targets].flat().map((each) => path.resolve(baseUrl, inConfigDir(withoutStar(each), file)))
      // A mapping to declarations alone says nothing of where the code is.
      const code = places.filter((place) => !/\*|\.d\.[cm]?ts$|[\\/]@types[\\/]/.test(place))
      const place = code.find((each) => fs.existsSync(each)) ?? code[0]
      return place === undefined || withoutStar(pattern).includes('*') ? [] : [[withoutStar(pattern), place] as const]
    })
    return Object.fromEntries(aliases)
  }
}

const inConfigDir = (name: string, root: string): string => name.replace('${configDir}', () => path.dirname(root))
