import { Markup } from "./markup.js"

export const PAGE_STYLE: Markup = new Markup(`
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #59636e; --rule: #d8dee4; --panel: #f6f8fa;
  --good: #1a7f37; --bad: #b42318; --mark: #fdecea }
@media (prefers-color-scheme: dark) {
  :root { --page: #14181d; --ink: #e6edf3; --soft: #9ba7b4; --rule: #353d47; --panel: #1d232a;
    --good: #56d364; --bad: #ff9b8f; --mark: #43211f }
}
* { box-sizing: border-box }
body { margin: 0; padding: 1.5rem; font: 15px/1.45 system-ui, sans-serif;
  color: var(--ink); background: var(--page) }
h1 { margin: 0; font-size: 1.5rem; overflow-wrap: anywhere }
h2 { margin: 1.75rem 0 .5rem; font-size: 1.05rem }
p, ul { margin: .25rem 0; overflow-wrap: anywhere }
table { border-collapse: separate; border-spacing: 0; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .6rem; text-align: left; vertical-align: top }
.soft, dt { color: var(--soft) }
.good { color: var(--good) }
.bad { color: var(--bad) }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: .75rem; max-width: 44rem;
  margin: 1rem 0 }
.totals div { padding: .6rem .9rem; border-radius: 6px; background: var(--panel) }
.totals dd { margin: 0; font-size: 1.6rem; font-weight: 600 }
.chart { width: 100%; max-width: 70rem }
.chart th { width: 1%; min-width: 7rem; padding-left: 0; font-weight: 500; overflow-wrap: break-word }
.chart td { overflow-wrap: anywhere }
.value { display: inline-block; margin: 1px 0; padding: 0 .4rem; border-radius: 4px; background: var(--mark);
  font-size: .875rem }
summary { margin: .4rem 0; color: var(--soft); cursor: pointer }
.chart .count { width: 1%; font-weight: 600; text-align: right; white-space: nowrap }
.chart .track { width: 20%; min-width: 4rem }
.bar { min-width: 2px; height: 1rem; margin-top: .2rem; border-radius: 2px; background: var(--bad);
  print-color-adjust: exact }
.scroll { max-height: 90vh; overflow: auto; border: 1px solid var(--rule); border-radius: 6px }
.rows { min-width: 100%; font-size: .875rem }
.rows th, .rows td { border-bottom: 1px solid var(--rule) }
.rows th { position: sticky; left: 0; background: var(--panel) }
.rows thead th { top: 0; left: auto; z-index: 1; vertical-align: bottom }
.rows ul { margin: 0; padding: 0; list-style: none }
.rows q { font-family: ui-monospace, monospace; color: var(--bad); unicode-bidi: isolate }
.rows bdi { display: block; width: max-content; max-width: 20rem; white-space: pre-wrap; overflow-wrap: anywhere }
.rows .marked { background: var(--mark); box-shadow: inset 3px 0 var(--bad); print-color-adjust: exact }
.rows small { display: block; min-width: 8rem; color: var(--bad) }
@media print { .scroll { max-height: none; overflow: visible } }
`)
