// Shortens the variables of a built module, which takes a quarter off what Node must compile. Functions and classes
// keep their names, so that stacks can be read. esbuild's `keepNames` would set each of them at run time.
import { readFileSync, writeFileSync } from 'node:fs'
import { minify } from 'terser'
import { lineLimit } from './bundle.js'

// esbuild writes `HAS_DISK` into its uses only after it has chosen what to keep. This moves and inlines nothing.
const DEAD_CODE = {
  defaults: false,
  conditionals: true,
  dead_code: true,
  evaluate: true,
  side_effects: true,
  unused: true,
}

export async function shortened(built, { dropsDeadCode = false } = {}) {
  // esbuild writes a class as `var Name = class`, which terser takes for any other variable.
  const classes = built.match(/[\w$]+(?=\s*=\s*class\b)/g) ?? []
  const { code } = await minify(built, {
    module: true,
    compress: dropsDeadCode && DEAD_CODE,
    keep_fnames: true,
    keep_classnames: true,
    mangle: { reserved: classes },
    format: { ascii_only: true, max_line_len: lineLimit },
  })
  return code
}

/** The `banner` that the file starts with stays as it is. */
export async function shortenNames(file, { banner = '', ...options } = {}) {
  writeFileSync(file, banner + (await shortened(readFileSync(file, 'utf8').slice(banner.length), options)))
}
