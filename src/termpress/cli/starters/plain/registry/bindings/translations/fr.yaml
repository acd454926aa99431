# These sample labels are model-translated.
hardback:
  label: relié
  translated_from:
    label: 897a2def
leather:
  label: reliure en cuir
  translated_from:
    label: 8d12ec61
paperback:
  label: broché
  translated_from:
    label: f4aa1025
