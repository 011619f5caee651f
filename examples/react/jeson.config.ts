// Lets the build, the command and the editor check the files against their schemas.
import { defineConfig } from 'jeson'
import { alertDefinition, formTemplate } from 'jeson/schema'

export default [
  defineConfig({ name: 'form', files: ['src/form.jes', 'public/live.jes'], schema: formTemplate }),
  defineConfig({ name: 'confirm', files: ['src/confirm.jes'], schema: alertDefinition }),
]
