
// Lays out the page. A section is parsed when it is opened, and a chart drawn when it comes near.

const PRINT_SCALE = 3;
const LONGEST_TABLE = 32;
const FOLDED_ROWS = 12;
const waiting = new Map();

function drawWaiting(box) {
  const draw = waiting.get(box);
  waiting.delete(box);
  nearView.unobserve(box);
  draw?.();
}

const nearView = new IntersectionObserver(
  (seen) => seen.filter((entry) => entry.isIntersecting).forEach((entry) => drawWaiting(entry.target)),
  { rootMargin: "400px" });

const resized = new ResizeObserver((changes) => changes.forEach(({ target }) => {
  const drawn = echarts.getInstanceByDom(target);
  if (drawn && target.clientWidth > 0 && drawn.getWidth() !== target.clientWidth) drawn.resize();
}));

addEventListener("beforeprint", () => [...waiting.keys()].filter((box) => box.clientWidth > 0).forEach(drawWaiting));

// Draws the chart again without its controls, and hands it to the browser as a file.
function save(chart, box, view, format) {
  const stage = document.body.appendChild(element("div", undefined, "offstage"));
  const size = { width: box.clientWidth, height: box.clientHeight };
  const copy = echarts.init(stage, null, { ...size, renderer: format === "svg" ? "svg" : "canvas", devicePixelRatio: PRINT_SCALE });
  copy.setOption(chartOptions(chart, size.width, view, false).options);
  copy.getZr().flush();
  const download = (blob) => {
    const link = element("a");
    const words = chart.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["chart"];
    link.download = `${Array.from(words.join("-")).slice(0, 60).join("")}.${format}`;
    link.href = URL.createObjectURL(blob);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    copy.dispose();
    stage.remove();
  };
  if (format === "svg") {
    // The browser's serialiser escapes text, which that of this ECharts does not.
    download(new Blob([new XMLSerializer().serializeToString(stage.querySelector("svg"))], { type: "image/svg+xml" }));
  } else {
    stage.querySelector("canvas").toBlob(download);
  }
}

function draw(chart, box, view) {
  const drawn = echarts.init(box);
  const { options, range } = chartOptions(chart, box.clientWidth, view, true);
  drawn.setOption(options);
  const follow = () => range && drawn.setOption({ yAxis: range(view) }, { lazyUpdate: true });
  drawn.on("datazoom", () => {
    const [across, down] = drawn.getOption().dataZoom;
    Object.assign(view, { start: across.start, end: across.end, down: { start: down.start, end: down.end } });
    follow();
  });
  drawn.on("legendselectchanged", ({ name, selected }) => {
    view.hidden[name] = !selected[name];
    follow();
  });
  // Without Ctrl the wheel belongs to the page.
  box.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), { capture: true, passive: true });
  resized.observe(box);
}

function chartBlock(chart) {
  const figure = document.getElementById("figure").content.firstElementChild.cloneNode(true);
  const box = figure.querySelector(".chart");
  const view = { start: 0, end: 100, hidden: [] };
  figure.classList.toggle("small", Boolean(chart.small));
  figure.classList.toggle("matrix", Boolean(chart.matrix));
  box.setAttribute("aria-label", chart.title);
  figure.querySelector("span").textContent = (chart.notes ?? []).join(" ");
  for (const button of figure.querySelectorAll("button")) {
    button.addEventListener("click", () => (button.name === "reset"
      ? echarts.getInstanceByDom(box)?.dispatchAction({ type: "dataZoom", start: 0, end: 100 })
      : save(chart, box, view, button.name)));
  }
  waiting.set(box, () => draw(chart, box, view));
  nearView.observe(box);
  return figure;
}

function tableBlock({ rows, numeric }) {
  const table = element("table");
  const add = (cells, tag) => table.insertRow().append(
    ...cells.map((cell, column) => element(tag, cell, numeric[column] ? "number" : "")));
  const frame = element("div", undefined, "table");
  frame.append(table);
  const [header, ...body] = rows;
  const shown = body.length > LONGEST_TABLE ? FOLDED_ROWS : body.length;
  add(header, "th");
  body.slice(0, shown).forEach((cells) => add(cells, "td"));
  if (shown < body.length) {
    const more = frame.appendChild(element("button", `Show all ${body.length} rows`));
    more.addEventListener("click", () => {
      body.slice(shown).forEach((cells) => add(cells, "td"));
      more.remove();
    });
  }
  return frame;
}

function choiceBlock([title, names, runs]) {
  const menu = element("select");
  names.forEach((name) => menu.append(element("option", name)));
  const label = element("label", title);
  label.append(menu);
  const choice = element("div");
  choice.append(label, blocks(runs[0]));
  menu.addEventListener("change", () => {
    for (const box of choice.querySelectorAll(".chart")) {
      waiting.delete(box);
      [nearView, resized].forEach((observer) => observer.unobserve(box));
      echarts.dispose(box);
    }
    choice.lastChild.replaceWith(blocks(runs[menu.selectedIndex]));
  });
  return choice;
}

const BLOCKS = {
  heading: (text) => element("h3", text),
  text: (text) => element("p", text),
  table: tableBlock,
  chart: chartBlock,
  choice: choiceBlock,
};

function blocks(list) {
  const run = element("div", undefined, "blocks");
  list.flatMap(Object.entries).forEach(([kind, content]) => {
    // Small charts pair up with each other, not with a table.
    if (content.small && run.lastChild?.className === "table") run.append(element("div"));
    run.append(BLOCKS[kind](content));
  });
  return run;
}

function warningList(warnings) {
  const list = element("ul", undefined, "warnings");
  warnings.forEach((warning) => list.append(element("li", warning)));
  return warnings.length ? [list] : [];
}

function section([title, warnings], line, open) {
  const details = element("details");
  const summary = element("summary");
  summary.append(element("h2", title));
  if (warnings.length) summary.append(element("small", `${warnings.length} warning${warnings.length > 1 ? "s" : ""}`));
  details.append(summary, ...warningList(warnings));
  const fill = () => details.append(blocks(JSON.parse(line).blocks));
  details.open = open;
  if (open) fill();
  else details.addEventListener("toggle", fill, { once: true });
  return details;
}

const [first, ...lines] = document.getElementById("data").textContent.split("\n");
const outline = JSON.parse(first);
document.title = outline.title;
document.querySelector("h1").textContent = outline.title;
document.querySelector("main").append(
  ...warningList(outline.warnings),
  blocks(outline.blocks),
  ...outline.sections.map((about, index) => section(about, lines[index], index === 0 || outline.sections.length <= 6)));
