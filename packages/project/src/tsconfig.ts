// Finds the `paths` that jiti does not: those of a jsconfig, of a referenced tsconfig, and of one whose `extends` is not there yet.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { parse } from '@jeson/core'
import { foldersUpFrom } from '@jeson/loader/node'

interface Tsconfig {
  readonly extends?: string | readonly string[]
  readonly references?: readonly { readonly path: string }[]
  readonly compilerOptions?: { readonly baseUrl?: string; readonly paths?: Readonly<Record<string, readonly string[]>> }
}

interface Paths {
  /** Absolute. */
  baseUrl?: string
  paths?: NonNullable<Tsconfig['compilerOptions']>['paths']
  /** The folder of the file that has `paths`, where they start if there is no `baseUrl`. */
  folder?: string
}

/** The file that an `extends` names. It may not exist. */
export function resolveExtends(name: string, from: string): string {
  const candidates = [name, `${name}.json`, `${name}/tsconfig.json`]
  for (const candidate of candidates) {
    try {
      const file = createRequire(from).resolve(candidate)
      if (file.endsWith('.json')) return file
    } catch {
      // The next spelling may do.
    }
  }
  return path.resolve(path.dirname(from), name)
}

export class Tsconfigs {
  /** All that was looked for. */
  readonly files = new Set<string>()
  /** The `extends` targets and references that are not there, as before `svelte-kit sync` or an install. */
  readonly missing: string[] = []
  /** By the start of a specifier, as jiti takes them. */
  readonly own: Record<string, string> = {}
  readonly referenced: Record<string, string> = {}

  /** Reads the tsconfig that is nearest to a module. */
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
      return parse(fs.readFileSync(file), { onWarning() {} }) as Tsconfig
    } catch {
      return {}
    }
  }

  private pathsOf(file: string, chain: readonly string[]): Paths {
    const { extends: parents = [], compilerOptions } = this.read(file)
    const found: Paths = {}
    for (const name of [parents].flat()) {
      const parent = resolveExtends(`${name}`, file)
      if (!fs.existsSync(parent)) this.missing.push(name)
      if (!chain.includes(parent)) Object.assign(found, this.pathsOf(parent, [...chain, parent]))
    }
    const { baseUrl, paths } = compilerOptions ?? {}
    const folder = path.dirname(file)
    const absolute = (name: string): string => path.resolve(folder, inConfigDir(name, chain[0] as string))
    return {
      ...found,
      ...(typeof baseUrl === 'string' && { baseUrl: absolute(baseUrl) }),
      ...(paths && { paths, folder }),
    }
  }

  private aliasesOf(file: string): Record<string, string> {
    const { paths = {}, folder = '', baseUrl = folder } = this.pathsOf(file, [file])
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
