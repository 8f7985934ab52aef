import { text } from "../texts";
import { byId } from "./page";

/** Browsers let a request outlive its page only if it is small. */
const KEEP_ALIVE_LENGTH = 16_000;
const TIMEOUT_MS = 60_000;

/** A request that failed, with a sentence for the author. The status is 0 if there was no answer. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  static of(error: unknown): Failure {
    return error instanceof Failure ? error : new Failure(0, text("offline"));
  }

  get signedOut(): boolean {
    return this.status === 401;
  }

  /** Whether the same request may well succeed in a moment. */
  get passing(): boolean {
    return this.status === 0 || this.status === 503;
  }
}

let token = byId("shell").dataset.token ?? "";

/** Posts a question, or a file, to one of the editor's JSON addresses. Whatever it throws, Failure.of puts into words. */
export async function ask<Answer>(name: string, question: object): Promise<Answer> {
  const body = question instanceof Blob ? question : JSON.stringify(question);
  let response = await post(name, body);
  if (response.status === 403 && (await renewToken())) response = await post(name, body);
  if (response.ok) return (await response.json()) as Answer;
  const worded = response.headers.get("Content-Type")?.startsWith("text/plain");
  if (worded) throw new Failure(response.status, await response.text());
  // A server that is still starting knows no address, and a proxy answers for one that is down.
  if ([404, 502, 504].includes(response.status)) throw new Failure(0, text("offline"));
  throw new Failure(response.status, text("serverFault"));
}

function post(name: string, body: string | Blob): Promise<Response> {
  const isFile = body instanceof Blob;
  return fetch(`/pando/api/${name}`, {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json", "Pando-Token": token },
    body,
    keepalive: !isFile && body.length < KEEP_ALIVE_LENGTH,
    signal: isFile ? undefined : AbortSignal.timeout(TIMEOUT_MS),
  });
}

/** Signing in again makes a new token. Tells whether there was one. */
async function renewToken(): Promise<boolean> {
  const response = await fetch("/pando/api/token");
  const old = token;
  if (response.ok) token = await response.text();
  return token !== old;
}
