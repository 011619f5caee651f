// The one transform behind all plug-ins: from the path of a `.jes` file to a module, or to the reasons why there is none.

import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { printable } from '@jeson/core/report'
import { type Build, combined, type Report } from './build.js'
import { DefinitionLookup } from './definition/lookup.js'
import { nameWithin } from './module-code.js'
import { type ReadModule, readModule } from './read-module.js'

type Transformed = Report & Pick<ReadModule, 'code' | 'files' | 'stamps'>

function unchecked(file: string, { root }: Build): Diagnostic {
  const message = `no definition in jeson.config reads ${printable(nameWithin(root, file))}, so it is not checked against a schema, or for secrets. Name it in a definition's files.`
  return { code: 'ignored-file', message, advice: true }
}

/** Definitions are looked for from the file's own folder, from the root, and from `folders`, such as its importer's. */
export async function transform(file: string, build: Build, folders: Iterable<string> = []): Promise<Transformed> {
  // The file's own definition also knows the secrets in what it extends, which may be in another package.
  const lookup = new DefinitionLookup([path.dirname(file), ...folders, build.root])
  const readers = await lookup.readersOf(file)
  let covered: ReadModule | undefined
  for (const reader of readers) covered ??= await lookup.run(reader, 'read', { file, build })
  const { code, files, stamps, errors, warnings } = covered ?? (await readModule(file, build))
  // A definition that has failed cannot say what to mask in the file's own errors, so those wait.
  if (lookup.report.errors.length === 0) lookup.add({ errors, warnings })
  const module = { code, files, stamps }
  const dependencies = Object.keys(stamps)

  if (build.development) {
    const { errors, warnings } = lookup.report
    const report = files.length > 0 ? { warnings: [...errors, ...warnings] } : { errors }
    return { ...module, ...combined([{ dependencies }, report]) }
  }
  if (lookup.report.errors.length === 0) {
    // What the imported file extends is checked with it. By itself it matters only for the secrets that it may hold.
    for (const reader of readers) lookup.add(await lookup.run(reader, 'check', { file, build }))
    if (!covered && lookup.foundDefinitions) lookup.add({ warnings: [unchecked(file, build)] })
    for (const each of build.browser ? files : []) await lookup.guard(each)
  }
  return { ...module, ...combined([{ dependencies }, lookup.report]) }
}
