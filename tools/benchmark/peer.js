// Polls each port with the peer's defaults, and prints every change that it reports.
const { Client, Projector } = require("ntcontrol-connection");

const [username, password, ...ports] = process.argv.slice(2);
for (const port of ports.map(Number)) {
  const client = new Client("127.0.0.1", port, username, password);
  new Projector(client).on(Projector.Events.STATE_CHANGE, (label, value) =>
    console.log(JSON.stringify([port, label, value ?? null])),
  );
  client.connect();
}
process.stdin.on("end", () => process.exit()).resume();
