// Entry point: the plug-in for esbuild.
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic } from '@jeson/core/report'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { transform } from './transform.js'

// The parts of esbuild's types that are used here, so that it need not be installed.
interface Loaded {
  contents: string
  loader: 'js'
  watchFiles: string[]
  warnings: { text: string }[]
  errors: { text: string; location: { file: string; line: number; column: number } | null }[]
}

interface Plugin {
  name: string
  setup(build: {
    readonly initialOptions: { readonly absWorkingDir?: string; readonly platform?: string }
    onLoad(
      options: { filter: RegExp; namespace: string },
      load: (file: { readonly path: string }) => Promise<Loaded>,
    ): void
  }): void
}

/** Lets esbuild import a `.jes` file as a `ConfigFile`. */
export default function jeson(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  return {
    name: 'jeson',
    setup(build) {
      const { absWorkingDir: root = process.cwd(), platform } = build.initialOptions
      build.onLoad({ filter: /\.[jJ][eE][sS]$/, namespace: 'file' }, async ({ path }) => {
        const { code, dependencies, errors, warnings } = await transform(path, {
          root,
          browser: options.browser ?? platform !== 'node',
        })
        const messageOf = ({ file, line, column = 1, ...rest }: Diagnostic): Loaded['errors'][number] => ({
          text: formatDiagnostic(rest),
          location: file && line ? { file, line, column: column - 1 } : null,
        })
        return {
          contents: code,
          loader: 'js',
          watchFiles: [...dependencies],
          errors: errors.map(messageOf),
          warnings: warnings.map((text) => ({ text })),
        }
      })
    },
  }
}
