// What a production build checks of a file that `jeson.config.ts` covers: the schema, and secrets bound for a browser.

import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import type { Problem } from '@jeson/core/report'
import { diskReader } from '@jeson/loader/node'
import { type LoadOptions, Redactor, runPipeline, Secrets, withoutVariables } from '@jeson/loader/pipeline'
import { covering, findDefinitionFile, loadDefinitions } from '@jeson/project'
import type { GraphFile } from './file-graph.js'

const loaded = new Map<string, Promise<LoadOptions[]>>()

/** The options of each definition that reads this file, as a deployment would. */
export async function definitionsCovering(file: string): Promise<LoadOptions[]> {
  const definitionFile = findDefinitionFile(path.dirname(file))
  if (!definitionFile) return []
  if (!loaded.has(definitionFile)) loaded.set(definitionFile, loadDefinitions(definitionFile))
  const definitions = await (loaded.get(definitionFile) as Promise<LoadOptions[]>).catch((thrown) => {
    loaded.delete(definitionFile)
    throw thrown
  })
  return definitions.flatMap((definition) => {
    const search = { ...definition.search, user: false }
    return (
      covering(
        file,
        withoutVariables({ ...definition, mode: definition.mode ?? 'production', local: false, search }),
      ) ?? []
    )
  })
}

export async function checkAgainstDefinitions(
  files: readonly GraphFile[],
  { browser }: { browser: boolean },
): Promise<Diagnostic[]> {
  const found = new Map<string, Diagnostic>()
  // What the imported file extends is checked with it. By itself it matters only for the secrets that it may hold.
  for (const file of browser ? files : files.slice(0, 1)) {
    for (const options of await definitionsCovering(file.path)) {
      const { load, error } = await runPipeline(options, diskReader(options), { filesOnly: true })
      const literals = browser ? new Secrets(load, { guesses: false }).literals : []
      const message = 'the schema marks this as a secret, and anybody can read a browser bundle. Keep it on the server.'
      const exposed = literals
        .filter(({ source }) => files.some((each) => each.path === source.file))
        .map((at): Problem => ({ code: 'bundled-secret', message, at }))
      const errors = file === files[0] ? (error?.diagnostics ?? []) : []
      for (const each of [...errors, ...new Redactor(load).diagnostics(exposed)]) found.set(JSON.stringify(each), each)
    }
  }
  return [...found.values()]
}
