SwaggerUIBundle({
  dom_id: "#reference",
  url: "/-/api/v1/openapi.json",
  // A link must not be able to swap the description, and so choose where a pasted token goes.
  queryConfigEnabled: false,
  validatorUrl: null,
  persistAuthorization: false,
  deepLinking: true,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  tagsSorter: "alpha",
  syntaxHighlight: { theme: "idea" },
});
