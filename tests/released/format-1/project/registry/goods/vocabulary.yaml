kind: elements
prefix: goods
namespace: https://example.net/goods/
title: Goods
reference: true
upstream: https://example.org/files/goods.ttl
