// The script of the sandbox's frame. It starts the worker, and passes on two messages at most.
addEventListener("message", ({ data: { script, order }, ports: [page] }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  let left = 2;
  worker.onmessage = ({ data }) => {
    if (--left === 0) worker.terminate();
    if (left >= 0) page.postMessage(data);
  };
  worker.postMessage(order);
}, { once: true });
