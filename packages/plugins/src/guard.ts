// Keeps secrets out of a browser bundle where a config file is no `.jes` import: as text, as data, or as an asset.
import fs from 'node:fs'
import path from 'node:path'
import { realPathOf } from '@jeson/loader/node'
import { isInstalled } from '@jeson/project'
import type { Report } from './build.js'
import { DefinitionLookup } from './definition/lookup.js'

// A config may have any extension, so this lists what cannot be one.
const NO_CONFIG =
  /\.([cm]?[jt]sx?|vue|svelte|astro|html?|mdx?|css|s[ac]ss|less|svg|a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|wasm|map)$/i

const mayBeConfig = (file: string): boolean => !NO_CONFIG.test(file)

export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '')

/** Where to look for definitions: the folders of the modules that import what may be a config. */
export class SearchFolders extends Set<string> {
  note(specifier: string, importer: string | null | undefined): void {
    const [name, from] = [withoutQuery(specifier), withoutQuery(importer ?? '')]
    if (!/\.[^/\\]+$/.test(name) || !mayBeConfig(name) || !path.isAbsolute(from) || isInstalled(from)) return
    this.add(path.dirname(from))
    // The bundler follows a link, and its own folder may be the one with the definition.
    if (name.startsWith('.')) this.add(path.resolve(from, '..', name, '..'))
  }
}

async function guardEach(lookup: DefinitionLookup, files: Iterable<string>): Promise<Report> {
  for (const file of new Set(files)) {
    if (path.isAbsolute(file) && fs.existsSync(file) && mayBeConfig(realPathOf(file))) await lookup.guard(file)
  }
  return lookup.report
}

/** For the files that a bundler has made modules of. */
export function guardFiles(files: readonly string[], folders: readonly string[]): Promise<Report> {
  return guardEach(new DefinitionLookup(folders), files.filter(mayBeConfig))
}

interface Output {
  readonly contents: readonly (string | Uint8Array)[]
  /** A folder that is copied beside the bundle. */
  readonly publicFolder?: string | undefined
}

/** For a bundler that copies files without making modules of them. They are known by their bytes, or as data URLs. */
export async function guardOutput({ contents, publicFolder }: Output, folders: readonly string[]): Promise<Report> {
  const lookup = new DefinitionLookup(folders)
  const known = await lookup.knownFiles()
  const outputs = known.length > 0 ? contents.map((each) => Buffer.from(each)) : []
  function isCopied(file: string): boolean {
    if (publicFolder && realPathOf(file).startsWith(realPathOf(publicFolder) + path.sep)) return true
    const bytes = fs.readFileSync(file)
    const inlined = `;base64,${bytes.toString('base64')}`
    return bytes.length > 0 && outputs.some((output) => output.equals(bytes) || output.includes(inlined))
  }
  return guardEach(lookup, known.filter(isCopied))
}
