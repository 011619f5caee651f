// Lists what a module imports without running it, so that one which hangs or exits is still watched.

import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Jiti } from 'jiti'
import { definitionFolders } from './definitions.js'
import { withImporter } from './run-module.js'
import { type Stamps, stampOf, stampsOf } from './stamps.js'

export const isInstalled = (file: string): boolean => file.includes(`${path.sep}node_modules${path.sep}`)

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/

export const isScript = (file: string): boolean => SCRIPT_EXTENSION.test(file)

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]+)['"`]/g

export const stampsOfImports = (entry: string): Promise<Stamps> =>
  withImporter(entry, (importer, { files }) => stampsFrom(entry, importer, files))

function stampsFrom(entry: string, importer: Jiti, tsconfigs: Iterable<string>): Stamps {
  const stamps: Stamps = {}
  const note = (file: string): void => {
    stamps[file] ??= stampOf(file)
  }
  function resolve(specifier: string, from: string): string | undefined {
    const urlOf = (name: string): string | undefined => importer.esmResolve(name, { parentURL: from, try: true })
    // TypeScript names a module by the file that it compiles to.
    const url = urlOf(specifier) ?? urlOf(specifier.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'))
    return url?.startsWith('file:') ? fileURLToPath(url) : url
  }

  const modules = new Set([entry])
  for (const module of modules) {
    note(module)
    // A package counts by its entry, which an upgrade replaces.
    if (isInstalled(module) || !isScript(module) || !fs.existsSync(module)) continue
    const written = [...fs.readFileSync(module, 'utf8').matchAll(SPECIFIER)].map(([, specifier = '']) => specifier)
    for (const specifier of new Set(written)) {
      const found = resolve(specifier, module)
      if (found && path.isAbsolute(found)) modules.add(found)
      else if (specifier.startsWith('.')) {
        const stem = path.resolve(path.dirname(module), specifier).replace(SCRIPT_EXTENSION, '')
        for (const ending of ['', '.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '/index.ts', '/index.js'])
          note(stem + ending)
      } else if (!found) {
        const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? ''
        for (const folder of definitionFolders(path.dirname(module))) note(path.join(folder, 'node_modules', name))
      }
    }
  }
  for (const folder of definitionFolders(path.dirname(entry))) {
    for (const name of ['package.json', 'tsconfig.json']) note(path.join(folder, name))
  }
  for (const file of tsconfigs) note(file)
  return stamps
}

/** The project's modules that have been loaded with `require` by now, which includes those whose names are computed. */
export function stampsOfRequired(): Stamps {
  return stampsOf(Object.keys(createRequire(import.meta.url).cache).filter((each) => !isInstalled(each)))
}
