// Works out which configs a call is about: from `jeson.config.ts`, with the flags over it.

import path from 'node:path'
import {
  checkOptions,
  didYouMean,
  errorOf,
  listOf,
  nearest,
  type Problem,
  problemsOf,
  quote,
  unlessRefused,
} from '@jeson/core/report'
import { evaluate } from '@jeson/core/tree'
import { getOwn } from '@jeson/core/values'
import { Discovery, Disk } from '@jeson/loader/node'
import { type LoadOptions, loadRules } from '@jeson/loader/pipeline'
import { covering, findDefinitionFile, loadDefinitions, runModule } from '@jeson/project'
import { isStandardSchema, type StandardSchema } from '@jeson/schema/validation'
import { type Flags, UsageError } from './arguments.js'
import { pathOf, readDocument } from './document.js'
import { workspacePackages } from './workspace.js'

export interface Target {
  readonly options: LoadOptions
  /** The module that the schema is from. */
  readonly definedIn: string | undefined
}

async function importSchema(file: string): Promise<StandardSchema> {
  let module: unknown
  try {
    module = await runModule(path.resolve(file))
  } catch (thrown) {
    throw new UsageError(`cannot load the schema from ${file}:\n${errorOf(problemsOf(thrown)).message}`)
  }
  const exported = getOwn(module, 'default')
  const schema = [exported, getOwn(module, 'schema'), getOwn(exported, 'schema'), module].find(isStandardSchema)
  if (!schema) throw new UsageError(`${file} must export a schema, as its default or as 'schema'.`)
  return schema
}

export async function hostOf({ host, encoding }: Flags): Promise<object | undefined> {
  if (host === undefined) return undefined
  const { source } = await readDocument(host, encoding)
  return evaluate(source, { strict: true }, 'document')[0] as object
}

async function optionsOf(flags: Flags): Promise<LoadOptions> {
  const { name, mode, cwd, dotenv, encoding, strict } = flags
  const plain = {
    name,
    mode,
    cwd,
    dotenv,
    encoding,
    strict,
    envPrefix: flags['env-prefix'],
    files: flags.file?.map(pathOf),
  }
  checkOptions('jeson', plain, loadRules)
  const schema = flags.schema === undefined ? undefined : await importSchema(flags.schema)
  return Object.fromEntries(
    Object.entries({ ...plain, schema, host: await hostOf(flags) }).filter(([, value]) => value !== undefined),
  )
}

export const isWithin = (folder: string, inner: string): boolean => `${inner}${path.sep}`.startsWith(folder + path.sep)

export const nameOf = ({ name = 'app' }: LoadOptions): string => name

function named<Item>(all: readonly Item[], name: string, optionsOf: (item: Item) => LoadOptions): Item[] {
  const names = all.map((each) => nameOf(optionsOf(each)))
  if (names.includes(name)) return all.filter((_, index) => names[index] === name)
  const hint = didYouMean(nearest(name, names)) || ` There are ${listOf([...new Set(names)])}.`
  throw new UsageError(`no definition is named ${quote(name)}.${hint}`)
}

function hasBaseFile(options: LoadOptions): boolean {
  const discovery = new Discovery(options)
  return unlessRefused(() => discovery.findSets(new Disk(discovery.cwd), []).some(({ base }) => base)) ?? true
}

export class Targets {
  /** The problems of each package's definition file that does not load. They do not hold up the other packages. */
  readonly failures = new Map<string, readonly Problem[]>()
  /** Whether `all` has taken the definitions from a workspace's packages. */
  isWorkspace = false
  private readonly definitions = new Map<string, Promise<LoadOptions[]>>()

  private constructor(
    private readonly flags: Flags,
    private readonly fromFlags: LoadOptions,
  ) {}

  static async from(flags: Flags): Promise<Targets> {
    if (flags.config !== undefined && flags['no-config'])
      throw new UsageError('--config and --no-config rule each other out.')
    return new Targets(flags, await optionsOf(flags))
  }

  /** One for each definition that `--name` leaves. With no definition file, the flags alone make one. */
  async all(): Promise<Target[]> {
    const folder = path.resolve(this.flags.cwd ?? '')
    return (await this.defined(folder)) ?? (await this.inWorkspace(folder)) ?? [this.target({}, undefined)]
  }

  /** Under `--all`, the definitions of a workspace's packages. A config of the root's own still counts. */
  private async inWorkspace(root: string): Promise<Target[] | undefined> {
    const { all, file, schema, name, 'no-config': isOff } = this.flags
    if (!all || isOff || file || schema !== undefined) return undefined
    const files = new Set(workspacePackages(root).flatMap((folder) => findDefinitionFile(folder) ?? []))
    if (files.size === 0) return undefined
    this.isWorkspace = true
    const own = this.target({}, undefined)
    const targets = hasBaseFile(own.options) ? [own] : []
    for (const each of files) {
      try {
        for (const definition of await loadDefinitions(each))
          targets.push(this.target(definition, each, { ...this.fromFlags, cwd: definition.cwd, name: definition.name }))
      } catch (thrown) {
        this.failures.set(each, problemsOf(thrown))
      }
    }
    return name === undefined || this.failures.size === files.size
      ? targets
      : named(targets, name, ({ options }) => options)
  }

  /** For a command that is about one config. The working directory picks it, if nothing else does. */
  async one(): Promise<Target> {
    const all = await this.all()
    const depthOf = ({ options: { cwd = '' } }: Target): number =>
      isWithin(`${cwd}`, process.cwd()) ? `${cwd}`.length : 0
    const nearest = all.filter((each) => depthOf(each) === Math.max(...all.map(depthOf)))
    if (nearest.length === 1) return nearest[0] as Target
    throw new UsageError(
      `there are several definitions: ${listOf(all.map(({ options }) => nameOf(options)))}. Pick one with --name or --file.`,
    )
  }

  /** The configs that a file is a layer of. A file that no definition reads is loaded by itself. */
  async forFile(operand: string): Promise<Target[]> {
    const file = pathOf(operand)
    const defined =
      (await this.defined(path.dirname(file))) ?? (await this.defined(path.resolve(this.flags.cwd ?? ''))) ?? []
    const covered = defined.flatMap((target) => {
      const options = covering(file, target.options)
      return options ? { ...target, options } : []
    })
    if (covered.length > 0) return covered
    // `--name` says which schema such a file is for.
    const { options, definedIn } = (this.flags.name !== undefined && defined[0]) || this.target({}, undefined)
    return [{ options: { ...options, files: [...(this.fromFlags.files ?? []), file] }, definedIn }]
  }

  private async defined(folder: string): Promise<Target[] | undefined> {
    const { config, name, 'no-config': isOff } = this.flags
    const file = config === undefined ? (isOff ? undefined : findDefinitionFile(folder)) : path.resolve(config)
    if (!file) return undefined
    if (!this.definitions.has(file)) this.definitions.set(file, loadDefinitions(file))
    const all = (await this.definitions.get(file)) as LoadOptions[]
    const [first] = this.fromFlags.files ?? []
    const byName = all.length > 1 && name !== undefined ? named(all, name, (each) => each) : all
    const byFile = byName.length > 1 && typeof first === 'string' ? byName.filter((each) => covering(first, each)) : []
    return (byFile.length > 0 ? byFile : byName).map((definition) => this.target(definition, file))
  }

  private target(definition: LoadOptions, file: string | undefined, fromFlags = this.fromFlags): Target {
    const { schema } = this.flags
    // `--dotenv` only turns it on, so a definition's details stay.
    const dotenv = definition.dotenv || this.fromFlags.dotenv
    return {
      // The command reports the sources as they are now, so it never falls back on a cache.
      options: { ...definition, ...fromFlags, dotenv, remoteCache: undefined },
      definedIn: schema === undefined ? file : path.resolve(schema),
    }
  }
}
