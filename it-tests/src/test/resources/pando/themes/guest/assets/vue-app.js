function mountPanel(panel) {
  Vue.createApp({ data: () => ({ count: 0, open: true }) })
    .component("panel-body", { template: "<section><slot/></section>" })
    .mount(panel);
}

document.querySelectorAll(".vue-panel").forEach(mountPanel);

document.addEventListener("pando:inserted", (event) => {
  if (!event.target.matches(".vue-panel")) return;
  mountPanel(event.target);
  event.preventDefault();
});
