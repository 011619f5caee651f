// Builds dependencies into dist/, as CommonJS. They are needed in the middle of synchronous calls, and no way of
// loading them that late is one that bundlers and file tracers follow.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { tomlParserCode } from './toml-parser.js'

const resolveFrom = (file, name) => createRequire(file).resolve(name)

export const inlinedDependencies = {
  name: 'inlined dependencies',
  setup({ onResolve, onLoad }) {
    const standIn = (path, contents, resolveDir) => ({
      path,
      namespace: 'stand-in',
      pluginData: { contents, resolveDir },
    })
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => pluginData)
    // These can lose their names, since their frames are in no stack that an app sees.
    onLoad({ filter: /node_modules[\\/](js-yaml|cosmiconfig|env-paths)[\\/]/ }, ({ path }) => ({
      contents: transformSync(readFileSync(path, 'utf8'), { format: 'cjs', minify: true }).code,
    }))
    onResolve({ filter: /./, namespace: 'file' }, ({ path, kind, importer, resolveDir }) => {
      if (kind !== 'require-call') return undefined
      // An ES module has no `require`.
      if (isBuiltin(path)) return standIn(path, `module.exports = process.getBuiltinModule('${path}')`)
      // Its entry would bring the writer too.
      if (path === 'js-yaml/lib/loader.js')
        return { path: join(dirname(resolveFrom(importer, 'js-yaml')), 'lib/loader.js') }
      if (path === 'toml-eslint-parser') return standIn(`node_modules/${path}`, tomlParserCode)
      // jeson makes its own excerpts, with secrets masked.
      if (path === './snippet' && /[\\/]js-yaml[\\/]/.test(importer))
        return standIn('no snippet', 'module.exports = () => null')
      if (!/[\\/]cosmiconfig[\\/]/.test(importer)) return undefined
      // These would run config files, and bring TypeScript with them.
      if (/^\.\/loaders/.test(path)) return standIn('no loaders', 'module.exports = {}')
      // It asks for the home folder as it loads, which Deno needs a permission for.
      const late = "module.exports = (...all) => require('env-paths')(...all)"
      return path === 'env-paths' ? standIn('env-paths at first use', late, resolveDir) : undefined
    })
  },
}

/** Writes the licence of every package that went into the given esbuild results. */
export function writeNotices(root, results, file) {
  const inputs = results.flatMap(({ metafile }) =>
    Object.keys(metafile.inputs).map((input) => input.replace(/^stand-in:/, '')),
  )
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []))
  const notices = [...folders].map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8')
    const { name, version } = JSON.parse(read('package.json'))
    const licence = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version}\n\n${read(licence).trim()}\n`
  })
  writeFileSync(
    file,
    ['These packages are built into this folder.\n', ...notices.sort()].join(`\n${'-'.repeat(80)}\n\n`),
  )
}
