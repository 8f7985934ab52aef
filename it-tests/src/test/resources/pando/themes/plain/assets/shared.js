console.debug("shared");
