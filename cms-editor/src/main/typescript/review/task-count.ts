export async function showTaskCount(): Promise<void> {}
