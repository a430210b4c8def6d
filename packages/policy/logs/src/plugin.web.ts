// The build for runtimes that cannot resolve a package.

/** Returns no printer. */
export function loadPluginPrinter(): void {}
