import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('app.jsx', import.meta.url))],
  bundle: true,
  write: false,
  jsx: 'automatic',
  tsconfigRaw: {},
  define: { 'process.env.NODE_ENV': '"development"' },
})

/** The page and its script, as handlers by path. */
export const pageRoutes = {
  '/': (_, res) =>
    res.end(
      '<!doctype html><link rel=icon href=data:,><div id=app></div><script src=/app.js></script>',
    ),
  '/app.js': (_, res) => res.setHeader('content-type', 'text/javascript').end(outputFiles[0].text),
}
