export * from '@jeson/core/index.js'
