// This compiles only if each link gets its own route's report.

import init, { figure, show } from "lattice-lab";
import type { FigureOptions, LatticeLabError, Report } from "lattice-lab";

await init();
declare const t: number;
declare const anyLink: string;

show(`minkowski?t=${t}`).degree satisfies number;
show("https://example.org/lab/#/cross?t=2").size satisfies string;
show("quasi-cross").basis satisfies number[][] | null;
show("quasi-cross?dimensions=4&tab=atlas").cases[0].tiles satisfies boolean | null;
show("interleaver?t=5").lower_bound satisfies number;
show("interleaver?array=0,1;1,0").witness satisfies number[][] | null;
show("double").merit satisfies number;
show("deletion").corrects satisfies number;
show("#/sandbox?n=3").distance satisfies number | null;

// @ts-expect-error The size is a string, since it can be past 2^53.
show("cross").size satisfies number;
// @ts-expect-error A search may find nothing.
show("interleaver?method=optimal").degree satisfies number;
// @ts-expect-error That is another route's field.
show("quasi-cross").merit;

// What was written before the routes had types of their own.
const reports: Report[] = [show(anyLink), show("quasi-cross"), ...["cross"].map(show)];
reports[0].verdict satisfies string;
show("cross")[anyLink] satisfies Report[string];
figure("cross", { format: "tikz" } satisfies FigureOptions) satisfies string;
"damage" satisfies LatticeLabError["kind"];
