// Entry point: the language server.

export { serve } from './server.js'
