// Writes the JavaScript module that a `.jes` import stands for.

import path from 'node:path'
import { realPathOf } from '@jeson/loader/node'
import { BUNDLED_TARGETS } from '@jeson/loader/pipeline'
import type { GraphFile } from './file-graph.js'

/** How a module of each dev server accepts its own update, and hands `file` on to the next version. */
const HOT = {
  vite: {
    data: 'import.meta.hot?.data',
    accept: 'if (import.meta.hot) { import.meta.hot.data.live = live; import.meta.hot.accept() }',
  },
  webpack: {
    data: 'import.meta.webpackHot?.data',
    accept:
      'if (import.meta.webpackHot) { import.meta.webpackHot.dispose((data) => { data.live = live }); import.meta.webpackHot.accept() }',
  },
}

export type DevServer = keyof typeof HOT

/** A bundler replaces texts such as `process.env.NODE_ENV` wherever they stand, and a bundle may end up within HTML. */
const escaped = (code: string): string =>
  code.replace(
    /[<\u2028\u2029]|(?<=process|import|meta|env)\./g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/**
 * For code whose strings are written as in JSON. A bundler undoes their escapes, and then guards only `</script`.
 * But after `<!--`, a `<script` keeps an inline script from ending. Escapes within JSON are left alone.
 */
export const keptAsText = (code: string): string =>
  escaped(code).replace(/("[^"\\]*(?:\\.[^"\\]*)*")(:?)/g, (whole, string: string, colon: string) => {
    if (!/\\u003c(!--|\/?script)/i.test(string)) return whole
    const parsed = `/* @__PURE__ */ JSON.parse(${JSON.stringify(string)})`
    return colon ? `[${parsed}]:` : parsed
  })

const literal = (text: string): string => keptAsText(JSON.stringify(text))

/** Relative to `root`, so that no path of this machine is in it. Either of the two may be spelt through a link. */
export function nameWithin(root: string, file: string): string {
  const realRoot = realPathOf(root)
  const real = path.join(realPathOf(path.dirname(file)), path.basename(file))
  const within = [path.relative(root, file), path.relative(realRoot, file)].find(
    (name) => name.split(path.sep)[0] !== '..' && !path.isAbsolute(name),
  )
  return (within ?? path.relative(realRoot, real)).split(path.sep).join('/')
}

export function moduleCode(files: readonly GraphFile[], root: string, server: DevServer | undefined): string {
  const nameOf = (file: GraphFile): string => nameWithin(root, file.path)
  const targetsOf = ({ targets }: GraphFile): string =>
    [...targets].map(([written, target]) => `[${literal(written)}]: files[${files.indexOf(target)}]`).join(', ')
  const lines = [
    `const files = [${files.map((file) => `{ name: ${literal(nameOf(file))}, text: ${literal(file.text)} }`).join(', ')}];`,
    ...files.map(
      (file, index) => `files[${index}][Symbol.for(${JSON.stringify(BUNDLED_TARGETS)})] = { ${targetsOf(file)} };`,
    ),
  ]
  if (!server) return [...lines, 'export default files[0];\n'].join('\n')
  return `${lines.join('\n')}
const live = ${HOT[server].data}?.live ?? { listeners: new Set() };
live.file ??= {
  get text() {
    live.wasRead = true;
    return live.text;
  },
  subscribe(listener) {
    live.listeners.add(listener);
    return () => void live.listeners.delete(listener);
  },
};
const { text, ...rest } = files[0];
Object.assign(live.file, rest);
live.text = text;
${HOT[server].accept}
// It was loaded once, or its watcher failed to start, so only a new page can show the change.
if (live.wasRead && live.listeners.size === 0) globalThis.location?.reload?.();
for (const listener of [...live.listeners]) listener();
export default live.file;
`
}
