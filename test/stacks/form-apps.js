// A small app in each framework, which renders its `ContactForm` on a server and hydrates it.
export const tsconfig = (options) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      jsx: 'react-jsx',
      types: [],
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      noEmit: true,
      ...options,
    },
  })

export const shared = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'
    import vue from '@vitejs/plugin-vue'
    import jeson from 'jeson/vite'
    export default {
      plugins: [jeson(), svelte(), vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('jeson-') } } })],
    }`,
  'form.jes': "title = 'Contact'\nfields [{ name = 'name', label = 'Name' }, { name = 'email', label = 'Email' }]",
  'data.js': `import { loadConfig } from 'jeson'
    import { formTemplate } from 'jeson/schema'
    import file from './form.jes'
    export const { config: template } = await loadConfig({ files: [file], schema: formTemplate })
    export const contacts = [{ name: 'Front desk', email: 'desk@example.com' }, { name: 'Warehouse', email: 'store@example.com' }]
    globalThis.saves = []
    export const save = (contact) => saves.push(contact)`,
}

const page = {
  'index.html': `<!doctype html><link rel="icon" href="data:,"><main><!--app--></main>
    <script>window.serverHeading = document.querySelector('h1')</script>
    <script type="module" src="/client.js"></script>`,
}
const DATA = "import { contacts, save, template } from '../data.js'"

export const apps = {
  react: {
    ...page,
    'App.jsx': `${DATA}
      import { StrictMode, useState } from 'react'
      import { ContactForm } from './ContactForm'
      function App() {
        const [renders, setRenders] = useState(0)
        const [index, setIndex] = useState(0)
        return <div>
          <h1>Render {renders}</h1>
          <ContactForm template={template} contact={{ ...contacts[index] }} onSave={save} />
          <button onClick={() => setRenders(renders + 1)}>Same record</button>
          <button onClick={() => setIndex(1)}>Next record</button>
        </div>
      }
      export default <StrictMode><App /></StrictMode>`,
    'server.js': `import { renderToString } from 'react-dom/server'
      import app from './App'
      console.log(renderToString(app))`,
    'client.js': `import { hydrateRoot } from 'react-dom/client'
      import app from './App'
      hydrateRoot(document.querySelector('main'), app)`,
  },
  vue: {
    ...page,
    'App.vue': `<script setup>
      ${DATA}
      import { ref } from 'vue'
      import ContactForm from './ContactForm.vue'
      const renders = ref(0)
      const contact = ref(contacts[0])
      </script>
      <template><div>
        <h1>Render {{ renders }}</h1>
        <ContactForm :template="template" :contact="contact" @save="save" />
        <button @click="renders++, (contact = { ...contact })">Same record</button>
        <button @click="contact = contacts[1]">Next record</button>
      </div></template>`,
    'server.js': `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      console.log(await renderToString(createSSRApp(App)))`,
    'client.js': `import { createSSRApp } from 'vue'
      import App from './App.vue'
      createSSRApp(App).mount('main')`,
  },
  svelte: {
    ...page,
    'svelte.config.js': 'export default {}',
    'App.svelte': `<script>
      ${DATA}
      import ContactForm from './ContactForm.svelte'
      let renders = $state(0)
      let contact = $state(contacts[0])
      </script>
      <div><h1>Render {renders}</h1>
        <ContactForm {template} {contact} onSave={save} />
        <button onclick={() => (renders++, (contact = { ...contact }))}>Same record</button>
        <button onclick={() => (contact = contacts[1])}>Next record</button>
      </div>`,
    'server.js': `import { render } from 'svelte/server'
      import App from './App.svelte'
      console.log(render(App).body)`,
    'client.js': `import { hydrate } from 'svelte'
      import App from './App.svelte'
      hydrate(App, { target: document.querySelector('main') })`,
  },
}
