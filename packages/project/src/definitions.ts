// Finds `jeson.config.ts`, and reads the definitions that it exports.

import fs from 'node:fs'
import path from 'node:path'
import type { JesonError } from '@jeson/core'
import { checkOptions, Refusal, refuse, wholeOf } from '@jeson/core/report'
import { getOwn, isPlainObject } from '@jeson/core/values'
import { foldersUpFrom, toPath } from '@jeson/loader/node'
import { type LoadOptions, loadRules, watchRules } from '@jeson/loader/pipeline'
import { moduleSource, runModule } from './run-module.js'

export const DEFINITION_FILES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `jeson.config.${extension}`)

const STICKY = 0o1000

/** The folders in which a definition file counts for `start`: from there up to the root of the repository. */
export function definitionFolders(start: string): string[] {
  const folders = foldersUpFrom(start, path.parse(start).root)
  const top = folders.findIndex((folder) => fs.existsSync(path.join(folder, '.git')))
  // In a folder such as /tmp, anybody could have left code.
  const isShared = (folder: string): boolean => folder !== start && (fs.statSync(folder).mode & STICKY) !== 0
  return folders.slice(0, top < 0 ? undefined : top + 1).filter((folder) => !isShared(folder))
}

export function findDefinitionFile(start: string): string | undefined {
  const candidates = definitionFolders(start).flatMap((folder) =>
    DEFINITION_FILES.map((name) => path.join(folder, name)),
  )
  return candidates.find((file) => fs.existsSync(file))
}

/** Each comes with an absolute `cwd`, and without what only the running app can use. */
export async function loadDefinitions(file: string): Promise<LoadOptions[]> {
  const module = await runModule(file)
  const exported =
    getOwn(module, 'default') ?? (file.endsWith('.mjs') || getOwn(module, '__esModule') ? undefined : module)
  const at = wholeOf(moduleSource(file))
  // Node gives the whole of `module.exports` as the default, also where a compiler has put the real one in it.
  const definitions: unknown[] = [getOwn(exported, '__esModule') ? getOwn(exported, 'default') : exported].flat()
  if (definitions.length === 0 || !definitions.every((each) => isPlainObject(each) && !(Symbol.toStringTag in each))) {
    refuse({
      code: 'invalid-definition',
      message: 'this file must default-export defineConfig({ … }), or an array of them.',
      at,
    })
  }
  return definitions.map((definition) => {
    try {
      checkOptions('defineConfig', definition, watchRules)
    } catch (error) {
      throw new Refusal(
        (error as JesonError).diagnostics.map(({ message }) => ({ code: 'invalid-definition', message, at })),
      )
    }
    const options = Object.fromEntries(
      Object.entries(definition as object).filter(([name]) => name in loadRules),
    ) as LoadOptions
    return {
      ...options,
      cwd: path.resolve(path.dirname(file), toPath(options.cwd ?? '')),
      argv: [],
      onWarning: undefined,
    }
  })
}
