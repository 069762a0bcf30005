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
.week{--row:4.25rem;display:grid;grid-template-columns:6.5rem repeat(var(--days),minmax(0,1fr));break-inside:avoid}
.day,.units{display:grid;grid-template-rows:3rem calc(var(--units)*var(--row));border:1px solid #7b8494;
margin-inline-end:-1px;text-align:center}
h3{margin:0;align-content:center;background:#f1f3f6;border-bottom:1px solid #7b8494}
h3 small{display:block}
.units{background:#f1f3f6;font-size:.85rem}
.units ul{grid-row:2}
.units li{height:var(--row);align-content:center;border-top:1px solid #d9dde4}
.day ul{position:relative;background:linear-gradient(#d9dde4 1px,transparent 0) 0 -1px/100% var(--row)}
.day li{position:absolute;top:calc(var(--unit)*var(--row) + 2px);height:calc(var(--span)*var(--row) - 5px);
inset-inline:calc(var(--from)*100% + 2px) calc((1 - var(--to))*100% + 2px);margin:0;padding:.1rem .2rem;
align-content:safe center;overflow:auto;scrollbar-width:thin;font-size:calc(.62rem + (var(--to) - var(--from))*.22rem);line-height:1.2}
.day .time{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
}
@media print{header a{display:none}}
`;
