export function startReleases(): void {}
