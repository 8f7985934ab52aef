// Under `pando start --dev`, loads the page again when a theme's file has been saved.
const shown = new URL(import.meta.url).searchParams.get("edition");

async function check(): Promise<void> {
  // A server that is restarting doesn't answer, and is asked again.
  const answer = await fetch("/-/themes/edition").catch(() => null);
  if (answer?.ok && (await answer.text()) !== shown) {
    location.reload();
  } else {
    setTimeout(() => void check(), 500);
  }
}

void check();
