import { isContainer, valueAt } from '@jeson/core/data.js'
import { type Diagnostic, JesonError } from '@jeson/core/report/error.js'
import { diagnoseAll, errorOf, type Problem, problemsOf } from '@jeson/core/report/problem.js'
import { messageOf } from '@jeson/core/report/wording.js'
import type { Resolution } from '@jeson/core/resolve/resolution.js'
import { trace } from '@jeson/core/resolve/trace.js'
import { convert } from '@jeson/schema/validation/convert.js'
import { type Issue, readIssues } from '@jeson/schema/validation/issues.js'
import {
  type StandardResult,
  type StandardSchema,
  validateAsync,
  validateSync,
} from '@jeson/schema/validation/standard.js'
import { unknownKeys } from '@jeson/schema/validation/unknown-keys.js'
import { throwingPath } from '@jeson/schema/validation/zod-definition.js'
import { resolutionOf, type Sources } from '../sources/gather.js'
import { freeze, freezeInPlace } from './freeze.js'
import { helperTest } from './helpers.js'
import { isSecretAt, Locator } from './locate.js'
import { sampler } from './sample.js'
import { Secrets } from './secrets.js'

/** The end of the pipeline. Warnings come with a refusal too, since a misspelt key often explains a missing one. */
export type Outcome = { readonly warnings: readonly Diagnostic[] } & (
  | { readonly draft: Draft; readonly config: unknown; readonly error?: undefined }
  | { readonly error: JesonError }
)

/** By layer, and within a file from the top. */
function inReadingOrder(problems: readonly Problem[], { layers }: Sources): Problem[] {
  const ranks = new Map(layers.map(({ source }, rank) => [source, rank]))
  const rankOf = ({ at }: Problem): number => (at && ranks.get(at.source)) ?? layers.length
  return problems.toSorted(
    (left, right) => rankOf(left) - rankOf(right) || (left.at?.start ?? 0) - (right.at?.start ?? 0),
  )
}

/** Sources on their way to being a config for one host: resolved, converted, validated, frozen. */
export class Draft {
  readonly sources: Sources
  readonly resolution: Resolution
  /** The value that the schema is given. */
  readonly input: unknown
  private readonly faults: readonly Problem[] = []
  private readonly conversionIssues: readonly Issue[] = []
  /** Whether to look for what no host can change. Resolving for a further host does not. */
  private readonly checksSources: boolean
  private knownSecrets: Secrets | undefined

  constructor(sources: Sources, host: object | undefined, checksSources: boolean) {
    const resolution = resolutionOf(sources.root, sources.environment, sources.options, host)
    this.sources = sources
    this.resolution = resolution
    this.checksSources = checksSources
    try {
      this.input = resolution.value()
      if (!resolution.hasText) return
      const converted = convert(this.input, sources.shape, resolution.foreign, sampler(resolution))
      this.input = converted.value
      this.conversionIssues = converted.issues
    } catch (thrown) {
      this.faults = problemsOf(thrown)
    }
  }

  get secrets(): Secrets {
    this.knownSecrets ??= new Secrets(this.sources.shape, this.sources.layers, this.resolution)
    return this.knownSecrets
  }

  /** `caller` is named when the schema turns out to be async. */
  finishSync(caller: string): Outcome {
    const { schema } = this.sources.options
    if (!schema || this.faults.length > 0) return this.finish({ value: this.input })
    let result: StandardResult | undefined
    try {
      result = validateSync(schema, this.input)
    } catch (thrown) {
      return this.schemaThrew(thrown)
    }
    if (result) return this.finish(result)
    const message = `the schema has an async refinement or transform, which ${caller} cannot wait for. Use loadConfig.`
    return { error: errorOf([{ code: 'async-schema', message }]), warnings: [] }
  }

  async finishAsync(): Promise<Outcome> {
    const { schema } = this.sources.options
    if (!schema || this.faults.length > 0) return this.finish({ value: this.input })
    return validateAsync(schema, this.input).then(
      (result) => this.finish(result),
      (thrown) => this.schemaThrew(thrown),
    )
  }

  private schemaThrew(cause: unknown): Outcome {
    const { sources, resolution, input, secrets } = this
    const path = throwingPath(sources.options.schema as StandardSchema, input)
    // A thrown error may carry any piece of its input, in its message or in any property.
    const sawSecret = isContainer(valueAt(input, path))
      ? secrets.any
      : isSecretAt(secrets, sources.shape, path, trace(resolution, path))
    const what = sawSecret ? '. What it said is left out, since it may repeat a secret.' : `: ${messageOf(cause)}`
    const issue: Issue = { code: 'schema-error', path, message: `a transform or refinement of the schema threw${what}` }
    const located = new Locator(sources, resolution, input, secrets).locate(issue)
    const problem = { ...located, ...(path.length === 0 && { at: undefined }), ...(!sawSecret && { cause }) }
    return { error: errorOf([problem], secrets.mask), warnings: [] }
  }

  private finish(result: StandardResult): Outcome {
    const { sources, resolution, input } = this
    if (this.faults.length > 0) return { error: errorOf(this.faults, this.secrets.mask), warnings: [] }

    // Text that could not be converted would be refused a second time by the schema.
    const refused = new Set(this.conversionIssues.map(({ path }) => JSON.stringify(path)))
    const reported = result.issues ? readIssues(result.issues, input, sources.shape) : []
    const issues = [...this.conversionIssues, ...reported.filter(({ path }) => !refused.has(JSON.stringify(path)))]
    const unknown = this.checksSources
      ? unknownKeys(input, sources.shape, resolution.foreign, helperTest(resolution, sources.references))
      : []

    let errors: Problem[] = []
    let warnings = this.checksSources ? [...sources.warnings, ...resolution.warnings] : resolution.warnings
    if (issues.length > 0 || unknown.length > 0) {
      const locator = new Locator(sources, resolution, input, this.secrets)
      errors = issues.map((issue) => locator.locate(issue))
      warnings = [
        ...warnings.filter((each) => !locator.retold.has(each)),
        ...unknown.map((each) => locator.locate(each)),
      ]
    }
    if (sources.options.strict) [errors, warnings] = [[...errors, ...warnings], []]

    const diagnose = (problems: readonly Problem[]): Diagnostic[] =>
      problems.length > 0 ? diagnoseAll(inReadingOrder(problems, sources), this.secrets.mask) : []
    if (result.issues || errors.length > 0)
      return { error: new JesonError(diagnose(errors)), warnings: diagnose(warnings) }
    const { foreign } = resolution
    const config = sources.options.schema ? freeze(result.value, input, foreign) : freezeInPlace(input, foreign)
    return { draft: this, config, warnings: diagnose(warnings) }
  }
}
