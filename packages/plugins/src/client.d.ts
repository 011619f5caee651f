// The type of a `.jes` import. Name `jeson/client` under `types` in tsconfig.json.

declare module '*.jes' {
  const file: import('jeson').ConfigFile
  export default file
}
