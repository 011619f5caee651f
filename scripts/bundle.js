// How esbuild makes one file of dist/.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { inlinedDependencies } from './inline-dependencies.js'

export const root = fileURLToPath(new URL('..', import.meta.url))

// Node prints the line of an uncaught error.
export const lineLimit = 100

export const FORMATS = {
  js: { format: 'esm', external: ['chokidar', 'jiti', 'zod'] },
  // For what cannot load an ES module, such as Jest. It cannot load chokidar either, so that is built in.
  cjs: { format: 'cjs', external: ['zod'], supported: { 'dynamic-import': false } },
}

export const bundle = (name, extension, { plugins = [], ...options }) =>
  build({
    absWorkingDir: root,
    outfile: `dist/${name}.${extension}`,
    bundle: true,
    platform: 'node',
    target: 'es2023',
    metafile: true,
    legalComments: 'none',
    // Compiling goes by the length of the code.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit,
    ...FORMATS[extension],
    // V8 expands the \p{…} of a regular expression literal while it loads the file, whether it is ever used or not.
    // That is a sixth of a cold start, so literals with the u flag become calls of RegExp.
    // React Native's Babel preset refuses a static block.
    supported: {
      ...FORMATS[extension].supported,
      'regexp-sticky-and-unicode-flags': false,
      'class-static-blocks': false,
    },
    plugins: [...plugins, inlinedDependencies],
    ...options,
  })
