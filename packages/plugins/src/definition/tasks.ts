// Entry point: the task module with which a plug-in's runner checks files against one `jeson.config.ts`.
import { diskReader } from '@jeson/loader/node'
import { FILES_ONLY, type LoadOptions, runPipeline, withoutVariables } from '@jeson/loader/pipeline'
import { covering, loadDefinitions, serveTasks } from '@jeson/project'
import { type Build, combined, type Report } from '../build.js'
import { type ReadModule, readModule } from '../read-module.js'
import { modeFor } from './mode.js'
import { SecretScanner } from './secret-scanner.js'

interface Import {
  readonly file: string
  readonly build: Build
}

export type BuildTasks = {
  /** An imported file, read with the options of the first definition that covers it, if one does. */
  read(imported: Import): Promise<ReadModule | undefined>
  /** What `jeson check --files-only` says of each config that a file is a layer of. */
  check(imported: Import): Promise<Report>
  /** An error for each secret in a file that is bound for a browser. */
  findSecrets(file: string): Promise<Report>
  /** The files that the definitions read, and all that the other tasks' results depend on. */
  listFiles(): Report & { readonly read: readonly string[] }
}

/** The options as a deployment has them. */
function deployed(definition: LoadOptions, { mode }: Build): LoadOptions {
  return withoutVariables({ ...definition, mode: modeFor(definition, { mode }), local: false })
}

serveTasks(async (definitionFile): Promise<BuildTasks> => {
  const loaded = await loadDefinitions(definitionFile)
  const definitions = loaded.map((each) => ({ ...each, search: { ...each.search, user: false } }))
  const configsOf = ({ file, build }: Import): LoadOptions[] =>
    definitions.flatMap((definition) => covering(file, deployed(definition, build)) ?? [])
  let scanners: SecretScanner[] = []
  function currentScanners(): SecretScanner[] {
    scanners = definitions.map((each, index) =>
      scanners[index]?.isCurrent() ? scanners[index] : new SecretScanner(each),
    )
    return scanners
  }

  return {
    async read(imported) {
      const [options] = configsOf(imported)
      return options && readModule(imported.file, imported.build, options)
    },
    async check(imported) {
      const outcomes = await Promise.all(
        configsOf(imported).map((options) => runPipeline(options, diskReader(options), { filesOnly: FILES_ONLY })),
      )
      return combined(outcomes.map(({ error, warnings }) => ({ errors: error?.diagnostics ?? [], warnings })))
    },
    async findSecrets(file) {
      const errors = await Promise.all(currentScanners().map((scanner) => scanner.scan(file)))
      return combined([{ errors: errors.flat() }])
    },
    listFiles() {
      const all = currentScanners().map((scanner) => scanner.paths())
      return { ...combined(all), read: all.flatMap(({ read }) => read) }
    },
  }
})
