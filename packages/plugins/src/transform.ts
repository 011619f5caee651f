// The one transform behind all plug-ins: from the path of a `.jes` file to a module, or to the reasons why there is none.

import type { Diagnostic } from '@jeson/core'
import { printable } from '@jeson/core/report'
import { type Build, combined, type Findings } from './build.js'
import { Inquiry } from './definition/inquiry.js'
import { nameWithin } from './module-code.js'
import { type ReadModule, readModule } from './read-module.js'

type Transformed = Findings & Pick<ReadModule, 'code' | 'files' | 'stamps'>

function unchecked(file: string, { root }: Build): Diagnostic {
  const message = `no definition in jeson.config reads ${printable(nameWithin(root, file))}, so it is not checked against a schema, or for secrets. Name it in a definition's files.`
  return { code: 'ignored-file', message, advice: true }
}

/** `leads` are folders that the import came by way of. Definitions are looked for from those too. */
export async function transform(file: string, build: Build, leads: Iterable<string> = []): Promise<Transformed> {
  const inquiry = new Inquiry([...leads, build.root])
  const readers = await inquiry.readersOf(file)
  let covered: ReadModule | undefined
  for (const thread of readers) covered ??= await inquiry.answer(thread.ask('read', file, build))
  const { code, files, stamps, errors, warnings } = covered ?? (await readModule(file, build))
  // A definition that has failed cannot say what to mask in the file's own faults, so those wait.
  if (inquiry.findings.errors.length === 0) inquiry.add({ errors, warnings })
  const module = { code, files, stamps }
  const dependencies = Object.keys(stamps)

  if (build.development) {
    const { errors, warnings } = inquiry.findings
    const findings = files.length > 0 ? { warnings: [...errors, ...warnings] } : { errors }
    return { ...module, ...combined([{ dependencies }, findings]) }
  }
  if (inquiry.findings.errors.length === 0) {
    // What the imported file extends is checked with it. By itself it matters only for the secrets that it may hold.
    for (const thread of readers) inquiry.add(await inquiry.answer(thread.ask('check', file, build)))
    if (!covered && inquiry.foundDefinitions) inquiry.add({ warnings: [unchecked(file, build)] })
    for (const each of build.browser ? files : []) await inquiry.guard(each)
  }
  return { ...module, ...combined([{ dependencies }, inquiry.findings]) }
}
