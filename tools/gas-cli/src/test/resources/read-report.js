// Scrolls to each chart, points at it and zooms it; then does so for the last entry of each menu.
(async () => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const seen = [];
  const look = async (box) => {
    box.scrollIntoView();
    for (let tries = 0; tries < 300 && !box.querySelector("canvas"); tries++) await frame();
    const chart = echarts.getInstanceByDom(box);
    const canvas = box.querySelector("canvas");
    if (box.querySelectorAll("canvas").length !== 1) throw new Error("a saved PNG holds only one canvas");
    // Between the legends and the zoom bar, only data have a colour.
    const width = canvas.width - (box.closest(".matrix") ? 70 : 0);
    const pixels = canvas.getContext("2d").getImageData(0, 56, width, canvas.height - 100).data;
    let colouredPixels = 0;
    for (let i = 0; i < pixels.length; i += 4) colouredPixels += Math.abs(pixels[i] - pixels[i + 2]) > 24;
    const cell = box.closest(".matrix") ? { seriesIndex: 0, dataIndex: 0 } : { x: canvas.width / 2, y: 150 };
    chart.dispatchAction({ type: "showTip", ...cell });
    await frame();
    seen.push({ title: box.getAttribute("aria-label"), colouredPixels, tooltip: box.textContent });
    chart.dispatchAction({ type: "hideTip" });
    chart.dispatchAction({ type: "updateAxisPointer", currTrigger: "leave" });
    if (seen.length === 1) {
      chart.dispatchAction({ type: "dataZoom", start: 40, end: 60 });
      await frame();
      if (Math.abs(chart.getOption().dataZoom[0].start - 40) > 1) throw new Error("no zoom");
      box.parentNode.querySelector("button[name=reset]").click();
    }
  };
  for (const box of document.querySelectorAll(".chart")) await look(box);
  for (const menu of document.querySelectorAll("select")) {
    menu.selectedIndex = menu.length - 1;
    menu.dispatchEvent(new Event("change"));
    for (const box of menu.closest("div").querySelectorAll(".chart")) await look(box);
  }
  scrollTo(0, 0);
  return seen;
})()
