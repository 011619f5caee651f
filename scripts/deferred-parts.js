// Runs within the built loader: gives each part of it at its first use. lazy-loader.js puts this text there.

/** `fetchers` has a function for each part, which gives that part's factory. `shared` gives what the parts borrow. */
export function deferredParts(fetchers, shared) {
  const factories = {}
  const parts = {}
  function fetchPart(name) {
    try {
      factories[name] ??= fetchers[name]()
    } catch (cause) {
      const fix = 'If the package was replaced while the app ran, restart the app.'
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
