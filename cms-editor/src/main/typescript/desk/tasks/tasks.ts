export function startTasks(): void {}
