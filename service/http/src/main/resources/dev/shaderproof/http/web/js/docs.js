const { SwaggerUIBundle } = /** @type {any} */ (window);

// By default, Swagger UI shows a badge that sends the document's address to a validator elsewhere.
SwaggerUIBundle({
  url: "openapi.yaml",
  dom_id: "#swagger-ui",
  deepLinking: true,
  validatorUrl: null,
});
