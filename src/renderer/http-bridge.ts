import type { Bridge } from "../core/api/wire.ts";

async function* linesOf(body: ReadableStream<Uint8Array<ArrayBuffer>>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  for (;;) {
    const chunk = await reader.read().catch(() => null);
    if (!chunk || chunk.done) return;
    const [first, ...rest] = chunk.value.split("\n");
    line += first;
    for (const next of rest) {
      yield line;
      line = next;
    }
  }
}

/** The line to the browser host. The address holds the token. */
export function httpBridge(address: string): Bridge {
  const client = crypto.randomUUID();
  const post = (route: string, body: string) =>
    fetch(`${address}api/${route}?client=${client}`, { method: "POST", body }).catch(() => null);
  return {
    async call(message, onReply) {
      const response = await post("call", message);
      if (response?.ok && response.body) for await (const line of linesOf(response.body)) onReply(line);
    },
    stop: (id) => void post("stop", String(id)),
    listen(onEvent) {
      const events = new EventSource(`${address}api/events?client=${client}`);
      events.onmessage = ({ data }) => onEvent(data);
      // A backend that starts again has a new address, so there is nothing to reconnect to.
      events.onerror = () => events.close();
    },
    pathOf: () => "",
  };
}
