// Lets the packages that Vite's dev server bundles ahead of time import `.jes` files.
import { type Build, buildError, JES_FILE } from './build.js'
import { transform } from './transform.js'

interface Esbuild {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Promise<{ contents: string }>): void
}

/** Vite's `optimizeDeps`. Version 8 bundles with Rolldown, and earlier ones with esbuild. */
export function dependencyOptions(buildOf: () => Build, { hasRolldown }: { hasRolldown: boolean }): object {
  async function codeOf(file: string): Promise<string> {
    const { code, errors } = await transform(file, { ...buildOf(), development: { server: undefined } })
    if (errors.length > 0) throw buildError(errors)
    return code
  }
  const name = 'jeson:dependencies'
  const load = {
    filter: { id: JES_FILE },
    handler: async (id: string) => ({ code: await codeOf(id), moduleType: 'js' }),
  }
  const setup = (esbuild: Esbuild): void =>
    esbuild.onLoad({ filter: JES_FILE }, async ({ path }) => ({ contents: await codeOf(path) }))
  return hasRolldown
    ? { rolldownOptions: { plugins: [{ name, load }] } }
    : { esbuildOptions: { plugins: [{ name, setup }] } }
}
