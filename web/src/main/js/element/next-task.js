/** @type {((value: void) => void)[]} */
const waiting = [];

/** @type {MessageChannel | undefined} */
let channel;

/** Gives the thread back to the page. It goes through a message channel, since timers all but stop in a hidden tab. */
export const nextTask = () =>
  new Promise((resolve) => {
    waiting.push(resolve);
    channel ??= new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()?.();
    channel.port2.postMessage(0);
  });
