// What `npm start` runs: a hand-made pipeline, then the three ready clients.
const examples = {
  'own-pipeline': 'A hand-made pipeline',
  client: 'client: a parsed body, or an error with a code',
  buffer: 'buffer: the decompressed bytes',
  stream: 'stream: the body as it arrives',
}

for (const [file, title] of Object.entries(examples)) {
  console.log(`\n${title} (examples/${file}.js)`)
  await import(`./${file}.js`)
}
