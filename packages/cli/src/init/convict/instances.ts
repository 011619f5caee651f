// Puts a stand-in before the project's convict, which notes each instance and what the module does with it.
import { createRequire } from 'node:module'
import { getOwn, isObject } from '@jeson/core/values'
import { absolute } from './isolate.js'
import type { Calls, Conditions } from './run.js'

/** A key or a group of keys, as convict 6 keeps it. */
export interface SchemaNode {
  readonly _cvtProperties?: Readonly<Record<string, SchemaNode>>
  readonly format?: unknown
  readonly default?: unknown
  readonly doc?: unknown
  readonly env?: unknown
  readonly arg?: unknown
  readonly sensitive?: unknown
  readonly nullable?: unknown
  _format(value: unknown): void
}

export interface Instance {
  readonly _schema: SchemaNode
  getProperties(): object
  get(key: string): unknown
  set(key: string, value: unknown): Instance
  load(values: unknown): Instance
  loadFile(files: unknown): Instance
  validate(options?: { allowed?: string }): Instance
}

interface Convict {
  (schema: unknown, options?: { env?: object; args?: readonly string[] }): Instance
  addFormat(format: unknown, ...functions: unknown[]): void
}

export interface Observed {
  readonly instance: Instance
  /** A twin that gets the module's `load` and `set`, and no variable. */
  readonly twin: Instance
  readonly calls: Calls
}

function observe(instance: Instance, twin: Instance, { missing }: Conditions): Observed {
  const calls: Calls = { files: [], got: [], set: [], hasLoadedObject: false, hasOwnSources: false }
  // convict calls its own methods too, and those calls go to this copy.
  const original = { ...instance }
  let isLoading = false
  instance.get = (key) => {
    calls.got.push(key)
    return original.get(key)
  }
  instance.set = (key, value) => {
    original.set(key, value)
    if (isLoading) return instance
    calls.set.push(key)
    twin.set(key, value)
    return instance
  }
  instance.load = (values) => {
    calls.hasLoadedObject = true
    twin.load(values)
    isLoading = true
    original.load(values)
    isLoading = false
    return instance
  }
  // The files stay layers of their own. Unread, nothing that is private in them can get into a default.
  instance.loadFile = (files) => {
    for (const file of [files].flat().map(absolute)) {
      if (file === missing) throw Object.assign(new Error(`ENOENT: no such file, open '${file}'`), { code: 'ENOENT' })
      calls.files.push(file)
    }
    return instance
  }
  // With no variables, it would refuse every key that a deployment has to set.
  instance.validate = (options) => {
    calls.allowed = options?.allowed ?? 'warn'
    return instance
  }
  return { instance, twin, calls }
}

interface Observations {
  readonly instances: Observed[]
  /** The names given to `addFormat`, but for those of convict-format-with-validator. */
  readonly customFormats: Set<string>
}

function standIn(convict: Convict, { instances, customFormats }: Observations, conditions: Conditions): Convict {
  const { addFormat } = convict
  convict.addFormat = (format, ...functions) => {
    const [name, validate] = isObject(format)
      ? [`${getOwn(format, 'name')}`, getOwn(format, 'validate')]
      : [`${format}`, functions[0]]
    const isStock = Object.entries(createRequire(import.meta.url).cache).some(
      ([id, module]) => id.includes('convict-format-with-validator') && module?.exports[name]?.validate === validate,
    )
    if (isStock) customFormats.delete(name)
    else customFormats.add(name)
    addFormat(format, ...functions)
  }
  return new Proxy(convict, {
    apply(_, __, [schema, options]: Parameters<Convict>) {
      const observed = observe(convict(schema, options), convict(schema, { env: {}, args: [] }), conditions)
      observed.calls.hasOwnSources = options?.args !== undefined || (options?.env ?? process.env) !== process.env
      instances.push(observed)
      return observed.instance
    },
  })
}

/** The result fills up while `file` runs. */
export function observeConvict(file: string, conditions: Conditions): Observations {
  const observations: Observations = { instances: [], customFormats: new Set() }
  const require = createRequire(file)
  const entry = require.resolve('convict')
  const loadScript = require.extensions['.js']
  // An ES module imports what a package exported as it finished loading, so a later change to the cache is too late.
  require.extensions['.js'] = (module, name) => {
    loadScript(module, name)
    if (name === entry) module.exports = standIn(module.exports, observations, conditions)
  }
  require(entry)
  require.extensions['.js'] = loadScript
  return observations
}
