// Takes from the built elements what a page's own minifier cannot: the white space of their CSS, the names in their
// enums, and the long names of their inner members.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { minify } from 'terser'

const MEMBER =
  /^ +(?:(?:private|protected|public|override|readonly|get) )+(\w+)|^ {2}(\w+)(?:\??\(.*\):|: .*[^,]$| = )/gm
// Apps, form files and browsers use the names that these declare.
const PUBLIC = /^(schema|frameworks|fields)[\\/]|^(form-types|values-schema|form|alert)\.ts$|messages\.ts$/

/** The members of inner classes and interfaces that no public type, and no string, has too. */
function innerNames(folder) {
  const [inner, reserved] = [new Set(), new Set()]
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => /(?<!\.test|styles)\.ts$/.test(name))) {
    const source = readFileSync(join(folder, file), 'utf8')
    for (const [, first, second] of source.matchAll(MEMBER)) (PUBLIC.test(file) ? reserved : inner).add(first ?? second)
    for (const [, word] of source.matchAll(/'(\w+)'/g)) reserved.add(word)
    if (file.startsWith('schema')) for (const [, key] of source.matchAll(/(\w+)\??:/g)) reserved.add(key)
  }
  return [...inner].filter((name) => !reserved.has(name))
}

export const smallerSources = {
  name: 'smaller sources',
  setup({ onLoad }) {
    // esbuild leaves the spaces in a custom property, and drops one that some browsers need in `:nth-child()`.
    const minified = (css) =>
      transformSync(css, { loader: 'css', minify: true })
        .code.trim()
        .replace(/([:,]) /g, '$1')
        .replaceAll(' of:', ' of :')
    onLoad({ filter: /forms.src.styles\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        /= `(\$\{\w+\})?([^`]*)`/g,
        (_, shared = '', css) => `= \`${shared}${minified(css)}\``,
      ),
    }))
    // The elements export no table. One that is not frozen has its numbers written into their uses.
    onLoad({ filter: /forms.src.fields.enums\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll('Object.freeze', ''),
    }))
  },
}

/** Terser leaves every name of the DOM and of JavaScript alone. */
export async function shortenMembers(file, sourceFolder, lineLimit) {
  const { code } = await minify(readFileSync(file, 'utf8'), {
    module: true,
    compress: { passes: 3 },
    keep_classnames: true,
    mangle: { properties: { regex: new RegExp(`^(${innerNames(sourceFolder).join('|')})$`) } },
    format: { ascii_only: true, max_line_len: lineLimit },
  })
  writeFileSync(file, code)
}
