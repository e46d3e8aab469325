"use strict";
// Turns a chart's description into ECharts options. Users' text never enters a template or HTML:
// series go by their index, and a tooltip is built from text nodes.

const DAY = 864e5;
const INKS = { data: "#1c2530", model: "#1f6bb5", alarm: "#d1321f", guide: "#7d8791" };
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const SHADE = "rgba(120, 120, 120, 0.22)";
// Otherwise ECharts draws a long series bit by bit on a canvas of its own, which a saved PNG would lack.
const AT_ONCE = { progressive: 0, progressiveThreshold: Infinity };
const DATE_UNITS = ["instant", "day", "month", "quarter"];

function element(tag, text, className) {
  const node = document.createElement(tag);
  if (text !== undefined) node.textContent = text;
  if (className) node.className = className;
  return node;
}

// Control characters would make a saved SVG invalid.
function caption(text, most) {
  const letters = Array.from(text.replace(/[\u0000-\u001f\ufffe\uffff]/g, " "));
  return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : letters.join("");
}

function figureText(value) {
  const size = Math.abs(value);
  const short = Number(value.toPrecision(12));
  return size >= 1e9 || (size > 0 && size < 1e-4) ? short.toExponential() : String(short);
}

function nearest(x, value) {
  let low = 0;
  let high = x.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] < value) low = middle;
    else high = middle;
  }
  return value - x[low] <= x[high] - value ? low : high;
}

function positionText(chart, x, row) {
  if (chart.labels) return chart.labels[row];
  if (!DATE_UNITS.includes(chart.unit)) return `${chart.across} ${figureText(x[row])}`.trim();
  const date = new Date(x[row]);
  const iso = date.toISOString();
  if (chart.unit === "quarter") return `${iso.slice(0, 4)}Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
  if (chart.unit === "instant") return iso.replace("T", " ").replace(/(\.000)?Z/, "");
  return iso.slice(0, chart.unit === "month" ? 7 : 10);
}

function tooltip(lines) {
  const box = element("div");
  lines.forEach((line, index) => box.append(element(index ? "div" : "b", caption(line, 90))));
  return box;
}

function frame(chart, width) {
  return {
    animation: false,
    useUTC: true,
    backgroundColor: "#fff",
    textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
    title: { text: caption(chart.title, Math.floor(width / 8)), textStyle: { fontSize: 14, color: INKS.data } },
  };
}

// The vertical range that holds what lies between two positions, in round numbers.
function verticalRange(chart, x, from, to, hidden) {
  let low = Infinity;
  let high = -Infinity;
  const last = nearest(x, to);
  chart.layers.forEach((layer, index) => {
    if (hidden[index]) return;
    for (const values of layer.y ? [layer.y] : [layer.lower, layer.upper]) {
      for (let row = nearest(x, from); row <= last; row++) {
        if (values[row] === null) continue;
        low = Math.min(low, values[row], layer.mark === "bars" ? 0 : Infinity);
        high = Math.max(high, values[row], layer.mark === "bars" ? 0 : -Infinity);
      }
    }
  });
  if (low > high) [low, high] = [0, 1];
  if (low === high) [low, high] = [low - (Math.abs(low) / 10 || 1), high + (Math.abs(high) / 10 || 1)];
  const power = 10 ** Math.floor(Math.log10((high - low) / 7));
  const interval = power * [1, 2, 5, 10].find((step) => step * power >= (high - low) / 7.001);
  return { min: Math.floor(low / interval) * interval, max: Math.ceil(high / interval) * interval, interval };
}

// A series that draws its own shapes, given a function from values to pixels.
function shapes(x, color, opacity, draw) {
  return {
    type: "custom", data: [[x[0], 0]], clip: true, silent: true, z: 1, tooltip: { show: false },
    itemStyle: { color, opacity },
    renderItem: (params, api) => ({ type: "group", children: draw(api.coord, params.coordSys) }),
  };
}

// Keeps the outermost point of each column of pixels, since a denser edge is slow to fill.
function silhouette(points, outwards) {
  const kept = [];
  for (const point of points) {
    const last = kept[kept.length - 1];
    if (!last || Math.floor(last[0]) !== Math.floor(point[0])) kept.push(point);
    else if (outwards * point[1] > outwards * last[1]) kept[kept.length - 1] = point;
  }
  return kept;
}

// One polygon for each run of rows that have both ends; a lone row gets some width.
function bandSeries(layer, x, color, opacity, depth, margin) {
  const series = shapes(x, color, 1 - (1 - opacity) ** depth, (pixel) => {
    const runs = [[]];
    x.forEach((at, row) => {
      if (layer.lower[row] !== null && layer.upper[row] !== null) runs[runs.length - 1].push(row);
      else if (runs[runs.length - 1].length) runs.push([]);
    });
    const place = (row) => x[row] + (row === 0 ? -margin : row === x.length - 1 ? margin : 0);
    return runs.filter((run) => run.length).map((run) => {
      const edge = (values) => run.length > 1
        ? run.map((row) => pixel([place(row), values[row]]))
        : [-1, 1].map((side) => {
          const [left, top] = pixel([x[run[0]], values[run[0]]]);
          return [left + side * (x.length > 1 ? 2 : 40), top];
        });
      const points = silhouette(edge(layer.upper), -1).concat(silhouette(edge(layer.lower), 1).reverse());
      return { type: "polygon", shape: { points }, style: { fill: color, opacity } };
    });
  });
  return [series];
}

function shadeSeries(periods, x, scale) {
  return shapes(x, SHADE, 1, (pixel, grid) => periods.map(([from, to]) => {
    const left = pixel([from * scale, 0])[0];
    const width = Math.max(1, pixel([to * scale, 0])[0] - left);
    return { type: "rect", shape: { x: left, y: grid.y, width, height: grid.height }, style: { fill: SHADE } };
  }));
}

function markSeries(layer, x, color) {
  const data = x.map((at, row) => [at, layer.y[row]]);
  const present = data.filter((point) => point[1] !== null);
  const base = { ...AT_ONCE, itemStyle: { color }, silent: true, emphasis: { disabled: true }, zlevel: 0, z: 3 };
  const dots = (points, symbolSize) => ({ ...base, type: "scatter", data: points, symbolSize, large: true, largeThreshold: 400 });
  if (layer.mark === "bars") {
    return [{ ...base, type: "bar", data, barCategoryGap: "20%", itemStyle: { color, opacity: 0.75 } }];
  }
  if (layer.mark === "markers") return [{ ...dots(present, present.length > 500 ? 4 : 7), z: 4 }];
  // A crowd of dots goes behind the bands, which it would hide.
  if (layer.mark === "dots" && x.length > 6000) return [{ ...dots(present, 1.8), itemStyle: { color, opacity: 0.45 }, z: 0 }];
  if (layer.mark === "dots") return [dots(present, x.length > 700 ? 2.3 : 4)];
  const line = {
    ...base, type: "line", data, symbol: "none",
    lineStyle: { color, width: x.length > 1000 ? 1 : 1.6, type: layer.mark === "dashes" ? "dashed" : "solid" },
  };
  // A line cannot show a value whose neighbours are missing.
  const alone = data.filter((point, row) =>
    point[1] !== null && (layer.y[row - 1] ?? null) === null && (layer.y[row + 1] ?? null) === null);
  const marked = layer.mark === "linked" && x.length <= 100 ? present : alone;
  return marked.length ? [line, dots(marked, 5)] : [line];
}

function legendIcon(mark) {
  if (mark === "band" || mark === "bars") return "rect";
  if (mark === "dashes") return "path://M0 0h5v2H0zM7.5 0h5v2h-5zM15 0h5v2h-5z";
  return mark === "dots" || mark === "markers" ? "circle" : "path://M0 0h20v2H0z";
}

function horizontalAxis(chart, x, margin) {
  const dated = DATE_UNITS.includes(chart.unit);
  const clock = chart.unit === "instant";
  const dates = {
    year: "{yyyy}", month: "{MMM} {yyyy}", day: "{yyyy}-{MM}-{dd}",
    hour: clock ? "{MM}-{dd} {HH}:{mm}" : " ", minute: clock ? "{HH}:{mm}" : " ", second: clock ? "{HH}:{mm}:{ss}" : " ",
  };
  const text = (value) => (chart.labels ? caption(chart.labels[nearest(x, value)], 20) : figureText(value));
  return {
    type: dated ? "time" : "value", min: x[0] - margin, max: x[x.length - 1] + margin,
    name: chart.across, nameLocation: "middle", nameGap: 24, splitNumber: 7, splitLine: { show: false },
    minInterval: !dated && x.every(Number.isInteger) ? 1 : undefined, axisLine: { onZero: false },
    axisLabel: dated
      ? { formatter: dates, hideOverlap: true }
      : { formatter: text, hideOverlap: true, showMinLabel: false, showMaxLabel: false },
  };
}

// A view is the zoom in percent and the layers that are hidden. A picture to save has no controls.
function layeredOptions(chart, width, view, controls) {
  const scale = DATE_UNITS.includes(chart.unit) ? DAY : 1;
  const x = chart.x.map((at) => (scale === 1 ? at : Math.round(at * scale)));
  const bars = chart.layers.some((layer) => layer.mark === "bars");
  const margin = x[0] === x[x.length - 1] ? scale : bars ? (x[1] - x[0]) / 2 : chart.small ? 0.2 : 0;
  const xAxis = horizontalAxis(chart, x, margin);
  const at = (percent) => xAxis.min + ((xAxis.max - xAxis.min) * percent) / 100;
  const range = (now) => verticalRange(chart, x, at(now.start), at(now.end), now.hidden);

  const manyBands = chart.layers.filter((layer) => layer.mark === "band").length > 1;
  let bands = 0;
  const entries = chart.layers.map((layer, index) => {
    const color = INKS[layer.ink] ?? PALETTE[index % PALETTE.length];
    const series = layer.mark === "band"
      ? bandSeries(layer, x, color, layer.ink === "guide" || manyBands ? 0.2 : 0.35, ++bands, bars ? margin : 0)
      : markSeries(layer, x, color);
    return { name: layer.name, icon: legendIcon(layer.mark), series };
  });
  for (const [name, periods] of Object.entries(chart.shade ?? {})) {
    entries.push({ name, icon: "rect", series: [shadeSeries(periods, x, scale)] });
  }
  const describe = (row) => chart.layers.flatMap((layer) => {
    const values = layer.y ? [layer.y[row]] : [layer.lower[row], layer.upper[row]];
    return values.includes(null) ? [] : [`${caption(layer.name, 50)}: ${values.map(figureText).join(" to ")}`];
  });
  const slider = controls && !chart.small;
  const zoom = { filterMode: "none", start: view.start, end: view.end };
  const options = {
    ...frame(chart, width),
    grid: { left: 62, right: 28, top: 58, bottom: 26 + (chart.across ? 16 : 0) + (slider ? 26 : 0) },
    legend: {
      type: controls ? "scroll" : "plain", top: 25, left: 0, itemWidth: 18, itemHeight: 10, itemGap: 16,
      data: entries.map((entry, index) => ({ name: String(index), icon: entry.icon })),
      selected: Object.fromEntries(entries.map((entry, index) => [index, !view.hidden[index]])),
      formatter: (index) => caption(entries[index].name, 60),
    },
    tooltip: {
      trigger: "axis", confine: true, axisPointer: { snap: true },
      formatter: ([point]) => {
        const row = nearest(x, point.axisValue);
        return tooltip([positionText(chart, x, row), ...describe(row)]);
      },
    },
    xAxis,
    yAxis: {
      ...range(view), name: chart.up, nameLocation: "middle", nameGap: 44, axisLine: { show: false }, axisTick: { show: false },
      axisLabel: { formatter: figureText }, splitLine: { lineStyle: { color: "#e9edf1" } },
    },
    dataZoom: [
      { ...zoom, type: "inside", zoomOnMouseWheel: "ctrl", preventDefaultMouseMove: false },
      { ...zoom, type: "slider", show: slider, height: 16, bottom: 8, showDataShadow: false, showDetail: false, brushSelect: false },
    ],
    series: entries.flatMap((entry, index) => entry.series.map((series) => ({ ...series, name: String(index) }))),
  };
  return { options, range };
}

function matrixOptions(chart, width, view) {
  const names = chart.columns;
  const axis = (more) => ({
    type: "category", data: names.map((name, index) => String(index)), axisTick: { show: false }, axisLine: { show: false },
    axisLabel: { interval: names.length > 50 ? "auto" : 0, formatter: (index) => caption(names[index], 14), ...more },
  });
  const cells = chart.matrix.flatMap((row, i) => row.flatMap((value, j) =>
    (value === null ? [] : [{ value: [j, i, value], label: { color: Math.abs(value) > 0.65 ? "#fff" : INKS.data } }])));
  const options = {
    ...frame(chart, width),
    grid: { left: 10, right: 70, top: 36, bottom: 10, containLabel: true },
    tooltip: { confine: true, formatter: ({ value: [j, i, value] }) => tooltip([`${names[i]} and ${names[j]}`, figureText(value)]) },
    xAxis: axis({ rotate: names.length > 5 ? 90 : 0 }),
    yAxis: { ...axis({}), inverse: true },
    visualMap: {
      min: -1, max: 1, right: 8, top: "middle", text: ["1", "−1"], itemWidth: 14, precision: 2,
      inRange: { color: ["#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"] },
    },
    dataZoom: [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map((which) =>
      ({ ...which, type: "inside", zoomOnMouseWheel: "ctrl", start: view.start, end: view.end, ...(which.yAxisIndex === 0 && view.down) })),
    series: [{
      type: "heatmap", data: cells, ...AT_ONCE, itemStyle: { borderColor: "#fff", borderWidth: 1 },
      label: { show: names.length <= 12, formatter: ({ value }) => value[2].toFixed(2) },
    }],
  };
  return { options };
}

function chartOptions(chart, width, view, controls) {
  return (chart.matrix ? matrixOptions : layeredOptions)(chart, width, view, controls);
}
