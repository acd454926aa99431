https://example.org/people/workshop:
  foaf:name: The workshop
