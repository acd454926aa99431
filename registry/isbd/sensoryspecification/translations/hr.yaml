# Croatian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  alt_label: [slušna, slušni]

T1002:
  alt_label: [gustativna, gustativni]

T1003:
  alt_label: [olfaktivna, olfaktivni]

T1004:
  alt_label: [taktilna, taktilni]

T1005:
  alt_label: [vizualna, vizualni]
