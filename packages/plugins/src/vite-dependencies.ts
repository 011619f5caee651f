// Lets the packages that Vite's dev server bundles ahead of time import `.jes` files and `*.jeson.js` modules.
import { type Build, buildError, JES_FILE, VALUES_FILE } from './build.js'
import { transform } from './transform.js'
import { transformValues } from './values/transform.js'

/** The app's own modules come by here too, while Vite searches them for imports, and need not be run for that. */
const FILTER = new RegExp(`${JES_FILE.source}|node_modules.*${VALUES_FILE.source}`)

interface Esbuild {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Promise<{ contents: string }>): void
}

/** Vite's `optimizeDeps`. Version 8 bundles with Rolldown, and earlier ones with esbuild. */
export function dependencyOptions(buildOf: () => Build, { hasRolldown }: { hasRolldown: boolean }): object {
  async function codeOf(file: string): Promise<string> {
    const build = { ...buildOf(), development: { server: undefined } }
    const { code = '', errors } = await (VALUES_FILE.test(file) ? transformValues : transform)(file, build)
    if (errors.length > 0) throw buildError(errors)
    return code
  }
  const name = 'jeson:dependencies'
  const load = {
    filter: { id: FILTER },
    handler: async (id: string) => ({ code: await codeOf(id), moduleType: 'js' }),
  }
  const setup = (esbuild: Esbuild): void =>
    esbuild.onLoad({ filter: FILTER }, async ({ path }) => ({ contents: await codeOf(path) }))
  return hasRolldown
    ? { rolldownOptions: { plugins: [{ name, load }] } }
    : { esbuildOptions: { plugins: [{ name, setup }] } }
}
