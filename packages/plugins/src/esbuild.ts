// Entry point: the plug-in for esbuild.
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic } from '@jeson/core/report'
import { Deduplicator, JES_FILE, type Report, VALUES_FILE } from './build.js'
import { guardFiles, SearchFolders, withoutQuery } from './guard.js'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { transform } from './transform.js'
import { transformValues } from './values/transform.js'

// The parts of esbuild's types that are used here, so that it need not be installed.
interface Message {
  text: string
  location: { file: string; line: number; column: number } | null
}

interface Loaded {
  contents?: string
  loader?: 'js'
  watchFiles: string[]
  watchDirs: string[]
  warnings: Message[]
  errors: Message[]
}

interface Plugin {
  name: string
  setup(build: {
    readonly initialOptions: { readonly absWorkingDir?: string; readonly platform?: string }
    onStart(start: () => void): void
    onResolve(
      options: { filter: RegExp },
      resolve: (request: { readonly path: string; readonly importer: string }) => undefined,
    ): void
    onLoad(
      options: { filter: RegExp; namespace?: string },
      load: (file: { readonly path: string }) => Promise<Loaded>,
    ): void
    onEnd(end: () => Promise<{ errors: Message[] }>): void
  }): void
}

/** What does not end in js, ts, jsx or tsx. Go's regular expressions cannot look behind. */
const NO_SCRIPT = /([^sx]|[^jt]s|[^s]x|[^jt]sx)$/

const messageOf = ({ file, line, column = 1, ...rest }: Diagnostic): Message => ({
  text: formatDiagnostic(rest),
  location: file && line ? { file, line, column: column - 1 } : null,
})

/** Lets esbuild import a `.jes` file as a `ConfigFile`, and a `*.jeson.ts` module as its values. */
export default function jeson(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  return {
    name: 'jeson',
    setup(build) {
      const { absWorkingDir: root = process.cwd(), platform } = build.initialOptions
      const browser = options.browser ?? platform !== 'node'
      const searchFolders = new SearchFolders()
      const loaded = new Set<string>()
      let printed = new Deduplicator()
      let hasFailed = false
      function resultOf({ errors, warnings, dependencies, folders }: Report): Loaded {
        hasFailed ||= errors.length > 0
        return {
          watchFiles: [...dependencies],
          watchDirs: [...folders],
          errors: printed.unseen(errors).map(messageOf),
          warnings: printed.unseen(warnings).map(messageOf),
        }
      }

      build.onStart(() => {
        printed = new Deduplicator()
        hasFailed = false
        searchFolders.clear()
        loaded.clear()
      })
      build.onResolve({ filter: NO_SCRIPT }, ({ path, importer }) => void searchFolders.note(path, importer))
      build.onLoad({ filter: JES_FILE, namespace: 'file' }, async ({ path }) => {
        const transformed = await transform(path, { root, browser }, searchFolders)
        for (const file of transformed.files) loaded.add(file)
        return { ...resultOf(transformed), contents: transformed.code, loader: 'js' }
      })
      build.onLoad({ filter: VALUES_FILE, namespace: 'file' }, async ({ path }) => {
        const values = await transformValues(path, { root, browser })
        return { ...resultOf(values), contents: values.code ?? '', loader: 'js' }
      })
      if (!browser) return
      // It gives no contents, so the file goes on to its own loader.
      build.onLoad({ filter: NO_SCRIPT }, async ({ path }) => {
        loaded.add(withoutQuery(path))
        return resultOf(await guardFiles([withoutQuery(path)], [...searchFolders, root]))
      })
      // A file is loaded once, and its second importer may be the one beneath the definition.
      build.onEnd(async () => ({
        errors: hasFailed ? [] : resultOf(await guardFiles([...loaded], [...searchFolders, root])).errors,
      }))
    },
  }
}
