/** Unlike a timer, a message is not slowed in a background tab. */
export function nextTask(): Promise<unknown> {
  return new Promise((resume) => {
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });
}
