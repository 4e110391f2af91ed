// Brings the report's webs, player and graph to life. Names reach the page only as text, never as markup.
"use strict";

const STEP_MILLISECONDS = 600;

function shape(tag, attributes, parent) {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return parent.appendChild(element);
}

/** Fills a box with lines, each a bold lead and some plain text. */
function tell(box, lines) {
  box.replaceChildren();
  for (const [lead, text] of lines) {
    const line = box.appendChild(document.createElement("p"));
    line.appendChild(document.createElement("b")).textContent = lead;
    line.append(" " + text);
  }
}

function unmark(root, ...marks) {
  for (const mark of marks) root.querySelectorAll("." + mark).forEach((element) => element.classList.remove(mark));
}

/** Makes some shapes one stop for Tab, among which the arrow keys lead to the nearest in their direction. */
function rove(shapes, onFocus) {
  const directions = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const centre = (element) => {
    const box = element.firstChild.getBBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  shapes.forEach((element, index) => {
    element.setAttribute("tabindex", index === 0 ? 0 : -1);
    element.setAttribute("role", "button");
    element.addEventListener("focus", () => {
      shapes.forEach((other) => other.setAttribute("tabindex", other === element ? 0 : -1));
      onFocus(index);
    });
    element.addEventListener("click", () => element.focus({ preventScroll: true }));
    element.addEventListener("keydown", (event) => {
      if (!(event.key in directions)) return;
      event.preventDefault();
      const [[dx, dy], [x, y]] = [directions[event.key], centre(element)];
      const ahead = shapes
        .map((other) => {
          const [u, v] = centre(other);
          return { other, along: (u - x) * dx + (v - y) * dy, aside: Math.abs((u - x) * dy + (v - y) * dx) };
        })
        .filter((one) => one.along > 0.5);
      // Left and right keep to the row while they can, so that every shape can be reached.
      const cost = (one) => (dx ? one.along + 100 * one.aside : 100 * one.along + one.aside);
      ahead.sort((a, b) => cost(a) - cost(b))[0]?.other.focus();
    });
  });
}

/** Returns a function that draws a frame and, given the one before, marks who came and went. */
function webViewer(root, web) {
  const [svg, links, species, details] = ["svg", ".links", ".species", ".details"].map((part) => root.querySelector(part));
  const hint = details.firstChild;

  function drawSpecies(position, radius, mark) {
    const [name, label, x, y] = web.species[position];
    const group = shape("g", { class: mark, "aria-label": name }, species);
    const [across, right, down, lower] = web.label;
    const r = mark ? Math.max(radius, 5) : radius;
    shape("circle", { cx: x, cy: y, r }, group);
    const place = { x: x + across * r + right, y: y + down * r + lower, class: across + down ? "haloed" : "" };
    shape("text", place, group).textContent = label;
    return group;
  }

  function clear() {
    unmark(root, "probing", "near", "chosen", "prey", "consumer");
    details.classList.remove("following");
    details.replaceChildren(hint);
  }

  function probe(frame, groups, member) {
    clear();
    const names = { prey: [], consumer: [] };
    frame.links.forEach(([resource, consumer], link) => {
      for (const [role, self, other] of [["prey", consumer, resource], ["consumer", resource, consumer]]) {
        if (self !== member) continue;
        links.children[link].classList.add(role);
        groups[other].classList.add("near");
        names[role].push(web.species[frame.members[other][0]][0]);
      }
    });
    groups[member].classList.add("chosen");
    svg.classList.add("probing");
    details.classList.add("following");
    const values = Object.entries(frame.values).map(([name, column]) => `${name} ${column[member] ?? "undefined"}.`);
    const lines = [
      [web.species[frame.members[member][0]][0], values.join(" ")],
      [`Prey (${names.prey.length}):`, names.prey.join(", ") || "none"],
      [`Consumers (${names.consumer.length}):`, names.consumer.join(", ") || "none"],
    ];
    tell(details, web.feeds ? lines : lines.slice(0, 1));
  }

  return (index, previous) => {
    const [frame, before] = [web.frames[index], web.frames[previous]];
    links.replaceChildren();
    species.replaceChildren();
    clear();
    if (!frame) return;
    const present = (one) => new Set(one.members.map(([position]) => position));
    const [now, earlier] = [present(frame), present(before ?? frame)];
    const taken = new Set([...now].map((position) => web.species[position].slice(2).join()));
    for (const [, , path, width] of frame.links) shape("path", { d: web.paths[path], "stroke-width": width }, links);
    for (const [position, radius] of before?.members ?? []) {
      if (now.has(position)) continue;
      // A newcomer may have taken its place, and its label would then lie over the newcomer's.
      const isReplaced = taken.has(web.species[position].slice(2).join());
      const group = drawSpecies(position, isReplaced ? radius + 8 : radius, "lost");
      if (isReplaced) group.lastChild.remove();
    }

    const groups = frame.members.map(([position, radius]) => drawSpecies(position, radius, earlier.has(position) ? "" : "arrived"));
    rove(groups, (member) => probe(frame, groups, member));
    groups.forEach((group, member) => {
      group.addEventListener("pointerenter", () => probe(frame, groups, member));
      group.addEventListener("blur", clear);
      group.addEventListener("pointerleave", () => {
        const focused = groups.indexOf(document.activeElement);
        if (focused < 0) clear();
        else probe(frame, groups, focused);
      });
    });
  };
}

function player(root, data) {
  const [slider, button, story] = ["input", ".play", ".story"].map((part) => root.querySelector(part));
  const draw = webViewer(root.querySelector(".web"), data.web);
  const last = data.steps.length - 1;
  let timer = 0;

  function show(step) {
    // After unbounded growth there is no web, so the one that was invaded stays.
    if (data.web.frames[step] || step < last) draw(step, step - 1);
    else draw(step - 1);
    slider.value = step;
    story.textContent = data.steps[step];
    slider.setAttribute("aria-valuetext", data.steps[step]);
    if (step === last) stop();
  }

  function stop() {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  }

  slider.addEventListener("input", () => {
    stop();
    show(slider.valueAsNumber);
  });
  button.addEventListener("click", () => {
    if (timer) return stop();
    button.textContent = "Pause";
    timer = setInterval(() => show(slider.valueAsNumber + 1), STEP_MILLISECONDS);
    show(slider.valueAsNumber === last ? 0 : slider.valueAsNumber + 1);
  });
  show(last);
}

/** Lets the reader make the arrivals, with undo. It calls `show` with each community that is reached. */
function byHand(root, data, show) {
  const [arrivals, outcome, bar, undo] = [".arrivals", ".outcome", ".odds", ".undo"].map((part) => root.querySelector(part));
  const steps = [{ node: data.hand.start, lines: [] }];

  function draw() {
    const { node, lines } = steps.at(-1);
    const [abundances, odds, fates] = data.hand.nodes[node];
    tell(outcome, [...lines, ["Now:", abundances], ["Odds from here:", odds]]);
    bar.replaceChildren();
    for (const [background, percent] of fates) {
      Object.assign(bar.appendChild(document.createElement("span")).style, { background, width: `${percent}%` });
    }

    undo.disabled = steps.length === 1;
    arrivals.replaceChildren();
    data.edges.forEach(([from, to], edge) => {
      if (from !== node) return;
      const [name, lost] = data.hand.edges[edge];
      const button = arrivals.appendChild(Object.assign(document.createElement("button"), { type: "button", textContent: name }));
      button.addEventListener("click", () => {
        steps.push({ node: to, lines: [["Came:", name], ["Lost:", lost]] });
        move();
        (arrivals.querySelector("button") ?? undo).focus({ preventScroll: true });
      });
    });
    if (!arrivals.firstChild) arrivals.textContent = "No arrival changes this.";
  }

  function move() {
    draw();
    show(steps.at(-1).node);
  }

  undo.addEventListener("click", () => {
    steps.pop();
    move();
    if (undo.disabled) arrivals.querySelector("button").focus({ preventScroll: true });
  });
  draw();
}

function graph(root, data) {
  const [nodes, edges] = [".nodes", ".edges"].map((part) => [...root.querySelector(part).children]);
  const web = root.querySelector(".web");
  const draw = web && webViewer(web, data.web);

  /** The arrivals of the likeliest way, with runs of one kind counted, and marks it in the picture. */
  function follow(node) {
    const runs = [];
    for (let step = node; data.ways[step][0] >= 0; step = data.ways[step][0]) {
      const [previous, arrival] = data.ways[step];
      if (runs[0]?.arrival === arrival) runs[0].count++;
      else runs.unshift({ arrival, count: 1 });
      nodes[previous]?.classList.add("way");
      edges[data.edges.findIndex(([from, to]) => from === previous && to === step)]?.classList.add("way");
    }

    return runs.map(({ arrival, count }) => (count > 1 ? `${arrival} (×${count})` : arrival)).join(" → ");
  }

  function choose(node) {
    unmark(root.querySelector(".graph"), "way", "chosen");
    nodes[node].classList.add("chosen");
    const lines = [data.nodes[node]];
    if (data.hand) lines.push(["Odds from here:", data.hand.nodes[node][1]]);
    if (data.ways[node]?.[0] >= 0) lines.push([`Likeliest way here (probability ${data.ways[node][2]}):`, follow(node)]);
    tell(root.querySelector(".details"), lines);
    if (web) {
      web.hidden = !data.web.frames[node]?.members.length;
      draw(node);
    }
  }

  nodes.forEach((node, index) => node.setAttribute("aria-label", data.nodes[index][0]));
  rove(nodes, (node) => {
    root.querySelector(".details").classList.add("following");
    choose(node);
  });
  choose(data.hand?.start ?? 0);
  if (data.hand) byHand(root.querySelector(".hand"), data, choose);
}

const widgets = { player, graph, web: (root, data) => webViewer(root.querySelector(".web"), data.web)(0) };
for (const root of document.querySelectorAll("[data-widget]")) {
  widgets[root.dataset.widget](root, JSON.parse(root.querySelector("script").textContent));
}

// The sizes in a key hold only at the scale of its picture.
for (const svg of document.querySelectorAll("[data-widget] .scroll > svg")) {
  const key = svg.parentNode.parentNode.querySelector(".key");
  new ResizeObserver(() => key?.style.setProperty("--scale", svg.clientWidth / svg.viewBox.baseVal.width)).observe(svg);
}
