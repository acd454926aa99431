kind: concepts
prefix: glaze
namespace: https://example.org/ns/glazes/
title: Glazes
upstream:
  url: https://example.org/files/glazes.ttl
  omit: [https://example.org/ns/glazes/stray]
