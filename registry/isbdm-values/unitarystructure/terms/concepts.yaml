multiple-unit: {label: multiple unit}
single-unit: {label: single unit}
