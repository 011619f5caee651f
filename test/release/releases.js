// The earlier releases, and what their tests need in order to run against today's build.
import { CAPABILITIES } from '../support/lsp-client.js'

// An adaptation replaces one text in a released file. Like an excuse, it quotes its lines of docs/upgrading.md.

/** The test pins a watcher's exact type, which is now a subtype. It then pins that, and checks that it is a subtype. */
const watcherSubtype = {
  upgrading: ['`watchConfig` gives a `WatchResult`, which extends `ConfigWatcher`'],
  file: 'test/project/types.ts',
  from: 'is<ConfigWatcher<ConfigOf<typeof schema>>>()(watcher)',
  to: "is<import('jeson').WatchResult<ConfigOf<typeof schema>>>()(watcher); watcher satisfies ConfigWatcher<ConfigOf<typeof schema>>",
}

/** The tests' editor took Markdown, nested symbols and code actions without declaring them. The server now asks. */
const declaredCapabilities = {
  upgrading: ['only to a client that declares them'],
  file: 'test/support/lsp-client.js',
  from: 'capabilities: {}, ...more',
  to: `...more, capabilities: { textDocument: { ...${JSON.stringify(CAPABILITIES.textDocument)}, completion: more?.capabilities?.textDocument?.completion } }`,
}

/** By commit. `section` is the release's heading in docs/upgrading.md, and `projects` are those of its Vitest config. */
export const RELEASES = {
  '68b1c8e': { section: 'From 68b1c8e', projects: ['node', 'browser'], adaptations: [watcherSubtype] },
  e618f26: {
    section: 'From e618f26',
    projects: ['node', 'browser'],
    adaptations: [watcherSubtype, declaredCapabilities],
  },
  '70a33c8': { section: 'From 0.3.0', projects: ['node', 'slow', 'browser'], adaptations: [watcherSubtype] },
}
