// A plug-in that listens for the editor. Started twice, it would count in twos.
$.fn.counter = function () {
  return this.each(function () {
    const output = $(this).children("output").text(0);
    $(this).children("button").on("click", () => output.text(Number(output.text()) + 1));
  });
};

$(() => $(".counter").counter());

$(document).on("pando:inserted", ".counter", function (event) {
  if (event.target !== this) return;
  $(this).counter();
  event.preventDefault();
});
