// What a build can ask of one definition file. This runs in that file's thread.
import { diskReader, modesOf } from '@jeson/loader/node'
import { FILES_ONLY, type LoadOptions, runPipeline, withoutVariables } from '@jeson/loader/pipeline'
import { covering } from '@jeson/project'
import { type Build, combined, type Findings } from '../build.js'
import { type ReadModule, readModule } from '../read-module.js'
import { Survey } from './survey.js'

/** The options as a deployment has them. A bundler's mode counts if the config has a file for it. */
function deployed(definition: LoadOptions, { mode }: Build): LoadOptions {
  const chosen = mode !== undefined && modesOf(definition).includes(mode) ? mode : 'production'
  return withoutVariables({ ...definition, mode: definition.mode ?? chosen, local: false })
}

export class Answers {
  private readonly definitions: readonly LoadOptions[]
  private readonly surveys = new Map<LoadOptions, Survey>()

  constructor(definitions: readonly LoadOptions[]) {
    this.definitions = definitions.map((each) => ({ ...each, search: { ...each.search, user: false } }))
  }

  /** An imported file, read with the options of the first definition that covers it, if one does. */
  async read(file: string, build: Build): Promise<ReadModule | undefined> {
    const [options] = this.covering(file, build)
    return options && readModule(file, build, options)
  }

  /** What `jeson check --files-only` says of each config that a file is a layer of. */
  async check(file: string, build: Build): Promise<Findings> {
    const outcomes = await Promise.all(
      this.covering(file, build).map((options) => runPipeline(options, diskReader(options), { filesOnly: FILES_ONLY })),
    )
    return combined(outcomes.map(({ error, warnings }) => ({ errors: error?.diagnostics ?? [], warnings })))
  }

  /** The secrets in a file that is bound for a browser. */
  async guard(file: string): Promise<Findings> {
    const objections = await Promise.all(this.currentSurveys().map((survey) => survey.objectionsTo(file)))
    return combined([{ errors: objections.flat() }])
  }

  /** What the other answers rest on, and the files that the definitions read. */
  paths(): Findings & { readonly read: readonly string[] } {
    const all = this.currentSurveys().map((survey) => survey.paths())
    return { ...combined(all), read: all.flatMap(({ read }) => read) }
  }

  private covering(file: string, build: Build): LoadOptions[] {
    return this.definitions.flatMap((definition) => covering(file, deployed(definition, build)) ?? [])
  }

  private currentSurveys(): Survey[] {
    for (const each of this.definitions)
      if (!this.surveys.get(each)?.isCurrent()) this.surveys.set(each, new Survey(each))
    return [...this.surveys.values()]
  }
}
