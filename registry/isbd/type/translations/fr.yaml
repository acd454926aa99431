# French labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: cartographique

T1002:
  alt_label: [noté, notée]

T1003:
  alt_label: [interprété, interprétée]
