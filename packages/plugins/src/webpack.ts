// Entry point: the loader for webpack, Rspack and Turbopack.
import { checkPluginOptions, type PluginOptions } from './options.js'
import { buildError, transform } from './transform.js'

// The part of webpack's types that is used here, so that it need not be installed.
interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext?: string
  readonly mode?: string
  readonly target?: string
  readonly hot?: boolean
  getOptions(): PluginOptions
  addDependency(file: string): void
  emitWarning(warning: Error): void
}

/** Lets webpack, Rspack or Turbopack import a `.jes` file as a `ConfigFile`. With hot updates on, watchers follow saves. */
export default async function jeson(this: LoaderContext): Promise<string> {
  const options = this.getOptions()
  checkPluginOptions(options)
  const { code, dependencies, errors, warnings } = await transform(this.resourcePath, {
    root: this.rootContext || process.cwd(),
    browser: options.browser ?? !/node|electron-main/.test(this.target ?? ''),
    development: this.mode === 'development' ? { server: this.hot ? 'webpack' : undefined } : undefined,
  })
  for (const file of dependencies) this.addDependency(file)
  for (const warning of warnings) this.emitWarning(Object.assign(new Error(warning), { stack: warning }))
  if (errors.length > 0) throw buildError(errors)
  return code
}
