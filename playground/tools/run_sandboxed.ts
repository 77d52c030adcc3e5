/**
 * Runs the visitor's code in a worker, which has no DOM, inside a frame of no origin, which has no
 * storage. The frame's security policy binds the worker too, and allows no request at all.
 */
import { fetchFile } from "../data.ts";
import { element } from "../page/dom.ts";
import { type Drawing, type Order, STARTED } from "../sandbox/messages.ts";

const START_SECONDS = 60;
const RUN_SECONDS = 5;
const NOTHING: Drawing = { log: [], faults: [], elapsedNs: 0 };

/** Runs an order in a fresh sandbox, until it ends, passes its time or is stopped. */
export async function runSandboxed(order: Order, stop: AbortSignal): Promise<Drawing> {
  const script = await (await fetchFile("sandbox.js")).text();
  const frame = Object.assign(element("iframe", ""), { hidden: true, src: "sandbox.html" });
  frame.sandbox.add("allow-scripts");
  const { port1, port2 } = new MessageChannel();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<Drawing>((resolve) => {
      const fail = (error: string): void => resolve({ ...NOTHING, error });
      const failAfter = (seconds: number, error: string): void => {
        clearTimeout(timer);
        timer = setTimeout(() => fail(error), 1000 * seconds);
      };
      let hasStarted = false;
      port1.onmessage = ({ data }) => {
        if (hasStarted || data !== STARTED) return resolve(checked(data));
        hasStarted = true;
        const error = `Your code was stopped after ${RUN_SECONDS} seconds. ` +
          "The picture shows when the code ends, so take out any endless loop.";
        failAfter(RUN_SECONDS, error);
      };
      stop.onabort = () => fail("You stopped it.");
      if (stop.aborted) return fail("You stopped it.");
      failAfter(START_SECONDS, "The sandbox did not start. Reload the page, and try again.");
      frame.onload = () => frame.contentWindow!.postMessage({ script, order }, "*", [port2]);
      document.body.append(frame);
    });
  } finally {
    clearTimeout(timer);
    port1.close();
    // The worker ends with its frame.
    frame.remove();
  }
}

/** The code may have posted a message of its own. */
function checked(data: Partial<Drawing> | undefined): Drawing {
  const { picture, log, faults, elapsedNs, error } = data ?? {};
  const isPicture = picture?.data instanceof Uint8ClampedArray &&
    [picture.width, picture.height].every((side) => Number.isInteger(side) && side > 0) &&
    picture.data.length === 4 * picture.width * picture.height;
  if (!isPicture || !Array.isArray(log) || !Array.isArray(faults)) {
    return { ...NOTHING, error: "Your code cannot use `postMessage`. Use `console.log`." };
  }
  return {
    picture,
    log: log.map(String),
    faults: faults.map(String),
    elapsedNs: Number(elapsedNs),
    error: error && String(error),
  };
}
