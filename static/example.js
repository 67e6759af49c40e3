import init, { show, encode, decode, figure } from "./lattice-lab-api.js";

await init();
const link = "quasi-cross?plus=3&minus=1&construction=1&l=2";
const { length, levels, verdict } = show(link);
document.querySelector("#facts")?.append(`${length} cells of ${levels} levels. ${verdict}`);

// Raise the first level of every word by 2, and decode.
const damaged = encode(link, "Hello, lattice!").replace(/^\d+/gm, (level) => `${(Number(level) + 2) % Number(levels)}`);
document.querySelector("#message")?.append(new TextDecoder().decode(decode(link, damaged)));

const [picture] = document.images;
picture.src = URL.createObjectURL(new Blob([figure(link, { width: 600, height: 400 })], { type: "image/svg+xml" }));
await picture.decode();
document.querySelector("main")?.setAttribute("aria-busy", "false");
