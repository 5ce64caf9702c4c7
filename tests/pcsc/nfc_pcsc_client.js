// Uses a served ACR122U through nfc-pcsc, and prints what it saw as JSON.
const { execFileSync } = require("node:child_process");
const { once } = require("node:events");
const { setImmediate } = require("node:timers/promises");
const { NFC, CONNECT_MODE_DIRECT, KEY_TYPE_A } = require("nfc-pcsc");

const [program, ...nfcspec] = process.argv.slice(2);
const control = (...words) => execFileSync(program, [...nfcspec, "control", ...words]);

async function main() {
  const nfc = new NFC();
  const [reader] = await once(nfc, "reader");
  // nfc-pcsc disconnects when it first hears that the slot is empty.
  await once(reader.reader, "status");
  const seen = { name: reader.name };

  await reader.connect(CONNECT_MODE_DIRECT);
  seen.version = (await reader.control(Buffer.from("FF00480000", "hex"), 40)).toString();
  await reader.disconnect();

  const arrival = once(reader, "card");
  control("place", "classic-1k,uid=A1B2C3D4");
  seen.uid = (await arrival)[0].uid;
  await reader.authenticate(4, KEY_TYPE_A, "FFFFFFFFFFFF");
  await reader.write(4, Buffer.from("sixteen bytes.ok"), 16);
  seen.block = (await reader.read(4, 16, 16)).toString();

  const removal = once(reader, "card.off");
  control("remove");
  await removal;
  console.log(JSON.stringify(seen));

  // The addon holds a lock while it delivers an event, and needs that lock to close.
  await setImmediate();
  for (const watcher of [reader, nfc]) {
    watcher.on("error", () => {}); // Closing reports its own cancelled wait.
    watcher.close();
  }
}

main().catch((error) => {
  console.error(error);
  process.kill(process.pid);
});
