// Runs within the built loader, and gives each part of it at its first use. lazy-loader.js puts these functions there.

/** `fetchers` has a function for each part, which gives that part's factory. `shared` gives what the parts borrow. */
export function deferredParts(fetchers, shared) {
  const factories = {}
  const parts = {}
  function fetchPart(name) {
    try {
      factories[name] ??= fetchers[name]()
    } catch (cause) {
      const fix = 'Keep the package readable while the app runs, or start Node with --conditions=jeson-eager.'
      throw new Error(`jeson cannot read its own code for ${name}. ${fix}`, { cause })
    }
    return factories[name]
  }
  for (const name in fetchers) {
    Object.defineProperty(parts, name, {
      configurable: true,
      get() {
        // A watcher may outlive these files, and must still be able to report a bad save.
        if (name === 'watching') for (const other in fetchers) fetchPart(other)
        const value = fetchPart(name)(shared(), parts)
        Object.defineProperty(parts, name, { value })
        return value
      },
    })
  }
  return parts
}

/** Gives a function that requires a file by its URL, from the disk as it is now. A test may replace that later. */
export function realRequire() {
  const fs = process.getBuiltinModule('node:fs')
  const { readFileSync, realpathSync } = fs
  return (url) => {
    // Importing node:module would cost every start a millisecond.
    const require = process.getBuiltinModule('node:module').createRequire(url)
    const load = () => require(process.getBuiltinModule('node:url').fileURLToPath(url))
    // Node's own loader calls these two, and would take a stub's answer for code.
    const stubs = Object.entries({ readFileSync, realpathSync }).flatMap(([name, real]) =>
      fs[name] === real ? [] : [{ name, real, stub: fs[name] }],
    )
    // mock-fs replaces what lies beneath them.
    const mockFs = Object.keys(require.cache).find((file) => /mock-fs.lib.index\.js$/.test(file))
    const bypass = require.cache[mockFs]?.exports.bypass
    try {
      for (const { name, real } of stubs) Reflect.set(fs, name, real)
      return bypass ? bypass(load) : load()
    } finally {
      for (const { name, stub } of stubs) Reflect.set(fs, name, stub)
    }
  }
}
