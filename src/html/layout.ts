import type { Direction } from "../typeset/text.ts";
import { BATCH_SIZES } from "./nesting.ts";
import { SANS, SERIF } from "./theme-css.ts";

/** The rules for what a printed page has no need of: the window, the contents at its side, links and the search. */
export function layoutCss(direction: Direction): string {
  const [start, end] = direction === "rtl" ? ["right", "left"] : ["left", "right"];
  return `
:root{color-scheme:light dark;--indent:1;--bar:3.75rem;--gutter:max(1rem,(100% - 72rem)/2);
--paper:#fff;--ink:#1b1b1b;--quiet:#595959;--tint:#f5f3ee;--line:#d6d2c8;--link:#14508c;--mark:#fdeeb3}
@media screen and (prefers-color-scheme:dark){
:root{--paper:#17181a;--ink:#e8e6e1;--quiet:#aaa8a3;--tint:#222428;--line:#41444a;--link:#8fbff2;--mark:#54460f}}
*{box-sizing:border-box}
html{scroll-padding-top:calc(var(--bar) + 1rem);-webkit-text-size-adjust:100%}
body{margin:0;background:var(--paper);color:var(--ink);font:1rem/${direction === "rtl" ? 1.7 : 1.45} ${SERIF};
font-synthesis:weight;overflow-wrap:anywhere}
h1,h2,h3,h4,h5{line-height:${direction === "rtl" ? 1.5 : 1.25}}
ul,ol{list-style:none;margin:0;padding:0}
sub,sup{line-height:0}
.tied{white-space:nowrap}
.c-callout{white-space:nowrap;color:var(--link)}
a{color:var(--link);text-decoration-thickness:1px;text-underline-offset:.15em}
:focus-visible{outline:2px solid var(--link);outline-offset:1px}
[hidden]{display:none!important}
.skip:not(:focus),.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}

header,footer{padding:2.5rem var(--gutter);background:var(--tint)}
header>:is(h1,p):nth-child(n){margin:0 0 .3rem}
header>h1+p:nth-child(n){margin:.6rem 0 1.2rem}
header img{display:block;max-width:100%;max-height:5rem;margin-top:1rem;padding:.3rem;background:#fff}
footer{margin-top:4rem;border-top:1px solid var(--line)}

#bar,#contents,.letters{font-family:${SANS}}
#bar{position:sticky;top:0;z-index:1;display:flex;align-items:center;gap:1rem;min-height:var(--bar);
padding:.5rem var(--gutter);background:var(--paper);border-block:1px solid var(--line)}
#bar>a{flex:none;padding:.5rem 0}
#search{flex:1;display:flex;flex-wrap:wrap;align-items:center;gap:0 1rem;min-width:0}
#query{flex:0 1 24rem;text-overflow:ellipsis;min-width:0;padding:.45rem .75rem;font:inherit;color:inherit;background:none;
border:1px solid var(--quiet);border-radius:.3rem}
#query::placeholder{color:var(--quiet)}
#found{margin:0;font-size:.9rem;color:var(--quiet)}

#volume{padding:0 var(--gutter)}
#contents{padding:1.5rem 0}
#contents h2{margin:0 0 .5rem;font-size:1.15rem}
#contents a{display:flex;gap:.6em;padding:.3rem 0;text-decoration:none}
#contents a:hover{text-decoration:underline}
#contents a>bdi{flex:none;color:var(--quiet)}
#contents small{color:var(--quiet);font-weight:400;white-space:nowrap}
#contents summary{padding:.2rem 0;color:var(--quiet);cursor:pointer}
#contents details{font-size:.9rem;line-height:1.3;padding-${start}:.75rem}
#contents details>ul>li:has(ul)>a{margin-top:.4rem;font-weight:600}

main{min-width:0;max-width:50rem;min-height:100vh}
main>section{padding-top:1.25rem}
.label{float:${start};height:1em;padding-${end}:.45em;text-indent:0;white-space:nowrap}
.tailed{display:flex;align-items:last baseline;gap:0 .4em}
.tailed>:first-child{text-indent:inherit}
.tailed::after{content:"";flex:1 0 1em}
.tail{order:1;flex:none;max-width:100%;text-indent:0}
h2.tailed{flex-wrap:wrap}
article,.specimen{display:flow-root;padding:0 .5rem}
article>:last-child{margin-bottom:.5rem}
article>:first-child{margin-top:.5rem}
.specimen{background:var(--tint);border-radius:.3rem}
.batch{margin:0 -.5rem}
ul.batch{padding:0 .5rem}
article:target,li:target>:first-child{background:var(--mark);border-radius:.3rem}
.letters{display:flex;flex-wrap:wrap;gap:.25rem}
.letters a{min-width:2.25rem;padding:.35rem .4rem;text-align:center;text-decoration:none;background:var(--tint);
border-radius:.3rem}

.searching :is(main section,article,.batch,.batch>li):not(.found),.searching .letters{display:none}
::highlight(found){background:var(--mark)}

@supports (overflow-anchor:auto){@media screen and (scripting:enabled){.batch:not(.near){content-visibility:auto}}}
${BATCH_SIZES.map((lines) => `.lines-${lines}{contain-intrinsic-block-size:auto ${lines * 1.25}rem}`).join("\n")}
@media screen and (min-width:62rem){
#volume{display:grid;grid-template-columns:18rem minmax(0,1fr);gap:3rem;align-items:start}
#bar{gap:3rem}
#bar>a{width:18rem}
#contents{position:sticky;top:var(--bar);max-height:calc(100vh - var(--bar));overflow-y:auto;padding:2.5rem 3px}}
@media screen and (max-width:61.99rem){.searching #contents{display:none}}
@media screen and (max-width:36rem){
.entries,.specimen{--indent:0}
.index,.front{--indent:.6}
header,footer{padding-block:1.5rem}}
@media print{#bar,.letters,.skip{display:none}article{break-inside:avoid}h2,h3,h4,h5{break-after:avoid}}
`;
}
