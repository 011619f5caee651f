// Writes the type declarations: dist/types/ for `import`, and the same as CommonJS in dist/types-cjs/ for `require`.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix } from 'node:path'

/** tsc keeps the imports of what `stripInternal` has left out, and each would bring a whole package's declarations. */
const withoutUnusedImports = (text) =>
  text.replace(/^import (?:type )?\{(.*)\} from .*\n/gm, (line, names) =>
    names.match(/\w+(?=,| *$)/g).some((name) => text.match(new RegExp(`\\b${name}\\b`, 'g')).length > 1) ? line : '',
  )

export function writeDeclarations(root) {
  const emitted = join(root, 'dist/all-types')
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc')
  // The elements are apart, since only they may use the DOM's types.
  for (const project of [root, join(root, 'packages/forms')]) {
    const flags = ['-p', project, '--declaration', '--emitDeclarationOnly', '--outDir', emitted]
    execFileSync(process.execPath, [tsc, ...flags], { stdio: ['ignore', 2, 2] })
  }

  // Only the files that the package's entries lead to.
  const manifest = readFileSync(join(root, 'package.json'), 'utf8')
  const files = new Set(manifest.match(/(?<="\.\/dist\/types\/)[^"]+/g))
  for (const file of files) {
    const folder = posix.dirname(file)
    // Users do not have the tsconfig paths through which the inner packages reach each other.
    const text = withoutUnusedImports(readFileSync(join(emitted, file), 'utf8')).replace(
      /(?<=['"])@jeson\/(\w+)(?:\/(\w+))?/g,
      (_, name, entry = 'index') => posix.relative(folder, `${name}/src/${entry}.js`),
    )
    for (const [name] of text.matchAll(/(?<=(from |import\()['"])\.[^'"]+(?=\.js)/g))
      files.add(posix.join(folder, `${name}.d.ts`))
    for (const copy of ['types', 'types-cjs']) {
      mkdirSync(join(root, 'dist', copy, folder), { recursive: true })
      writeFileSync(join(root, 'dist', copy, file), text)
    }
  }
  writeFileSync(join(root, 'dist/types-cjs/package.json'), '{ "type": "commonjs" }\n')
  rmSync(emitted, { recursive: true })
}
