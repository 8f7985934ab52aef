// Edits each value at its start, in its middle and at its end, and undoes that. See FidelityIT.java.
// Both ways go as JSON, since the driver may change line ends.
const [json, typed] = arguments;

function placeCaret(share) {
  const places = [];
  const walker = document.createTreeWalker(field.element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    for (const { index } of node.data.matchAll(/\p{L}/gu)) places.push([node, index]);
  }
  if (places.length) getSelection().collapse(...places[Math.floor((places.length - 1) * share)]);
}

// Laying the page out would take most of the time.
document.body.style.display = "none";

const results = JSON.parse(json).map((value) =>
  [0, 0.5, 1].map((share) => {
    field.render(value);
    placeCaret(share);
    const shown = field.element.textContent;
    field.edit(value, []);
    const sameText = shown.replace(/\s/g, "") === field.element.textContent.replace(/\s/g, "");
    field.editor.type(typed);
    const edited = field.value;
    field.press("Enter");
    const split = field.value;
    while (!field.exhausted.length) field.press("z", { ctrlKey: true });
    return { sameText, edited, split, undone: field.value };
  }),
);
return JSON.stringify(results);
