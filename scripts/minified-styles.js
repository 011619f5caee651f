// Minifies the CSS of the elements. To a page's own minifier, it is only a string.
import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'

// esbuild drops a space that some browsers need in `:nth-child()`.
const minified = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim().replaceAll(' of:', ' of :')

export const minifiedStyles = {
  name: 'minified styles',
  setup({ onLoad }) {
    onLoad({ filter: /forms.src.styles\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        /= `(\$\{\w+\})?([^`]*)`/g,
        (_, shared = '', css) => `= \`${shared}${minified(css)}\``,
      ),
    }))
  },
}
