// Finds out what kind of code a project is written in, from its package.json and tsconfig.json.

import fs from 'node:fs'
import path from 'node:path'
import { JesonError, parse } from '@jeson/core'
import { valueAt } from '@jeson/core/values'
import { foldersUpFrom } from '@jeson/loader/node'
import { resolveFrom, Tsconfigs } from '@jeson/project'

export interface ProjectStyle {
  readonly extension: '.ts' | '.js' | '.mjs'
  /** What a relative import ends with. */
  readonly importExtension: string
  /** It is written with `require`. */
  readonly isCommonJs: boolean
  /** Where Zod 4 is. */
  readonly zod: string
  /** The folder that `tsc` wants every source file in, if that is not this one. */
  readonly rootDir: string | undefined
}

function readData(file: string | undefined): unknown {
  if (!file || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
  try {
    return parse(fs.readFileSync(file))
  } catch (error) {
    if (error instanceof JesonError) return {}
    throw error
  }
}

export function projectStyle(): ProjectStyle {
  const nearest = (name: string): string | undefined =>
    foldersUpFrom(process.cwd())
      .map((folder) => path.join(folder, name))
      .find((file) => fs.existsSync(file))
  const [manifest, tsconfig] = [readData(nearest('package.json')), nearest('tsconfig.json')]
  const dependency = (name: string): unknown =>
    valueAt(manifest, ['dependencies', name]) ?? valueAt(manifest, ['devDependencies', name])
  const isModule = valueAt(manifest, ['type']) === 'module'
  const zodVersion = valueAt(readData(resolveFrom('index.js', 'zod/package.json')), ['version']) ?? dependency('zod')
  const zod = /^\D*3\./.test(`${zodVersion}`) ? 'zod/v4' : 'zod'

  if (!tsconfig && !dependency('typescript')) {
    const extension = manifest ? '.js' : '.mjs'
    const isCommonJs = manifest !== undefined && !isModule
    return { extension, importExtension: extension, isCommonJs, zod, rootDir: undefined }
  }
  const options = tsconfig ? new Tsconfigs(tsconfig).optionsOf(tsconfig) : {}
  const isBundled = /^bundler$/i.test(`${options.moduleResolution}`) || /^preserve$/i.test(`${options.module}`)
  const importsTs = options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
  const rootDir = options.rootDir
  return {
    extension: '.ts',
    importExtension: importsTs ? '.ts' : isModule && !isBundled ? '.js' : '',
    isCommonJs: false,
    zod,
    rootDir: typeof rootDir === 'string' && !/^[./]*$/.test(rootDir) ? rootDir : undefined,
  }
}
