/** The look of the report, on which the playground builds. It is written as text, so it has no quotes, `&` or `<`. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #dde1e7; --ink: #1a2029; --soft: #596473;
  --accent: #0b7a66; --bar: #9ccfc4; --json: #7d8794; --lossy: #e9bd7a; --wash: #0b7a6612;
  --keys: #f2b25c; --strings: #7cc7b5; --numbers: #8fb4f0; --other: #d5a6e0; --structure: #c3c9d2; --shared: #f09b94;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --card: #1a2029; --line: #313a47; --ink: #e8ecf1; --soft: #9aa6b6;
    --accent: #4fd6b8; --bar: #2f6f65; --json: #8793a3; --lossy: #8f6c35; --wash: #4fd6b814;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 1180px; margin: 0 auto; padding: 32px clamp(12px, 3vw, 32px) 56px;
  background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
h1, h2, h3, p, figure, ul { margin: 0; padding: 0; }
h1 { font-size: clamp(22px, 4vw, 30px); line-height: 1.25; }
h1, summary, .notes { overflow-wrap: anywhere; }
h2 { font-size: 19px; }
h3, figcaption { color: var(--soft); font-size: 13px; font-weight: 600; }
section { margin-top: 32px; }
code { font: 12px/1.5 var(--mono); }
.brand { color: var(--accent); font: 700 15px var(--mono); }
.hint { color: var(--soft); font-size: 14px; }

.panels { display: flex; flex-wrap: wrap; column-gap: 12px; }
.panels figure { flex: 1 1 400px; min-width: 0; }
figure, .card { margin-top: 12px; padding: 14px 16px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); break-inside: avoid; }
figcaption { margin-bottom: 6px; }
.choice { color: var(--accent); font-size: 24px; font-weight: 700; }
.verdict { display: flex; flex-wrap: wrap; gap: 12px 28px; align-items: center; margin-top: 24px; border-color: var(--accent); }
.verdict div, .verdict pre { flex: 1 1 420px; min-width: 0; }
.verdict pre { margin: 0; padding: 10px 12px; border-radius: 6px; background: var(--wash); white-space: pre-wrap; overflow-wrap: anywhere; user-select: all; }
figure { container-type: inline-size; print-color-adjust: exact; }
.rows { display: grid; grid-template-columns: fit-content(45%) minmax(0, 1fr); gap: 6px 8px; align-items: center; margin: 0; font-size: 12.5px; line-height: 17px; }
.rows div { display: contents; }
.rows dd { display: flex; margin: 0 60px 0 0; }
.bar, .figure, .segment { flex: none; height: 17px; }
.breakdown dd { margin: 0; }
.name { text-align: right; overflow-wrap: anywhere; }
.figure { margin-left: 5px; color: var(--soft); font-size: 12px; }
.bar { border-radius: 2px; background: var(--bar); }
.lossy .bar { background: var(--lossy); }
.json .bar { background: var(--json); }
.winner .bar { background: var(--accent); }
.json, .json .figure, .rows .winner, .winner .figure { color: var(--ink); font-weight: 700; }
.keys { --part: var(--keys); }
.strings { --part: var(--strings); }
.numbers { --part: var(--numbers); }
.other { --part: var(--other); }
.structure { --part: var(--structure); }
.shared { --part: var(--shared); }
.segment { container: segment / inline-size; background: var(--part); color: #1a2029; font-size: 11px; font-weight: 400; text-align: center; }
@container segment (max-width: 33px) { .segment span { display: none; } }
@container (max-width: 420px) {
  .rows { font-size: 11.5px; }
  .breakdown .rows { grid-template-columns: minmax(0, 1fr); gap: 0; }
  .breakdown .name { margin-top: 5px; text-align: left; }
}
.legend { display: flex; flex-wrap: wrap; gap: 6px 16px; margin-bottom: 10px; font-size: 13px; line-height: 14px; list-style: none; }
.legend li { padding-left: 6px; border-left: 14px solid var(--part); }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; white-space: nowrap; }
th { color: var(--soft); font-size: 13px; font-weight: 600; }
th, td { padding: 5px 10px; }
td { border-top: 1px solid var(--line); }
th:first-child, td:first-child { position: sticky; left: 0; padding-left: 0; background: var(--card); }
.left { text-align: left; }
.right { text-align: right; }
.figures .right + .left { text-align: center; }
.tradeoff { table-layout: fixed; }
.tradeoff th { padding: 4px 0; font-weight: 400; }
.tradeoff th:first-child { width: 132px; text-align: left; }
.tradeoff tbody th { color: var(--ink); }
.tradeoff .json th, .tradeoff .winner th { font-weight: 700; }
.tradeoff .winner th { color: var(--accent); }
.gauge { padding: 0 6px; border: 0; font-size: 12px; }
.gauge div { position: relative; height: 26px; background: linear-gradient(var(--line), var(--line)) center / 1px 100% no-repeat; }
.gauge i { position: absolute; top: 5px; height: 16px; border-radius: 2px; }
.gauge span { position: absolute; top: 4px; margin: 0 5px; }
.low i, .high span { right: 50%; }
.high i, .low span { left: 50%; }
.better { background: var(--accent); }
.worse { background: var(--lossy); }
@media (max-width: 620px) {
  figure, .card { padding: 12px 10px; }
  .tradeoff tr { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); }
  .tradeoff th:first-child { grid-column: 1 / -1; width: auto; padding-bottom: 0; }
  .tradeoff thead th:first-child { display: none; }
  .gauge { padding: 0 1px; font-size: 11px; }
  .gauge span { margin: 1px 3px; }
  .figures thead { display: none; }
  .figures tr { display: grid; grid-template-columns: repeat(4, 1fr); gap: 2px 8px; padding: 8px 0; border-top: 1px solid var(--line); }
  .figures tr:first-child { padding-top: 0; border: 0; }
  .figures td, .figures .right + .left { padding: 0; border: 0; font-size: 13px; text-align: left; }
  .figures td:first-child { position: static; grid-column: 1 / -1; font-size: 15px; font-weight: 700; }
  .figures td + td::before { content: attr(data-title); display: block; color: var(--soft); font-size: 11px; font-weight: 400; }
}
.notes { margin-top: 10px; color: var(--soft); font-size: 13px; list-style: none; }
details { margin-top: 8px; }
summary { cursor: pointer; }
`;
