// An OpenID Connect provider on the loopback interface. Its arguments are its port, a JSON file with each
// account's claims, and the addresses of the Pandos that use it. Its own sign-in page takes any password.
import { readFileSync } from "node:fs";
import Provider from "oidc-provider";

const [port, accounts, ...editors] = process.argv.slice(2);

const provider = new Provider(`http://127.0.0.1:${port}`, {
  clients: [
    {
      client_id: "pando",
      client_secret: "shared with the provider",
      redirect_uris: editors.map((editor) => `${editor}/pando/sso/callback`),
    },
  ],
  claims: { email: ["email", "email_verified"], profile: ["name", "preferred_username", "groups"] },
  pkce: { required: () => true },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, ...JSON.parse(readFileSync(accounts, "utf8"))[sub] }),
  }),
});
provider.listen(Number(port), "127.0.0.1", () => console.log("The provider is ready"));
