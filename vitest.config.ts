import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { hopletFromSources } from './packages/dev/tooling/sources.js'
import { entries } from './packages/dev/tooling/workspace.js'

const alias = entries.map(({ specifier, directory, file }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: join(directory, `src/${file}.ts`),
}))

const INTEROP = 'packages/dev/interop/*.test.ts'
const RELEASE = 'packages/dev/checks/release/*.test.ts'
const shared = { testTimeout: 30_000, hookTimeout: 30_000 }

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [hopletFromSources],
        resolve: { alias },
        test: {
          ...shared,
          globalSetup: 'packages/dev/tooling/sources.js',
          name: 'unit',
          include: ['packages/**/*.test.ts'],
          exclude: [INTEROP, RELEASE, '**/node_modules'],
        },
      },
      { resolve: { alias }, test: { ...shared, name: 'interop', include: [INTEROP] } },
      { resolve: { alias }, test: { ...shared, name: 'release', include: [RELEASE] } },
    ],
  },
})
