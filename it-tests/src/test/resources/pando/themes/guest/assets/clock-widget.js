import { whenLoaded } from "./when-loaded.js";

whenLoaded(() => document.querySelectorAll(".clock output").forEach((output) => (output.textContent = "started")));
