// Knows nothing of the editor.
$(() =>
  $(".tally").each(function () {
    const output = $(this).children("output").text(0);
    $(this).children("button").on("click", () => output.text(Number(output.text()) + 1));
  }),
);
