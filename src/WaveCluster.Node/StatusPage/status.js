// Asks /status once a second. Text from the cluster is only ever set as textContent, so that it stays text.
const MOST_STUDIES = 100, PAUSE_MS = 1000, PATIENCE_MS = 10000, RENEW_PASS_MS = 600000;
const needsToken = document.documentElement.dataset.needsToken === "yes";
const find = selector => document.querySelector(selector);
const count = (n, noun) => `${n.toLocaleString("en")} ${n === 1 ? noun : noun.replace(/y$/, "ie") + "s"}`;
const joined = (...parts) => parts.filter(Boolean).join(" · ");
const moment = text => `${new Date(text).toISOString().slice(0, 19).replace("T", " ")} UTC`;
const headers = () => sessionStorage.token ? { Authorization: `Bearer ${sessionStorage.token}` } : {};
const passes = new Map();

function duration(seconds) {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function say(selector, text) {
  if (find(selector).textContent !== text) find(selector).textContent = text;
  find(selector).hidden = !text;
}

// Elements are kept from one answer to the next, so that a click or a selection is never lost.
function showList(list, template, views) {
  const old = new Map([...list.children].map(item => [item.dataset.key, item]));
  views.forEach((view, place) => {
    const item = old.get(view.key) ?? template.content.firstElementChild.cloneNode(true);
    old.delete(view.key);
    Object.assign(item.dataset, { key: view.key, state: view.state });
    for (const field of item.querySelectorAll("[data-text]")) {
      const text = view[field.dataset.text] ?? "";
      if (field.textContent !== text) field.textContent = text;
    }
    for (const bar of item.querySelectorAll("progress")) Object.assign(bar, { hidden: view.share === null, value: view.share ?? 0 });
    for (const link of item.querySelectorAll("[data-file]")) {
      link.parentElement.hidden = !view.files;
      if (view.files) link.href = view.files(link.dataset.file);
    }
    if (list.children[place] !== item) list.insertBefore(item, list.children[place] ?? null);
  });
  for (const item of old.values()) item.remove();
}

// A link cannot carry the token, so it carries a pass for its study. It then works however it is opened, saved or copied.
async function renewPass(id) {
  if (Date.now() - passes.get(id)?.at < RENEW_PASS_MS) return;
  passes.set(id, { pass: (await (await ask(`studies/${encodeURIComponent(id)}/pass`)).json()).pass, at: Date.now() });
}

function fileLink(id, file) {
  return `studies/${encodeURIComponent(id)}/files/${file}${needsToken ? `?pass=${passes.get(id).pass}` : ""}`;
}

function studyView(study) {
  const running = study.state === "running", finished = study.state === "finished";
  const units = `${study.units_done.toLocaleString("en")} of ${count(study.units_total, "unit")}`;
  const left = study.time_left_seconds != null && `about ${duration(study.time_left_seconds)} left`;
  const took = study.finished_at && `took ${duration((new Date(study.finished_at) - new Date(study.submitted_at)) / 1000)}`;
  const kinds = study.kinds.map(kind => `${kind.done.toLocaleString("en")} of ${count(kind.total, `${kind.kind} unit`)}`);
  return {
    key: study.id,
    name: study.name,
    state: study.state,
    share: finished ? null : study.units_done / Math.max(1, study.units_total),
    progress: running ? joined(units, `${study.units_running} running`, left, study.waiting) : finished ? "" : units,
    kinds: running && kinds.length > 0 ? `In this stage: ${joined(...kinds)}` : "",
    problem: study.failure ?? (study.failed_cases > 0 ? `${count(study.failed_cases, "case")} failed; the report says why.` : ""),
    facts: joined(study.id, `submitted ${moment(study.submitted_at)}`, finished && took, study.retries > 0 && count(study.retries, "retry")),
    files: finished && (file => fileLink(study.id, file)),
  };
}

function kindView(kind) {
  return {
    key: kind.kind,
    kind: kind.kind,
    state: kind.nodes === 0 ? "absent" : kind.busy > 0 ? "running" : "idle",
    load: `${kind.busy} running · ${kind.queued.toLocaleString("en")} queued`,
    facts: kind.nodes > 0 ? `${count(kind.nodes, "node")} with ${count(kind.slots, "slot")}` : "No node has this role.",
  };
}

function nodeView(node, coordinator) {
  const kinds = Object.entries(node.busy_by_kind).filter(([, busy]) => busy > 0).map(([kind, busy]) => `${busy} ${kind}`);
  return {
    key: node.address,
    address: node.address,
    state: !node.reachable ? "unreachable" : node.address === coordinator && node.state === "up" ? "coordinator" : node.state,
    share: node.slots > 0 ? node.busy / node.slots : null,
    load: node.slots > 0 ? joined(`${node.busy} of ${count(node.slots, "slot")} busy`, ...kinds) : "No slots",
    facts: joined(`Roles: ${node.roles.join(", ")}`, node.offers.length > 0 && `offers ${node.offers.join(", ")}`, node.version),
  };
}

function incidentView(incident, place, studies) {
  const study = studies.find(each => each.id === incident.study)?.name ?? incident.study;
  return {
    key: `${place}`,
    state: incident.retried ? "retried" : "failed",
    cause: incident.cause,
    facts: joined(moment(incident.at), study, `unit ${incident.unit}`, incident.node),
  };
}

function show(status) {
  const sum = field => status.nodes.filter(node => node.reachable).reduce((total, node) => total + node[field], 0);
  const coordinator = status.coordinator && `coordinator ${status.coordinator}`;
  const load = `${sum("busy")} of ${count(sum("slots"), "slot")} busy`;
  say("#summary", joined(count(status.nodes.length, "node"), load, coordinator, `seen from ${status.node}`));
  say("#notice", status.coordinator ? ""
    : "No coordinator answers: it is failing over, or still starting. Finished work is kept, and studies are shown as last seen.");
  showList(find("#studies"), find("#study"), status.studies.slice(0, MOST_STUDIES).map(studyView));
  showList(find("#kinds"), find("#kind"), status.kinds.map(kindView));
  showList(find("#nodes"), find("#node"), status.nodes.map(node => nodeView(node, status.coordinator)));
  showList(find("#incidents"), find("#incident"), status.incidents.map((each, place) => incidentView(each, place, status.studies)));
  say("#more", status.studies.length > MOST_STUDIES ? "Older studies are listed by: wavecluster list" : "");
  find("main").classList.toggle("unknown", !status.coordinator);
  find("main").hidden = false;
  find("main").classList.remove("stale");
}

function askForToken(reason) {
  sessionStorage.removeItem("token");
  passes.clear();
  for (const selector of ["#summary", "#notice"]) say(selector, "");
  say("#refusal", reason);
  find("main").hidden = true;
  find("#sign-in").hidden = false;
  find("#token").focus();
}

async function ask(route) {
  const answer = await fetch(route, { headers: headers(), signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!answer.ok) throw new Error(`status ${answer.status}`, { cause: answer.status });
  return answer;
}

async function watch() {
  try {
    const status = await (await ask("status")).json();
    const finished = status.studies.slice(0, MOST_STUDIES).filter(study => study.state === "finished");
    if (needsToken) await Promise.all(finished.map(study => renewPass(study.id)));
    show(status);
  } catch (error) {
    if (error.cause === 401) return askForToken("The token was refused.");
    say("#notice", `This node does not answer (${error.message}). The page keeps trying; any other node shows the same cluster.`);
    find("main").classList.add("stale");
  }
  setTimeout(watch, PAUSE_MS);
}

find("#sign-in").addEventListener("submit", event => {
  event.preventDefault();
  sessionStorage.token = find("#token").value.trim();
  event.target.reset();
  event.target.hidden = true;
  say("#refusal", "");
  watch();
});

if (needsToken && !sessionStorage.token) askForToken("");
else watch();
