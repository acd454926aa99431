heat: {label: has heat, page: "https://example.org/docs/heat.html"}
fuel: {label: has fuel, page: "https://example.org/docs/fuel.html"}
