export * from '@hoplet/mini'
