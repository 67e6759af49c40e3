// A user's program. The tests run it in Node, and in a browser after a bundler.

import init, { decode, encode, figure, show } from "lattice-lab";

async function main() {
  await init();
  const { density } = show("quasi-cross?plus=3&minus=2&basis=4,1;3,5");
  const text = new TextDecoder().decode(decode("cross", encode("cross", "Grüße")));
  const line = `${density} ${text} ${figure("cross").slice(0, 4)}`;
  if (globalThis.document) {
    document.body.innerHTML = `<main aria-busy="false">${line.replace("<", "&lt;")}</main>`;
  } else {
    console.log(line);
  }
}

void main();
