// Puts one field on the page, with dialogs that answer what a test has laid ready. See Field.java.
const [texts, done] = arguments;

const policy = document.createElement("meta");
policy.httpEquiv = "Content-Security-Policy";
policy.content = "default-src 'self'";
document.head.append(policy);

import("/-/editor/rich-text.js").then((module) => {
  const ask = (...question) => {
    field.asked.push(question);
    return Promise.resolve(field.answer ?? undefined);
  };

  /** Selects from one [ or | in the text to the ], and takes those signs out. */
  function selectMarked(element) {
    const points = [];
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      for (let at; (at = node.data.search(/[[\]|]/)) >= 0; node.deleteData(at, 1)) points.push([node, at]);
    }
    if (points.length) getSelection().setBaseAndExtent(...points[0], ...points.at(-1));
  }

  window.field = {
    module,
    violations: [],

    /** Shows a value as a page would. */
    render(value, tag = "div") {
      field.editor?.close();
      field.element = Object.assign(document.createElement(tag), { className: "rich-text", id: "field" });
      field.element.append(module.render({ value, addresses: {} }));
      const heading = Object.assign(document.createElement("h1"), { textContent: "A field" });
      const after = Object.assign(document.createElement("button"), { id: "after", textContent: "After" });
      document.querySelector("main").replaceChildren(heading, field.element, after);
      getSelection().removeAllRanges();
    },

    edit(value, tools) {
      Object.assign(field, { value, asked: [], exhausted: [], changes: 0 });
      field.editor = module.open(field.element, {
        value,
        addresses: { "-/media/LOGO.ashx": "/-/editor/logo.svg" },
        profile: { tools, buttons: [{ id: "callout", title: "Callout" }] },
        texts,
        label: "Body",
        dialogs: { link: ask, picture: ask, source: ask, button: ask },
        changed: (changed) => Object.assign(field, { value: changed, changes: field.changes + 1 }),
        exhausted: (direction) => field.exhausted.push(direction),
      });
      field.element.before(field.editor.toolbar);
    },

    open(marked, tag, tools) {
      field.render(marked, tag);
      selectMarked(field.element);
      field.edit(marked.replace(/[[\]|]/g, ""), tools);
    },

    press(key, more) {
      field.element.dispatchEvent(new KeyboardEvent("keydown", { key, cancelable: true, ...more }));
    },

    paste(html) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/html", html);
      field.element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    },
  };
  document.addEventListener("securitypolicyviolation", (event) => field.violations.push(event.violatedDirective));
  done();
});
