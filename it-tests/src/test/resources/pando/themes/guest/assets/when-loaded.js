export function whenLoaded(start) {
  document.addEventListener("DOMContentLoaded", start);
}
