// With a validator URL, Swagger UI would send the document's address to a third party.
window.SwaggerUIBundle({
  url: new URL("../openapi.json", document.currentScript.src).href,
  dom_id: "#viewer",
  validatorUrl: null,
});
