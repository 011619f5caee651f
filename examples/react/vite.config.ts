import jeson from 'jeson/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [jeson()] })
