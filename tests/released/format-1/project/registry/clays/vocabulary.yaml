kind: concepts
prefix: clay
namespace: https://example.org/ns/clays#
title: Clays
upstream:
  file: clays.ttl
