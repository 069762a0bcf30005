/** One markup serves both: a list of each day's blocks on a phone, and a grid on a wide screen or on paper. */
export const SITE_STYLE = `*{box-sizing:border-box}
body{margin:0 auto;max-width:90rem;padding:1rem;font:1rem/1.35 system-ui,sans-serif;color:#16181d;background:#fff;
overflow-wrap:anywhere;print-color-adjust:exact;-webkit-print-color-adjust:exact}
a{color:#1d4ed8}
h1{margin:.25rem 0;font-size:1.75rem}
h2{margin:1.75rem 0 .5rem;font-size:1.15rem}
h3{margin:1rem 0 .4rem;font-size:1rem}
small,header p{color:#4b5361;font-size:.9rem;font-weight:400}
header p{margin:0}
header a{display:inline-block;padding:.6rem 0;margin-inline-end:1.25rem}
ul{margin:0;padding:0;list-style:none}
.names{display:grid;grid-template-columns:repeat(auto-fill,minmax(9.5rem,1fr));gap:.5rem}
.names a{display:block;height:100%;padding:.7rem .8rem;border-radius:.4rem;background:#f1f3f6;text-decoration:none}
.names a:hover{background:#e2e7ef}
.units,.free{display:none}
.day li{margin-bottom:.35rem;padding:.5rem .7rem;border-radius:.4rem}
.day li>*{display:block}
.time{font-size:.85rem;font-variant-numeric:tabular-nums}
@media (min-width:56rem),print{
.week{position:relative;display:grid;break-inside:avoid;
grid-template:3rem repeat(var(--units),minmax(4rem,auto))/6.5rem repeat(var(--days),minmax(0,1fr))}
.day,.units,.week ul{display:grid;grid-template:subgrid/100%;grid-row:1/-1}
.week ul{grid-row:2/-1}
.day,.units{border:1px solid #7b8494;margin-inline-end:-1px;text-align:center}
h3{margin:0;align-content:center;background:#f1f3f6;border-bottom:1px solid #7b8494}
h3 small{display:block}
.units{background:#f1f3f6;font-size:.85rem}
.units li{display:grid;grid-template-rows:0 1fr;align-items:center}
.units li>*{grid-row:2}
.units li+li:before{content:"";position:absolute;inset-inline:0;align-self:start;border-top:1px solid #d9dde4}
.day li{position:relative;grid-area:calc(var(--unit) + 1)/1/span var(--span);
--before:calc(var(--from)*100% + 2px);--after:calc((1 - var(--to))*100% + 2px);
margin:3px var(--after) 2px var(--before);padding:.15rem .2rem;align-content:center;
font-size:calc(.62rem + (var(--to) - var(--from))*.22rem);line-height:1.2}
[dir=rtl] .day li{margin:3px var(--before) 2px var(--after)}
.day .narrow{min-height:9.5rem;contain:size;writing-mode:vertical-rl;rotate:180deg;padding:.2rem 0;
overflow:auto;align-content:safe center}
.day .narrow>b~span{display:inline;padding-inline:.3em}
.day .time{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
}
@media print{header a{display:none}}
`;
