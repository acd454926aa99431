title: Pots to goods
license: https://creativecommons.org/publicdomain/zero/1.0/
upstream: https://example.org/files/map.ttl
errata:
  - reason: The name is misspelt.
    rename: {goods:makr: goods:maker}
mappings:
  potu:name:
    subproperty_of: goods:name
    close_match: schema:name
